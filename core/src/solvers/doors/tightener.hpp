// The reasoning at one node of the deadline search: which deadlines follow from the others, and where to branch.
// It ignores heads, which is sound but weak; day/tightener.hpp counts them.
#pragma once

#include <optional>

#include "solvers/doors/energetic_reasoning.hpp"

namespace crossdock::doors {

/// Either the vertex keeps within `deadline`, or it does not, and then its neighbours keep within what that leaves.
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
  /// What a deadline of `deadline` that is passed leaves to the other side.
  ShortTime beyond(ShortTime deadline) const { return horizon_ - deadline - 1; }

  /// Quickly, from the spare capacity at one cut alone. Both are false if the deadlines cannot be met.
  bool tighten_at(PerSide<ShortTimes>& deadlines, ShortTime cut, Work& spent);
  virtual bool tighten(PerSide<ShortTimes>& deadlines, Work& spent);

  /// After `tighten_at`. None if every arc has one end due by its side of the cut.
  std::optional<Branch> branch_at(const PerSide<ShortTimes>& deadlines, ShortTime cut, Work& spent);
  /// One that rules `completions` out either way, at the cut with the least room. None if they meet the horizon.
  virtual std::optional<Branch> branch_against(const PerSide<ShortTimes>& deadlines,
                                               const PerSide<ShortTimes>& completions, Work& spent);
  /// After that: whether this one would rule them out too.
  bool is_open(const Branch& branch, const PerSide<ShortTimes>& completions) const {
    return floor_[branch.side][branch.vertex] <= branch.deadline &&
           branch.deadline < completions[branch.side][branch.vertex];
  }

 protected:
  ShortTime horizon() const { return horizon_; }
  /// What the `completions` of its neighbours leave to a vertex. `is_open` reads it from then on.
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
  PerSide<ShortTimes> floor_;  // what the neighbours' completions leave to each vertex
  PerSide<ShortTimes> late_;   // the part of each that may come after the cut last weighed
  PerSide<Time> spare_{};
  double spare_floor_;
};

}  // namespace crossdock::doors
