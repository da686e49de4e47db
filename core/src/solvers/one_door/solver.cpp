// The exact solver for one door a side. It gives turns to its constructions, its annealing and its provers.
#include "solvers/one_door/solver.hpp"

#include <algorithm>
#include <cassert>
#include <cmath>
#include <utility>

#include "solvers/one_door/annealer.hpp"
#include "solvers/one_door/decomposition.hpp"
#include "solvers/one_door/minor_search.hpp"
#include "solvers/one_door/spectral_start.hpp"
#include "solvers/one_door/starts.hpp"
#include "solvers/one_door/work_share.hpp"
#include "solvers/shared/ladder.hpp"

namespace crossdock::one_door {
namespace {

using exact::tuning::kStep;

/// The step between deadlines that should triple the provers' work. A dense graph has no minors and no semidefinite
/// bound, so its costs grow evenly and the ladder needs no limit.
Time natural_step(View view) {
  const Work pairs = Work{view.trucks.size()} * view.orders.size();
  if (pairs < tuning::race::kPairsPerArcForSemidefinite * view.trucks.neighbours.arc_count()) return view.trucks.load;
  return static_cast<Time>(tuning::kNaturalStep * std::sqrt(view.mean_degree()) * view.mean_weight());
}

class Solver final : public exact::Engine {
 public:
  Solver(const Instance& instance, const ExactOptions& options, const std::vector<Truck>* start)
      : Engine(instance),
        instance_(instance),
        options_(options),
        first_schedule_(start != nullptr ? schedule_for(instance, *start) : paper_schedule(instance)) {
    status_.makespan = first_schedule_.makespan;
  }

  Schedule schedule() const override {
    if (!graph_ || status_.makespan == first_schedule_.makespan) return first_schedule_;
    return schedule_for(instance_, graph_->expand(incumbent_));
  }

  void offer(const Schedule& schedule) override {
    if (schedule.makespan < status_.makespan) consider(graph().contract(schedule.truck_sequence));
  }

  void step() override {
    if (!graph_) {
      graph();
    } else if (starts_taken_ < kStarts) {
      advance_start();
    } else if (options_.rules.solve_parts && (is_parts_alone() || share_.parts_are_due(graph_->forward()))) {
      search_parts();
    } else if (wants_spectral_start() && share_.spectral_start_is_due()) {
      advance_spectral_start();
    } else if (options_.rules.local_search && share_.annealing_is_due(graph_->forward())) {
      anneal();
    } else {
      prove();
    }
  }

 private:
  static constexpr int kStarts = 6;

  const Graph& graph() {
    if (!graph_) {
      graph_.emplace(instance_, options_.rules.merge_twins);
      incumbent_ = graph_->contract(first_schedule_.truck_sequence);
    }
    return *graph_;
  }

  void consider(Sequence sequence) {
    const Time makespan =
        std::max({graph().forward().makespan(sequence), instance_.inbound_load(), instance_.outbound_load()});
    assert(sequence.size() == graph().forward().trucks.size() && makespan >= status_.lower_bound);
    if (makespan >= status_.makespan) return;
    status_.makespan = makespan;
    incumbent_ = std::move(sequence);
  }

  /// Two constructions and Johnson's rule, each first in the reverse direction and then forwards.
  void advance_start() {
    const bool reversed = starts_taken_ % 2 == 0;
    const View view = reversed ? graph().forward().reversed() : graph().forward();
    if (starts_taken_ < 4) {
      if (!construct(view, starts_taken_ < 2 ? nearest_release : cheapest_order)) return;
    } else if (options_.rules.johnson_bound) {
      Relaxation relaxation = johnson_relaxation(view);
      raise_bound(relaxation.bound, Proof::kJohnson);
      under_construction_ = std::move(relaxation.sequence);
    }
    ++starts_taken_;
    status_.work += Work{10} * instance_.arc_count();
    Sequence sequence = std::exchange(under_construction_, {});
    if (!sequence.empty()) consider(reversed ? view.mirrored(sequence) : std::move(sequence));
  }

  /// True once the sequence is complete.
  bool construct(View view, std::unique_ptr<Construction> (*make)(View)) {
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
    namespace memory = tuning::memory;
    const View view = graph().forward();
    if (!parts_) parts_.emplace(view, options_.rules, options_.memory_bytes / memory::kParts * memory::kByParts);
    Work budget = kStep;
    Time bound = status_.lower_bound;
    auto optimal = parts_->advance(bound, budget);
    raise_bound(bound, Proof::kSearch, true);
    if (optimal) consider(std::move(*optimal));
    share_.on_parts_searched(view, kStep - budget, parts_->placed());
    status_.work += kStep - budget;
  }

  bool wants_spectral_start() {
    return options_.rules.sweep && !spectral_start_is_done_ &&
           graph().forward().trucks.size() >= tuning::spectral::kFewestTrucks;
  }

  void advance_spectral_start() {
    if (!spectral_start_) spectral_start_.emplace(graph().forward());
    Work spent = 0;
    if (auto sequence = spectral_start_->advance(spent)) consider(std::move(*sequence));
    share_.on_spectral_start(spent);
    status_.work += spent;
    spectral_start_is_done_ = spectral_start_->done();
    if (spectral_start_is_done_) spectral_start_.reset();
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
    if (!prover_) {
      const View view = graph().forward();
      prover_.emplace(view, incumbent_, options_, tuning::minors::kWorkBeforeMinors);
      ladder_.emplace(unit_, natural_step(view));
    }
    Work budget = kStep;
    exact::Ladder& ladder = ladder_.value();
    if (ladder.climb(*prover_, status_, budget, prover_->work_left()) == Outcome::kFeasible)
      consider(prover_->witness());
    raise_bound(ladder.bound());
    share_.on_proved(kStep - budget);
    status_.work += kStep - budget;
  }

  const Instance& instance_;
  ExactOptions options_;
  Schedule first_schedule_;

  // Each part is built on first use, as most small instances need few of them.
  std::optional<Graph> graph_;
  Sequence incumbent_;
  std::optional<Annealer> annealer_;
  std::optional<MinorSearch> prover_;
  std::optional<Decomposition> parts_;
  std::optional<SpectralStart> spectral_start_;
  bool spectral_start_is_done_ = false;

  int starts_taken_ = 0;
  std::unique_ptr<Construction> construction_;
  Sequence under_construction_;
  std::optional<exact::Ladder> ladder_;
  WorkShare share_{options_.focus};
};

}  // namespace

std::unique_ptr<exact::Engine> make_solver(const Instance& instance, const ExactOptions& options,
                                           const std::vector<Truck>* start) {
  return std::make_unique<Solver>(instance, options, start);
}

}  // namespace crossdock::one_door
