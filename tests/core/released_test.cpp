// The released headers, used as a program would use them. If this file stops compiling, so does someone's program.
#include <optional>
#include <string_view>
#include <vector>

#include "catch.hpp"
#include "crossdock/algorithms.hpp"
#include "crossdock/bounds.hpp"
#include "crossdock/checker.hpp"
#include "crossdock/comparison.hpp"
#include "crossdock/exact.hpp"
#include "crossdock/exercises.hpp"
#include "crossdock/generators.hpp"
#include "crossdock/greedy.hpp"
#include "crossdock/marking.hpp"
#include "crossdock/pd2.hpp"
#include "crossdock/proofs.hpp"
#include "crossdock/rule.hpp"
#include "crossdock/worst_case.hpp"

using namespace crossdock;

TEST_CASE("released: instances, the paper's algorithms and their proofs") {
  const std::vector<Arc> arcs{{Truck{0}, Order{0}}, {Truck{0}, Order{1}}};
  const Instance named(Operations{{2}, {"Milk"}}, Operations{{1, 3}}, arcs, Doors{1, 2});
  CHECK(named.name(Truck{0}) == "Milk");
  CHECK(named.reversed().doors() == Doors{.inbound = 2, .outbound = 1});
  CHECK(named.with_merged_doors().doors().are_single());
  CHECK_THROWS_AS(require_single_doors(named), Error);
  const Schedule plan = schedule_for(named, {Truck{0}}, {Order{1}, Order{0}});
  CHECK(plan.order_door[Order{0}] == 1);
  CHECK(idle_gaps(named, plan).back().door == 1);
  CHECK_FALSE(check_schedule(named, plan));

  const Instance unit = Instance::unit(1, 2, arcs).with_doors({});
  Steps steps;
  const GreedyResult greedy = solve_greedy(unit, &steps);
  CHECK(greedy.upper_bound == 3);
  CHECK(solve_pd2(unit, &steps).blocks.front().tail == 2);
  CHECK(lower_bound(unit).value == 3);
  CHECK(printed_lower_bound(unit) == 4);
  CHECK(lemma1_bound(unit) == 3);
  CHECK(test_d2(unit).holds());
  CHECK(hold_back(unit).value_or(HeldBack{}).arcs_left == std::vector<Index>{2, 0});
  CHECK(search_tree(unit, 3).branches.front().outcome == Branch::Outcome::kSucceeds);
  CHECK_FALSE(departure_from_greedy(unit, greedy.schedule.truck_sequence));
  CHECK_FALSE(departure_from_pd2(unit, greedy.schedule.truck_sequence));
}

TEST_CASE("released: the list of algorithms, and the experiments") {
  const Instance instance = doubling_family(2);
  CHECK(list_algorithms().front().theorem == 1);
  for (const std::string_view id : {"greedy", "pd2", "johnson", "rule"}) {
    const Explained explained = make_algorithm(id, "releases").run(instance);
    CHECK(explained.schedule.makespan >= 10);
  }
  CHECK_THROWS_AS(make_algorithm("rule", "("), RuleError);

  const Recipe recipe{Family::kSparse, 6, 6, 0.3, Durations::kShort, 1, Doors{}};
  const std::vector<Trial> trials{run_trial(generate(trial_recipe(recipe, Sweep::kOrdersPerTruck, 1, 0)), 1'000'000)};
  CHECK(summarise(trials).proved == 1);
  CHECK(spread_over(trials, std::vector<Time>{trials.front().best}).value_or(Spread{}).optimal == 1);
  CHECK(cota_instance(20, 2, 2, 17).doors() == Doors{2, 2});

  WorstCaseSearch by_name(Heuristic::kPd2, 4, 4, 1);
  WorstCaseSearch by_function(make_algorithm("pd2"), 4, 4, 1);
  by_name.advance(100);
  by_function.advance(100);
  CHECK(shrink(Heuristic::kPd2, by_name.worst().instance).makespan ==
        shrink(make_algorithm("pd2"), by_function.worst().instance).makespan);
  ExerciseSearch exercises(ExerciseKind::kNeitherOptimal, 1, 6, 7, 1);
  CHECK(exercises.advance(1'000'000) == ExerciseSearch::State::kComplete);
}

TEST_CASE("released: the exact solver takes each of its switches") {
  const Rules none{.merge_twins = false,
                   .johnson_bound = false,
                   .local_search = false,
                   .forward_search = true,
                   .reverse_search = false,
                   .cut_search = false,
                   .remember_failures = false,
                   .minimal_moves = false,
                   .free_moves = false,
                   .flow_bound = false,
                   .regained_sets = false,
                   .solve_parts = false,
                   .probe_parts = false,
                   .sweep = false,
                   .merged_doors = false,
                   .first_cut = false,
                   .tighten_caps = false,
                   .fill_doors = false};
  const Instance instance = tight_family(2, 2, 3);
  ExactSolver solver(instance, {.memory_bytes = 1U << 20U, .seed = 1, .focus = Focus::kProof, .rules = none});
  const Schedule greedy = solve_greedy(instance).schedule;
  solver.offer(greedy.truck_sequence);
  solver.offer(greedy.truck_sequence, greedy.order_sequence);
  CHECK(solver.run({.seconds = std::nullopt, .work = 1'000'000}, [](const ExactStatus&) {}).optimal());
  CHECK_FALSE(solver.status().by_parts);
  CHECK(solver.schedule().makespan == 8);
  CHECK(solve_exact(instance).schedule.makespan == 8);
}
