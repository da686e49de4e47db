#include "crossdock/exact.hpp"

#include <algorithm>

#include "catch.hpp"
#include "crossdock/generators.hpp"
#include "crossdock/greedy.hpp"
#include "crossdock/pd2.hpp"
#include "exact_support.hpp"

namespace crossdock::test {

TEST_CASE("the solver matches brute force, with each rule on and off") {
  const std::vector<Rules> sets = rule_sets();
  int searched = 0;
  for (std::uint32_t seed = 0; seed < 3000; ++seed) {
    const Instance instance = random_instance(seed, 11);
    const Time optimum = brute_force(instance);
    searched += static_cast<int>(solve_exact(instance).proof == Proof::kSearch);
    for (std::size_t set = 0; set < sets.size(); ++set) {
      CAPTURE(seed, set);
      REQUIRE(proved_optimum(instance, {.rules = sets[set]}) == optimum);
    }
  }
  CHECK(searched > 500);  // or the bounds alone would be under test
}

TEST_CASE("beyond brute force, the searches agree with each other and with the reversed instance") {
  const Rules only_sets{.local_search = false, .cut_search = false, .solve_parts = false};
  const Rules only_cuts = alone(&Rules::cut_search);
  for (std::uint32_t seed = 0; seed < 300; ++seed) {
    CAPTURE(seed);
    const Instance instance = random_instance(seed, 36);
    const Time optimum = proved_optimum(instance);
    REQUIRE(proved_optimum(instance.reversed()) == optimum);
    REQUIRE(proved_optimum(instance, {.rules = only_sets}) == optimum);
    REQUIRE(proved_optimum(instance, {.rules = only_cuts}) == optimum);
    REQUIRE(proved_optimum(instance, {.rules = alone(&Rules::solve_parts)}) == optimum);
  }
  // One instance for each width of the cut search's bitsets.
  for (const Index trucks : {100, 230, 700}) {
    const Instance wide = generate({Family::kHalf, trucks, 12, 0, Durations::kShort, trucks});
    const Instance tall = generate({Family::kMixed, 12, trucks, 0, Durations::kShort, trucks});
    REQUIRE(proved_optimum(wide, {.rules = only_cuts}) == brute_force(wide.reversed()));
    REQUIRE(proved_optimum(tall, {.rules = only_cuts}) == brute_force(tall));
  }
}

TEST_CASE("the cut search gives the same on either side of the largest load that fits 16 bits") {
  for (std::uint32_t seed = 0; seed < 100; ++seed) {
    const Instance small = generate({Family::kHalf, 11, 11, 0, Durations::kLong, seed});
    const Time scale = 32767 / std::max(small.inbound_load(), small.outbound_load()) + seed % 2;
    REQUIRE(proved_optimum(scaled(small, scale), {.rules = alone(&Rules::cut_search)}) == scale * brute_force(small));
  }
}

TEST_CASE("at every moment the bounds hold the optimum between them") {
  const Instance instance = generate({Family::kTenth, 60, 60, 0, Durations::kLong, 3});
  const Time optimum = proved_optimum(instance);
  const Time paper = std::min(solve_greedy(instance).schedule.makespan, solve_pd2(instance).schedule.makespan);
  ExactSolver solver(instance, {.seed = 2});
  int moments = 0;
  for (ExactStatus status = solver.status(); !status.optimal(); status = solver.run({.work = 100'000}), ++moments) {
    require_sound(instance, {status, solver.schedule()});
    REQUIRE((status.lower_bound <= optimum && optimum <= status.makespan && status.makespan <= paper));
  }
  CHECK(moments > 3);
}

TEST_CASE("a work limit gives the same result however the run is sliced") {
  const Instance instance = generate({Family::kTenth, 120, 120, 0, Durations::kLong, 1});
  const ExactResult whole = solve_exact(instance, {.work = 20'000'000});
  ExactSolver sliced(instance);
  while (sliced.status().work < whole.work) sliced.run({.work = 1});
  CHECK(!whole.optimal());
  CHECK(sliced.status().lower_bound == whole.lower_bound);
  CHECK(sliced.schedule().truck_sequence == whole.schedule.truck_sequence);
}

TEST_CASE("a full memory slows the search and changes nothing else") {
  for (std::uint32_t seed = 0; seed < 20; ++seed) {
    const Instance instance = generate({Family::kHalf, 30, 30, 0, Durations::kShort, seed});
    REQUIRE(proved_optimum(instance, {.memory_bytes = 4096}) == proved_optimum(instance));
  }
}

TEST_CASE("at a cap of 1 MB the set search goes on, where its moves do not fit") {
  // The last few units are won only by a search that is deeper than the capped stack holds.
  const Instance instance = generate({Family::kSparse, 300, 300, 0, Durations::kLong, 1});
  Rules sets = alone(&Rules::forward_search);
  sets.johnson_bound = false;
  REQUIRE_FALSE(solve_exact(instance, {.work = 1}, {.rules = sets}).optimal());
  const ExactResult capped = solve_exact(instance, {.work = 400'000'000}, {.memory_bytes = 1U << 20U, .rules = sets});
  require_sound(instance, capped);
  CHECK(capped.optimal());
  CHECK(capped.makespan == proved_optimum(instance));
}

TEST_CASE("moves dropped at the cap are tried before a deadline is given up") {
  // On these a search that forgets them claims a bound above the optimum.
  for (const Instance& instance : {generate({Family::kFanout3, 90, 90, 0, Durations::kShort, 6}),
                                   generate({Family::kFanout3, 120, 120, 0, Durations::kLong, 5})}) {
    Rules sets = alone(&Rules::forward_search);
    sets.johnson_bound = false;
    sets.free_moves = false;
    const ExactResult capped = solve_exact(instance, {.work = 60'000'000}, {.memory_bytes = 1U << 20U, .rules = sets});
    require_sound(instance, capped);
    CHECK(capped.lower_bound <= proved_optimum(instance));
  }
}

TEST_CASE("the semidefinite bound raises the bound of a dense graph far sooner than the search alone") {
  const Instance instance = generate({Family::kTenth, 150, 150, 0, Durations::kUnit, 1});
  const Limits limits{.work = 200'000'000};
  const ExactResult result = solve_exact(instance, limits);
  require_sound(instance, result);
  CHECK(result.lower_bound > solve_exact(instance, limits, {.rules = {.semidefinite_bound = false}}).lower_bound + 5);
}

TEST_CASE("an offered schedule is taken only if it is better") {
  const Instance instance = generate({Family::kHalf, 30, 30, 0, Durations::kLong, 1});
  const ExactResult best = solve_exact(instance);
  ExactSolver solver(instance);
  REQUIRE(solver.status().makespan > best.makespan);
  solver.offer(best.schedule.truck_sequence);
  solver.offer(instance.trucks().to_vector());
  CHECK(solver.schedule().makespan == best.makespan);
}

TEST_CASE("Johnson's rule settles a matching, and empty sides need no search") {
  std::vector<Arc> arcs;
  Operations trucks;
  Operations orders;
  for (Index job = 0; job < 3000; ++job) {
    arcs.push_back({Truck{job}, Order{job}});
    trucks.durations.push_back(job == 0 ? kMaxDuration : 1 + job * 37 % 101);
    orders.durations.push_back(job == 0 ? kMaxDuration : 1 + job * 53 % 101);
  }
  const ExactResult result = solve_exact({trucks, orders, arcs}, {.work = 10'000'000});
  CHECK((result.optimal() && result.proof == Proof::kJohnson));
  CHECK(proved_optimum(from_needs(0, {})) == 0);
  CHECK(proved_optimum(from_needs(3, {})) == 3);
  CHECK(proved_optimum(from_needs(0, {{}, {}})) == 2);
}

TEST_CASE("a large instance gets a schedule shorter than both of the paper's") {
  const Instance instance = generate({Family::kSparse, 5000, 5000});
  const ExactResult result = solve_exact(instance, {.work = 20'000'000});
  require_sound(instance, result);
  CHECK(result.makespan < solve_greedy(instance).schedule.makespan);
  CHECK(result.makespan < solve_pd2(instance).schedule.makespan);
}

}  // namespace crossdock::test
