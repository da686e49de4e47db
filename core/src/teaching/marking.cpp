#include "crossdock/marking.hpp"

#include <algorithm>
#include <utility>

#include "crossdock/greedy.hpp"

namespace crossdock {
namespace {

/// Trucks tie under Gr exactly when these agree, as equal degrees make the fractions' numerators equal.
std::pair<Index, Index> greedy_key(const Instance& instance, Truck truck) {
  Index successor_degrees = 0;
  for (const Order order : instance.successors(truck)) successor_degrees += instance.degree(order);
  return {instance.degree(truck), successor_degrees};
}

}  // namespace

std::optional<Index> departure_from_greedy(const Instance& instance, const std::vector<Truck>& sequence) {
  require_as_in_paper(instance);
  const std::vector<Truck> given = schedule_for(instance, sequence).truck_sequence;
  const std::vector<Truck> own = solve_greedy(instance).schedule.truck_sequence;
  for (Index place = 0; place < given.size(); ++place) {
    if (greedy_key(instance, given[place]) != greedy_key(instance, own[place])) return place;
  }
  return std::nullopt;
}

// A step opens when every waiting order lacks k trucks or more. An order that lacks k - j after j trucks of the step
// therefore needed them all, and is one that PD2 may be serving. So each truck must bring some order to that count.
std::optional<Index> departure_from_pd2(const Instance& instance, const std::vector<Truck>& sequence) {
  require_as_in_paper(instance);
  const std::vector<Truck> given = schedule_for(instance, sequence).truck_sequence;
  IdVector<Order, Index> lacks(instance.order_count());
  std::vector<Index> orders_lacking(given.size() + 1, 0);
  for (const Order order : instance.orders()) ++orders_lacking[lacks[order] = instance.degree(order)];

  Index left_in_step = 0;
  for (Index place = 0; orders_lacking[0] < instance.order_count(); ++place) {
    if (left_in_step == 0) {
      const auto fewest =
          std::find_if(orders_lacking.begin() + 1, orders_lacking.end(), [](Index count) { return count > 0; });
      left_in_step = static_cast<Index>(fewest - orders_lacking.begin());
    }
    --left_in_step;
    bool serves_step = false;
    for (const Order order : instance.successors(given[place])) {
      --orders_lacking[lacks[order]];
      ++orders_lacking[--lacks[order]];
      serves_step = serves_step || lacks[order] == left_in_step;
    }
    if (!serves_step) return place;
  }
  return std::nullopt;
}

}  // namespace crossdock
