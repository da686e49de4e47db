#pragma once

#include <memory>

#include "solvers/doors/packer.hpp"

namespace crossdock::doors {

/// The packers that suit a side without heads.
Packers packers_for(const Side& side, const Rules& rules, std::size_t memory_bytes);

/// Races one side's packers. It keeps the packings that they found lately and tries those first, as one packing often
/// fits the deadlines of many neighbouring nodes of a search.
class Packings {
 public:
  Packings(const Side& side, Packers packers);

  /// Offers a packing to try first, and for local searches to start from. It need not meet any deadlines.
  void suggest(const ShortTimes& completions);
  /// `deadlines` must stay as they are until the packing is decided or given up.
  Outcome start(const ShortTimes& deadlines, Work& spent);
  Outcome advance(Work& spent);
  /// After `kFeasible`: each operation's completion in the packing found.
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
