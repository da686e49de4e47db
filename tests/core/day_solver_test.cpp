// The solver on days with times: against brute force, on planted days, and its promises to a caller.
#include <tuple>

#include "crossdock/algorithms.hpp"
#include "crossdock/day.hpp"
#include "crossdock/random.hpp"
#include "day_support.hpp"
#include "exact_support.hpp"
#include "solvers/day/left_justified.hpp"
#include "solvers/day/prover.hpp"

namespace crossdock::test {
namespace {

constexpr Rules kDaySearchAlone{.local_search = false, .drop_times = false};

/// All together; the deadline search alone, and with the solver without times; and alone with each rule off in turn.
std::vector<Rules> day_rule_sets() {
  std::vector<Rules> sets{Rules{}, kDaySearchAlone};
  sets.emplace_back(kDaySearchAlone).drop_times = true;
  for (const auto rule :
       {&Rules::tighten_caps, &Rules::remember_failures, &Rules::active_packings, &Rules::pack_stretches})
    sets.emplace_back(kDaySearchAlone).*rule = false;
  return sets;
}

auto rank_of(const Instance& instance, const Schedule& schedule) {
  const Delays delays = delays_of(instance, schedule);
  return std::tuple(delays.worst, delays.total, schedule.makespan);
}

auto rank_of(const ExactStatus& status) { return std::tuple(status.worst_delay, status.total_delay, status.makespan); }

void require_sound_plan(const Instance& instance, const ExactSolver& solver) {
  const Schedule plan = solver.schedule();
  REQUIRE(!check_schedule(instance, plan));
  REQUIRE(rank_of(instance, plan) == rank_of(solver.status()));
}

/// It does not wait for the polishing.
ExactStatus proved_day(const Instance& instance, const ExactOptions& options = {}) {
  ExactSolver solver(instance, options);
  while (!solver.status().optimal() && solver.status().work < 1'000'000'000) solver.run({.work = 1});
  REQUIRE(solver.status().optimal());
  require_sound_plan(instance, solver);
  // The paper's solver keeps its own rule for the orders.
  if (instance.has_times()) REQUIRE(is_left_justified(instance, solver.schedule()));
  return solver.status();
}

void require_best(const ExactStatus& status, const BestDay& best) {
  REQUIRE(status.worst_delay == best.worst_delay);
  REQUIRE(status.lower_bound <= best.makespan);
  if (best.worst_delay == 0) REQUIRE(status.makespan == best.makespan);
}

/// Every `every`th truck comes so much later.
Instance held_up(const Instance& instance, Index every, Time by) {
  Times times;
  for (const Truck truck : instance.trucks())
    times.arrivals.push_back(instance.arrival(truck) + (to_index(truck) % every == 0 ? by : 0));
  for (const Order order : instance.orders()) times.due.push_back(instance.due(order));
  return instance.with_times(times);
}

Instance late_day(std::uint32_t seed) { return held_up(planted_day(seed, 10, 24, {1, 2}, 15).instance, 4, 60); }

}  // namespace

TEST_CASE("the solver agrees with brute force on tiny days, with each rule on and off") {
  const std::vector<Rules> sets = day_rule_sets();
  Index searched = 0;
  for (std::uint32_t seed = 0; seed < 3000; ++seed) {
    CAPTURE(seed);
    const Instance instance = random_day(seed, seed % 20 == 0 ? 6 : 5);
    const BestDay best = brute_force_day(instance);
    for (const Rules& rules : sets) {
      const ExactStatus status = proved_day(instance, {.rules = rules});
      require_best(status, best);
      if (status.work == 0) break;  // no rule came into it
      searched += &rules == sets.data() ? 1 : 0;
    }
  }
  CHECK(searched > 900);
}

TEST_CASE("on larger days the rules agree with each other") {
  for (std::uint32_t seed = 0; seed < 40; ++seed) {
    CAPTURE(seed);
    const Instance instance =
        held_up(planted_day(seed, 7, 9, {1 + seed % 2, 1 + seed % 3}, 10).instance, 3, seed % 4 * 8);
    const ExactStatus first = proved_day(instance);
    for (const Rules& rules : day_rule_sets())
      require_best(proved_day(instance, {.rules = rules}), {first.worst_delay, first.makespan});
  }
}

TEST_CASE("the search refutes neither the delay nor the makespan of a planted day") {
  using Question = day::Prover::Question;
  int met = 0;
  for (std::uint32_t seed = 0; seed < 60; ++seed) {
    CAPTURE(seed);
    const Doors doors{1 + seed % 3, 1 + seed % 5};
    const auto [instance, makespan] = planted_day(seed, 8 + seed % 20, 12 + seed, doors, seed % 4 * 2);
    const Schedule start = schedule_for(instance, instance.trucks().to_vector());
    for (const Question question : {Question::kWorstDelay, Question::kMakespan}) {
      day::Prover prover(instance, question, start, 1, {.local_search = seed % 2 == 0}, 1U << 20U);
      prover.aim(question == Question::kMakespan ? makespan : 0);
      Work budget = 500'000;
      const doors::Outcome outcome = prover.advance(budget);
      REQUIRE(outcome != doors::Outcome::kInfeasible);
      if (outcome == doors::Outcome::kOpen) continue;
      ++met;
      REQUIRE(delays_of(instance, prover.witness()).worst == 0);
      if (question == Question::kMakespan) REQUIRE(prover.witness().makespan <= makespan);
    }
  }
  CHECK(met > 30);  // or a search that decides nothing would pass
}

TEST_CASE("the solver finds an on-time plan for a planted day that the rule misses") {
  const auto [instance, makespan] = planted_day(1, 24, 80, {2, 4}, 5);
  ExactSolver solver(instance);
  REQUIRE(solver.status().worst_delay > 0);
  while (solver.status().worst_delay > 0 && solver.status().work < 100'000'000) solver.run({.work = 1});
  CHECK(solver.status().worst_delay == 0);
  CHECK(solver.status().lower_bound <= makespan);
  require_sound_plan(instance, solver);
}

TEST_CASE("left-justifying starts nothing later, and leaves no gap that an operation could take") {
  int had_a_gap = 0;
  for (std::uint32_t seed = 0; seed < 300; ++seed) {
    CAPTURE(seed);
    const Instance instance = random_day(seed, 14);
    std::vector<Truck> trucks = instance.trucks().to_vector();
    std::vector<Order> orders = instance.orders().to_vector();
    const Schedule before = schedule_for(instance, trucks, orders);
    const Schedule after = day::left_justified(instance, before);
    REQUIRE(!check_schedule(instance, after));
    REQUIRE(is_left_justified(instance, after));
    had_a_gap += static_cast<int>(!is_left_justified(instance, before));
    for (const Order order : orders) REQUIRE(after.order_start[order] <= before.order_start[order]);
    for (const Truck truck : trucks) REQUIRE(after.truck_start[truck] <= before.truck_start[truck]);
  }
  CHECK(had_a_gap > 150);  // or a judge that finds no gap would pass
}

TEST_CASE("a late day is polished after its proof, each move is reported, and the run ends") {
  const Instance instance = late_day(1);
  ExactSolver solver(instance);
  ExactStatus heard = solver.status();
  CHECK(rank_of(heard) == rank_of(instance, make_algorithm("urgent").run(instance).schedule));
  Time total_when_proved = 0;
  const ExactStatus last = solver.run({}, [&](const ExactStatus& status) {
    REQUIRE(rank_of(status) <= rank_of(heard));
    REQUIRE(status.worst_delay_bound >= heard.worst_delay_bound);
    REQUIRE((!status.polishing || status.optimal()));
    if (status.polishing && !heard.polishing) total_when_proved = status.total_delay;
    heard = status;
  });
  CHECK(last.optimal());
  CHECK(last.total_delay < total_when_proved);
  CHECK_FALSE(heard.polishing);
  CHECK(rank_of(heard) == rank_of(last));
  require_sound_plan(instance, solver);
  CHECK(is_left_justified(instance, solver.schedule()));
}

TEST_CASE("a day's search is the same however its runs are sliced") {
  for (const Instance& instance : {late_day(2), planted_day(2, 20, 50, {2, 3}, 10).instance}) {
    const ExactResult whole = solve_exact(instance, {.work = 5'000'000});
    ExactSolver sliced(instance);
    for (Random random(1); sliced.status().work < whole.work;)
      sliced.run({.work = std::min<Work>(random.between(1, 300'000), whole.work - sliced.status().work)});
    CHECK(sliced.status().work == whole.work);
    CHECK(sliced.status().worst_delay_bound == whole.worst_delay_bound);
    CHECK(sliced.schedule().truck_start == whole.schedule.truck_start);
    CHECK(sliced.schedule().order_start == whole.schedule.order_start);
  }
}

TEST_CASE("a day's solver takes a better plan and no worse one, and proves with either focus") {
  const Instance instance = late_day(1);
  const ExactResult best = solve_exact(instance, {.work = 5'000'000});
  ExactSolver solver(instance);
  REQUIRE(rank_of(solver.status()) > rank_of(best));
  solver.offer(best.schedule.truck_sequence, best.schedule.order_sequence);
  CHECK(rank_of(solver.status()) == rank_of(best));
  solver.offer(instance.trucks().to_vector());
  CHECK(rank_of(solver.status()) == rank_of(best));
  for (const Focus focus : {Focus::kProof, Focus::kSchedule})
    CHECK(proved_day(instance, {.focus = focus}).worst_delay == best.worst_delay);
}

TEST_CASE("a day with the largest times has the same best plan, scaled") {
  for (std::uint32_t seed = 0; seed < 60; ++seed) {
    CAPTURE(seed);
    // Held up by 1, so that the times have no common divisor.
    const Instance instance = held_up(scaled_day(random_day(seed, 4), kMaxMoment / 700), 2, 1);
    require_best(proved_day(instance), brute_force_day(instance));
  }
}

TEST_CASE("a day whose loads pass 32 bits keeps a sound plan and bounds") {
  constexpr Index kSize = 1200;
  Random random(1);
  Operations side;
  Times times;
  std::vector<Arc> arcs;
  for (Index at = 0; at < kSize; ++at) {
    side.durations.push_back(at % 100 == 0 ? 1 : kMaxDuration - random.below(1000));
    times.arrivals.push_back(kMaxMoment - random.below(kMaxDuration));
    times.due.emplace_back(at % 2 == 0 ? kMaxMoment : 0);
    for (Index need = 0; need < 2; ++need) arcs.push_back({Truck{random.below(kSize)}, Order{at}});
  }
  for (const Times& kept : {times, Times{times.arrivals}}) {
    const Instance instance = Instance(side, side, arcs, {1, 2}).with_times(kept);
    ExactSolver solver(instance);
    const ExactStatus status = solver.run({.work = 20'000'000});
    require_sound_plan(instance, solver);
    CHECK(status.worst_delay_bound <= status.worst_delay);
    CHECK(status.lower_bound <= status.makespan);
  }
}

}  // namespace crossdock::test
