#pragma once

#include <memory>

#include "solvers/doors/packer.hpp"

namespace crossdock::doors {

/// Those that suit a side without heads.
Packers packers_for(const Side& side, const Rules& rules, std::size_t memory_bytes);

/// Races one side's packers, and keeps the packings that they found lately.
/// Neighbouring nodes of a search mostly share one.
class Packings {
 public:
  Packings(const Side& side, Packers packers);

  /// A packing that ignores the deadlines, to be tried first.
  void suggest(const ShortTimes& completions);
  /// `deadlines` must stay as they are until the packing is decided or given up.
  Outcome start(const ShortTimes& deadlines, Work& spent);
  Outcome advance(Work& spent);
  /// Once feasible.
  const ShortTimes& completions() const { return recent_.front(); }

 private:
  struct Racer {
    std::unique_ptr<Packer> packer;
    Work weight = 1;
    Work spent = 0;  // on the deadlines in hand
  };

  std::vector<Racer> racers_;
  const ShortTimes* deadlines_ = nullptr;
  std::vector<ShortTimes> recent_;
};

}  // namespace crossdock::doors
