#include "crossdock/marking.hpp"

#include <algorithm>
#include <set>
#include <variant>

#include "catch.hpp"
#include "crossdock/greedy.hpp"
#include "support.hpp"

namespace crossdock::test {
namespace {

using Sequence = std::vector<Truck>;

Sequence without(std::span<const Truck> trucks, const Sequence& gone) {
  Sequence left;
  std::copy_if(trucks.begin(), trucks.end(), std::back_inserter(left),
               [&](Truck truck) { return std::find(gone.begin(), gone.end(), truck) == gone.end(); });
  return left;
}

/// Every run of PD2 as the paper words it, taking each tie and each order of a step's trucks.
std::set<Sequence> pd2_runs(const Instance& instance) {
  std::set<Sequence> whole;
  for (std::set<Sequence> open{{}}; !open.empty();) {
    const Sequence done = open.extract(open.begin()).value();
    if (done.size() == instance.truck_count()) {
      whole.insert(done);
      continue;
    }
    std::vector<Sequence> steps;
    for (const Order order : instance.orders()) steps.push_back(without(instance.needs(order), done));
    std::erase(steps, Sequence{});
    if (steps.empty()) steps.push_back(without(instance.trucks().to_vector(), done));
    const std::size_t fewest = std::ranges::min(steps, {}, &Sequence::size).size();
    for (Sequence& step : steps) {
      for (bool more = step.size() == fewest; more; more = std::next_permutation(step.begin(), step.end())) {
        Sequence longer = done;
        longer.insert(longer.end(), step.begin(), step.end());
        open.insert(longer);
      }
    }
  }
  return whole;
}

std::optional<Index> departure_from(const std::set<Sequence>& runs, const Sequence& sequence) {
  Index longest = 0;
  for (const Sequence& run : runs) {
    const auto shared = std::mismatch(run.begin(), run.end(), sequence.begin()).first - run.begin();
    longest = std::max(longest, static_cast<Index>(shared));
  }
  return longest == sequence.size() ? std::nullopt : std::optional(longest);
}

std::optional<Index> departure_from(const Steps& steps, const Sequence& sequence) {
  Index place = 0;
  std::set<Truck> tied;
  for (const Step& step : steps) {
    const auto* rank = std::get_if<step::RankTruck>(&step);
    if (rank == nullptr) continue;
    if (tied.empty()) tied.insert(rank->allowed.begin(), rank->allowed.end());
    if (tied.erase(sequence[place]) == 0) return place;
    ++place;
  }
  return std::nullopt;
}

}  // namespace

TEST_CASE("marking allows exactly the orders that the rules allow, and finds the first wrong truck") {
  std::size_t allowed = 0;
  constexpr std::uint32_t kInstances = 300;
  for (std::uint32_t seed = 0; seed < kInstances; ++seed) {
    const Instance instance = random_instance(seed, 5);
    const std::set<Sequence> runs = pd2_runs(instance);
    allowed += runs.size();
    Steps steps;
    solve_greedy(instance, &steps);
    Sequence sequence = instance.trucks().to_vector();
    for (bool more = true; more; more = std::next_permutation(sequence.begin(), sequence.end())) {
      CAPTURE(seed, names(instance, sequence));
      REQUIRE(departure_from_pd2(instance, sequence) == departure_from(runs, sequence));
      REQUIRE(departure_from_greedy(instance, sequence) == departure_from(steps, sequence));
    }
  }
  CHECK(allowed > std::size_t{3} * kInstances);
}

TEST_CASE("marking refuses what is not an order of the trucks") {
  const Sequence twice(6, Truck{0});
  CHECK(error_of([&] { departure_from_greedy(worked_example(), twice); }).starts_with("notAnOrdering"));
  CHECK(error_of([&] { departure_from_pd2(worked_example(), {}); }).starts_with("notAnOrdering"));
}

}  // namespace crossdock::test
