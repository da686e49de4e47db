#include <cmath>

#include "catch.hpp"
#include "crossdock/bounds.hpp"
#include "crossdock/comparison.hpp"
#include "crossdock/exercises.hpp"
#include "crossdock/greedy.hpp"
#include "crossdock/pd2.hpp"
#include "crossdock/worst_case.hpp"
#include "support.hpp"

namespace crossdock::test {
namespace {

bool near(double value, double expected) { return std::abs(value - expected) < 1e-12; }

constexpr std::int64_t kUntilDone = 10'000'000;

}  // namespace

TEST_CASE("the statistics match values worked out apart, and leave out what is unproved") {
  const std::vector<Trial> trials{{10, 10, 10, 10, 1.5},
                                  {11, 10, 10, 10, 1.5},
                                  {13, 10, 10, 10, 2.0},
                                  {18, 12, 10, 10, 2.0},
                                  {90, 90, 11, 10, 9.0}};
  const Summary summary = summarise(trials);
  CHECK((summary.trials == 5 && summary.proved == 4));
  const Spread greedy = summary.greedy.value_or(Spread{});
  CHECK(near(greedy.mean, 1.3));
  CHECK(near(greedy.lower_quartile, 1.075));
  CHECK(near(greedy.median, 1.2));
  CHECK(near(greedy.upper_quartile, 1.425));
  CHECK((greedy.least == 1.0 && greedy.most == 1.8 && greedy.optimal == 1));
  CHECK(summary.pd2.value_or(Spread{}).optimal == 3);
  CHECK(summary.mean_guarantee == 1.75);
  CHECK(!summarise(std::span(trials).last(1)).greedy);
}

TEST_CASE("a trial reports the optimum, or that it has none") {
  const Trial tight = run_trial(tight_family(4, 4, 3), 1'000'000);
  CHECK((tight.proved() && tight.greedy == 16 && tight.best == 12 && near(tight.guarantee.value_or(0), 16.0 / 12)));
  CHECK(!run_trial(generate({Family::kTenth, 120, 120}), 100'000).proved());
  const Recipe base{.trucks = 10, .orders = 4};
  CHECK(trial_recipe(base, Sweep::kOrdersPerTruck, 1.5, 0).orders == 15);
  CHECK(trial_recipe(base, Sweep::kDensity, 0.2, 0).seed != trial_recipe(base, Sweep::kDensity, 0.2, 1).seed);
}

TEST_CASE("the worst-case search beats the tight family, and shrinking leaves no arc to drop") {
  WorstCaseSearch search(Heuristic::kGreedy, 11, 11, 1);
  search.advance(60'000);
  const WorstCase& worst = search.worst();
  CHECK(worst.makespan * 12 > 16 * worst.optimum);
  CHECK(worst.optimum == brute_force(worst.instance));

  const WorstCase small = shrink(Heuristic::kGreedy, worst.instance);
  CHECK(small.makespan * worst.optimum >= worst.makespan * small.optimum);
  for (Index dropped = 0; dropped < small.instance.arc_count(); ++dropped) {
    std::vector<Arc> arcs = small.instance.arcs();
    arcs.erase(arcs.begin() + dropped);
    const Instance less = Instance::unit(small.instance.truck_count(), small.instance.order_count(), arcs);
    CHECK(solve_greedy(less).schedule.makespan * small.optimum < small.makespan * brute_force(less));
  }
}

TEST_CASE("the worst case for PD2 lies outside D2") {
  WorstCaseSearch search(Heuristic::kPd2, 8, 8, 1);
  search.advance(30'000);
  const Instance& instance = search.worst().instance;
  CHECK(solve_pd2(instance).schedule.makespan > brute_force(instance));
  CHECK(!test_d2(instance).holds());
}

TEST_CASE("exercises are of their kind") {
  using State = ExerciseSearch::State;
  ExerciseSearch d2(ExerciseKind::kD2, 10, 6, 7, 1);
  ExerciseSearch not_optimal(ExerciseKind::kGreedyNotOptimal, 10, 6, 7, 1);
  ExerciseSearch ties(ExerciseKind::kTieBreakMatters, 10, 6, 7, 1);
  for (ExerciseSearch* search : {&d2, &not_optimal, &ties}) {
    REQUIRE(search->advance(kUntilDone) == State::kComplete);
    REQUIRE(search->found().size() == 10);
  }
  for (const Instance& instance : d2.found()) CHECK(test_d2(instance).holds());
  for (const Instance& instance : not_optimal.found())
    CHECK(solve_greedy(instance).schedule.makespan > brute_force(instance));
  for (const Instance& instance : ties.found()) {
    std::vector<Truck> by_degree;
    for (Index degree = 7; degree > 0; --degree) {
      for (const Truck truck : instance.trucks()) {
        if (instance.degree(truck) == degree) by_degree.push_back(truck);
      }
    }
    CHECK(schedule_for(instance, by_degree).makespan > solve_greedy(instance).schedule.makespan);
  }
}

TEST_CASE("on exercises where neither is optimal, Gr and PD2 both miss") {
  ExerciseSearch search(ExerciseKind::kNeitherOptimal, 30, 6, 7, 1);
  REQUIRE(search.advance(kUntilDone) == ExerciseSearch::State::kComplete);
  REQUIRE(search.found().size() == 30);
  for (const Instance& instance : search.found()) {
    CHECK(solve_greedy(instance).schedule.makespan > brute_force(instance));
    CHECK(solve_pd2(instance).schedule.makespan > brute_force(instance));
  }
}

TEST_CASE("a size without enough exercises says so") {
  ExerciseSearch none(ExerciseKind::kGreedyNotOptimal, 1, 2, 2, 1);
  CHECK(none.advance(kUntilDone) == ExerciseSearch::State::kNoMoreExist);
  CHECK(none.found().empty());
  // Two trucks with two of three orders each share both orders or one.
  ExerciseSearch two(ExerciseKind::kD2, 5, 2, 3, 1);
  CHECK(two.advance(kUntilDone) == ExerciseSearch::State::kNoMoreExist);
  CHECK(two.found().size() == 2);
}

}  // namespace crossdock::test
