// Gr, PD2 and the bounds against the paper's examples and against brute force.
#include <algorithm>
#include <array>

#include "catch.hpp"
#include "crossdock/bounds.hpp"
#include "crossdock/generators.hpp"
#include "crossdock/greedy.hpp"
#include "crossdock/pd2.hpp"
#include "support.hpp"

namespace crossdock::test {
namespace {

std::string describe(const Instance& instance, const Pd2Result& result) {
  std::string text;
  for (const Block& block : result.blocks) {
    const auto truck = result.schedule.truck_sequence.begin() + block.first_truck;
    const auto order = result.schedule.order_sequence.begin() + block.first_order;
    text += "BL" + std::to_string(block.level) + "{" + names(instance, std::vector(truck, truck + block.truck_count)) +
            ";" + names(instance, std::vector(order, order + block.order_count)) + "}" + std::to_string(block.head) +
            "," + std::to_string(block.tail) + " ";
  }
  return text;
}

Instance from_need_masks(Index trucks, const std::vector<Index>& masks_less_one) {
  Needs needs;
  for (const Index mask : masks_less_one) {
    needs.emplace_back();
    for (Index truck = 0; truck < trucks; ++truck) {
      if ((((mask + 1) >> truck) & 1U) != 0) needs.back().push_back(truck + 1);
    }
  }
  return from_needs(trucks, needs);
}

template <class Event>
std::vector<Event> only(const Steps& steps) {
  std::vector<Event> events;
  for (const Step& step : steps) {
    if (const auto* event = std::get_if<Event>(&step)) events.push_back(*event);
  }
  return events;
}

}  // namespace

TEST_CASE("the worked example") {
  const Instance instance = worked_example();
  const Pd2Result pd2 = solve_pd2(instance);
  CHECK(names(instance, pd2.schedule.truck_sequence) == "A4 A6 A5 A1 A2 A3");
  CHECK(describe(instance, pd2) == "BL0{;B1 B7}0,2 BL1{A4 A6 A5;B4 B5 B6}1,1 BL3{A1 A2 A3;B2 B3}3,2 ");
  CHECK(pd2.schedule.makespan == 8);
  CHECK(lemma1_bound(instance) == 8);
  const GreedyResult greedy = solve_greedy(instance);
  CHECK(greedy.schedule.truck_sequence == pd2.schedule.truck_sequence);
  CHECK(greedy.q == 3U);
  CHECK(greedy.upper_bound == 10);
}

TEST_CASE("the steps of the worked example") {
  const Instance instance = worked_example();
  Steps steps;
  solve_greedy(instance, &steps);
  CHECK(only<step::CountDegrees>(steps).at(0).successor_degrees == IdVector<Truck, Index>{7, 7, 7, 3, 6, 4});
  const auto ranks = only<step::RankTruck>(steps);
  CHECK(ranks.at(0).reason == step::RankTruck::Reason::kFraction);
  CHECK(names(instance, ranks.at(0).allowed) == "A4");
  CHECK(names(instance, ranks.at(3).allowed) == "A1 A2 A3");
  CHECK(only<step::FindQ>(steps).at(0).threshold == 5);
  CHECK(names(instance, only<step::PlaceOrder>(steps).at(0).allowed) == "B1 B7");

  solve_pd2(instance, &steps);
  const auto choices = only<step::ChooseOrder>(steps);
  REQUIRE(choices.size() == 4);
  CHECK((choices[0].opens_block && !choices[1].opens_block && choices[3].block == 3));
  CHECK(names(instance, choices[3].allowed) == "B2 B3");
  CHECK(only<step::UnloadTruck>(steps).at(0).remaining == IdVector<Order, Index>{0, 3, 4, 0, 1, 2, 0});
}

TEST_CASE("the tight family") {
  const std::vector<std::array<Index, 5>> table{
      {1, 1, 3, 7, 6}, {2, 2, 3, 10, 8}, {3, 2, 4, 13, 11}, {4, 4, 3, 16, 12}};
  for (const auto& [k, l, s, makespan, optimum] : table) {
    const Instance instance = tight_family(k, l, s);
    const GreedyResult greedy = solve_greedy(instance);
    CHECK(greedy.schedule.makespan == makespan);
    CHECK(greedy.upper_bound == makespan);
    CHECK(greedy.q == l + 1);
    CHECK(brute_force(instance) == optimum);
  }
}

TEST_CASE("the smallest counterexample to the printed bound") {
  const Instance instance = from_needs(1, {{1}, {1}});
  CHECK(brute_force(instance) == 3);
  CHECK(lower_bound(instance).value == 3);
  CHECK(printed_lower_bound(instance) == 4);
}

TEST_CASE("a tail in the first block has no limit") {
  CHECK(solve_pd2(from_needs(3, {{1}, {1}, {2}, {2}, {3}, {3}})).blocks.at(0).tail == 4);
}

TEST_CASE("the D2 test gives its reason") {
  const Instance instance = from_needs(3, {{1, 2}, {1, 2}, {2}});
  CHECK(names(instance, test_d2(instance).wrong_degree) == "A2 A3");
  CHECK(!lemma1_bound(instance));
  const Instance weighted = generate({Family::kD2, 9, 9, 0, Durations::kLong});
  CHECK((!test_d2(weighted).holds() && test_d2(weighted).wrong_degree.empty()));
  CHECK(!solve_greedy(weighted).upper_bound);
}

TEST_CASE("empty sides and isolated operations") {
  const std::vector<std::pair<Instance, Time>> cases{
      {from_needs(0, {}), 0}, {from_needs(3, {}), 3}, {from_needs(0, {{}, {}}), 2}, {from_needs(4, {{}, {3}}), 4}};
  for (const auto& [instance, optimum] : cases) {
    CHECK(solve_greedy(instance).schedule.makespan == optimum);
    CHECK(solve_greedy(instance).upper_bound >= optimum);
    CHECK(solve_pd2(instance).schedule.makespan == optimum);
    CHECK(lower_bound(instance).value == optimum);
  }
  CHECK(names(cases[3].first, solve_pd2(cases[3].first).schedule.truck_sequence) == "A3 A1 A2 A4");
}

TEST_CASE("every graph with n <= 4, m <= 5 and no isolated operation") {
  int graphs = 0;
  int printed_too_high = 0;
  int printed_ratio_fails = 0;
  int corrected_fails = 0;
  const auto examine = [&](const Instance& instance) {
    if (lower_bound(instance).least_tail == 0) return;
    const Time optimum = brute_force(instance);
    const GreedyResult greedy = solve_greedy(instance);
    const Time printed = printed_lower_bound(instance);
    const Time upper = greedy.upper_bound.value_or(0);
    ++graphs;
    printed_too_high += static_cast<int>(printed > optimum);
    printed_ratio_fails += static_cast<int>(greedy.schedule.makespan * printed > upper * optimum);
    corrected_fails += static_cast<int>(lower_bound(instance).value > optimum || greedy.schedule.makespan > upper);
  };
  for (Index n = 1; n <= 4; ++n) {
    for (Index m = 1; m <= 5; ++m) {
      for_each_multiset((1U << n) - 1, m, [&](const std::vector<Index>& masks) { examine(from_need_masks(n, masks)); });
    }
  }
  CHECK(graphs == 13'340);
  CHECK(printed_too_high == 3'324);
  CHECK(printed_ratio_fails == 1'005);
  CHECK(corrected_fails == 0);
}

TEST_CASE("every D2 graph with n <= 6 and m <= 6") {
  int graphs = 0;
  int failures = 0;
  const auto breaks_lemma2 = [](const Block& block) {
    return block.head != block.level || (block.level >= 2 && block.tail != 1 && block.tail != 2);
  };
  std::vector<std::pair<Order, Order>> pairs;
  for (Index m = 2; m <= 6; ++m) {
    for (Index other = 0; other + 1 < m; ++other) pairs.emplace_back(Order{other}, Order{m - 1});
    for (Index n = 1; n <= 6; ++n) {
      for_each_multiset(static_cast<Index>(pairs.size()), n, [&](const std::vector<Index>& choice) {
        std::vector<Arc> arcs;
        for (Index truck = 0; truck < n; ++truck) {
          arcs.insert(arcs.end(),
                      {{Truck{truck}, pairs[choice[truck]].first}, {Truck{truck}, pairs[choice[truck]].second}});
        }
        const Instance instance = Instance::unit(n, m, arcs);
        const Pd2Result pd2 = solve_pd2(instance);
        ++graphs;
        failures += static_cast<int>(pd2.schedule.makespan != brute_force(instance) ||
                                     lemma1_bound(instance) != pd2.schedule.makespan ||
                                     std::any_of(pd2.blocks.begin(), pd2.blocks.end(), breaks_lemma2));
      });
    }
  }
  CHECK(graphs == 63'282);
  CHECK(failures == 0);
}

TEST_CASE("on random instances both schedules are feasible and within their bounds") {
  for (std::uint32_t seed = 0; seed < 2000; ++seed) {
    CAPTURE(seed);
    const Instance instance = random_instance(seed, 9);
    const Time optimum = brute_force(instance);
    const GreedyResult greedy = solve_greedy(instance);
    Steps steps;
    const Pd2Result pd2 = solve_pd2(instance, &steps);
    REQUIRE(!check_schedule(instance, greedy.schedule));
    REQUIRE(!check_schedule(instance, pd2.schedule));
    REQUIRE(lower_bound(instance).value <= optimum);
    REQUIRE(greedy.schedule.makespan <= greedy.upper_bound.value_or(greedy.schedule.makespan));

    std::vector<Order> taken;
    for (const Step& step : steps) {
      if (const auto* ready = std::get_if<step::TakeReadyOrder>(&step)) taken.push_back(ready->order);
      if (const auto* chosen = std::get_if<step::AssembleOrder>(&step)) taken.push_back(chosen->order);
    }
    REQUIRE(taken == pd2.schedule.order_sequence);
  }
}

}  // namespace crossdock::test
