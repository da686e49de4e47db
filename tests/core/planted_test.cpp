// Past the reach of brute force. A schedule with no idle time is built first, and gets only arcs that it satisfies, so
// no prover may refute its makespan. Each is called by itself, or a good schedule could hide a false refutation.
#include <algorithm>
#include <array>

#include "crossdock/bounds.hpp"
#include "crossdock/random.hpp"
#include "exact_support.hpp"
#include "prover_support.hpp"
#include "solvers/doors/deadline_search.hpp"
#include "solvers/doors/overlap_bound.hpp"
#include "solvers/one_door/decomposition.hpp"
#include "solvers/one_door/minor_search.hpp"
#include "solvers/one_door/starts.hpp"

namespace crossdock::test {
namespace {

using exact::Outcome;

struct Planted {
  Instance instance;
  Time makespan;
};

struct Packed {
  Operations operations;
  std::vector<Time> completions;
  Time length = 0;
};

/// Fills every door up to the same time, and numbers the operations at random.
Packed full_doors(Random& random, Index count, Index doors, Index longest) {
  const Time length = std::max<Time>(Time{count} * (longest + 1) / 2 / doors, 1);
  std::vector<std::pair<Time, Time>> pieces;
  for (Index door = 0; door < doors; ++door) {
    for (Time time = 0; time < length;) {
      const Time duration = std::min<Time>(random.between(1, longest), length - time);
      pieces.emplace_back(duration, time += duration);
    }
  }
  random.shuffle(pieces);
  Packed packed{.operations = {}, .completions = {}, .length = length};
  for (const auto& [duration, completion] : pieces) {
    packed.operations.durations.push_back(duration);
    packed.completions.push_back(completion);
  }
  return packed;
}

/// The orders' completions count from the end of the day. Arcs that only just hold are the likeliest, which makes the
/// makespan hard to beat.
Planted plant(std::uint32_t seed, Index most, Doors doors, Index longest) {
  Random random(seed);
  const Packed trucks = full_doors(random, random.between(most / 2, most), doors.inbound, longest);
  const Packed orders = full_doors(random, random.between(most / 2, most), doors.outbound, longest);
  const auto shorter = static_cast<double>(std::min(trucks.length, orders.length));
  const Time makespan = trucks.length + orders.length - static_cast<Time>(shorter * (0.1 + 0.8 * random.fraction()));
  const double density = 0.2 + 0.7 * random.fraction();
  std::vector<Arc> arcs;
  for (Index truck = 0; truck < trucks.completions.size(); ++truck) {
    for (Index order = 0; order < orders.completions.size(); ++order) {
      const Time wait = makespan - trucks.completions[truck] - orders.completions[order];
      if (wait >= 0 && random.fraction() < (wait < 2 * Time{longest} ? 0.9 : density))
        arcs.push_back({Truck{truck}, Order{order}});
    }
  }
  return {{trucks.operations, orders.operations, arcs, doors}, makespan};
}

constexpr std::array<Index, 4> kLongest{1, 10, 100, kMaxDuration};

/// A prover that refutes the next deadline down was as near to a false refutation as it can be.
struct Tally {
  int met = 0;
  int refuted_below = 0;

  template <class AnyProver>
  void check(AnyProver& prover, Time makespan, Time unit, Work budget) {
    refuted_below += static_cast<int>(decide(prover, makespan - unit, budget) == Outcome::kInfeasible);
    const Outcome outcome = decide(prover, makespan, budget);
    REQUIRE(outcome != Outcome::kInfeasible);
    met += static_cast<int>(outcome == Outcome::kFeasible);
  }
};

Instance renumbered(const Instance& instance, Random& random) {
  std::vector<Truck> trucks = instance.trucks().to_vector();
  std::vector<Order> orders = instance.orders().to_vector();
  random.shuffle(trucks);
  random.shuffle(orders);
  Operations inbound{std::vector<Time>(trucks.size())};
  Operations outbound{std::vector<Time>(orders.size())};
  for (const Truck truck : instance.trucks())
    inbound.durations[to_index(trucks[to_index(truck)])] = instance.duration(truck);
  for (const Order order : instance.orders())
    outbound.durations[to_index(orders[to_index(order)])] = instance.duration(order);
  std::vector<Arc> arcs = instance.arcs();
  for (Arc& arc : arcs) arc = {trucks[to_index(arc.truck)], orders[to_index(arc.order)]};
  return {inbound, outbound, arcs, instance.doors()};
}

}  // namespace

TEST_CASE("with one door, no prover refutes a planted schedule") {
  constexpr Work kBudget = 3'000'000;
  constexpr std::size_t kBytes = 16U << 20U;
  constexpr int kSeeds = 120;
  std::array<Tally, 5> tallies;
  for (std::uint32_t seed = 0; seed < kSeeds; ++seed) {
    CAPTURE(seed);
    const auto [instance, makespan] = plant(seed, 60, {}, kLongest[seed % kLongest.size()]);
    const one_door::Graph graph(instance, true);
    const one_door::View view = graph.forward();
    const one_door::Sequence start = graph.contract(instance.trucks().to_vector());
    exact::FailedSets forward(view.trucks.size(), kBytes);
    exact::FailedSets backward(view.orders.size(), kBytes);
    const one_door::CutSearchParts parts{view, start, {&forward, &backward}, kBytes, kBytes};
    const std::array<std::unique_ptr<one_door::Prover>, 5> provers{
        one_door::make_cut_search(parts, {}, true), one_door::make_cut_search(parts, {}, false),
        std::make_unique<one_door::SetSearch>(view, forward, Rules{}, kBytes),
        std::make_unique<one_door::SetSearch>(view.reversed(), backward, Rules{}, kBytes),
        std::make_unique<one_door::MinorSearch>(view, start, ExactOptions{}, 0)};
    for (std::size_t at = 0; at < provers.size(); ++at) {
      CAPTURE(at);
      tallies[at].check(*provers[at], makespan, 1, at + 1 < provers.size() ? kBudget : 4 * kBudget);
    }

    Time bound = std::max(lower_bound(instance).value, one_door::johnson_relaxation(view).bound);
    one_door::Decomposition by_parts(view, {}, kBytes);
    for (Work budget = kBudget; budget > 0 && !by_parts.advance(bound, budget);) continue;
    REQUIRE(bound <= makespan);
  }
  for (const Tally& tally : tallies) {
    CHECK(tally.met > kSeeds / 3);
    CHECK(tally.refuted_below > kSeeds / 4);
  }
}

TEST_CASE("with several doors, no prover refutes a planted schedule") {
  constexpr Work kBudget = 2'000'000;
  constexpr int kSeeds = 200;
  Tally tally;
  int near_by_overlap = 0;
  for (std::uint32_t seed = 0; seed < kSeeds; ++seed) {
    CAPTURE(seed);
    Random random(seed);
    const Doors doors{random.between(1, 8), random.between(2, 8)};
    const auto [instance, makespan] = plant(seed, 24, doors, kLongest[seed % kLongest.size()]);
    for (const Rules& rules : {Rules{}, Rules{.local_search = false, .first_cut = false, .fill_doors = false}}) {
      doors::DeadlineSearch search(instance, 1, rules, 1U << 20U);
      tally.check(search, makespan, 1, kBudget);
    }

    const doors::Dock dock = doors::dock_of(instance);
    doors::OverlapBound overlap(dock);
    for (Work budget = kBudget; budget > 0 && overlap.may_pass(overlap.bound());) overlap.advance(budget);
    REQUIRE(overlap.bound() <= makespan);
    REQUIRE(lower_bound(instance).value <= makespan);
    near_by_overlap += static_cast<int>(4 * overlap.bound() > 3 * makespan);
  }
  CHECK(tally.met > kSeeds / 2);
  CHECK(tally.refuted_below > kSeeds / 2);
  CHECK(near_by_overlap > 0);
}

TEST_CASE("on large docks, and with loads past 32 bits, the solver does not refute a planted schedule") {
  for (std::uint32_t seed = 0; seed < 4; ++seed) {
    CAPTURE(seed);
    const bool is_long = seed % 2 == 0;
    const auto [instance, makespan] = plant(seed, is_long ? 1200 : 600, {7, 30}, is_long ? kMaxDuration : 100);
    const Time unit = doors::DeadlineSearch::unit_for(instance, 1);
    doors::DeadlineSearch search(instance, unit, {}, 1U << 20U);
    CHECK((unit > 1) == is_long);
    CHECK(decide(search, makespan, 30'000'000) != Outcome::kInfeasible);
    CHECK(decide(search, lower_bound(instance).value / 2, 30'000'000) == Outcome::kInfeasible);
  }
}

TEST_CASE("scaling, reversing and renumbering keep the optimum") {
  for (std::uint32_t seed = 0; seed < 60; ++seed) {
    CAPTURE(seed);
    Random random(seed);
    const auto [instance, makespan] = seed % 2 == 0 ? plant(seed, 40, {}, 20) : plant(seed, 12, {2, 3}, 20);
    const Time optimum = proved_optimum(instance);
    REQUIRE(optimum <= makespan);
    REQUIRE(proved_optimum(scaled(instance, 7)) == 7 * optimum);
    REQUIRE(proved_optimum(instance.reversed()) == optimum);
    REQUIRE(proved_optimum(renumbered(instance, random)) == optimum);
  }
}

}  // namespace crossdock::test
