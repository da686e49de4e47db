#include "doors/solver.hpp"

#include <numeric>
#include <utility>

#include "crossdock/algorithms.hpp"
#include "doors/tuning.hpp"

namespace crossdock::doors {
namespace {

using exact::tuning::kStep;
namespace share = tuning::share;

Work size_of(const Instance& instance) {
  return Work{instance.truck_count()} + instance.order_count() + instance.arc_count();
}

}  // namespace

Solver::Solver(const Instance& instance, const ExactOptions& options)
    : Engine(instance),
      instance_(instance),
      options_(options),
      best_(paper_schedule(instance)),
      merged_is_done_(!options.rules.merged_doors) {
  status_.makespan = best_.makespan;
}

void Solver::offer(const Schedule& schedule) {
  if (schedule.makespan >= status_.makespan) return;
  best_ = schedule;
  status_.makespan = schedule.makespan;
}

void Solver::step() {
  if (!std::exchange(has_tried_johnson_, true)) {
    raise_bound(status_.lower_bound);
    offer(make_algorithm("johnson").run(instance_).schedule);
  } else if (merged_is_due()) {
    solve_merged();
  } else if (annealing_is_due()) {
    anneal();
  } else {
    prove();
  }
  status_.work = merging_ + annealing_ + proving_;
}

const Dock& Solver::dock() { return dock_ ? *dock_ : dock_.emplace(dock_of(instance_)); }

bool Solver::merged_is_due() const {
  return !merged_is_done_ &&
         merging_ < share::kMergedFirst * size_of(instance_) + (annealing_ + proving_) / share::kOthersToMerged;
}

bool Solver::annealing_is_due() {
  if (!DeadlineSearch::suits(dock()) || !ladder_.has_rungs(status_)) return true;
  if (!options_.rules.local_search) return false;
  switch (options_.focus) {
    case Focus::kSchedule: return annealing_ <= share::kWhenFocused * proving_;
    case Focus::kProof: return share::kWhenFocused * annealing_ <= proving_;
    case Focus::kBalanced: break;
  }
  return 100 * annealing_ <= share::kAnnealingPercent * (annealing_ + proving_);
}

void Solver::solve_merged() {
  if (!merged_) {
    ExactOptions options = options_;
    options.memory_bytes -= options.memory_bytes / tuning::packing::kMemoryDivisor;
    merged_.emplace(instance_, options);
  }
  const Work before = merged_->solver.status().work;
  const ExactStatus merged = merged_->solver.run({.work = 1});
  merging_ += merged.work - before + 1;
  const Time scale = std::lcm(instance_.doors().inbound, instance_.doors().outbound);
  raise_bound(divided_up(merged.lower_bound, scale));
  if (merged.makespan != std::exchange(merged_makespan_, merged.makespan)) {
    offer(from_merged_.emplace(schedule_for(instance_, merged_->solver.schedule().truck_sequence)));
    merging_ += 20 * size_of(instance_);
  }
  merged_is_done_ = divided_up(merged.makespan, scale) <= status_.lower_bound && (merged.optimal() || !merged_is_due());
  if (merged_is_done_) merged_.reset();
}

void Solver::anneal() {
  if (!annealer_) annealer_.emplace(dock(), options_.seed);
  if (annealer_->is_between_runs())
    annealer_->begin_run(++runs_ % share::kFresh == 0 && from_merged_ ? *from_merged_ : best_);
  Work budget = kStep;
  if (const auto completions = annealer_->advance(budget, status_.makespan)) {
    offer(schedule_within(instance_, *completions));
    budget -= 20 * size_of(instance_);
  }
  annealing_ += kStep - budget;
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
