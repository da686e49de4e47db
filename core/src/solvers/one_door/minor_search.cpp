#include "solvers/one_door/minor_search.hpp"

#include <algorithm>
#include <cassert>
#include <utility>

#include "solvers/one_door/tuning.hpp"

namespace crossdock::one_door {

using namespace tuning::minors;

MinorSearch::MinorSearch(View view, const Sequence& incumbent, const ExactOptions& options, Work work_before_minors)
    : view_(view), incumbent_(incumbent), options_(options), until_minors_(work_before_minors) {}

void MinorSearch::aim(Time deadline) {
  deadline_ = deadline;
  aimed_at_.reset();
  on_minors_ = 0;
  has_level_ = false;
}

Outcome MinorSearch::advance(Work& budget) {
  if (!has_level_ && !choose_level(budget)) return Outcome::kOpen;
  if (level_ != nullptr && annealing_due_ > 0) {
    const Time before = level_->makespan;
    annealing_due_ -= budget;
    anneal(*level_, budget);
    annealing_due_ += budget;
    has_level_ = level_->makespan == before;
    return Outcome::kOpen;
  }
  const Work before = budget;
  const Outcome outcome = portfolio_.value().advance(budget);
  if (level_ != nullptr) on_minors_ += before - budget;
  if (level_ != nullptr) annealing_due_ += (before - budget) / kProvingToAnnealing;
  // When the wait is over, a minor may take on the deadline in hand.
  if (until_minors_ > 0 && (until_minors_ -= before - budget) <= 0 && may_contract()) has_level_ = false;
  if (outcome != Outcome::kFeasible || level_ == nullptr) return outcome;
  improve(*level_, portfolio_->witness());
  // Annealing overrated this minor. A larger one takes over, unless finding that out has been dear.
  if (on_minors_ > kWorkToGiveUp) met_on_a_minor_ = deadline_;
  has_level_ = false;
  return Outcome::kOpen;
}

bool MinorSearch::may_contract() const {
  return options_.rules.contraction && view_.mean_degree() <= kMostMeanDegree &&
         std::max(view_.trucks.size(), view_.orders.size()) <= Contraction::Set::kCapacity;
}

/// The bound that the provers can be expected to reach on a graph with this makespan. In a given time they fall short
/// of the optimum in proportion to the graph's size.
double MinorSearch::promise(View view, Time makespan) const {
  return static_cast<double>(makespan) - kLossPerOperation * view_.mean_weight() * view.operations();
}

/// Picks the graph for the deadline in hand, and aims the provers at it. False while minors are still being made or
/// annealed.
bool MinorSearch::choose_level(Work& budget) {
  if (until_minors_ <= 0 && !contraction_ && may_contract()) contraction_.emplace(view_);
  Time makespan = view_.makespan(incumbent_);
  budget -= view_.trucks.neighbours.arc_count();
  Level* chosen = nullptr;
  double most_promise = promise(view_, makespan);
  Index since_best = 0;
  for (std::size_t at = 0; at < levels_.size() && deadline_ < met_on_a_minor_; ++at) {
    Level& level = levels_[at];
    if (level.annealed < kLevelTrialPerTruck * std::ssize(level.best)) {
      anneal(level, budget);
      return false;
    }
    makespan = std::min(makespan, level.makespan);
    ++since_best;
    // A minor that seems to miss the deadline by only 1 may well meet it, unless the next one seems to miss it too.
    const bool is_doubtful =
        makespan <= deadline_ + 1 && (at + 1 == levels_.size() || levels_[at + 1].makespan <= deadline_);
    if (makespan <= deadline_ || is_doubtful || promise(level.minor.view(), makespan) <= most_promise) continue;
    most_promise = promise(level.minor.view(), makespan);
    chosen = &level;
    since_best = 0;
  }
  if (since_best < kLevelsInVain && makespan > deadline_ && deadline_ < met_on_a_minor_ && contraction_ &&
      !is_exhausted_) {
    contract(budget);
    return false;
  }

  if (!portfolio_ || chosen != level_) {
    aimed_at_.reset();
    level_ = chosen;
    portfolio_.emplace(level_ != nullptr ? level_->minor.view() : view_, level_ != nullptr ? level_->best : incumbent_,
                       options_, record_);
  }
  if (std::exchange(aimed_at_, deadline_) != deadline_)
    portfolio_->aim(deadline_ - (level_ != nullptr ? level_->minor.offset : 0));
  return has_level_ = true;
}

/// One step towards the next level.
void MinorSearch::contract(Work& budget) {
  const View last = levels_.empty() ? view_ : levels_.back().minor.view();
  Work spent = 0;
  Contraction& contraction = contraction_.value();
  is_exhausted_ = !contraction.step(spent) || contraction.operations() == 0;
  budget -= spent;
  const Index operations = last.operations();
  if (is_exhausted_ || contraction.operations() + operations / kLevelDivisor >= operations) return;

  // A merged truck comes when the first of its parts did in the last level's best sequence.
  Level level{contraction.minor(), {}, 0};
  const Sequence& last_best = levels_.empty() ? incumbent_ : levels_.back().best;
  Sequence becomes(last.trucks.size(), Minor::kGone);
  for (Index truck = 0; truck < view_.trucks.size(); ++truck) {
    const Index was = levels_.empty() ? truck : levels_.back().minor.truck_of[truck];
    if (was != Minor::kGone) becomes[was] = level.minor.truck_of[truck];
  }
  Sequence sequence;
  for (const Index truck : last_best) {
    if (becomes[truck] != Minor::kGone && std::find(sequence.begin(), sequence.end(), becomes[truck]) == sequence.end())
      sequence.push_back(becomes[truck]);
  }
  improve(levels_.emplace_back(std::move(level)), std::move(sequence));
}

void MinorSearch::anneal(Level& level, Work& budget) {
  if (std::exchange(annealers_level_, &level) != &level)
    annealer_.emplace(level.minor.view(), level.best, options_.seed + static_cast<std::uint32_t>(level.annealed));
  level.annealed += budget;
  if (auto better = annealer_.value().advance(budget, level.makespan - level.minor.offset))
    improve(level, std::move(*better));
  level.annealed -= budget;
}

void MinorSearch::improve(Level& level, Sequence sequence) {
  assert(sequence.size() == level.minor.sides[0].size());
  level.makespan = level.minor.offset + level.minor.view().makespan(sequence);
  level.best = std::move(sequence);
}

}  // namespace crossdock::one_door
