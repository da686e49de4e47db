// The reasoning at one node of the cap search: which caps follow from the others, and where to branch.
#pragma once

#include <optional>

#include "doors/energy.hpp"

namespace crossdock::doors {

/// Either the vertex keeps within `cap`, or it does not, and then its neighbours keep within what that leaves.
struct Branch {
  Index side;
  Index vertex;
  Cap cap;
};

class Tightener {
 public:
  explicit Tightener(const Dock& dock);

  void aim(Cap deadline) { deadline_ = deadline; }
  /// What a cap of `cap` that is passed leaves to the other side.
  Cap beyond(Cap cap) const { return deadline_ - cap - 1; }

  /// Quickly, from the slack at one cut alone. Both are false if the caps cannot be met.
  bool tighten_at(PerSide<Caps>& caps, Cap cut, Work& spent);
  bool tighten(PerSide<Caps>& caps, Work& spent);

  /// After `tighten_at`. None if every arc has one end capped at its side of the cut.
  std::optional<Branch> branch_at(const PerSide<Caps>& caps, Cap cut, Work& spent);
  /// One that rules `reaches` out either way, at the cut with the least room. None if they meet the deadline.
  std::optional<Branch> branch_against(const PerSide<Caps>& caps, const PerSide<Caps>& reaches, Work& spent);
  /// After that: whether this one would rule them out too.
  bool is_open(const Branch& branch, const PerSide<Caps>& reaches) const {
    return floor_[branch.side][branch.vertex] <= branch.cap && branch.cap < reaches[branch.side][branch.vertex];
  }

 private:
  PerSide<Cap> sides_of(Cap cut) const { return {cut, beyond(cut)}; }
  void weigh(const PerSide<Caps>& caps, Cap cut, Work& spent);
  double room_at(const PerSide<Caps>& caps, const PerSide<Caps>& reaches, Cap cut) const;
  template <class IsOpen>
  std::optional<Branch> heaviest(Cap cut, const IsOpen& is_open, Work& spent) const;

  PerSide<Energy> energy_;
  Cap deadline_ = 0;
  PerSide<Caps> floor_;  // what the neighbours' reaches leave to each vertex
  PerSide<Caps> late_;   // the part of each that may come after the cut last weighed
  PerSide<Time> slack_{};
};

}  // namespace crossdock::doors
