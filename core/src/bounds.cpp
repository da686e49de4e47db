#include "crossdock/bounds.hpp"

#include <algorithm>

namespace crossdock {
namespace {

/// The least total duration of an operation's neighbours; 0 for an empty side.
template <class Id, class Neighbours>
Time least_neighbour_load(const Instance& instance, IdRange<Id> side, const Neighbours& neighbours) {
  std::optional<Time> least;
  for (const Id id : side) {
    Time load = 0;
    for (const auto neighbour : neighbours(id)) load += instance.duration(neighbour);
    least = std::min(least.value_or(load), load);
  }
  return least.value_or(0);
}

}  // namespace

LowerBound lower_bound(const Instance& instance) {
  LowerBound bound;
  bound.inbound_load = instance.inbound_load();
  bound.outbound_load = instance.outbound_load();
  bound.least_tail =
      least_neighbour_load(instance, instance.trucks(), [&](Truck truck) { return instance.successors(truck); });
  bound.least_head =
      least_neighbour_load(instance, instance.orders(), [&](Order order) { return instance.needs(order); });
  bound.value = std::max(bound.inbound_load + bound.least_tail, bound.outbound_load + bound.least_head);
  return bound;
}

Time printed_lower_bound(const Instance& instance) {
  const LowerBound bound = lower_bound(instance);
  return std::max(bound.outbound_load + bound.least_tail, bound.inbound_load + bound.least_head);
}

D2Test test_d2(const Instance& instance) {
  D2Test test;
  test.unit_durations = instance.has_unit_durations();
  for (const Truck truck : instance.trucks()) {
    if (instance.degree(truck) != 2) test.wrong_degree.push_back(truck);
  }
  return test;
}

std::optional<Time> lemma1_bound(const Instance& instance) {
  if (instance.truck_count() == 0 || !test_d2(instance).holds()) return std::nullopt;
  const Time first_wait = lower_bound(instance).least_head == 0 ? 0 : 1;
  return std::max(Time{instance.truck_count()} + 2, instance.order_count() + first_wait);
}

}  // namespace crossdock
