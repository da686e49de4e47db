#include <algorithm>

#include "crossdock/day.hpp"
#include "model/own_limits.hpp"
#include "sort_by.hpp"

namespace crossdock {
namespace {

Time delay_if_started(const Instance& instance, Order order, Time start) {
  const std::optional<Time> due = instance.due(order);
  return due ? std::max<Time>(0, start + instance.duration(order) - *due) : 0;
}

}  // namespace

Delays delays_of(const Instance& instance, const Schedule& schedule) {
  Delays delays;
  for (const Order order : instance.orders()) {
    const Time delay = delay_if_started(instance, order, schedule.order_start[order]);
    delays.worst = std::max(delays.worst, delay);
    delays.total += delay;
  }
  return delays;
}

std::vector<LateOrder> late_orders(const Instance& instance, const Schedule& schedule) {
  std::vector<LateOrder> late;
  for (const Order order : instance.orders()) {
    const Time start = schedule.order_start[order];
    const Time delay = delay_if_started(instance, order, start);
    if (delay == 0) continue;
    Time release = 0;
    std::optional<Truck> last;
    for (const Truck truck : instance.needs(order)) {
      const Time end = schedule.truck_start[truck] + instance.duration(truck);
      if (end > release) last = truck;
      release = std::max(release, end);
    }
    if (delay_if_started(instance, order, release) == 0) last.reset();
    late.push_back({.order = order,
                    .delay = delay,
                    .least_delay = delay_if_started(instance, order, earliest_start(instance, order)),
                    .truck = last,
                    .truck_wait = last ? schedule.truck_start[*last] - instance.arrival(*last) : 0,
                    .order_wait = start - release});
  }
  sort_by(late, [](const LateOrder& each) { return -each.delay; });
  return late;
}

}  // namespace crossdock
