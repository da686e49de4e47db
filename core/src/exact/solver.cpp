#include <algorithm>
#include <chrono>
#include <utility>

#include "crossdock/bounds.hpp"
#include "crossdock/exact.hpp"
#include "crossdock/greedy.hpp"
#include "crossdock/pd2.hpp"
#include "exact/annealer.hpp"
#include "exact/ladder.hpp"
#include "exact/portfolio.hpp"
#include "exact/starts.hpp"

namespace crossdock {
namespace {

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
    } else if (options_.rules.local_search && annealing_is_due()) {
      anneal();
    } else {
      prove();
    }
  }

 private:
  static constexpr int kStarts = 6;
  static constexpr Work kStep = 30'000;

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

  void raise_bound(Time bound, Proof proof) {
    if (bound <= status_.lower_bound) return;
    status_.lower_bound = bound;
    status_.proof = proof;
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

  /// Annealing gets a share that shrinks while it finds nothing, unless a proof is out of the question.
  bool annealing_is_due() const {
    if (options_.focus == Focus::kSchedule) return annealing_work_ < 16 * proving_work_;
    // Small instances are mostly proved before annealing would have paid.
    if (proving_work_ < 10 * kStep) return false;
    const Work trial = Work{30'000} * std::ssize(incumbent_);
    const bool is_large = graph_->forward().trucks.size() + graph_->forward().orders.size() > 600;
    const bool is_fruitful = annealing_work_ < trial + 2 * annealing_work_at_success_;
    if (options_.focus == Focus::kProof)
      return annealing_work_ < (annealing_work_ < trial ? proving_work_ : proving_work_ / 32);
    if (is_large) return annealing_work_ < (is_fruitful ? 6 * proving_work_ : proving_work_);
    return annealing_work_ < (is_fruitful ? proving_work_ : proving_work_ / 6);
  }

  void anneal() {
    if (!annealer_) annealer_.emplace(graph().forward(), incumbent_, options_.seed);
    Work budget = kStep;
    if (auto better = annealer_->advance(budget, status_.makespan)) {
      consider(std::move(*better));
      annealing_work_at_success_ = annealing_work_;
    }
    annealing_work_ += kStep - budget;
    status_.work += kStep - budget;
  }

  void prove() {
    if (!portfolio_) portfolio_.emplace(graph().forward(), incumbent_, options_);
    if (!deadline_ || *deadline_ >= status_.makespan) {
      // A deadline that was met shows that the optimum is near, so the next one is just below.
      deadline_ = deadline_ ? status_.makespan - 1 : ladder_.next_deadline(status_.lower_bound, status_.makespan);
      portfolio_->aim(*deadline_);
      deadline_work_ = 0;
    }
    Work budget = kStep;
    const exact::Outcome outcome = portfolio_->advance(budget);
    for (Work* account : {&deadline_work_, &proving_work_, &status_.work}) *account += kStep - budget;

    if (outcome == exact::Outcome::kFeasible) {
      consider(portfolio_->witness());
    } else if (outcome == exact::Outcome::kInfeasible) {
      raise_bound(*deadline_ + 1, Proof::kSearch);
      ladder_.on_refuted(deadline_work_);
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

  int starts_taken_ = 0;
  std::unique_ptr<exact::Construction> construction_;
  exact::Sequence under_construction_;
  exact::Ladder ladder_;
  std::optional<Time> deadline_;
  Work deadline_work_ = 0;
  Work proving_work_ = 0;
  Work annealing_work_ = 0;
  Work annealing_work_at_success_ = 0;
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
