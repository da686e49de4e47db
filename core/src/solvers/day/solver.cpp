#include "solvers/day/solver.hpp"

#include <algorithm>
#include <cassert>
#include <utility>

#include "crossdock/algorithms.hpp"
#include "crossdock/day.hpp"
#include "solvers/day/left_justified.hpp"
#include "solvers/day/tuning.hpp"

namespace crossdock::day {
namespace {

namespace share = tuning::share;

/// The work of building a schedule and left-justifying it, for each operation.
constexpr Work kWorkOfAPlan = 600;
/// More than any weight, so that dividing by one loses little.
constexpr Work kWeightScale = 1024;

}  // namespace

Solver::Solver(const Instance& instance, const ExactOptions& options)
    : Engine(instance),
      instance_(instance),
      options_(options),
      best_(make_algorithm("urgent").run(instance).schedule),
      needs_without_times_(options.rules.drop_times) {
  const Delays delays = delays_of(instance, best_);
  status_.makespan = best_.makespan;
  status_.worst_delay = delays.worst;
  status_.total_delay = delays.total;
  status_.worst_delay_bound = doors::divided_up(status_.worst_delay_bound, unit_) * unit_;
  status_.lower_bound = doors::divided_up(status_.lower_bound, unit_) * unit_;
  update_stage();
}

Work Solver::size() const { return Work{instance_.truck_count()} + instance_.order_count(); }

void Solver::offer(const Schedule& schedule) {
  take_if_better(schedule);
  update_stage();
}

void Solver::take_if_better(const Schedule& schedule) {
  Schedule plan = left_justified(instance_, schedule);
  spent_ += kWorkOfAPlan * size() + 5 * Work{instance_.arc_count()};
  const Delays delays = delays_of(instance_, plan);
  if (Rank{delays.worst, delays.total, plan.makespan} >= rank_of(status_)) return;
  assert(delays.worst >= status_.worst_delay_bound && plan.makespan >= status_.lower_bound);
  is_aimed_ = {};
  status_.worst_delay = delays.worst;
  status_.total_delay = delays.total;
  status_.makespan = plan.makespan;
  best_ = std::move(plan);
}

void Solver::update_stage() {
  if (stage_ == Stage::kWorstDelay && status_.worst_delay == status_.worst_delay_bound)
    enter(status_.worst_delay == 0 ? Stage::kMakespan : Stage::kTotalDelay);
  const Work patience = std::min(share::kFruitlessPerOperation * size(), share::kMostFruitless);
  const auto is_idle_for = [&](Part part, Work work) {
    return !options_.rules.local_search || efforts_[part].done - efforts_[part].at_success > work;
  };
  // The total delay cannot fall below the worst, as some order has that delay.
  if (stage_ == Stage::kTotalDelay && (status_.total_delay == status_.worst_delay || is_idle_for(kPolishing, patience)))
    enter(Stage::kLateMakespan);
  if (stage_ == Stage::kLateMakespan &&
      (status_.makespan == status_.lower_bound || is_idle_for(kAnnealing, patience / share::kShorteningDivisor)))
    enter(Stage::kDone);
}

void Solver::enter(Stage stage) {
  stage_ = stage;
  status_.polishing = stage == Stage::kTotalDelay || stage == Stage::kLateMakespan;
  efforts_ = {};
  is_aimed_ = {};
  prover_.reset();
  ladder_ = exact::Ladder(search_unit_);
}

Work Solver::weight_of(Part part) const {
  if (stage_ == Stage::kTotalDelay) return part == kPolishing ? 1 : 0;
  if (stage_ == Stage::kLateMakespan) return part == kAnnealing ? 1 : 0;
  const bool is_late = stage_ == Stage::kWorstDelay;
  const bool can_prove = ladder_.has_rungs(is_late ? status_.worst_delay_bound : status_.lower_bound);
  // With rounded durations the search may run out of questions, and then only annealing is left.
  const bool anneals = options_.rules.local_search || !can_prove;
  const std::array<Work, kParts> weights{anneals ? share::kAnnealing : 0, anneals ? share::kBoldAnnealing : 0,
                                         anneals && is_late ? share::kPolishing : 0, can_prove ? share::kProving : 0,
                                         needs_without_times_ && !is_late ? share::kWithoutTimes : 0};
  const Effort& effort = efforts_[part];
  const bool is_fruitful =
      part == kProving || effort.done <= share::kPatience * effort.at_success + share::kTrialPerOperation * size();
  const bool is_in_focus =
      options_.focus == (part == kProving || part == kWithoutTimes ? Focus::kProof : Focus::kSchedule);
  return weights[part] * (is_fruitful ? share::kFruitlessDivisor : 1) * (is_in_focus ? share::kWhenFocused : 1);
}

/// What the part is there to lower.
Time Solver::value_for(Part part) const {
  if (part == kPolishing) return status_.total_delay;
  return stage_ == Stage::kWorstDelay ? status_.worst_delay : status_.makespan - status_.lower_bound;
}

void Solver::step() {
  assert(stage_ != Stage::kDone);
  Part part = kParts;
  for (const Part each : {kAnnealing, kBoldAnnealing, kProving, kPolishing, kWithoutTimes}) {
    if (weight_of(each) > 0 && (part == kParts || efforts_[each].weighted < efforts_[part].weighted)) part = each;
  }
  const Work weight = weight_of(part);
  Work budget = exact::tuning::kStep;
  spent_ = 0;
  const Time before = value_for(part);
  if (part == kProving) {
    prove(budget);
  } else if (part == kWithoutTimes) {
    solve_without_times(budget);
  } else {
    anneal(part, budget);
  }
  const Work work = std::max<Work>(exact::tuning::kStep - budget + spent_, 1);
  Effort& effort = efforts_[part];
  status_.work += work;
  effort.done += work;
  effort.weighted += work * kWeightScale / weight;
  if (value_for(part) < before) effort.at_success = effort.done;
  update_stage();
}

void Solver::prove(Work& budget) {
  const bool is_late = stage_ == Stage::kWorstDelay;
  if (!prover_) {
    prover_.emplace(instance_, is_late ? Prover::Question::kWorstDelay : Prover::Question::kMakespan, best_,
                    search_unit_, options_.rules, options_.memory_bytes / share::kMemoryDivisor);
  }
  const doors::Outcome outcome = is_late
                                     ? ladder_.climb(*prover_, status_.worst_delay_bound, status_.worst_delay, budget)
                                     : ladder_.climb(*prover_, status_.lower_bound, status_.makespan, budget);
  if (outcome == doors::Outcome::kFeasible) take_if_better(prover_->witness());
  if (is_late) {
    status_.worst_delay_bound = std::max(status_.worst_delay_bound, ladder_.bound());
    assert(status_.worst_delay_bound <= status_.worst_delay);
  } else {
    raise_bound(ladder_.bound());
  }
  if (outcome == doors::Outcome::kInfeasible) is_aimed_[kBoldAnnealing] = false;
}

Aim Solver::aim_of(Part part) const {
  if (part == kPolishing) {
    Aim aim = aim_at(instance_, status_.worst_delay, kNever);
    aim.lowers_total = true;
    return aim;
  }
  const auto below = [&](Time value, Time bound) { return part == kBoldAnnealing ? bound : value - unit_; };
  if (stage_ == Stage::kWorstDelay)
    return aim_at(instance_, below(status_.worst_delay, status_.worst_delay_bound), kNever);
  Aim aim = aim_at(instance_, status_.worst_delay, below(status_.makespan, status_.lower_bound));
  // No order may become later than it is.
  for (const Order order : instance_.orders()) {
    const Time end = best_.order_start[order] + instance_.duration(order);
    Time& deadline = aim.deadlines[to_index(order)];
    deadline = std::min(deadline, std::max(end, instance_.due(order).value_or(kNever)));
  }
  return aim;
}

void Solver::anneal(Part part, Work& budget) {
  if (!dock_) dock_.emplace(doors::dock_of(instance_));
  std::optional<Annealer>& annealer = annealers_[part];
  if (!annealer) annealer.emplace(instance_, *dock_, options_.seed + part);
  if (!std::exchange(is_aimed_[part], true)) {
    annealer->aim(aim_of(part), best_);
    spent_ += 15 * size();
  }
  if (const auto schedule = annealer->advance(budget, rank_of(status_))) take_if_better(*schedule);
}

/// Advances the solver for the same instance without arrivals and due times. Its bound holds for the day too, and its
/// schedules are good where the times matter little.
void Solver::solve_without_times(Work& budget) {
  if (!engine_without_times_) {
    ExactOptions options = options_;
    options.memory_bytes -= options.memory_bytes / share::kMemoryDivisor;
    engine_without_times_ = exact::make_engine(without_times_.emplace(instance_.with_times({})), options);
    spent_ += kWorkOfAPlan * size() + 50 * Work{instance_.arc_count()};
  }
  const ExactStatus& status = engine_without_times_->status();
  if (status.makespan != std::exchange(makespan_without_times_, status.makespan)) {
    const Schedule schedule = engine_without_times_->schedule();
    take_if_better(schedule_for(instance_, schedule.truck_sequence));
    take_if_better(schedule_for(instance_, schedule.truck_sequence, schedule.order_sequence));
  } else if (!status.optimal()) {
    budget += status.work;
    engine_without_times_->step();
    budget -= status.work;
  }
  raise_bound(status.lower_bound, status.proof, status.by_parts);
  if (status.makespan == makespan_without_times_ && status.makespan <= status_.lower_bound) {
    needs_without_times_ = false;
    engine_without_times_.reset();
    without_times_.reset();
  }
}

}  // namespace crossdock::day
