// The bounds that the solvers turn to only on hard instances, each called by itself and set beside brute force.
#include <algorithm>
#include <limits>
#include <utility>

#include "crossdock/bounds.hpp"
#include "crossdock/generators.hpp"
#include "crossdock/random.hpp"
#include "exact_support.hpp"
#include "prover_support.hpp"
#include "solvers/doors/by_doors.hpp"
#include "solvers/doors/by_prefixes.hpp"
#include "solvers/doors/by_swaps.hpp"
#include "solvers/doors/overlap_bound.hpp"
#include "solvers/one_door/minor_search.hpp"
#include "solvers/one_door/rebuilder.hpp"
#include "solvers/one_door/semidefinite.hpp"

namespace crossdock::test {
namespace {

Instance instance_of(one_door::View view) {
  std::vector<Arc> arcs;
  for (Index truck = 0; truck < view.trucks.size(); ++truck) {
    for (const Index order : view.trucks.neighbours[truck]) arcs.push_back({Truck{truck}, Order{order}});
  }
  return {{view.trucks.weight}, {view.orders.weight}, arcs};
}

/// The most that orders can weigh which have no arc to some trucks of at least `kept`.
Time most_kept_beside(one_door::View view, Time kept) {
  Time most = 0;
  for (Index set = 0; set < 1U << view.trucks.size(); ++set) {
    const auto is_in = [&](Index truck) { return ((set >> truck) & 1U) != 0; };
    Time trucks = 0;
    Time orders = 0;
    for (Index truck = 0; truck < view.trucks.size(); ++truck) trucks += is_in(truck) ? view.trucks.weight[truck] : 0;
    for (Index order = 0; order < view.orders.size() && trucks >= kept; ++order) {
      const auto needs = view.orders.neighbours[order];
      orders += std::none_of(needs.begin(), needs.end(), is_in) ? view.orders.weight[order] : 0;
    }
    most = std::max(most, orders);
  }
  return most;
}

bool is_refuted(one_door::View view, one_door::PerSide<Time> kept) {
  using Verdict = one_door::SemidefiniteBound::Verdict;
  one_door::SemidefiniteBound bound(view, 1U << 20U);
  Work spent = 0;
  bound.start({IdRange<Index>(view.trucks.size()).to_vector(), IdRange<Index>(view.orders.size()).to_vector()}, kept, 1,
              spent);
  Verdict verdict = Verdict::kWorking;
  while (verdict == Verdict::kWorking) verdict = bound.advance(spent);
  return verdict == Verdict::kRefuted;
}

/// Tries every door for each operation, from the one at `at` on. They come by rising deadline.
bool can_pack(const doors::Side& side, const doors::ShortTimes& deadlines, Index at, std::vector<Time>& loads) {
  return at == side.size() || std::any_of(loads.begin(), loads.end(), [&](Time& load) {
           load += side.duration[at];
           const bool packs = load <= deadlines[at] && can_pack(side, deadlines, at + 1, loads);
           load -= side.duration[at];
           return packs;
         });
}

}  // namespace

TEST_CASE("the semidefinite bound never refutes a cover that exists, and often the next one that does not") {
  int sharp = 0;
  for (std::uint32_t seed = 0; seed < 400; ++seed) {
    CAPTURE(seed);
    const one_door::Graph graph(
        generate({Family::kRandom, 9, 7 + seed % 7, 0.3, static_cast<Durations>(seed % 3), seed}), true);
    const one_door::View view = graph.forward();
    const Time kept = Random(seed).between(1, static_cast<Index>(view.trucks.load / 2));
    const Time most = most_kept_beside(view, kept);
    if (most == 0) continue;
    REQUIRE_FALSE(is_refuted(view, {kept, most}));
    sharp += static_cast<int>(is_refuted(view, {kept, most + view.orders.load / view.orders.size()}));
  }
  CHECK(sharp > 150);
}

TEST_CASE("a certificate holds only where there is no cover, whatever its multipliers") {
  // One arc between two operations of weight 2. To keep 1 on each side, both would have to stay outside the cover.
  one_door::Uncovered graph{.trucks = 1, .weight = {2, 2}, .kept = {1, 1}, .first_arc = {0, 1}, .order_of = {0}};
  const auto holds = [&](std::vector<float> of_operation, std::vector<float> of_arc) {
    Work spent = 0;
    return one_door::certifies(graph, of_operation, of_arc, spent);
  };
  CHECK(holds({1, 1}, {2.1F}));
  CHECK_FALSE(holds({1, 1}, {2}));  // F is exactly 0
  CHECK_FALSE(holds({-1, 1}, {2.1F}));
  CHECK_FALSE(holds({1, 1}, {std::numeric_limits<float>::infinity()}));

  // Two separate arcs, where one truck and the other's order can stay outside.
  graph = {.trucks = 2, .weight = {1, 1, 1, 1}, .kept = {1, 1}, .first_arc = {0, 1, 2}, .order_of = {0, 1}};
  Random random(1);
  const auto draw = [&] { return static_cast<float>(random.between(1, 4)) * (random.below(4) == 0 ? 1e9F : 1); };
  for (int round = 0; round < 5000; ++round) REQUIRE_FALSE(holds({draw(), draw(), draw(), draw()}, {draw(), draw()}));
}

TEST_CASE("no step of contraction raises the optimum, and many keep it") {
  int steps = 0;
  int kept = 0;
  for (std::uint32_t seed = 0; seed < 1500; ++seed) {
    CAPTURE(seed);
    const one_door::Graph graph(random_instance(seed, 10), false);
    if (graph.forward().operations() == 0) continue;
    one_door::Contraction contraction(graph.forward());
    Time before = brute_force(instance_of(graph.forward()));
    for (Work spent = 0; contraction.step(spent); ++steps) {
      const one_door::Minor minor = contraction.minor();
      const Time after = minor.offset + brute_force(instance_of(minor.view()));
      REQUIRE(after <= before);
      kept += static_cast<int>(std::exchange(before, after) == after);
    }
  }
  CHECK((steps > 3000 && kept > steps / 10));
}

TEST_CASE("on minors and with the semidefinite bound, the provers decide each deadline as they do without") {
  constexpr Work kPlenty = 1'000'000'000;
  for (std::uint32_t seed = 0; seed < 120; ++seed) {
    CAPTURE(seed);
    const bool is_small = seed % 2 == 0;
    const Index size = is_small ? 12 : 36;
    const one_door::Graph graph(
        generate({Family::kRandom, size, size, 5.0 / size, static_cast<Durations>(seed % 3), seed}), true);
    const one_door::View view = graph.forward();
    const Instance instance = instance_of(view);
    const Time optimum = is_small
                             ? brute_force(instance)
                             : proved_optimum(instance, {.rules = {.semidefinite_bound = false, .contraction = false}});
    const one_door::Sequence start = IdRange<Index>(view.trucks.size()).to_vector();
    exact::FailedSets forward(view.trucks.size(), 1U << 20U);
    exact::FailedSets backward(view.orders.size(), 1U << 20U);
    one_door::MinorSearch on_minors(view, start, {}, 0);
    const auto semidefinite =
        one_door::make_cut_search({view, start, {&forward, &backward}, 1U << 20U, 8U << 20U}, {}, true);
    for (one_door::Prover* prover : {static_cast<one_door::Prover*>(&on_minors), semidefinite.get()}) {
      REQUIRE(decide(*prover, optimum - 1, kPlenty) == exact::Outcome::kInfeasible);
      REQUIRE(decide(*prover, optimum, kPlenty) == exact::Outcome::kFeasible);
      REQUIRE(view.makespan(prover->witness()) == optimum);
    }
  }
}

TEST_CASE("a cut search that is turned from one deadline to another and back decides each rightly") {
  constexpr Work kPlenty = 1'000'000'000;
  for (std::uint32_t seed = 0; seed < 200; ++seed) {
    CAPTURE(seed);
    Random random(seed);
    const one_door::Graph graph(generate({Family::kRandom, 12, 14, 0.35, static_cast<Durations>(seed % 3), seed}),
                                true);
    const one_door::View view = graph.forward();
    const Time optimum = brute_force(instance_of(view));
    const one_door::Sequence start = IdRange<Index>(view.trucks.size()).to_vector();
    exact::FailedSets forward(view.trucks.size(), 1U << 16U);
    exact::FailedSets backward(view.orders.size(), 1U << 16U);
    const auto search =
        one_door::make_cut_search({view, start, {&forward, &backward}, 1U << 16U, 8U << 20U}, {}, seed % 4 == 0);
    for (int turn = 0; turn < 12; ++turn) {
      const Time deadline = std::max({optimum - 2 + random.below(4), view.trucks.load, view.orders.load});
      const bool may_finish = turn % 4 == 3;
      search->aim(deadline);
      Work budget = may_finish ? kPlenty : random.below(20'000);
      const exact::Outcome outcome = search->advance(budget);
      if (outcome == exact::Outcome::kOpen && !may_finish) continue;
      REQUIRE(outcome == (deadline < optimum ? exact::Outcome::kInfeasible : exact::Outcome::kFeasible));
      if (deadline >= optimum) REQUIRE(view.makespan(search->witness()) <= deadline);
    }
  }
}

TEST_CASE("rebuilding keeps a whole sequence, never lengthens it, and mostly reaches a small optimum") {
  constexpr std::uint32_t kSeeds = 30;
  std::uint32_t optimal = 0;
  for (std::uint32_t seed = 0; seed < kSeeds; ++seed) {
    CAPTURE(seed);
    Random random(seed);
    const one_door::Graph graph(generate({Family::kRandom, 12, 14, 0.25, static_cast<Durations>(seed % 3), seed}),
                                true);
    const one_door::View view = graph.forward();
    const one_door::Sequence trucks = IdRange<Index>(view.trucks.size()).to_vector();
    one_door::Rebuilder rebuilder(view, trucks, random);
    for (Work spent = 0; !rebuilder.done();) {
      const Time before = rebuilder.makespan();
      rebuilder.step(spent);
      REQUIRE(rebuilder.makespan() <= before);
    }
    const one_door::Sequence sequence = rebuilder.sequence();
    REQUIRE(std::is_permutation(sequence.begin(), sequence.end(), trucks.begin(), trucks.end()));
    REQUIRE(view.makespan(sequence) <= rebuilder.makespan());
    optimal += view.makespan(sequence) == brute_force(instance_of(view)) ? 1 : 0;
  }
  CHECK(optimal > kSeeds / 2);
}

TEST_CASE("the overlap bound is never above the optimum, and on dense docks often above the first bound") {
  int better = 0;
  for (std::uint32_t seed = 0; seed < 1000; ++seed) {
    CAPTURE(seed);
    Random random(seed);
    const Doors doors{random.between(1, 5), random.between(2, 5)};
    const Instance instance = generate({Family::kRandom, random.between(3, 6), random.between(3, 7),
                                        0.5 + random.fraction() / 2, static_cast<Durations>(seed % 3), seed, doors});
    const doors::Dock dock = doors::dock_of(instance);
    doors::OverlapBound overlap(dock);
    for (Work budget = 1'000'000; budget > 0 && overlap.may_pass(overlap.bound());) overlap.advance(budget);
    REQUIRE(overlap.bound() <= brute_force_on_doors(instance));
    better += static_cast<int>(overlap.bound() > lower_bound(instance).value);
  }
  CHECK(better > 0);

  const Instance dense = generate({Family::kHalf, 150, 150, 0, Durations::kLong, 1, {50, 50}});
  const ExactResult result = solve_exact(dense, {.work = 50'000'000});
  const ExactResult without = solve_exact(dense, {.work = 50'000'000}, {.rules = {.overlap_bound = false}});
  CHECK(2 * (result.makespan - result.lower_bound) < without.makespan - without.lower_bound);
}

TEST_CASE("each packer agrees with trying every door for every operation") {
  int refuted_by_a_prefix = 0;
  int packed_by_swaps = 0;
  for (std::uint32_t seed = 0; seed < 2000; ++seed) {
    CAPTURE(seed);
    Random random(seed);
    doors::Side side;
    side.doors = random.between(2, 4);
    doors::ShortTimes deadlines;
    for (Index count = random.between(4, 9); count > 0; --count) {
      side.load += side.duration.emplace_back(random.between(1, 20));
      const Time least = std::max<Time>(side.duration.back(), deadlines.empty() ? 0 : deadlines.back());
      deadlines.push_back(static_cast<doors::ShortTime>(std::max(least, side.load / side.doors + random.below(5))));
    }
    std::vector<Time> loads(side.doors, 0);
    const bool packs = can_pack(side, deadlines, 0, loads);
    const auto outcome_of = [&](doors::Packer&& packer) {
      Work spent = 0;
      packer.aim(deadlines, spent);
      return packer.advance(100'000, spent);
    };
    const auto right = packs ? exact::Outcome::kFeasible : exact::Outcome::kInfeasible;
    const auto by_prefixes = outcome_of(doors::ByPrefixes(side, true, 4096));
    const auto by_swaps = outcome_of(doors::BySwaps(side));
    REQUIRE(outcome_of(doors::ByOperations(side, true, 4096)) == right);
    REQUIRE(outcome_of(doors::ByDoors(side, true, 4096)) == right);
    REQUIRE((by_prefixes == right || by_prefixes == exact::Outcome::kOpen));
    REQUIRE((by_swaps == right || by_swaps == exact::Outcome::kOpen));
    refuted_by_a_prefix += static_cast<int>(by_prefixes == right);
    packed_by_swaps += static_cast<int>(by_swaps == right);
  }
  CHECK((refuted_by_a_prefix > 200 && packed_by_swaps > 200));
}

}  // namespace crossdock::test
