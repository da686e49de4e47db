#include <algorithm>
#include <tuple>

#include "catch.hpp"
#include "crossdock/algorithms.hpp"
#include "crossdock/random.hpp"
#include "support.hpp"

namespace crossdock::test {

TEST_CASE("Johnson's rule is optimal on flow shops") {
  const Algorithm johnson = make_algorithm("johnson");
  Random random(1);
  for (Index round = 0; round < 1500; ++round) {
    Operations trucks;
    Operations orders;
    std::vector<Arc> arcs;
    std::vector<Order> partners = IdRange<Order>(random.between(1, 9)).to_vector();
    random.shuffle(partners);
    for (const Order partner : partners) {
      arcs.push_back({static_cast<Truck>(arcs.size()), partner});
      trucks.durations.push_back(random.between(1, round % 2 == 0 ? 4 : 100));
      orders.durations.push_back(random.between(1, round % 2 == 0 ? 4 : 100));
    }
    const Instance instance(trucks, orders, arcs);
    REQUIRE(johnson.run(instance).schedule.makespan == brute_force(instance));
  }
}

TEST_CASE("Johnson's rule gives the order that whole numbers give, ties included") {
  constexpr Time kCommonMultiple = 360'360;  // of 1 to 15
  for (std::uint32_t seed = 1; seed <= 3000; ++seed) {
    const Instance instance = random_instance(seed, 15);
    const auto rank = [&](Truck truck) {
      Time share = 0;
      for (const Order order : instance.successors(truck)) {
        share += instance.duration(order) * (kCommonMultiple / instance.degree(order));
      }
      const bool is_late = instance.duration(truck) * kCommonMultiple >= share;
      return std::tuple(is_late, is_late ? -share : instance.duration(truck), truck);
    };
    std::vector<Truck> expected = instance.trucks().to_vector();
    std::sort(expected.begin(), expected.end(), [&](Truck left, Truck right) { return rank(left) < rank(right); });
    REQUIRE(make_algorithm("johnson").sequence(instance) == expected);
  }
}

}  // namespace crossdock::test
