#pragma once

#include <memory>

#include "doors/packer.hpp"

namespace crossdock::doors {

/// One side's packer, with the packings that it found lately. Neighbouring nodes of a search mostly share one.
class Packings {
 public:
  Packings(const Side& side, const Rules& rules, std::size_t memory_bytes);

  Outcome start(const Times& deadlines, Work& spent);
  Outcome advance(Work allowed, Work& spent);
  /// Once feasible.
  const Times& completions() const { return recent_.front(); }

 private:
  std::unique_ptr<Packer> packer_;
  std::vector<Times> recent_;
};

}  // namespace crossdock::doors
