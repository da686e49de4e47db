// Energetic reasoning: what one side's doors allow if an operation may be interrupted. By a time t, an operation must
// have done all of itself that does not fit between t and its deadline, and the doors can have done t each. What is
// left over is the spare capacity at t.
#pragma once

#include "solvers/doors/packer.hpp"

namespace crossdock::doors {

class EnergeticReasoning {
 public:
  EnergeticReasoning(const Side& side, const Side& other);

  Index size() const { return static_cast<Index>(duration_.size()); }
  /// The part of an operation that may come after `time`.
  ShortTime after(const ShortTimes& deadlines, Index operation, ShortTime time) const {
    return std::min(std::max(deadlines[operation] - time, 0), duration_[operation]);
  }
  /// Writes `after` of each operation to `parts`, and returns the spare capacity at `time`.
  Time after_each(const ShortTimes& deadlines, ShortTime time, ShortTimes& parts) const;
  Time spare(const ShortTimes& deadlines, ShortTime time) const;

  /// The sum and the largest of `values` over the neighbours of `vertex`, which is on the other side.
  ShortTime sum_over(Index vertex, const ShortTimes& values, Work& spent) const;
  ShortTime most_over(Index vertex, const ShortTimes& values, Work& spent) const;

  /// False if the spare capacity is negative at some time. It records the spare capacity over time, for
  /// `least_completion`.
  bool survey(const ShortTimes& deadlines, Work& spent);
  /// After `survey`: returns `least`, or a later time if it can show that the neighbours of `vertex` cannot all
  /// complete before that time.
  ShortTime least_completion(const ShortTimes& deadlines, Index vertex, ShortTime least, Work& spent) const;

 private:
  /// A time at which the spare capacity changes its slope. It is linear from one bend to the next.
  struct Bend {
    Time spare;
    ShortTime time;
    ShortTime slope;
  };

  template <class Term, class Join>
  ShortTime over_neighbours(Index vertex, const Term& term, const Join& join, Work& spent) const;
  void list_slope_changes(const ShortTimes& deadlines, Work& spent);
  Time surveyed_spare(ShortTime time) const;
  bool allows(const ShortTimes& deadlines, Index vertex, ShortTime deadline, Work& spent) const;

  const Adjacency<Index, Index>& neighbours_;
  Time doors_;
  Time load_;
  ShortTimes duration_;
  ShortTimes masks_;  // in a dense graph, a row for each vertex of the other side, with all bits set at its neighbours
  ShortTimes longest_;                                    // the longest duration among each vertex's neighbours
  std::vector<std::pair<ShortTime, ShortTime>> changes_;  // of the slope, by rising time
  ShortTimes change_at_;
  std::vector<Bend> bends_;
  std::vector<Bend> tightest_;
};

}  // namespace crossdock::doors
