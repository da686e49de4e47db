// The planner's rule of thumb: a free door takes the most urgent truck that has arrived, or waits for the next.
// A truck is the more urgent, the sooner its orders need it. Ties go to the lower index.
#include <algorithm>
#include <functional>
#include <queue>
#include <utility>

#include "crossdock/algorithms.hpp"
#include "model/own_limits.hpp"
#include "sort_by.hpp"

namespace crossdock {
namespace {

template <class Item>
using LeastFirst = std::priority_queue<Item, std::vector<Item>, std::greater<>>;

std::vector<Truck> urgent_sequence(const Instance& instance) {
  std::vector<Truck> coming = instance.trucks().to_vector();
  sort_by(coming, [&](Truck truck) { return -instance.arrival(truck); });
  LeastFirst<std::pair<Time, Truck>> in_yard;
  LeastFirst<Time> doors_free;
  for (Index door = 0; door < instance.doors().inbound; ++door) doors_free.push(0);

  std::vector<Truck> sequence;
  Time clock = 0;
  while (sequence.size() < instance.truck_count()) {
    clock = std::max({clock, doors_free.top(), in_yard.empty() ? instance.arrival(coming.back()) : 0});
    for (; !coming.empty() && instance.arrival(coming.back()) <= clock; coming.pop_back()) {
      in_yard.emplace(needed_by(instance, coming.back()), coming.back());
    }
    sequence.push_back(in_yard.top().second);
    in_yard.pop();
    doors_free.pop();
    doors_free.push(clock + instance.duration(sequence.back()));
  }
  return sequence;
}

}  // namespace

ListedAlgorithm urgent_entry() {
  return {.id = "urgent", .make = [](std::string_view) { return Algorithm{urgent_sequence}; }, .is_for_times = true};
}

}  // namespace crossdock
