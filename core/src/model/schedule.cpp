#include "crossdock/schedule.hpp"

#include <algorithm>
#include <utility>

#include "crossdock/error.hpp"
#include "model/completed.hpp"
#include "model/list_schedule.hpp"

namespace crossdock {

Schedule schedule_for(const Instance& instance, std::vector<Truck> truck_sequence) {
  if (!instance.is_as_in_paper()) return list_schedule(instance, std::move(truck_sequence));
  const Index n = instance.truck_count();
  const Index m = instance.order_count();
  if (truck_sequence.size() != n) throw Error("notAnOrdering", "trucks");

  Schedule schedule;
  schedule.truck_start.resize(n);
  IdVector<Truck, Index> rank(n, 0);  // from 1, so that rank 0 can stand for time 0
  std::vector<Time> end_of_rank(n + 1, 0);
  for (Index at = 0; at < n; ++at) {
    const Truck truck = truck_sequence[at];
    if (to_index(truck) >= n || rank[truck] != 0) throw Error("notAnOrdering", "trucks");
    rank[truck] = at + 1;
    schedule.truck_start[truck] = end_of_rank[at];
    end_of_rank[at + 1] = end_of_rank[at] + instance.duration(truck);
  }

  IdVector<Order, Index> last_rank(m, 0);
  for (const Order order : instance.orders()) {
    for (const Truck truck : instance.needs(order)) last_rank[order] = std::max(last_rank[order], rank[truck]);
  }
  const auto released_by = Adjacency<Index, Order>::group(n + 1, [&](const auto& emit) {
    for (const Order order : instance.orders()) emit(last_rank[order], order);
  });

  schedule.order_start.resize(m);
  schedule.release.resize(m);
  schedule.order_sequence.reserve(m);
  Time clock = 0;
  for (Index at = 0; at <= n; ++at) {
    for (const Order order : released_by[at]) {
      schedule.order_sequence.push_back(order);
      schedule.release[order] = end_of_rank[at];
      schedule.order_start[order] = std::max(clock, end_of_rank[at]);
      clock = schedule.order_start[order] + instance.duration(order);
    }
  }
  schedule.makespan = std::max(clock, end_of_rank[n]);
  schedule.truck_sequence = std::move(truck_sequence);
  return schedule;
}

Schedule schedule_for(const Instance& instance, std::vector<Truck> truck_sequence,
                      const std::vector<Order>& order_sequence) {
  return list_schedule(instance, std::move(truck_sequence), order_sequence);
}

Schedule completed(const Instance& instance, Schedule jobs) {
  require_range("trucks", static_cast<Time>(jobs.truck_start.size()), instance.truck_count(), instance.truck_count());
  require_range("orders", static_cast<Time>(jobs.order_start.size()), instance.order_count(), instance.order_count());
  jobs.release.assign(instance.order_count(), 0);
  jobs.makespan = 0;
  for (const Truck truck : instance.trucks()) {
    const Time end = jobs.truck_start[truck] + instance.duration(truck);
    for (const Order order : instance.successors(truck)) jobs.release[order] = std::max(jobs.release[order], end);
    jobs.makespan = std::max(jobs.makespan, end);
  }
  for (const Order order : instance.orders())
    jobs.makespan = std::max(jobs.makespan, jobs.order_start[order] + instance.duration(order));
  return jobs;
}

std::vector<IdleGap> idle_gaps(const Instance& instance, const Schedule& schedule) {
  std::vector<IdleGap> gaps;
  std::vector<Time> clocks(instance.doors().outbound, 0);
  const auto end_of = [&](Truck truck) { return schedule.truck_start[truck] + instance.duration(truck); };
  for (const Order order : schedule.order_sequence) {
    const Time start = schedule.order_start[order];
    const Index door = schedule.order_door.empty() ? 0 : schedule.order_door[order];
    const auto needs = instance.needs(order);
    if (start > clocks[door] && !needs.empty()) {
      const Truck last = *std::max_element(needs.begin(), needs.end(),
                                           [&](Truck left, Truck right) { return end_of(left) < end_of(right); });
      gaps.push_back({clocks[door], start, order, last, door});
    }
    clocks[door] = start + instance.duration(order);
  }
  return gaps;
}

}  // namespace crossdock
