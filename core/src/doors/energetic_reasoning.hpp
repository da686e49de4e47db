// Energetic reasoning: what one side's doors allow if an operation may be interrupted. By a time t, an operation must
// have done all of itself that does not fit between t and its deadline, and the doors can have done t each. What is
// left over is the spare capacity at t.
#pragma once

#include "doors/packer.hpp"

namespace crossdock::doors {

class EnergeticReasoning {
 public:
  EnergeticReasoning(const Side& side, const Side& other);

  Index size() const { return size_; }
  /// The part of an operation that may come after `time`.
  ShortTime after(const Times& deadlines, Index operation, ShortTime time) const {
    return std::min(std::max(deadlines[operation] - time, 0), duration_[operation]);
  }
  /// That part of each, and the spare capacity.
  Time after_each(const Times& deadlines, ShortTime time, Times& parts) const;
  Time spare(const Times& deadlines, ShortTime time) const;

  /// Over the neighbours of `vertex`, which is on the other side.
  ShortTime sum_over(Index vertex, const Times& values) const;
  ShortTime most_over(Index vertex, const Times& values) const;

  /// False if there is no spare capacity at some time. It notes the tightest times, for `least_completion`.
  bool survey(const Times& deadlines, Work& spent);
  /// A deadline, from `least` up, such that the neighbours of `vertex` cannot all keep below it.
  ShortTime least_completion(const Times& deadlines, Index vertex, ShortTime least, Work& spent);

 private:
  struct Tight {
    Time spare;
    ShortTime time;
  };

  const ShortTime* mask_of(Index vertex) const { return masks_.data() + std::size_t{vertex} * size_; }
  bool allows(const Times& deadlines, Index vertex, ShortTime deadline, Work& spent) const;

  Index size_;
  Time doors_;
  Time load_;
  Times duration_;
  Times masks_;  // a row for each vertex of the other side, with all bits set at its neighbours
  std::vector<Tight> tight_;
};

}  // namespace crossdock::doors
