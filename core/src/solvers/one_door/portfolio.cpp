#include "solvers/one_door/portfolio.hpp"

#include <algorithm>
#include <cassert>
#include <utility>

#include "solvers/one_door/tuning.hpp"

namespace crossdock::one_door {
namespace {

using namespace tuning::race;
namespace memory = tuning::memory;

std::size_t table_bytes(const ExactOptions& options) { return options.memory_bytes / memory::kParts * memory::kTable; }
std::size_t stack_bytes(const ExactOptions& options) { return options.memory_bytes / memory::kParts * memory::kStack; }
std::size_t cut_bytes(const ExactOptions& options) {
  return options.memory_bytes / memory::kParts * memory::kCutSearch;
}

bool is_very_sparse(View view) { return view.mean_degree() < kVerySparseDegree; }

bool semidefinite_may_win(View view) {
  return view.operations() >= kOperationsForSemidefinite && !is_very_sparse(view) &&
         Work{view.trucks.size()} * view.orders.size() >=
             kPairsPerArcForSemidefinite * view.trucks.neighbours.arc_count();
}

}  // namespace

Portfolio::Portfolio(View view, const Sequence& incumbent, const ExactOptions& options, Record& record)
    : view_(view),
      incumbent_(incumbent),
      options_(options),
      record_(record),
      forward_failures_(view.trucks.size(), table_bytes(options)),
      reverse_failures_(view.orders.size(), table_bytes(options)),
      cut_search_due_(options.rules.cut_search),
      semidefinite_search_due_(cut_search_due_ && options.rules.semidefinite_bound && semidefinite_may_win(view)) {
  const Rules& rules = options.rules;
  if (rules.forward_search)
    racers_.push_back({std::make_unique<SetSearch>(view, forward_failures_, rules, stack_bytes(options)), kForward});
  if (rules.reverse_search) {
    racers_.push_back(
        {std::make_unique<SetSearch>(view.reversed(), reverse_failures_, rules, stack_bytes(options)), kReverse});
  }
}

void Portfolio::add_cut_search(Kind kind) {
  const CutSearchParts parts{
      view_, incumbent_, {&forward_failures_, &reverse_failures_}, stack_bytes(options_) / 2, cut_bytes(options_)};
  if (auto search = make_cut_search(parts, options_.rules, kind == kSemidefinite))
    racers_.push_back({std::move(search), kind});
}

/// Whether the racer expects to finish soon enough to be given most of the work. Only the plain cut search can tell
/// what it will cost, and on a very sparse graph it is often far out.
bool Portfolio::is_favourite(const Racer& racer) const {
  const auto left = racer.aimed ? racer.prover->work_left() : std::nullopt;
  if (!left || is_very_sparse(view_)) return false;
  Work rivals = 0;
  for (const Racer& rival : racers_) rivals = std::max(rivals, &rival == &racer ? 0 : rival.spent);
  return *left < std::max(kHopeToSpent * rivals, kHopeToLastWin * record_.last_win);
}

Work Portfolio::share_of(const Racer& racer) const {
  Work leaders = 1;
  for (const Racer& rival : racers_) leaders = std::max(leaders, record_.weight[rival.kind]);
  if (is_favourite(racer)) return kFavour * leaders;
  if (racer.spent < record_.trial[racer.kind]) return leaders;
  // The plain cut search may have won its weight on minors too small for the semidefinite search, so it yields while
  // that search has weight.
  const Work semidefinite = racers_.back().kind == kSemidefinite ? record_.weight[kSemidefinite] : 0;
  if (racer.kind == kCut && semidefinite >= kCutSearchWeight) return semidefinite / kCutSearchWeight;
  return record_.weight[racer.kind];
}

void Portfolio::reward(const Racer& winner) {
  record_.last_win = winner.spent;
  const bool is_decisive = winner.spent > kDecisiveWin;
  for (const Racer& racer : racers_) {
    Work& weight = record_.weight[racer.kind];
    if (&racer == &winner) {
      weight = is_decisive ? kMaxWeight : std::min(2 * weight, kMaxWeight);
      continue;
    }
    weight = std::max(weight / (is_decisive ? 4 : 2), racer.kind >= kCut ? kLeastCutSearchWeight : 1);
    if (is_decisive) record_.trial[racer.kind] /= 2;
  }
}

void Portfolio::aim(Time deadline) {
  deadline_ = deadline;
  for (Racer& racer : racers_) {
    racer.aimed = false;
    racer.spent = 0;
    racer.charged = 0;
  }
}

Outcome Portfolio::advance(Work& budget) {
  if ((record_.spent > kWorkBeforeCutSearch || racers_.empty()) && std::exchange(cut_search_due_, false))
    add_cut_search(kCut);
  if ((record_.spent > kWorkBeforeSemidefinite || racers_.empty()) && std::exchange(semidefinite_search_due_, false))
    add_cut_search(kSemidefinite);
  if (racers_.empty()) budget = 0;
  while (budget > 0) {
    Racer& racer = *std::min_element(racers_.begin(), racers_.end(), [](const Racer& left, const Racer& right) {
      return left.charged < right.charged;
    });
    if (!std::exchange(racer.aimed, true)) racer.prover->aim(deadline_);
    Work turn = kTurn;
    const Outcome outcome = racer.prover->advance(turn);
    for (Work* account : {&racer.spent, &record_.spent}) *account += kTurn - turn;
    budget -= kTurn - turn;
    racer.charged += static_cast<double>(kTurn - turn) / static_cast<double>(share_of(racer));
    if (outcome == Outcome::kOpen) continue;

    winner_ = static_cast<std::size_t>(&racer - racers_.data());
    if (outcome == Outcome::kInfeasible && racer.spent > kTellingWin) reward(racer);
    return outcome;
  }
  return Outcome::kOpen;
}

std::optional<Work> Portfolio::work_left() const {
  for (const Racer& racer : racers_) {
    if (racer.kind == kCut && racer.aimed) return racer.prover->work_left();
  }
  return std::nullopt;
}

Sequence Portfolio::witness() const {
  const Racer& racer = racers_[winner_];
  Sequence sequence =
      racer.kind == kReverse ? view_.reversed().mirrored(racer.prover->witness()) : racer.prover->witness();
  assert(view_.makespan(sequence) <= deadline_);
  return sequence;
}

}  // namespace crossdock::one_door
