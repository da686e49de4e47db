// The reasoning at one node of the deadline search: which deadlines follow from the others, and where to branch. A cut
// is a moment of the day, which is the time t on the trucks' clock and `beyond(t)` on the orders'. Heads (earliest
// starts) are ignored here, which is sound but weak; day/tightener.hpp counts them.
#pragma once

#include <optional>

#include "solvers/doors/energetic_reasoning.hpp"

namespace crossdock::doors {

/// A choice between two children. In the first the vertex completes by `deadline`. In the second it completes later, so
/// its neighbours must complete by `Tightener::beyond(deadline)`.
struct Branch {
  Index side;
  Index vertex;
  ShortTime deadline;
};

class Tightener {
 public:
  explicit Tightener(const Dock& dock);
  Tightener(const Tightener&) = delete;
  Tightener& operator=(const Tightener&) = delete;
  virtual ~Tightener() = default;

  void aim(ShortTime horizon) { horizon_ = horizon; }
  /// The deadline for a vertex's neighbours, if the vertex completes after `deadline`.
  ShortTime beyond(ShortTime deadline) const { return horizon_ - deadline - 1; }

  /// These two lower each deadline that the other side's spare capacity rules out, and return false if the deadlines
  /// cannot be met. `tighten_at` is quicker, as it looks at the spare capacity at one cut alone.
  bool tighten_at(PerSide<ShortTimes>& deadlines, ShortTime cut, Work& spent);
  virtual bool tighten(PerSide<ShortTimes>& deadlines, Work& spent);

  /// After `tighten_at`: a branch at the cut. None if every arc already has an end that must complete by the cut, on
  /// its own clock.
  std::optional<Branch> branch_at(const PerSide<ShortTimes>& deadlines, ShortTime cut, Work& spent);
  /// A branch whose two children both rule out `completions`, at the cut with the least room. None if the completions
  /// meet the horizon.
  virtual std::optional<Branch> branch_against(const PerSide<ShortTimes>& deadlines,
                                               const PerSide<ShortTimes>& completions, Work& spent);
  /// After `branch_against`: whether both children of `branch` would rule out `completions` too.
  bool is_open(const Branch& branch, const PerSide<ShortTimes>& completions) const {
    return floor_[branch.side][branch.vertex] <= branch.deadline &&
           branch.deadline < completions[branch.side][branch.vertex];
  }

 protected:
  ShortTime horizon() const { return horizon_; }
  /// A vertex's floor: the latest that it could complete, given its neighbours' `completions`. It is stored for
  /// `is_open`.
  ShortTime find_floor(Index side, Index vertex, const PerSide<ShortTimes>& completions, Work& spent) {
    return floor_[side][vertex] = horizon_ - reasoning_[1 - side].most_over(vertex, completions[1 - side], spent);
  }

 private:
  PerSide<ShortTime> sides_of(ShortTime cut) const { return {cut, beyond(cut)}; }
  void weigh(const PerSide<ShortTimes>& deadlines, ShortTime cut, Work& spent);
  double room_at(const PerSide<ShortTimes>& deadlines, const PerSide<ShortTimes>& completions, ShortTime cut) const;
  template <class IsOpen>
  std::optional<Branch> heaviest(ShortTime cut, const IsOpen& is_open, Work& spent) const;

  PerSide<EnergeticReasoning> reasoning_;
  ShortTime horizon_ = 0;
  PerSide<ShortTimes> floor_;  // of each vertex, from `find_floor`
  PerSide<ShortTimes> late_;   // the part of each operation that may come after the cut last weighed
  PerSide<Time> spare_{};
  double spare_floor_;
};

}  // namespace crossdock::doors
