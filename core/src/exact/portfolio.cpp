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
    lanes_.push_back({std::make_unique<SetSearch>(view, forward_failures_, rules, stack_bytes(options))});
  }
  if (rules.reverse_search) {
    lanes_.push_back(
        {std::make_unique<SetSearch>(view.reversed(), reverse_failures_, rules, stack_bytes(options)), true});
  }
}

void Portfolio::add_cut_search() {
  cut_search_due_ = false;
  onward_.emplace(view_, forward_failures_, options_.rules, stack_bytes(options_));
  backward_.emplace(view_.reversed(), reverse_failures_, options_.rules, stack_bytes(options_));
  if (auto search = make_cut_search({view_, incumbent_, *onward_, *backward_}, options_.rules, cut_bytes(options_))) {
    lanes_.push_back({std::move(search), false, kCutSearchWeight});
  } else {
    onward_.reset();
    backward_.reset();
  }
}

void Portfolio::aim(Time deadline) {
  deadline_ = deadline;
  for (Lane& lane : lanes_) {
    lane.aimed = false;
    lane.spent = 0;
  }
}

Outcome Portfolio::advance(Work& budget) {
  if (cut_search_due_ && (spent_ > kWorkBeforeCutSearch || lanes_.empty())) add_cut_search();
  if (lanes_.empty()) budget = 0;
  while (budget > 0) {
    const auto lane = std::min_element(lanes_.begin(), lanes_.end(), [](const Lane& left, const Lane& right) {
      return left.spent / left.weight < right.spent / right.weight;
    });
    if (!std::exchange(lane->aimed, true)) lane->prover->aim(deadline_);
    Work turn = kTurn;
    const Outcome outcome = lane->prover->advance(turn);
    for (Work* account : {&lane->spent, &spent_}) *account += kTurn - turn;
    budget -= kTurn - turn;
    if (outcome == Outcome::kOpen) continue;

    winner_ = static_cast<std::size_t>(lane - lanes_.begin());
    if (outcome == Outcome::kInfeasible && lane->spent > kTellingWin) {
      const Work promoted = std::min(2 * lane->weight, kMaxWeight);
      for (Lane& other : lanes_) other.weight = std::max<Work>(other.weight / 2, 1);
      lane->weight = promoted;
      // The cut search starts slower and grows slower, so losing early races says little about later ones.
      cut_losses_ = onward_ && lane + 1 != lanes_.end() ? cut_losses_ + 1 : 0;
      if (onward_ && cut_losses_ < kCutLossesForgiven) lanes_.back().weight = std::max(lanes_.back().weight, promoted);
    }
    return outcome;
  }
  return Outcome::kOpen;
}

Sequence Portfolio::witness() const {
  const Lane& lane = lanes_[winner_];
  return lane.reversed ? view_.reversed().mirrored(lane.prover->witness()) : lane.prover->witness();
}

}  // namespace crossdock::exact
