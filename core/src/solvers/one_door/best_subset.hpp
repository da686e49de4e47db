#pragma once

#include <span>

#include "crossdock/exact.hpp"
#include "solvers/one_door/graph.hpp"

namespace crossdock::one_door {

/// Of some trucks that were unloaded together, finds the subset that leaves the most slack. Only that one is safe to
/// commit to, and it can be reached in the same sequence.
class BestSubset {
 public:
  explicit BestSubset(View view) : view_(view), local_(view.trucks.size(), 0), is_given_(view.trucks.size(), 0) {}

  /// `is_done` says which orders are done once all of `trucks` are unloaded.
  template <class IsDone>
  Sequence of(std::span<const Index> trucks, const IsDone& is_done, Work& spent) {
    Sequence released;
    for (const Index truck : trucks) {
      for (const Index order : view_.trucks.neighbours[truck]) {
        if (is_done(order)) released.push_back(order);
      }
    }
    return releasing(trucks, released, spent);
  }

 private:
  Sequence releasing(std::span<const Index> trucks, Sequence& released, Work& spent);

  View view_;
  Sequence local_;
  std::vector<std::uint8_t> is_given_;
};

}  // namespace crossdock::one_door
