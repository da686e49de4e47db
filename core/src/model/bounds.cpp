#include "crossdock/bounds.hpp"

#include <algorithm>
#include <numeric>

#include "model/own_limits.hpp"
#include "sort_by.hpp"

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

Time divided_up(Time load, Time doors) { return (load + doors - 1) / doors; }

/// An operation cannot start, or in the mirror end, before its neighbours have had their doors.
template <class Id, class Neighbours>
Time bound_on_doors(const Instance& instance, IdRange<Id> side, Index doors, Index other_doors,
                    const Neighbours& neighbours) {
  std::vector<Time> waits;
  Time load = 0;
  Time longest_chain = 0;
  for (const Id id : side) {
    Time sum = 0;
    Time longest = 0;
    for (const auto neighbour : neighbours(id)) {
      sum += instance.duration(neighbour);
      longest = std::max(longest, instance.duration(neighbour));
    }
    waits.push_back(std::max(longest, divided_up(sum, other_doors)));
    longest_chain = std::max(longest_chain, waits.back() + instance.duration(id));
    load += instance.duration(id);
  }
  // Some optimal schedule leaves no door unused while another has two operations.
  const auto used = std::min<std::ptrdiff_t>(doors, std::ssize(waits));
  if (used == 0) return 0;
  sort_by(waits, [](Time wait) { return wait; });
  return std::max(longest_chain, divided_up(std::accumulate(waits.begin(), waits.begin() + used, load), used));
}

/// No operation of the side starts before its time in `earliest`.
template <class Id>
Time bound_from_starts(const Instance& instance, IdRange<Id> side, Index doors, const IdVector<Id, Time>& earliest) {
  std::vector<Id> latest_first = side.to_vector();
  sort_by(latest_first, [&](Id id) { return -earliest[id]; });
  Time load = 0;
  Time bound = 0;
  for (const Id id : latest_first) {
    load += instance.duration(id);
    bound = std::max(bound, earliest[id] + std::max(instance.duration(id), divided_up(load, doors)));
  }
  return bound;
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
  Time inbound = bound.inbound_load + bound.least_tail;
  Time outbound = bound.outbound_load + bound.least_head;
  if (const Doors doors = instance.doors(); !doors.are_single()) {
    inbound = bound_on_doors(instance, instance.trucks(), doors.inbound, doors.outbound,
                             [&](Truck truck) { return instance.successors(truck); });
    outbound = bound_on_doors(instance, instance.orders(), doors.outbound, doors.inbound,
                              [&](Order order) { return instance.needs(order); });
  }
  if (instance.has_times()) {
    IdVector<Truck, Time> arrivals;
    IdVector<Order, Time> starts;
    for (const Truck truck : instance.trucks()) arrivals.push_back(instance.arrival(truck));
    for (const Order order : instance.orders()) {
      starts.push_back(earliest_start(instance, order));
      if (const auto due = instance.due(order))
        bound.worst_delay = std::max(bound.worst_delay, starts.back() + instance.duration(order) - *due);
    }
    inbound = std::max(inbound, bound_from_starts(instance, instance.trucks(), instance.doors().inbound, arrivals));
    outbound = std::max(outbound, bound_from_starts(instance, instance.orders(), instance.doors().outbound, starts));
  }
  bound.value = std::max(inbound, outbound);
  bound.by_inbound = inbound >= outbound;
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
  if (instance.truck_count() == 0 || !instance.is_as_in_paper() || !test_d2(instance).holds()) return std::nullopt;
  const Time first_wait = lower_bound(instance).least_head == 0 ? 0 : 1;
  return std::max(Time{instance.truck_count()} + 2, instance.order_count() + first_wait);
}

}  // namespace crossdock
