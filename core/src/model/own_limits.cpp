#include "model/own_limits.hpp"

#include <algorithm>

#include "sort_by.hpp"

namespace crossdock {

Time earliest_start(const Instance& instance, Order order) {
  std::vector<Truck> latest_first(instance.needs(order).begin(), instance.needs(order).end());
  sort_by(latest_first, [&](Truck truck) { return -instance.arrival(truck); });
  const Time doors = instance.doors().inbound;
  Time start = 0;
  Time load = 0;
  // The trucks that arrive with this one or after it share the doors from its arrival on.
  for (const Truck truck : latest_first) {
    load += instance.duration(truck);
    start = std::max(start, instance.arrival(truck) + std::max(instance.duration(truck), (load + doors - 1) / doors));
  }
  return start;
}

Time needed_by(const Instance& instance, Truck truck) {
  Time time = kMaxMoment + 1;
  for (const Order order : instance.successors(truck)) {
    if (const auto due = instance.due(order)) time = std::min(time, *due - instance.duration(order));
  }
  return time;
}

}  // namespace crossdock
