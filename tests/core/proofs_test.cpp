// What the lesson shows of the proofs, against the checker and brute force.
#include "crossdock/proofs.hpp"

#include "catch.hpp"
#include "crossdock/generators.hpp"
#include "crossdock/greedy.hpp"
#include "support.hpp"

namespace crossdock::test {

TEST_CASE("held back until q, M2 never waits, and arcs stay fewer than orders") {
  CHECK(hold_back(worked_example()).value_or(HeldBack{}).arcs_left == std::vector<Index>{12, 10, 8, 6, 4, 2, 0});
  CHECK_FALSE(hold_back(from_needs(2, {})));
  int covered = 0;
  for (std::uint32_t seed = 1; seed <= 900; ++seed) {
    const Instance instance = random_instance(seed, 12);
    const auto held = hold_back(instance);
    if (!held) continue;
    ++covered;
    REQUIRE_FALSE(check_schedule(instance, held->schedule));
    const Index q = solve_greedy(instance).q.value_or(0);
    for (Index time = q; time <= instance.truck_count() && held->arcs_left[time] > 0; ++time) {
      REQUIRE(held->arcs_left[time] + (time - q) < instance.order_count());
    }
  }
  CHECK(covered > 200);
}

TEST_CASE("the search tree meets the optimum, and no earlier deadline") {
  for (std::uint32_t seed = 1; seed <= 600; ++seed) {
    const Instance instance = random_instance(seed, 8);
    const Time optimum = brute_force(instance);
    REQUIRE(search_tree(instance, optimum).meets_deadline);
    REQUIRE_FALSE(search_tree(instance, optimum - 1).meets_deadline);
  }
  CHECK(error_of([] { search_tree(tight_family(9, 1, 3), 30); }) == "outOfRange: trucks");
}

TEST_CASE("a branch says when its order is ready, and how late it may be") {
  const SearchTree tree = search_tree(from_needs(3, {{1, 2}, {3}}), 3);
  REQUIRE(tree.branches.size() == 3);
  CHECK((tree.branches[0].ready == 2 && tree.branches[0].latest == 1));
  CHECK(tree.branches[0].outcome == Branch::Outcome::kTooLate);
  CHECK(tree.branches[1].outcome == Branch::Outcome::kDeadEnd);
  CHECK((tree.branches[2].parent == 1U && tree.branches[2].ready == 3 && tree.branches[2].latest == 2));
}

TEST_CASE("on the doubling family Gr's ratio tends to 2") {
  for (const Index d : {1U, 2U, 3U, 30U}) {
    const Instance instance = doubling_family(d);
    CHECK(solve_greedy(instance).schedule.makespan == 2 * d * d + d + 2);
    CHECK(schedule_for(instance, instance.trucks().to_vector()).makespan == d * d + 2 * d + 2);
    if (d <= 3) CHECK(brute_force(instance) == d * d + 2 * d + 2);
  }
}

}  // namespace crossdock::test
