#include "solvers/doors/deadline_search.hpp"

#include <algorithm>
#include <cassert>
#include <functional>
#include <limits>
#include <utility>

#include "solvers/doors/tuning.hpp"

namespace crossdock::doors {

using namespace tuning::search;

Time DeadlineSearch::unit_for(const Instance& instance, Time divisor) {
  // A horizon is at most the loads and a head of each side, and two times must add up within a `ShortTime`.
  constexpr Time kMostUnits = std::numeric_limits<ShortTime>::max() / 4;
  const Time heads = instance.has_times() ? 2 * kMaxMoment : 0;
  return divisor * ((instance.inbound_load() + instance.outbound_load() + heads) / divisor / kMostUnits + 1);
}

DeadlineSearch::DeadlineSearch(const Instance& instance, Time unit, const Rules& rules, std::size_t memory_bytes)
    : DeadlineSearch(dock_of(instance, unit), unit,
                     {[](const Dock& dock) { return std::make_unique<Tightener>(dock); }, packers_for}, rules,
                     memory_bytes) {}

DeadlineSearch::DeadlineSearch(Dock dock, Time unit, const Parts& parts, const Rules& rules, std::size_t memory_bytes)
    : unit_(unit),
      dock_(std::move(dock)),
      rules_(rules),
      tightener_(parts.make_tightener(dock_)),
      conflicts_(dock_),
      packings_{Packings(dock_[0], parts.make_packers(dock_[0], rules, memory_bytes / 4)),
                Packings(dock_[1], parts.make_packers(dock_[1], rules, memory_bytes / 4))},
      most_depth_(std::max(memory_bytes / 2, kLeastStackBytes) / sizeof(ShortTime) /
                  std::max(dock_[0].size() + dock_[1].size(), Index{1})),
      stack_(1),
      patience_(tuning::packing::kFirstPatience) {}

void DeadlineSearch::suggest(const PerSide<ShortTimes>& completions) {
  for (Index side = 0; side < 2; ++side) packings_[side].suggest(completions[side]);
}

void DeadlineSearch::aim(Time makespan) {
  const Time horizon = makespan / unit_;
  const auto last = static_cast<ShortTime>(horizon);
  tightener_->aim(last);
  // Halfway through the time in which both sides must work at once.
  const Time middle = (dock_[0].load / dock_[0].doors + horizon - dock_[1].load / dock_[1].doors) / 2;
  first_cut_ = static_cast<ShortTime>(std::clamp<Time>(middle, 0, std::max<Time>(horizon - 1, 0)));
  const bool is_dense = Work{dock_[0].size()} * dock_[1].size() <= kPairsPerArcForCut * dock_[0].neighbours.arc_count();
  depth_ = 0;
  node() = {{ShortTimes(dock_[0].size(), last), ShortTimes(dock_[1].size(), last)}, !rules_.first_cut || !is_dense};
  last_conflict_.reset();
  packing_side_.reset();
  outcome_ = Outcome::kOpen;
}

Outcome DeadlineSearch::advance(Work& budget) {
  for (; budget > 0 && outcome_ == Outcome::kOpen; budget -= std::exchange(spent_, 0)) {
    if (depth_ > most_depth_) {
      spent_ = budget;  // the stack is full, so this horizon stays open
      continue;
    }
    if (!packing_side_) {
      open_node();
      continue;
    }
    const Outcome outcome = packings_[*packing_side_].advance(spent_);
    packing_allowed_ -= spent_;
    if (outcome != Outcome::kOpen || (packing_allowed_ <= 0 && !must_pack_)) on_packed(outcome);
  }
  return outcome_;
}

Completions DeadlineSearch::witness() const {
  Completions completions;
  for (Index side = 0; side < 2; ++side) {
    for (const ShortTime completion : completions_[side]) completions[side].push_back(completion * unit_);
  }
  return completions;
}

void DeadlineSearch::open_node() {
  ++nodes_;
  PerSide<ShortTimes>& deadlines = node().deadlines;
  spent_ += 50;
  if (!node().is_covered) {
    if (depth_ == 0 && !tightener_->tighten(deadlines, spent_)) return backtrack();
    if (!tightener_->tighten_at(deadlines, first_cut_, spent_)) return backtrack();
    if (const auto branch = tightener_->branch_at(deadlines, first_cut_, spent_)) return descend(*branch);
    node().is_covered = true;
  }
  if (rules_.tighten_caps && !tightener_->tighten(deadlines, spent_)) return backtrack();
  if (repeats_a_failure()) return backtrack();
  must_pack_ = false;
  start_packing(0);
}

/// Whether the node lies within the first child of one of its ancestors, after that child has failed.
bool DeadlineSearch::repeats_a_failure() {
  spent_ += 2 * static_cast<Work>(depth_);
  return rules_.remember_failures && std::any_of(stack_.data(), &node(), [&](const Node& ancestor) {
           const Branch& branch = ancestor.branch;
           return ancestor.is_in_second && node().deadlines[branch.side][branch.vertex] <= branch.deadline;
         });
}

void DeadlineSearch::start_packing(Index side) {
  const ShortTimes& deadlines = node().deadlines[side];
  const bool each_fits =
      std::equal(deadlines.begin(), deadlines.end(), dock_[side].duration.begin(), std::greater_equal<>());
  packing_side_ = side;
  packing_allowed_ = patience_;
  const Outcome outcome = each_fits ? packings_[side].start(deadlines, spent_) : Outcome::kInfeasible;
  const bool is_skipped = !must_pack_ && nodes_ < next_packing_[side];
  if (outcome != Outcome::kOpen || is_skipped) on_packed(outcome);
}

void DeadlineSearch::on_packed(Outcome outcome) {
  using namespace tuning::packing;
  const Index side = std::exchange(packing_side_, std::nullopt).value();
  if (outcome != Outcome::kOpen) {
    given_up_[side] = 0;
  } else if (nodes_ >= next_packing_[side]) {
    // A side that is given up again and again is left out at some nodes.
    next_packing_[side] = nodes_ + std::min<Work>(++given_up_[side] / kGivenUpPerSkip, kMostSkipped);
  }
  if (outcome == Outcome::kInfeasible) {
    // Where packing refutes what the spare capacity allows, it is worth waiting for.
    patience_ = std::clamp(kPatienceGrowth * (patience_ - packing_allowed_), patience_, kMostPatience);
    return backtrack();
  }
  if (outcome == Outcome::kOpen) patience_ = std::max(patience_ - patience_ / kPatienceDecay, kFirstPatience);
  is_packed_[side] = outcome == Outcome::kFeasible;
  completions_[side] = is_packed_[side] ? packings_[side].completions() : node().deadlines[side];
  assert(std::equal(completions_[side].begin(), completions_[side].end(), node().deadlines[side].begin(),
                    std::less_equal<>()));
  if (side == 0) return start_packing(1);
  branch_on_packings();
}

void DeadlineSearch::branch_on_packings() {
  const auto branch = tightener_->branch_against(node().deadlines, completions_, spent_);
  const auto conflict = std::exchange(last_conflict_, std::nullopt);
  if (branch) {
    const auto is_open = [&](const Branch& other) { return tightener_->is_open(other, completions_); };
    return descend(conflict && is_open(*conflict) ? *conflict : conflicts_.most_active(is_open).value_or(*branch));
  }
  if (is_packed_[0] && is_packed_[1]) {
    outcome_ = Outcome::kFeasible;
  } else {
    must_pack_ = true;
    start_packing(0);
  }
}

void DeadlineSearch::descend(const Branch& branch) {
  assert(branch.deadline < node().deadlines[branch.side][branch.vertex]);
  node().branch = branch;
  node().is_in_second = false;
  node().first_child = nodes_;
  if (++depth_ == stack_.size()) stack_.emplace_back();
  node() = stack_[depth_ - 1];
  node().deadlines[branch.side][branch.vertex] = branch.deadline;
}

void DeadlineSearch::backtrack() {
  if (depth_ > 0) conflicts_.note_failure(stack_[depth_ - 1].branch);
  for (; depth_ > 0 && stack_[depth_ - 1].is_in_second; --depth_) {
    // A branch that failed at once both ways is likely to do so again, and to spare the levels in between.
    const Node& parent = stack_[depth_ - 1];
    if (nodes_ == parent.first_child + 2) last_conflict_ = parent.branch;
  }
  if (depth_ == 0) {
    outcome_ = Outcome::kInfeasible;
    return;
  }
  Node& parent = stack_[depth_ - 1];
  parent.is_in_second = true;
  node() = parent;
  const auto [side, vertex, deadline] = parent.branch;
  ShortTimes& theirs = node().deadlines[1 - side];
  for (const Index neighbour : dock_[side].neighbours[vertex])
    theirs[neighbour] = std::min(theirs[neighbour], tightener_->beyond(deadline));
}

}  // namespace crossdock::doors
