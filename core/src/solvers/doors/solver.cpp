#include "solvers/doors/solver.hpp"

#include <algorithm>
#include <cassert>
#include <numeric>
#include <utility>

#include "crossdock/algorithms.hpp"
#include "solvers/doors/tuning.hpp"
#include "solvers/one_door/solver.hpp"

namespace crossdock::doors {
namespace {

using exact::tuning::kStep;
namespace share = tuning::share;

/// The work of building a schedule, for each operation and arc.
constexpr Work kWorkOfASchedule = 20;

Work size_of(const Instance& instance) {
  return Work{instance.truck_count()} + instance.order_count() + instance.arc_count();
}

}  // namespace

Solver::Solver(const Instance& instance, const ExactOptions& options)
    : Engine(instance),
      instance_(instance),
      options_(options),
      best_(paper_schedule(instance)),
      overlap_is_done_(!options.rules.overlap_bound || !OverlapBound::suits(instance)),
      merged_is_done_(!options.rules.merged_doors) {
  status_.makespan = best_.makespan;
}

void Solver::offer(const Schedule& schedule) {
  if (schedule.makespan >= status_.makespan) return;
  assert(schedule.makespan >= status_.lower_bound);
  best_ = schedule;
  annealing_at_success_ = annealing_;
  status_.makespan = schedule.makespan;
}

void Solver::step() {
  if (!std::exchange(has_tried_johnson_, true)) {
    raise_bound(status_.lower_bound);  // to a whole number of units
    offer(make_algorithm("johnson").run(instance_).schedule);
  } else if (overlap_is_due()) {
    bound_overlap();
  } else if (merged_is_due()) {
    solve_merged();
  } else if (annealing_is_due()) {
    anneal();
  } else {
    prove();
  }
  status_.work = overlapping_ + merging_ + annealing_ + proving_;
}

const Dock& Solver::dock() { return dock_ ? *dock_ : dock_.emplace(dock_of(instance_)); }

bool Solver::overlap_is_due() const {
  return !overlap_is_done_ && overlapping_ <= (merging_ + annealing_ + proving_) / share::kOthersToOverlap;
}

void Solver::bound_overlap() {
  if (!overlap_) overlap_.emplace(dock());
  Work budget = kStep;
  overlap_->advance(budget);
  overlapping_ += kStep - budget;
  raise_bound(overlap_->bound());
  overlap_is_done_ = !overlap_->may_pass(status_.lower_bound);
}

bool Solver::merged_is_due() const {
  return !merged_is_done_ &&
         merging_ < share::kMergedFirst * size_of(instance_) + (annealing_ + proving_) / share::kOthersToMerged;
}

bool Solver::annealing_is_due() const {
  if (!ladder_.has_rungs(status_)) return true;
  if (!options_.rules.local_search) return false;
  switch (options_.focus) {
    case Focus::kSchedule: return annealing_ <= share::kWhenFocused * proving_;
    case Focus::kProof: return share::kWhenFocused * annealing_ <= proving_;
    case Focus::kBalanced: break;
  }
  const bool is_fruitful = annealing_ <= share::kPatience * annealing_at_success_ + share::kAnnealingTrial;
  const Work percent = is_fruitful ? share::kAnnealingPercent : share::kFruitlessAnnealingPercent;
  const Work operations = instance_.truck_count() + instance_.order_count();
  const Work proving = proving_ + proving_ / share::kOperationsToHalveSearch * operations;
  return annealing_ < share::kAnnealingBeforeSearch * size_of(instance_) ||
         100 * annealing_ <= percent * (annealing_ + proving);
}

bool Solver::list_annealing_is_due() const {
  const Work fewer = std::min(instance_.truck_count(), instance_.order_count());
  const Work more = std::max(instance_.truck_count(), instance_.order_count());
  const Work percent = std::clamp(100 * (more - fewer) / more, share::kLeastListPercent, share::kMostListPercent);
  return ListAnnealer::suits(instance_) && annealing_ > share::kMovesBeforeList * fewer * size_of(instance_) &&
         100 * listing_ < percent * annealing_;
}

/// Advances the one-door solver on merged doors. Setting that up takes two steps, as each is long on the largest docks.
void Solver::solve_merged() {
  if (!merged_instance_) {
    merged_instance_.emplace(instance_.with_merged_doors());
    return;
  }
  if (!merged_) {
    ExactOptions options = options_;
    options.memory_bytes -= options.memory_bytes / tuning::packing::kMemoryDivisor;
    merged_ = one_door::make_solver(*merged_instance_, options, &best_.truck_sequence);
    merged_makespan_ = merged_->status().makespan;
    return;
  }
  const ExactStatus& merged = merged_->status();
  const Work before = merged.work;
  if (merged.makespan != std::exchange(merged_makespan_, merged.makespan)) {
    offer(from_merged_.emplace(schedule_for(instance_, merged_->schedule().truck_sequence)));
    merging_ += kWorkOfASchedule * size_of(instance_);
  } else if (!merged.optimal()) {
    merged_->step();
  }
  merging_ += merged.work - before + 1;
  const Time scale = std::lcm(instance_.doors().inbound, instance_.doors().outbound);
  raise_bound(divided_up(merged.lower_bound, scale));
  merged_is_done_ = merged.makespan == merged_makespan_ && divided_up(merged.makespan, scale) <= status_.lower_bound &&
                    (merged.optimal() || !merged_is_due());
  if (!merged_is_done_) return;
  merged_.reset();
  merged_instance_.reset();
}

template <class AnyAnnealer>
Work Solver::advance(AnyAnnealer& annealer) {
  Work budget = kStep;
  if (const auto completions = annealer.advance(budget, status_.makespan)) {
    offer(schedule_within(instance_, *completions));
    budget -= kWorkOfASchedule * size_of(instance_);
  }
  annealing_ += kStep - budget;
  return kStep - budget;
}

void Solver::anneal() {
  if (list_annealing_is_due()) {
    if (!list_annealer_) list_annealer_.emplace(dock(), options_.seed);
    listing_ += advance(*list_annealer_);
  } else if (!annealer_) {
    annealer_.emplace(dock(), options_.seed);
  } else {
    if (annealer_->is_between_runs())
      annealer_->begin_run(++runs_ % share::kFresh == 0 && from_merged_ ? *from_merged_ : best_);
    advance(*annealer_);
  }
}

void Solver::prove() {
  if (!search_)
    search_.emplace(instance_, search_unit_, options_.rules, options_.memory_bytes / tuning::packing::kMemoryDivisor);
  Work budget = kStep;
  if (ladder_.climb(*search_, status_, budget) == Outcome::kFeasible)
    offer(schedule_within(instance_, search_->witness()));
  raise_bound(ladder_.bound());
  proving_ += kStep - budget;
}

}  // namespace crossdock::doors
