// The exact solver on instances with structure: parts side by side, trees, and a board.
#include <algorithm>

#include "catch.hpp"
#include "crossdock/random.hpp"
#include "exact_support.hpp"

namespace crossdock::test {
namespace {

struct Draft {
  Operations trucks;
  Operations orders;
  std::vector<Arc> arcs;

  Index truck_count() const { return static_cast<Index>(trucks.durations.size()); }
  Index order_count() const { return static_cast<Index>(orders.durations.size()); }
  void need(Index truck, Index order) { arcs.push_back({Truck{truck}, Order{order}}); }
  Instance instance() const { return {trucks, orders, arcs}; }
};

/// Depots of about equal loads, some of them joined by one arc.
Instance depots(Random& random, Index size, Index largest, Index longest) {
  Draft draft;
  while (draft.truck_count() < size) {
    const Index first = draft.truck_count();
    const Index count = std::min(random.between(1, largest), size - first);
    for (Index at = first; at < first + count; ++at) {
      draft.trucks.durations.push_back(random.between(1, longest));
      draft.orders.durations.push_back(random.between(1, longest));
      for (Index arcs = random.between(1, count); arcs > 0; --arcs) draft.need(first + random.below(count), at);
    }
    if (first > 0 && random.below(4) == 0) draft.need(random.below(first), first);
  }
  return draft.instance();
}

Instance tree(Random& random, Index size, Index longest) {
  Draft draft{{{1}}, {{1}}, {{Truck{0}, Order{0}}}};
  while (draft.truck_count() < size) {
    const bool is_truck = random.below(2) == 0;
    (is_truck ? draft.trucks : draft.orders).durations.push_back(random.between(1, longest));
    draft.need(is_truck ? draft.truck_count() - 1 : random.below(draft.truck_count()),
               is_truck ? random.below(draft.order_count()) : draft.order_count() - 1);
  }
  return draft.instance();
}

Instance structured(std::uint32_t seed, Index most) {
  Random random(seed);
  const Index size = random.between(4, most);
  const Index longest = seed % 3 == 0 ? 1 : random.between(2, 30);
  return seed % 4 == 0 ? tree(random, size, longest) : depots(random, size, random.between(3, 6), longest);
}

/// Unit rings of three, whose orders need two trucks, and one of seven, whose orders need five.
Instance rings(Index small_rings) {
  Needs needs;
  for (Index ring = 0; ring <= small_rings; ++ring) {
    const Index size = ring == small_rings ? 7 : 3;
    for (Index order = 0; order < size; ++order) {
      needs.emplace_back();
      for (Index step = 0; step < (size == 7 ? 5U : 2U); ++step)
        needs.back().push_back(3 * ring + 1 + (order + step) % size);
    }
  }
  return from_needs(static_cast<Index>(needs.size()), needs);
}

}  // namespace

TEST_CASE("on depots and trees the solver matches brute force, with each rule on and off") {
  const std::vector<Rules> sets = rule_sets();
  int by_parts = 0;
  for (std::uint32_t seed = 0; seed < 1500; ++seed) {
    const Instance instance = structured(seed, 13);
    const Time optimum = brute_force(instance);
    by_parts += static_cast<int>(solve_exact(instance, {}, {.rules = alone(&Rules::solve_parts)}).by_parts);
    for (std::size_t set = 0; set < sets.size(); ++set) {
      CAPTURE(seed, set);
      REQUIRE(proved_optimum(instance, {.rules = sets[set]}) == optimum);
    }
  }
  CHECK(by_parts > 200);
}

TEST_CASE("beyond brute force, the search by parts agrees with the plain set search") {
  Rules plain = alone(&Rules::forward_search);
  plain.regained_sets = false;
  for (std::uint32_t seed = 0; seed < 300; ++seed) {
    CAPTURE(seed);
    const Instance instance = structured(seed, 30);
    const Time optimum = proved_optimum(instance, {.rules = plain});
    REQUIRE(proved_optimum(instance, {.rules = alone(&Rules::solve_parts)}) == optimum);
    REQUIRE(proved_optimum(instance.reversed(), {.memory_bytes = 4096, .rules = alone(&Rules::solve_parts)}) ==
            optimum);
    REQUIRE(proved_optimum(instance, {.rules = alone(&Rules::reverse_search)}) == optimum);
  }
}

TEST_CASE("separate rings are proved, and the status says that it was by parts") {
  const Instance instance = rings(331);
  const ExactResult result = solve_exact(instance, {.work = 100'000'000});
  require_sound(instance, result);
  CHECK((result.optimal() && result.by_parts));
  CHECK(result.makespan == 1000 + 5);
}

TEST_CASE("thousands of depots and large trees are proved") {
  Random random(1);
  for (const Instance& instance : {depots(random, 5000, 8, 1), depots(random, 5000, 8, 100), tree(random, 5000, 100)}) {
    CHECK(solve_exact(instance, {.work = 300'000'000}).optimal());
  }
}

TEST_CASE("the spectral start finds a board's rows, however the trucks are numbered") {
  constexpr Index kWidth = 80;
  Random random(1);
  std::vector<Truck> by_rows = IdRange<Truck>(kWidth * kWidth).to_vector();
  std::vector<Order> order_at = IdRange<Order>(kWidth * kWidth).to_vector();
  random.shuffle(by_rows);
  random.shuffle(order_at);
  std::vector<Arc> arcs;
  const auto near = [&](Index at) { return std::clamp(at + random.below(5), 2U, kWidth + 1) - 2; };
  for (Index order = 0; order < 6 * kWidth * kWidth; ++order) {
    const Index row = near(order / 6 / kWidth);
    arcs.push_back({by_rows[row * kWidth + near(order / 6 % kWidth)], order_at[order / 6]});
  }
  const Instance board = Instance::unit(kWidth * kWidth, kWidth * kWidth, arcs);
  const Limits limits{.work = 100'000'000};
  const ExactResult result = solve_exact(board, limits);
  require_sound(board, result);
  CHECK(result.makespan <= schedule_for(board, by_rows).makespan);
  CHECK(result.makespan < solve_exact(board, limits, {.rules = {.sweep = false}}).makespan);
}

}  // namespace crossdock::test
