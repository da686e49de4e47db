#include "crossdock/checker.hpp"

#include <algorithm>
#include <utility>

namespace crossdock {
namespace {

using Kind = Violation::Kind;

template <class Id>
std::optional<Violation> check_machine(const Instance& instance, const IdVector<Id, Time>& start,
                                       const IdVector<Id, Index>& door, int machine, Time& last_end) {
  std::vector<Time> busy_until(machine == 1 ? instance.doors().inbound : instance.doors().outbound, 0);
  if (door.size() != start.size() && (!door.empty() || busy_until.size() > 1)) return Violation{Kind::kWrongSize};
  std::vector<std::pair<Time, Index>> by_start;
  for (Index at = 0; at < start.size(); ++at) by_start.emplace_back(start[Id{at}], at);
  std::sort(by_start.begin(), by_start.end());
  for (const auto& [time, at] : by_start) {
    const Id id{at};
    const Index own = door.empty() ? 0 : door[id];
    if (time < 0) return Violation{Kind::kNegativeStart, machine, to_index(id)};
    if (own >= busy_until.size()) return Violation{Kind::kNoSuchDoor, machine, to_index(id)};
    if (time < busy_until[own]) return Violation{Kind::kOverlap, machine, to_index(id)};
    busy_until[own] = time + instance.duration(id);
    last_end = std::max(last_end, busy_until[own]);
  }
  return std::nullopt;
}

}  // namespace

std::optional<Violation> check_schedule(const Instance& instance, const Schedule& schedule) {
  if (schedule.truck_start.size() != instance.truck_count() || schedule.order_start.size() != instance.order_count()) {
    return Violation{Kind::kWrongSize};
  }
  Time last_end = 0;
  if (auto violation = check_machine(instance, schedule.truck_start, schedule.truck_door, 1, last_end))
    return violation;
  if (auto violation = check_machine(instance, schedule.order_start, schedule.order_door, 2, last_end))
    return violation;
  for (const Truck truck : instance.trucks()) {
    if (schedule.truck_start[truck] < instance.arrival(truck))
      return Violation{Kind::kBeforeArrival, 1, to_index(truck)};
  }
  for (const Order order : instance.orders()) {
    for (const Truck truck : instance.needs(order)) {
      if (schedule.order_start[order] < schedule.truck_start[truck] + instance.duration(truck)) {
        return Violation{Kind::kPrecedence, 2, to_index(order)};
      }
    }
  }
  if (schedule.makespan != last_end) return Violation{Kind::kWrongMakespan};
  return std::nullopt;
}

}  // namespace crossdock
