#include "exact/portfolio.hpp"

#include <algorithm>
#include <cassert>
#include <utility>

#include "exact/tuning.hpp"

namespace crossdock::exact {
namespace {

using namespace tuning::race;
namespace memory = tuning::memory;

std::size_t table_bytes(const ExactOptions& options) { return options.memory_bytes / memory::kParts * memory::kTable; }
std::size_t stack_bytes(const ExactOptions& options) { return options.memory_bytes / memory::kParts * memory::kStack; }
std::size_t cut_bytes(const ExactOptions& options) {
  return options.memory_bytes / memory::kParts * memory::kCutSearch;
}

bool semidefinite_may_win(View view) {
  return view.operations() >= kOperationsForSemidefinite &&
         Work{view.trucks.size()} * view.orders.size() >=
             kPairsPerArcForSemidefinite * view.trucks.neighbours.arc_count();
}

}  // namespace

Portfolio::Portfolio(View view, const Sequence& incumbent, const ExactOptions& options)
    : view_(view),
      incumbent_(incumbent),
      options_(options),
      forward_failures_(view.trucks.size(), table_bytes(options)),
      reverse_failures_(view.orders.size(), table_bytes(options)),
      cut_search_due_(options.rules.cut_search),
      semidefinite_search_due_(cut_search_due_ && options.rules.semidefinite_bound && semidefinite_may_win(view)) {
  const Rules& rules = options.rules;
  if (rules.forward_search) {
    racers_.push_back({std::make_unique<SetSearch>(view, forward_failures_, rules, stack_bytes(options))});
  }
  if (rules.reverse_search) {
    racers_.push_back(
        {std::make_unique<SetSearch>(view.reversed(), reverse_failures_, rules, stack_bytes(options)), true});
  }
}

void Portfolio::add_cut_search(bool is_semidefinite) {
  const CutSearchParts parts{
      view_, incumbent_, {&forward_failures_, &reverse_failures_}, stack_bytes(options_) / 2, cut_bytes(options_)};
  if (auto search = make_cut_search(parts, options_.rules, is_semidefinite)) {
    racers_.push_back({std::move(search), false, kCutSearchWeight, kCutSearchTrial});
  }
}

/// The racer that has had the least work for its weight.
Portfolio::Racer& Portfolio::next_racer() {
  Work leaders = 1;
  Work most_spent = 0;
  for (const Racer& racer : racers_) {
    leaders = std::max(leaders, racer.weight);
    most_spent = std::max(most_spent, racer.spent);
  }
  const auto charge = [&](const Racer& racer) {
    const Work hoped = racer.aimed ? racer.prover->expected_work().value_or(0) : 0;
    if (hoped < std::max(kHopeToSpent * most_spent, kHopeToLastWin * last_win_) && racer.spent < kMisjudgement * hoped)
      return racer.spent / (kFavour * leaders);
    const Work on_trial = std::min(racer.spent, racer.trial);
    return on_trial / leaders + (racer.spent - on_trial) / racer.weight;
  };
  return *std::min_element(racers_.begin(), racers_.end(),
                           [&](const Racer& left, const Racer& right) { return charge(left) < charge(right); });
}

void Portfolio::reward(Racer& winner) {
  last_win_ = winner.spent;
  const bool is_decisive = winner.spent > kDecisiveWin;
  winner.weight = is_decisive ? kMaxWeight : std::min(2 * winner.weight, kMaxWeight);
  for (Racer& racer : racers_) {
    if (&racer == &winner) continue;
    racer.weight = std::max(racer.weight / (is_decisive ? 4 : 2), racer.trial > 0 ? kLeastCutSearchWeight : 1);
    if (is_decisive) racer.trial /= 2;
  }
}

void Portfolio::aim(Time deadline) {
  deadline_ = deadline;
  for (Racer& racer : racers_) {
    racer.aimed = false;
    racer.spent = 0;
  }
}

Outcome Portfolio::advance(Work& budget) {
  if ((spent_ > kWorkBeforeCutSearch || racers_.empty()) && std::exchange(cut_search_due_, false))
    add_cut_search(false);
  if ((spent_ > kWorkBeforeSemidefinite || racers_.empty()) && std::exchange(semidefinite_search_due_, false))
    add_cut_search(true);
  if (racers_.empty()) budget = 0;
  while (budget > 0) {
    Racer* racer = &next_racer();
    if (!std::exchange(racer->aimed, true)) racer->prover->aim(deadline_);
    Work turn = kTurn;
    const Outcome outcome = racer->prover->advance(turn);
    for (Work* account : {&racer->spent, &spent_}) *account += kTurn - turn;
    budget -= kTurn - turn;
    if (outcome == Outcome::kOpen) continue;

    winner_ = static_cast<std::size_t>(racer - racers_.data());
    if (outcome == Outcome::kInfeasible && racer->spent > kTellingWin) reward(*racer);
    return outcome;
  }
  return Outcome::kOpen;
}

Sequence Portfolio::witness() const {
  const Racer& racer = racers_[winner_];
  Sequence sequence = racer.reversed ? view_.reversed().mirrored(racer.prover->witness()) : racer.prover->witness();
  assert(view_.makespan(sequence) <= deadline_);
  return sequence;
}

}  // namespace crossdock::exact
