// The instance, the schedule for an M1 order, the checker and the generators.
#include "catch.hpp"
#include "crossdock/bounds.hpp"
#include "crossdock/generators.hpp"
#include "model/completed.hpp"
#include "support.hpp"

namespace crossdock::test {

TEST_CASE("a repeated arc counts once, and both views are sorted") {
  const Instance instance = from_needs(3, {{3, 1, 3}, {1, 1}});
  CHECK(instance.arc_count() == 3);
  CHECK(instance.arcs() == std::vector<Arc>{{Truck{0}, Order{0}}, {Truck{2}, Order{0}}, {Truck{0}, Order{1}}});
  CHECK(instance.degree(Truck{0}) == 2);
  CHECK(instance.degree(Truck{1}) == 0);
}

TEST_CASE("bad input is refused with its place") {
  CHECK(error_of([] { Instance({{1, 0}}, {}, {}); }) == "outOfRange: A2");
  CHECK(error_of([] { Instance({}, {{kMaxDuration + 1}, {"North"}}, {}); }) == "outOfRange: North");
  CHECK(error_of([] { Instance({{1, 1}, {"x", "x"}}, {}, {}); }) == "duplicateName: x");
  CHECK(error_of([] { Instance({{1, 1}, {"x", ""}}, {}, {}); }) == "emptyName: A2");
  CHECK(error_of([] { Instance({{1, 1}, {"x"}}, {}, {}); }) == "outOfRange: names");
  CHECK(error_of([] { from_needs(1, {{2}}); }) == "outOfRange: arc.truck");
  CHECK(error_of([] { Instance::unit(kMaxOperations + 1, 0, {}); }) == "outOfRange: trucks");
  CHECK(error_of([] { schedule_for(from_needs(2, {}), {Truck{0}, Truck{0}}); }) == "notAnOrdering: trucks");
  CHECK(error_of([] { tight_family(2, 3, 3); }) == "outOfRange: l");
  CHECK(error_of([] { generate({Family::kD2, 3, 1}); }) == "outOfRange: orders");
  CHECK(error_of([] { generate({Family::kRandom, 3, 3, 1.5}); }) == "outOfRange: density");
}

TEST_CASE("M2 takes the orders by release, and each gap names its truck") {
  const std::vector<Arc> arcs{{Truck{0}, Order{0}}, {Truck{1}, Order{0}}, {Truck{1}, Order{1}}};
  const Instance instance({{5, 2, 9}}, {{4, 1, 1}}, arcs);
  const Schedule schedule = schedule_for(instance, {Truck{1}, Truck{0}, Truck{2}});
  CHECK(names(instance, schedule.order_sequence) == "B3 B2 B1");
  CHECK(schedule.order_start == IdVector<Order, Time>{7, 2, 0});
  CHECK(schedule.makespan == 16);  // M1 ends last
  const std::vector<IdleGap> gaps = idle_gaps(instance, schedule);
  REQUIRE(gaps.size() == 2);
  CHECK((gaps[1].start == 3 && gaps[1].end == 7 && gaps[1].order == Order{0} && gaps[1].truck == Truck{0}));
}

TEST_CASE("the checker finds each kind of fault") {
  using Kind = Violation::Kind;
  const Instance instance = from_needs(2, {{1}, {2}});
  const auto fault = [&](const IdVector<Truck, Time>& trucks, const IdVector<Order, Time>& orders, Time makespan) {
    const auto violation = check_schedule(instance, {{}, {}, trucks, orders, {}, makespan});
    return violation ? std::optional(violation->kind) : std::nullopt;
  };
  CHECK(!fault({0, 1}, {1, 2}, 3));
  CHECK(fault({0}, {1, 2}, 3) == Kind::kWrongSize);
  CHECK(fault({-1, 1}, {1, 2}, 3) == Kind::kNegativeStart);
  CHECK(fault({0, 0}, {1, 2}, 3) == Kind::kOverlap);
  CHECK(fault({0, 1}, {2, 2}, 3) == Kind::kOverlap);
  CHECK(fault({0, 1}, {2, 1}, 3) == Kind::kPrecedence);
  CHECK(fault({0, 1}, {1, 2}, 4) == Kind::kWrongMakespan);
}

TEST_CASE("each family follows its rule") {
  for (std::uint32_t seed = 0; seed < 20; ++seed) {
    const auto make = [&](Family family, Durations durations) {
      return generate({family, 30, 40, 0, durations, seed});
    };
    CHECK(test_d2(make(Family::kD2, Durations::kUnit)).holds());
    CHECK(make(Family::kRandom, Durations::kUnit).arc_count() == 0);
    CHECK(make(Family::kFanout3, Durations::kUnit).arc_count() == 90);
    CHECK(make(Family::kFanout5, Durations::kUnit).arc_count() == 150);
    CHECK(make(Family::kHalf, Durations::kUnit).arc_count() - 520 < 160);
    CHECK(make(Family::kTenth, Durations::kUnit).arc_count() - 70 < 100);
    const Instance sparse = make(Family::kSparse, Durations::kShort);
    const Instance mixed = make(Family::kMixed, Durations::kLong);
    for (const Order order : sparse.orders()) {
      CHECK((sparse.degree(order) >= 2 && sparse.degree(order) <= 5 && sparse.duration(order) <= 10));
      CHECK((mixed.degree(order) >= 1 && mixed.degree(order) <= 29));
      CHECK((mixed.duration(order) >= 10 && mixed.duration(order) <= 100));
    }
  }
}

TEST_CASE("the density of random arcs, from sparse and huge to complete") {
  CHECK(generate({Family::kRandom, 100'000, 100'000, 1e-5}).arc_count() - 98'500 < 3000);
  CHECK(generate({Family::kRandom, 300, 300, 0.9}).arc_count() - 80'500 < 1000);
  CHECK(generate({Family::kRandom, 7, 9, 1}).arc_count() == 63);
}

TEST_CASE("a schedule's releases and makespan follow from its starts") {
  const Instance instance = from_needs(2, {{1}, {1, 2}});
  Schedule jobs = schedule_for(instance, {Truck{0}, Truck{1}});
  jobs.truck_start[Truck{1}] = 4;
  jobs.order_start[Order{1}] = 7;
  const Schedule schedule = completed(instance, jobs);
  CHECK(schedule.release[Order{0}] == 1);
  CHECK(schedule.release[Order{1}] == 5);
  CHECK(schedule.makespan == 8);
  CHECK(error_of([&] { completed(instance, {}); }) == "outOfRange: trucks");
}

TEST_CASE("the two brute forces agree") {
  for (std::uint32_t seed = 0; seed < 300; ++seed) {
    const Instance instance = random_instance(seed, 6);
    REQUIRE(brute_force(instance) == try_all_orders(instance));
  }
}

}  // namespace crossdock::test
