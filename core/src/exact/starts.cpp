#include "exact/starts.hpp"

#include <algorithm>
#include <tuple>

#include "indexed_heap.hpp"

namespace crossdock::exact {

Relaxation johnson_relaxation(View view) {
  const auto& work = view.orders.weight;
  // Any choice of arcs gives a bound. Levelling the orders' unloading tends to give a high one.
  std::vector<Time> unloading(view.orders.size(), 0);
  for (Index truck = 0; truck < view.trucks.size(); ++truck) {
    const auto successors = view.trucks.neighbours[truck];
    const Index order = *std::min_element(successors.begin(), successors.end(), [&](Index left, Index right) {
      return unloading[left] - work[left] < unloading[right] - work[right];
    });
    unloading[order] += view.trucks.weight[truck];
  }

  std::vector<std::tuple<bool, Time, Index>> jobs;
  jobs.reserve(view.orders.size());
  for (Index order = 0; order < view.orders.size(); ++order) {
    const bool loses = unloading[order] > work[order];
    jobs.emplace_back(loses, loses ? -work[order] : unloading[order], order);
  }
  std::sort(jobs.begin(), jobs.end());

  Sequence orders;
  orders.reserve(jobs.size());
  Time inbound_end = 0;
  Time outbound_end = 0;
  for (const auto& [loses, key, order] : jobs) {
    orders.push_back(order);
    inbound_end += unloading[order];
    outbound_end = std::max(outbound_end, inbound_end) + work[order];
  }
  return {outbound_end, view.trucks_for(orders)};
}

Sequence nearest_release_sequence(View view) {
  // An order's pull on its trucks stops growing at this many missing, which keeps the updates linear.
  constexpr Index kHorizon = 8;
  const auto pull = [&](Index order, Index missing) {
    const double distance = std::min(missing, kHorizon);
    return static_cast<double>(view.orders.weight[order]) / (distance * distance * distance);
  };
  std::vector<Index> missing(view.orders.size());
  std::vector<double> key(view.trucks.size(), 0);
  for (Index order = 0; order < view.orders.size(); ++order) {
    missing[order] = view.orders.neighbours.degree(order);
    for (const Index truck : view.orders.neighbours[order]) {
      key[truck] -= pull(order, missing[order]) / static_cast<double>(view.trucks.weight[truck]);
    }
  }

  IndexedHeap<double> waiting(key);
  std::vector<bool> unloaded(view.trucks.size(), false);
  Sequence sequence;
  while (!waiting.empty()) {
    const Index next = waiting.pop();
    unloaded[next] = true;
    sequence.push_back(next);
    for (const Index order : view.trucks.neighbours[next]) {
      const Index left = --missing[order];
      if (left == 0 || left >= kHorizon) continue;
      const double growth = pull(order, left) - pull(order, left + 1);
      for (const Index truck : view.orders.neighbours[order]) {
        if (!unloaded[truck])
          waiting.lower(truck, key[truck] -= growth / static_cast<double>(view.trucks.weight[truck]));
      }
    }
  }
  return sequence;
}

Sequence cheapest_order_sequence(View view) {
  std::vector<Time> missing = view.need_loads();
  const auto price = [&](Index order) {
    return static_cast<double>(missing[order]) / static_cast<double>(view.orders.weight[order]);
  };
  std::vector<double> prices(view.orders.size());
  for (Index order = 0; order < view.orders.size(); ++order) prices[order] = price(order);

  IndexedHeap<double> waiting(prices);
  std::vector<bool> unloaded(view.trucks.size(), false);
  Sequence sequence;
  while (sequence.size() < view.trucks.size()) {
    const Index next = waiting.pop();
    for (const Index truck : view.orders.neighbours[next]) {
      if (unloaded[truck]) continue;
      unloaded[truck] = true;
      sequence.push_back(truck);
      for (const Index order : view.trucks.neighbours[truck]) {
        missing[order] -= view.trucks.weight[truck];
        if (order != next) waiting.lower(order, price(order));
      }
    }
  }
  return sequence;
}

}  // namespace crossdock::exact
