// Tightens deadlines and picks branches for the deadline search, as doors/tightener.hpp does, but takes the operations'
// heads (earliest starts) into account.
#pragma once

#include "solvers/day/interval_reasoning.hpp"
#include "solvers/doors/tightener.hpp"

namespace crossdock::day {

class Tightener final : public doors::Tightener {
 public:
  using Deadlines = doors::PerSide<doors::ShortTimes>;

  explicit Tightener(const doors::Dock& dock);

  bool tighten(Deadlines& deadlines, Work& spent) override;
  std::optional<doors::Branch> branch_against(const Deadlines& deadlines, const Deadlines& completions,
                                              Work& spent) override;

 private:
  bool survey(const Deadlines& deadlines, Index side, Work& spent);

  const doors::Dock& dock_;
  doors::PerSide<IntervalReasoning> intervals_;
  /// Whether `intervals_` has seen this node, though deadlines may have fallen since.
  doors::PerSide<bool> is_surveyed_{};
};

}  // namespace crossdock::day
