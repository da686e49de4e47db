#include "support.hpp"

#include <algorithm>
#include <limits>
#include <set>

#include "crossdock/error.hpp"
#include "crossdock/generators.hpp"
#include "crossdock/random.hpp"

namespace crossdock::test {

Instance from_needs(Index trucks, const Needs& needs) {
  std::vector<Arc> arcs;
  for (Index order = 0; order < needs.size(); ++order) {
    for (const Index truck : needs[order]) arcs.push_back({Truck{truck - 1}, Order{order}});
  }
  return Instance::unit(trucks, static_cast<Index>(needs.size()), arcs);
}

Instance worked_example() { return from_needs(6, {{}, {1, 2, 3}, {1, 2, 3, 5}, {4}, {4, 6}, {5, 6}, {}}); }

Instance random_instance(std::uint32_t seed, Index most) {
  Random random(seed);
  const auto family = random.below(2) == 0 ? Family::kRandom : static_cast<Family>(random.below(8));
  const Index least_orders = family >= Family::kFanout3 || family == Family::kD2 ? 5 : 1;
  return generate({family, random.between(1, most), random.between(least_orders, most), 0.1 + 0.6 * random.fraction(),
                   static_cast<Durations>(random.below(3)), seed});
}

Instance scaled(const Instance& instance, Time factor) {
  Operations trucks;
  Operations orders;
  for (const Truck truck : instance.trucks()) trucks.durations.push_back(factor * instance.duration(truck));
  for (const Order order : instance.orders()) orders.durations.push_back(factor * instance.duration(order));
  return {trucks, orders, instance.arcs(), instance.doors()};
}

Time brute_force(const Instance& instance) {
  std::vector<Index> needs;
  for (const Order order : instance.orders()) {
    needs.push_back(0);
    for (const Truck truck : instance.needs(order)) needs.back() |= 1U << to_index(truck);
  }
  // The earliest time at which M2 can have finished the orders that a set of trucks releases.
  std::vector<Time> finish(std::size_t{1} << instance.truck_count(), std::numeric_limits<Time>::max());
  finish[0] = 0;
  for (const Order order : instance.orders()) finish[0] += needs[to_index(order)] == 0 ? instance.duration(order) : 0;
  for (Index set = 1; set < finish.size(); ++set) {
    Time unloaded_at = 0;
    for (const Truck truck : instance.trucks())
      unloaded_at += ((set >> to_index(truck)) & 1U) * instance.duration(truck);
    for (const Truck last : instance.trucks()) {
      if (((set >> to_index(last)) & 1U) == 0) continue;
      Time end = std::max(finish[set ^ (1U << to_index(last))], unloaded_at);
      for (const Order order : instance.successors(last))
        end += (needs[to_index(order)] & ~set) == 0 ? instance.duration(order) : 0;
      finish[set] = std::min(finish[set], end);
    }
  }
  return finish.back();
}

Time try_all_orders(const Instance& instance) {
  std::vector<Truck> sequence = instance.trucks().to_vector();
  Time best = std::numeric_limits<Time>::max();
  do {
    best = std::min(best, schedule_for(instance, sequence).makespan);
  } while (std::next_permutation(sequence.begin(), sequence.end()));
  return best;
}

namespace {

/// Lowers `best` to the least end that some order of the orders in `left` gives.
void try_orders(const Instance& instance, const std::vector<Time>& release, Index left, std::vector<Time>& free_at,
                Time end, Time& best) {
  if (end >= best) return;
  if (left == 0) best = end;
  Time& door = *std::min_element(free_at.begin(), free_at.end());
  const Time before = door;
  for (Index order = 0; order < release.size(); ++order) {
    if (((left >> order) & 1U) == 0) continue;
    door = std::max(before, release[order]) + instance.duration(Order{order});
    try_orders(instance, release, left ^ (1U << order), free_at, std::max(end, door), best);
  }
  door = before;
}

}  // namespace

Time brute_force_on_doors(const Instance& instance) {
  std::set<std::pair<Time, std::vector<Time>>> unloadings;
  std::vector<Truck> trucks = instance.trucks().to_vector();
  do {
    std::vector<Time> free_at(instance.doors().inbound, 0);
    std::vector<Time> release(instance.order_count(), 0);
    for (const Truck truck : trucks) {
      const Time end = *std::min_element(free_at.begin(), free_at.end()) += instance.duration(truck);
      for (const Order order : instance.successors(truck))
        release[to_index(order)] = std::max(release[to_index(order)], end);
    }
    unloadings.emplace(*std::max_element(free_at.begin(), free_at.end()), release);
  } while (std::next_permutation(trucks.begin(), trucks.end()));
  Time best = std::numeric_limits<Time>::max();
  std::vector<Time> free_at(instance.doors().outbound, 0);
  for (const auto& [end, release] : unloadings)
    try_orders(instance, release, (1U << release.size()) - 1, free_at, end, best);
  return best;
}

void for_each_multiset(Index kinds, Index length, const std::function<void(const std::vector<Index>&)>& visit) {
  std::vector<Index> items(length, 0);
  while (true) {
    visit(items);
    const auto raised = std::find_if(items.rbegin(), items.rend(), [&](Index item) { return item + 1 < kinds; });
    if (raised == items.rend()) return;
    std::fill(items.rbegin(), raised + 1, *raised + 1);
  }
}

std::string error_of(const std::function<void()>& action) {
  try {
    action();
  } catch (const Error& error) {
    return error.what();
  }
  return "no error";
}

}  // namespace crossdock::test
