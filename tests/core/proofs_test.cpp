// What the lesson shows of the proofs, against the checker and brute force.
#include "crossdock/proofs.hpp"

#include <algorithm>

#include "catch.hpp"
#include "crossdock/generators.hpp"
#include "crossdock/greedy.hpp"
#include "crossdock/pd2.hpp"
#include "crossdock/random.hpp"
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

/// PD2's sequence of the orders, with each tie broken by chance.
static std::vector<Order> fewest_first(const Instance& instance, Random& random) {
  std::vector<Order> left = instance.orders().to_vector();
  IdVector<Truck, bool> is_unloaded(instance.truck_count(), false);
  const auto lacks = [&](Order order) {
    const auto needs = instance.needs(order);
    return std::count_if(needs.begin(), needs.end(), [&](Truck truck) { return !is_unloaded[truck]; });
  };
  for (auto next = left.begin(); next != left.end(); ++next) {
    for (auto other = next; other != left.end(); ++other)
      std::iter_swap(other, next + random.below(static_cast<Index>(other - next) + 1));
    std::iter_swap(next, std::min_element(next, left.end(), [&](Order a, Order b) { return lacks(a) < lacks(b); }));
    for (const Truck truck : instance.needs(*next)) is_unloaded[truck] = true;
  }
  return left;
}

TEST_CASE("the finish lines of the worked example") {
  const Instance instance = worked_example();
  std::vector<Time> times;
  for (const FinishLine& line : finish_lines(instance, solve_pd2(instance).schedule.order_sequence))
    times.push_back(line.time());
  CHECK(times == std::vector<Time>{7, 6, 6, 6, 6, 8, 7});
  CHECK_THROWS(finish_lines(instance, {Order{0}}));
}

TEST_CASE("on D2 each step of the short proof holds however ties are broken, and the day ends at the furthest line") {
  for (std::uint32_t seed = 1; seed <= 3000; ++seed) {
    Random random(seed);
    const Instance instance =
        generate({.family = Family::kD2, .trucks = 1 + random.below(14), .orders = 2 + random.below(12), .seed = seed});
    const Schedule pd2 = solve_pd2(instance).schedule;
    for (const std::vector<Order>& taken : {pd2.order_sequence, fewest_first(instance, random)}) {
      const std::vector<FinishLine> lines = finish_lines(instance, taken);
      REQUIRE(proves_theorem2(instance, lines));
      Time furthest = 0;
      for (const FinishLine& line : lines) furthest = std::max(furthest, line.time());
      REQUIRE(furthest == pd2.makespan);
    }
    if (instance.truck_count() <= 8) REQUIRE(brute_force(instance) == pd2.makespan);
  }
}

TEST_CASE("the short proof fails for another choice of orders, and outside D2") {
  const Instance path = from_needs(3, {{1}, {1, 2}, {2, 3}, {3}});
  CHECK(proves_theorem2(path, finish_lines(path, {Order{0}, Order{1}, Order{2}, Order{3}})));
  CHECK_FALSE(proves_theorem2(path, finish_lines(path, {Order{1}, Order{0}, Order{2}, Order{3}})));
  const Instance tight = tight_family(2, 2, 3);
  CHECK_FALSE(proves_theorem2(tight, finish_lines(tight, solve_pd2(tight).schedule.order_sequence)));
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
