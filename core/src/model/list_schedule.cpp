#include "model/list_schedule.hpp"

#include <algorithm>
#include <limits>
#include <queue>
#include <utility>

#include "crossdock/error.hpp"

namespace crossdock {
namespace {

/// Pairs of a time and an index, the least first. Each is one word, which makes the heap several times quicker.
class Queue {
 public:
  bool empty() const { return words_.empty(); }
  std::pair<Time, Index> top() const {
    return {words_.top() >> kIndexBits, static_cast<Index>(words_.top() % kIndices)};
  }
  void emplace(Time time, Index index) { words_.push(time * kIndices + index); }
  void pop() { words_.pop(); }

 private:
  static constexpr int kIndexBits = 18;
  static constexpr Time kIndices = Time{1} << kIndexBits;
  static_assert(kMaxOperations <= kIndices &&
                kMaxMoment + 2 * kMaxDuration * kMaxOperations < std::numeric_limits<Time>::max() / kIndices);

  std::priority_queue<Time, std::vector<Time>, std::greater<>> words_;
};

Queue idle_doors(Index count) {
  Queue doors;
  for (Index door = 0; door < count; ++door) doors.emplace(0, door);
  return doors;
}

template <class Id>
void require_ordering(const std::vector<Id>& sequence, Index count, const char* side) {
  IdVector<Id, std::uint8_t> seen(count, 0);
  const auto is_new = [&](Id id) { return to_index(id) < count && std::exchange(seen[id], 1) == 0; };
  if (sequence.size() != count || !std::all_of(sequence.begin(), sequence.end(), is_new))
    throw Error("notAnOrdering", side);
}

class Builder {
 public:
  Builder(const Instance& instance, std::vector<Truck> truck_sequence)
      : instance_(instance), outbound_(idle_doors(instance.doors().outbound)) {
    require_ordering(truck_sequence, instance.truck_count(), "trucks");
    schedule_.truck_sequence = std::move(truck_sequence);
    schedule_.truck_start.resize(instance.truck_count());
    schedule_.truck_door.resize(instance.truck_count());
    schedule_.order_start.resize(instance.order_count());
    schedule_.order_door.resize(instance.order_count());
    schedule_.release.resize(instance.order_count());
    Queue inbound = idle_doors(instance.doors().inbound);
    for (const Truck truck : schedule_.truck_sequence) {
      const Time end = place(truck, inbound, instance.arrival(truck), schedule_.truck_start, schedule_.truck_door);
      for (const Order order : instance.successors(truck))
        schedule_.release[order] = std::max(schedule_.release[order], end);
    }
  }

  Time release(Order order) const { return schedule_.release[order]; }
  Time first_free() const { return outbound_.top().first; }

  void assemble(Order order) {
    schedule_.order_sequence.push_back(order);
    place(order, outbound_, release(order), schedule_.order_start, schedule_.order_door);
  }

  Schedule finish() && {
    if (instance_.doors().are_single()) {
      schedule_.truck_door.clear();
      schedule_.order_door.clear();
    }
    return std::move(schedule_);
  }

 private:
  template <class Id>
  Time place(Id id, Queue& doors, Time earliest, IdVector<Id, Time>& start, IdVector<Id, Index>& door) {
    start[id] = std::max(doors.top().first, earliest);
    door[id] = doors.top().second;
    const Time end = start[id] + instance_.duration(id);
    doors.pop();
    doors.emplace(end, door[id]);
    schedule_.makespan = std::max(schedule_.makespan, end);
    return end;
  }

  const Instance& instance_;
  Queue outbound_;
  Schedule schedule_;
};

/// The least goes first.
Time rank_among_released(const Instance& instance, Order order, Time release) {
  if (instance.has_due_times()) return instance.due(order).value_or(kMaxMoment + 1);
  return instance.doors().outbound == 1 ? release : kMaxDuration - instance.duration(order);
}

}  // namespace

Schedule list_schedule(const Instance& instance, std::vector<Truck> truck_sequence) {
  Builder builder(instance, std::move(truck_sequence));
  Queue waiting;
  for (const Order order : instance.orders()) waiting.emplace(builder.release(order), to_index(order));
  Queue released;
  Time clock = 0;
  while (!waiting.empty() || !released.empty()) {
    clock = std::max({clock, builder.first_free(), released.empty() ? waiting.top().first : 0});
    for (; !waiting.empty() && waiting.top().first <= clock; waiting.pop()) {
      const auto [release, order] = waiting.top();
      released.emplace(rank_among_released(instance, Order{order}, release), order);
    }
    builder.assemble(Order{released.top().second});
    released.pop();
  }
  return std::move(builder).finish();
}

Schedule list_schedule(const Instance& instance, std::vector<Truck> truck_sequence,
                       const std::vector<Order>& order_sequence) {
  Builder builder(instance, std::move(truck_sequence));
  require_ordering(order_sequence, instance.order_count(), "orders");
  for (const Order order : order_sequence) builder.assemble(order);
  return std::move(builder).finish();
}

}  // namespace crossdock
