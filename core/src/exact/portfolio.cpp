#include "exact/portfolio.hpp"

#include <algorithm>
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

}  // namespace

Portfolio::Portfolio(View view, const Sequence& incumbent, const ExactOptions& options)
    : view_(view),
      incumbent_(incumbent),
      options_(options),
      forward_failures_(view.trucks.size(), table_bytes(options)),
      reverse_failures_(view.orders.size(), table_bytes(options)),
      cut_search_due_(options.rules.cut_search) {
  const Rules& rules = options.rules;
  if (rules.forward_search) {
    racers_.push_back({std::make_unique<SetSearch>(view, forward_failures_, rules, stack_bytes(options))});
  }
  if (rules.reverse_search) {
    racers_.push_back(
        {std::make_unique<SetSearch>(view.reversed(), reverse_failures_, rules, stack_bytes(options)), true});
  }
}

void Portfolio::add_cut_search() {
  cut_search_due_ = false;
  onward_.emplace(view_, forward_failures_, options_.rules, stack_bytes(options_));
  backward_.emplace(view_.reversed(), reverse_failures_, options_.rules, stack_bytes(options_));
  if (auto search = make_cut_search({view_, incumbent_, *onward_, *backward_}, options_.rules, cut_bytes(options_))) {
    racers_.push_back({std::move(search), false, kCutSearchWeight});
  } else {
    onward_.reset();
    backward_.reset();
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
  if (cut_search_due_ && (spent_ > kWorkBeforeCutSearch || racers_.empty())) add_cut_search();
  if (racers_.empty()) budget = 0;
  while (budget > 0) {
    const auto racer = std::min_element(racers_.begin(), racers_.end(), [](const Racer& left, const Racer& right) {
      return left.spent / left.weight < right.spent / right.weight;
    });
    if (!std::exchange(racer->aimed, true)) racer->prover->aim(deadline_);
    Work turn = kTurn;
    const Outcome outcome = racer->prover->advance(turn);
    for (Work* account : {&racer->spent, &spent_}) *account += kTurn - turn;
    budget -= kTurn - turn;
    if (outcome == Outcome::kOpen) continue;

    winner_ = static_cast<std::size_t>(racer - racers_.begin());
    if (outcome == Outcome::kInfeasible && racer->spent > kTellingWin) {
      const Work promoted = std::min(2 * racer->weight, kMaxWeight);
      for (Racer& other : racers_) other.weight = std::max<Work>(other.weight / 2, 1);
      racer->weight = promoted;
      // The cut search starts slower and grows slower, so losing early races says little about later ones.
      cut_losses_ = onward_ && racer + 1 != racers_.end() ? cut_losses_ + 1 : 0;
      if (onward_ && cut_losses_ < kCutLossesForgiven)
        racers_.back().weight = std::max(racers_.back().weight, promoted);
    }
    return outcome;
  }
  return Outcome::kOpen;
}

Sequence Portfolio::witness() const {
  const Racer& racer = racers_[winner_];
  return racer.reversed ? view_.reversed().mirrored(racer.prover->witness()) : racer.prover->witness();
}

}  // namespace crossdock::exact
