// Several doors: the model, and the solver against brute force.
#include <numeric>

#include "crossdock/algorithms.hpp"
#include "crossdock/bounds.hpp"
#include "crossdock/generators.hpp"
#include "crossdock/greedy.hpp"
#include "crossdock/marking.hpp"
#include "crossdock/proofs.hpp"
#include "crossdock/random.hpp"
#include "crossdock/worst_case.hpp"
#include "exact_support.hpp"

namespace crossdock::test {
namespace {

Instance with_random_doors(std::uint32_t seed, Index most) {
  Random random(seed);
  const Index inbound = random.between(1, 4);
  return random_instance(seed, most).with_doors({inbound, random.between(inbound == 1 ? 2 : 1, 4)});
}

/// All together; the deadline search alone, and with the overlap bound; and alone with each of its rules off in turn.
std::vector<Rules> door_rule_sets() {
  const Rules search{.local_search = false, .merged_doors = false, .overlap_bound = false};
  std::vector<Rules> sets{Rules{}, search};
  sets.emplace_back(search).overlap_bound = true;
  for (const auto rule : {&Rules::first_cut, &Rules::tighten_caps, &Rules::fill_doors, &Rules::remember_failures,
                          &Rules::pack_prefixes}) {
    sets.emplace_back(search).*rule = false;
  }
  return sets;
}

Instance small_dock(Doors doors) {
  const std::vector<Arc> arcs{{Truck{0}, Order{0}}, {Truck{1}, Order{1}}, {Truck{1}, Order{2}}, {Truck{2}, Order{3}}};
  return {{{4, 2, 3}}, {{1, 2, 6, 3}}, arcs, doors};
}

}  // namespace

TEST_CASE("trucks take the door that is free first, and a free outbound door the longest released order") {
  const Instance instance = small_dock({2, 2});
  const Schedule schedule = schedule_for(instance, instance.trucks().to_vector());
  CHECK(schedule.truck_start == std::vector<Time>{0, 0, 2});
  CHECK(schedule.truck_door == std::vector<Index>{0, 1, 1});
  CHECK(names(instance, schedule.order_sequence) == "B3 B2 B1 B4");
  CHECK(schedule.order_start == std::vector<Time>{4, 2, 2, 5});
  CHECK(schedule.order_door == std::vector<Index>{1, 1, 0, 1});
  CHECK(schedule.makespan == 8);
  CHECK(idle_gaps(instance, schedule).size() == 2);

  const Instance one_outbound = small_dock({2, 1});
  CHECK(names(instance, schedule_for(one_outbound, instance.trucks().to_vector()).order_sequence) == "B2 B3 B1 B4");
  CHECK(schedule_for(small_dock({}), instance.trucks().to_vector()).truck_door.empty());
}

TEST_CASE("the checker checks doors") {
  using Kind = Violation::Kind;
  const Instance instance = small_dock({2, 2});
  const Schedule sound = schedule_for(instance, instance.trucks().to_vector());
  const auto fault_after = [&](const auto& change) {
    Schedule schedule = sound;
    change(schedule);
    return check_schedule(instance, schedule).value().kind;
  };
  CHECK(!check_schedule(instance, sound));
  CHECK(fault_after([](Schedule& schedule) { schedule.truck_door[Truck{2}] = 0; }) == Kind::kOverlap);
  CHECK(fault_after([](Schedule& schedule) { schedule.order_door[Order{0}] = 2; }) == Kind::kNoSuchDoor);
  CHECK(fault_after([](Schedule& schedule) { schedule.order_door.clear(); }) == Kind::kWrongSize);
  CHECK(check_schedule(small_dock({}), sound).value().kind == Kind::kNoSuchDoor);
}

TEST_CASE("what holds for one door is refused or left out with several") {
  const Instance instance = worked_example().with_doors({2, 1});
  Steps steps;
  CHECK(error_of([&] { solve_greedy(instance, &steps); }) == "needsOneDoor: doors");
  CHECK(error_of([&] { solve_pd2(instance, &steps); }) == "needsOneDoor: doors");
  CHECK(error_of([&] { search_tree(instance, 5); }) == "needsOneDoor: doors");
  CHECK(error_of([&] { departure_from_pd2(instance, instance.trucks().to_vector()); }) == "needsOneDoor: doors");
  CHECK(error_of([&] { shrink(Heuristic::kGreedy, instance); }) == "needsOneDoor: doors");
  CHECK((!solve_greedy(instance).upper_bound && !lemma1_bound(instance) && solve_pd2(instance).blocks.empty()));
  CHECK(error_of([&] { instance.with_doors({0, 1}); }) == "outOfRange: doors");
  CHECK(error_of([&] { instance.with_doors({1, 101}); }) == "outOfRange: doors");
  CHECK(error_of([&] { schedule_for(instance, instance.trucks().to_vector(), {Order{0}}); }) ==
        "notAnOrdering: orders");
}

TEST_CASE("the benchmark's instances have their published sizes and merged bounds") {
  const auto facts = [](Index trucks, Index fewest, Index most, std::uint32_t seed) {
    const Instance instance = cota_instance(trucks, fewest, most, seed);
    const Doors doors = instance.doors();
    const Time scale = std::lcm(doors.inbound, doors.outbound);
    return std::vector<Time>{instance.order_count(), doors.inbound, doors.outbound,
                             (proved_optimum(instance.with_merged_doors()) + scale - 1) / scale};
  };
  CHECK(facts(20, 2, 2, 203) == std::vector<Time>{23, 2, 2, 966});
  CHECK(facts(50, 2, 2, 56) == std::vector<Time>{60, 2, 2, 2555});
  CHECK(facts(20, 2, 4, 214) == std::vector<Time>{16, 3, 4, 421});
}

TEST_CASE("with several doors the solver matches brute force, with each rule on and off") {
  const std::vector<Rules> sets = door_rule_sets();
  int searched = 0;
  for (std::uint32_t seed = 0; seed < 4000; ++seed) {
    const Instance instance = seed % 2 == 0 ? with_random_doors(seed, 7) : cota_instance(6, 2, 4, seed);
    const Time optimum = brute_force_on_doors(instance);
    searched += static_cast<int>(lower_bound(instance).value < optimum);
    CAPTURE(seed);
    for (const ListedAlgorithm& listed : list_algorithms()) {
      REQUIRE(!check_schedule(instance, listed.make("releases").run(instance).schedule));
    }
    REQUIRE(proved_optimum(instance.reversed()) == optimum);
    for (std::size_t set = 0; set < sets.size(); ++set) {
      CAPTURE(set);
      REQUIRE(proved_optimum(instance, {.rules = sets[set]}) == optimum);
    }
  }
  CHECK(searched > 1000);
}

TEST_CASE("beyond brute force, the rules for doors agree with each other and with the reversed instance") {
  for (std::uint32_t seed = 0; seed < 150; ++seed) {
    CAPTURE(seed);
    const Instance instance = seed % 2 == 0 ? with_random_doors(seed, 13) : cota_instance(11, 2, 6, seed);
    const Time optimum = proved_optimum(instance);
    REQUIRE(proved_optimum(instance.reversed(), {.memory_bytes = 4096}) == optimum);
    for (const Rules& rules : door_rule_sets()) REQUIRE(proved_optimum(instance, {.rules = rules}) == optimum);
  }
}

TEST_CASE("small docks are proved at the longest durations, with empty sides, and with doors to spare") {
  for (std::uint32_t seed = 0; seed < 100; ++seed) {
    Random random(seed);
    const Instance shape = with_random_doors(seed, 7);
    Operations trucks{std::vector<Time>(shape.truck_count())};
    Operations orders{std::vector<Time>(shape.order_count())};
    for (Operations* side : {&trucks, &orders}) {
      for (Time& duration : side->durations) duration = random.between(1, kMaxDuration);
    }
    for (const Instance& instance :
         {Instance(trucks, orders, shape.arcs(), shape.doors()), Instance(trucks, orders, shape.arcs(), {100, 2}),
          Instance(trucks, {}, {}, shape.doors()), Instance({}, orders, {}, shape.doors())}) {
      CAPTURE(seed);
      REQUIRE(proved_optimum(instance) == brute_force_on_doors(instance));
    }
  }
  CHECK(proved_optimum(Instance({}, {}, {}, {3, 3})) == 0);
}

TEST_CASE("orders that each wait for hundreds of the longest trucks overflow nothing") {
  Random random(1);
  Operations trucks{std::vector<Time>(400)};
  Operations orders{std::vector<Time>(20)};
  for (Time& duration : trucks.durations) duration = random.between(kMaxDuration - 10'000, kMaxDuration);
  for (Time& duration : orders.durations) duration = random.between(kMaxDuration / 2, kMaxDuration);
  std::vector<Arc> arcs;
  for (Index arc = 0; arc < 400 * 20; ++arc) arcs.push_back({Truck{arc / 20}, Order{arc % 20}});
  const Instance instance(trucks, orders, arcs, {1, 3});
  const ExactResult result = solve_exact(instance, {.work = 5'000'000}, {.rules = {.merged_doors = false}});
  require_sound(instance, result);
  CHECK(result.lower_bound >= instance.inbound_load() + instance.outbound_load() / 3);
}

TEST_CASE("a factor that all durations share costs the search nothing") {
  for (std::uint32_t seed = 0; seed < 20; ++seed) {
    const Instance plain = generate({Family::kSparse, 14, 14, 0, Durations::kShort, seed, {3, 3}});
    const ExactOptions search{.rules = {.local_search = false, .merged_doors = false}};
    const ExactResult expected = solve_exact(plain, {}, search);
    const ExactResult result = solve_exact(scaled(plain, 900), {.work = expected.work + 1}, search);
    CHECK((result.optimal() && result.makespan == 900 * expected.makespan));
  }
}

TEST_CASE("with several doors too, a work limit gives the same result however the run is sliced") {
  const Instance instance = cota_instance(60, 10, 10, 17);
  const ExactResult whole = solve_exact(instance, {.work = 50'000'000});
  ExactSolver sliced(instance);
  while (sliced.status().work < whole.work) sliced.run({.work = 1});
  require_sound(instance, whole);
  CHECK(!whole.optimal());
  CHECK(sliced.status().lower_bound == whole.lower_bound);
  CHECK(sliced.schedule().order_start == whole.schedule.order_start);

  ExactSolver other(instance);
  other.offer(whole.schedule.truck_sequence, whole.schedule.order_sequence);
  CHECK(other.status().makespan == whole.makespan);
}

TEST_CASE("the solver's schedule starts to assemble as soon as an order is ready") {
  for (std::uint32_t seed = 1; seed <= 20; ++seed) {
    const Instance instance = generate({Family::kSparse, 60, 30, 0, Durations::kLong, seed, {2, 3}});
    const Schedule schedule = solve_exact(instance, {.work = 20'000'000}).schedule;
    CHECK(*std::min_element(schedule.order_start.begin(), schedule.order_start.end()) ==
          *std::min_element(schedule.release.begin(), schedule.release.end()));
  }
}

TEST_CASE("a dock with few trucks and many orders gets a small gap, at any size") {
  for (const Index orders : {400, 401, 1000}) {
    const Instance instance = generate({Family::kHalf, 8, orders, 0, Durations::kLong, 1, {3, 100}});
    const ExactResult result = solve_exact(instance, {.work = 150'000'000});
    require_sound(instance, result);
    CHECK(100 * (result.makespan - result.lower_bound) < 3 * result.lower_bound);
  }
}

TEST_CASE("a large dock gets a schedule shorter than every list rule's") {
  const Instance instance = generate({Family::kSparse, 2000, 4000, 0, Durations::kLong, 1, {10, 20}});
  const ExactResult result = solve_exact(instance, {.work = 300'000'000});
  require_sound(instance, result);
  for (const ListedAlgorithm& listed : list_algorithms()) {
    CHECK(result.makespan < listed.make("releases - duration").run(instance).schedule.makespan);
  }
}

}  // namespace crossdock::test
