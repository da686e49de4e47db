#include "solvers/doors/dock.hpp"

#include <algorithm>

#include "sort_by.hpp"

namespace crossdock::doors {

namespace {

/// Orders packed from the end can leave a door waiting while its later orders are ready. On one door the sequence of
/// the releases is best, so putting each door's orders in that sequence never lengthens the day.
Schedule without_needless_waits(const Instance& instance, Schedule schedule) {
  std::vector<Order> orders = std::move(schedule.order_sequence);
  sort_by(orders, [&](Order order) { return schedule.release[order]; });
  std::vector<Time> free_at(instance.doors().outbound, 0);
  for (const Order order : orders) {
    Time& free = free_at[schedule.order_door[order]];
    schedule.order_start[order] = std::max(free, schedule.release[order]);
    free = schedule.order_start[order] + instance.duration(order);
  }
  sort_by(orders, [&](Order order) { return schedule.order_start[order]; });
  return schedule_for(instance, std::move(schedule.truck_sequence), orders);
}

}  // namespace

Dock dock_of(const Instance& instance, Time unit) {
  Dock dock;
  Side& trucks = dock[0];
  Side& orders = dock[1];
  for (const Truck truck : instance.trucks())
    trucks.load += trucks.duration.emplace_back(instance.duration(truck) / unit);
  for (const Order order : instance.orders())
    orders.load += orders.duration.emplace_back(instance.duration(order) / unit);
  trucks.neighbours = Adjacency<Index, Index>::group(trucks.size(), [&](const auto& emit) {
    for (const Truck truck : instance.trucks()) {
      if (instance.duration(truck) < unit) continue;
      for (const Order order : instance.successors(truck)) {
        if (unit == 1 || instance.duration(order) >= unit) emit(to_index(truck), to_index(order));
      }
    }
  });
  orders.neighbours = trucks.neighbours.transposed(orders.size());
  trucks.doors = std::clamp(trucks.size(), Index{1}, instance.doors().inbound);
  orders.doors = std::clamp(orders.size(), Index{1}, instance.doors().outbound);
  return dock;
}

Schedule schedule_within(const Instance& instance, const Completions& completions) {
  // In the sequence of their starts, each operation finds a door free no later than it did.
  const auto start_of = [&](Truck truck) { return completions[0][to_index(truck)] - instance.duration(truck); };
  std::vector<Truck> trucks = instance.trucks().to_vector();
  std::vector<Order> orders = instance.orders().to_vector();
  sort_by(trucks, start_of);
  sort_by(orders, [&](Order order) { return -completions[1][to_index(order)]; });
  return without_needless_waits(instance, schedule_for(instance, std::move(trucks), orders));
}

}  // namespace crossdock::doors
