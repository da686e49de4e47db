#include <algorithm>
#include <chrono>
#include <utility>

#include "crossdock/bounds.hpp"
#include "crossdock/exact.hpp"
#include "crossdock/greedy.hpp"
#include "crossdock/pd2.hpp"
#include "exact/annealer.hpp"
#include "exact/decomposition.hpp"
#include "exact/ladder.hpp"
#include "exact/portfolio.hpp"
#include "exact/starts.hpp"
#include "exact/sweep.hpp"
#include "exact/work_share.hpp"

namespace crossdock {
namespace {

using exact::tuning::kStep;
using Clock = std::chrono::steady_clock;

double seconds_since(Clock::time_point start) { return std::chrono::duration<double>(Clock::now() - start).count(); }

}  // namespace

class ExactSolver::State {
 public:
  State(const Instance& instance, const ExactOptions& options)
      : instance_(instance), options_(options), paper_schedule_(solve_greedy(instance).schedule) {
    const LowerBound bound = lower_bound(instance);
    status_.lower_bound = bound.value;
    status_.proof = bound.value == bound.inbound_load + bound.least_tail ? Proof::kInboundLoad : Proof::kOutboundLoad;
    if (paper_schedule_.makespan > bound.value) {
      Schedule pd2 = solve_pd2(instance).schedule;
      if (pd2.makespan < paper_schedule_.makespan) paper_schedule_ = std::move(pd2);
    }
    status_.makespan = paper_schedule_.makespan;
  }

  const ExactStatus& status() const { return status_; }

  Schedule schedule() const {
    if (!graph_ || status_.makespan == paper_schedule_.makespan) return paper_schedule_;
    return schedule_for(instance_, graph_->expand(incumbent_));
  }

  void offer(const std::vector<Truck>& sequence) {
    if (schedule_for(instance_, sequence).makespan < status_.makespan) consider(graph().contract(sequence));
  }

  /// One short piece of work. The pieces are the same however a caller slices its runs.
  void step() {
    if (!graph_) {
      graph();
    } else if (starts_taken_ < kStarts) {
      advance_start();
    } else if (options_.rules.solve_parts && (is_parts_alone() || share_.parts_are_due(graph_->forward()))) {
      search_parts();
    } else if (may_sweep() && share_.sweep_is_due()) {
      sweep();
    } else if (options_.rules.local_search && share_.annealing_is_due(graph_->forward())) {
      anneal();
    } else {
      prove();
    }
  }

 private:
  static constexpr int kStarts = 6;

  const exact::Graph& graph() {
    if (!graph_) {
      graph_.emplace(instance_, options_.rules.merge_twins);
      incumbent_ = graph_->contract(paper_schedule_.truck_sequence);
    }
    return *graph_;
  }

  void consider(exact::Sequence sequence) {
    const Time makespan =
        std::max({graph().forward().makespan(sequence), instance_.inbound_load(), instance_.outbound_load()});
    if (makespan >= status_.makespan) return;
    status_.makespan = makespan;
    incumbent_ = std::move(sequence);
  }

  void raise_bound(Time bound, Proof proof, bool by_parts = false) {
    if (bound <= status_.lower_bound) return;
    status_.lower_bound = bound;
    status_.proof = proof;
    status_.by_parts = by_parts;
  }

  /// Two constructions and Johnson's rule, each first in the reverse direction and then forwards.
  void advance_start() {
    const bool reversed = starts_taken_ % 2 == 0;
    const exact::View view = reversed ? graph().forward().reversed() : graph().forward();
    if (starts_taken_ < 4) {
      if (!construct(view, starts_taken_ < 2 ? exact::nearest_release : exact::cheapest_order)) return;
    } else if (options_.rules.johnson_bound) {
      exact::Relaxation relaxation = exact::johnson_relaxation(view);
      raise_bound(relaxation.bound, Proof::kJohnson);
      under_construction_ = std::move(relaxation.sequence);
    }
    ++starts_taken_;
    status_.work += Work{10} * instance_.arc_count();
    exact::Sequence sequence = std::exchange(under_construction_, {});
    if (!sequence.empty()) consider(reversed ? view.mirrored(sequence) : std::move(sequence));
  }

  /// True once the sequence is complete.
  bool construct(exact::View view, std::unique_ptr<exact::Construction> (*make)(exact::View)) {
    if (!construction_) construction_ = make(view);
    for (const Work stop = status_.work + kStep; under_construction_.size() < view.trucks.size();) {
      if (status_.work >= stop) return false;
      status_.work += construction_->extend(under_construction_);
    }
    construction_.reset();
    return true;
  }

  bool is_parts_alone() const {
    const Rules& rules = options_.rules;
    return !rules.forward_search && !rules.reverse_search && !rules.cut_search;
  }

  void search_parts() {
    namespace memory = exact::tuning::memory;
    const exact::View view = graph().forward();
    if (!parts_) parts_.emplace(view, options_.rules, options_.memory_bytes / memory::kParts * memory::kByParts);
    Work budget = kStep;
    Time bound = status_.lower_bound;
    auto optimal = parts_->advance(bound, budget);
    raise_bound(bound, Proof::kSearch, true);
    if (optimal) consider(std::move(*optimal));
    share_.on_parts_searched(view, kStep - budget, parts_->placed());
    status_.work += kStep - budget;
  }

  bool may_sweep() {
    return options_.rules.sweep && !is_swept_ && graph().forward().trucks.size() >= exact::tuning::sweep::kFewestTrucks;
  }

  void sweep() {
    if (!sweep_) sweep_.emplace(graph().forward());
    Work spent = 0;
    if (auto sequence = sweep_->advance(spent)) consider(std::move(*sequence));
    share_.on_swept(spent);
    status_.work += spent;
    is_swept_ = sweep_->done();
    if (is_swept_) sweep_.reset();
  }

  void anneal() {
    if (!annealer_) annealer_.emplace(graph().forward(), incumbent_, options_.seed);
    Work budget = kStep;
    auto better = annealer_->advance(budget, status_.makespan);
    share_.on_annealed(kStep - budget, better.has_value());
    if (better) consider(std::move(*better));
    status_.work += kStep - budget;
  }

  void prove() {
    if (!portfolio_) portfolio_.emplace(graph().forward(), incumbent_, options_);
    if (deadline_ && *deadline_ < status_.lower_bound) deadline_.reset();
    if (!deadline_ || *deadline_ >= status_.makespan) {
      // A deadline that was met shows that the optimum is near, so the next one is just below.
      deadline_ = deadline_ ? status_.makespan - 1 : ladder_.next_deadline(status_.lower_bound, status_.makespan);
      portfolio_->aim(*deadline_);
      deadline_work_ = 0;
    }
    Work budget = kStep;
    const exact::Outcome outcome = portfolio_->advance(budget);
    for (Work* account : {&deadline_work_, &status_.work}) *account += kStep - budget;
    share_.on_proved(kStep - budget);

    if (outcome == exact::Outcome::kFeasible) {
      consider(portfolio_->witness());
    } else if (outcome == exact::Outcome::kInfeasible) {
      raise_bound(*deadline_ + 1, Proof::kSearch);
      ladder_.on_refuted(deadline_work_, status_.makespan - status_.lower_bound);
      deadline_.reset();
    } else if (*deadline_ > status_.lower_bound && ladder_.backs_off(deadline_work_)) {
      deadline_.reset();
    }
  }

  const Instance& instance_;
  ExactOptions options_;
  ExactStatus status_;
  Schedule paper_schedule_;  // the shorter of Gr's and PD2's

  // Each part is built on first use, as most small instances need few of them.
  std::optional<exact::Graph> graph_;
  exact::Sequence incumbent_;
  std::optional<exact::Annealer> annealer_;
  std::optional<exact::Portfolio> portfolio_;
  std::optional<exact::Decomposition> parts_;
  std::optional<exact::Sweep> sweep_;
  bool is_swept_ = false;

  int starts_taken_ = 0;
  std::unique_ptr<exact::Construction> construction_;
  exact::Sequence under_construction_;
  exact::Ladder ladder_;
  std::optional<Time> deadline_;
  Work deadline_work_ = 0;
  exact::WorkShare share_{options_.focus};
};

ExactSolver::ExactSolver(const Instance& instance, const ExactOptions& options)
    : state_(std::make_unique<State>(instance, options)) {}
ExactSolver::~ExactSolver() = default;

ExactStatus ExactSolver::status() const { return state_->status(); }
Schedule ExactSolver::schedule() const { return state_->schedule(); }
void ExactSolver::offer(const std::vector<Truck>& truck_sequence) { state_->offer(truck_sequence); }

ExactStatus ExactSolver::run(const Limits& limits, const OnProgress& on_progress) {
  const Clock::time_point start = Clock::now();
  const ExactStatus& now = state_->status();
  const Work work_before = now.work;
  while (!now.optimal() && (!limits.work || now.work - work_before < *limits.work) &&
         (!limits.seconds || seconds_since(start) < *limits.seconds)) {
    const Time gap_before = now.makespan - now.lower_bound;
    state_->step();
    if (on_progress && now.makespan - now.lower_bound < gap_before) on_progress(now);
  }
  return now;
}

ExactResult solve_exact(const Instance& instance, Limits limits, const ExactOptions& options,
                        const OnProgress& on_progress) {
  const Clock::time_point start = Clock::now();
  ExactSolver solver(instance, options);
  if (limits.seconds) *limits.seconds -= seconds_since(start);
  const ExactStatus status = solver.run(limits, on_progress);
  return {status, solver.schedule()};
}

}  // namespace crossdock
