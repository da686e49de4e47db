#include "crossdock/checker.hpp"

#include <algorithm>
#include <utility>

namespace crossdock {
namespace {

using Kind = Violation::Kind;

template <class Id>
std::optional<Violation> check_machine(const Instance& instance, const IdVector<Id, Time>& start, int machine,
                                       Time& last_end) {
  std::vector<std::pair<Time, Id>> by_start;
  for (const Id id : IdRange<Id>(static_cast<Index>(start.size()))) by_start.emplace_back(start[id], id);
  std::sort(by_start.begin(), by_start.end());
  Time busy_until = 0;
  for (const auto& [time, id] : by_start) {
    if (time < 0) return Violation{Kind::kNegativeStart, machine, to_index(id)};
    if (time < busy_until) return Violation{Kind::kOverlap, machine, to_index(id)};
    busy_until = time + instance.duration(id);
  }
  last_end = std::max(last_end, busy_until);
  return std::nullopt;
}

}  // namespace

std::optional<Violation> check_schedule(const Instance& instance, const Schedule& schedule) {
  if (schedule.truck_start.size() != instance.truck_count() || schedule.order_start.size() != instance.order_count()) {
    return Violation{Kind::kWrongSize};
  }
  Time last_end = 0;
  if (auto violation = check_machine(instance, schedule.truck_start, 1, last_end)) return violation;
  if (auto violation = check_machine(instance, schedule.order_start, 2, last_end)) return violation;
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
