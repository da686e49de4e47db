// What a local search is asked for, and how plans are compared.
#pragma once

#include <algorithm>
#include <tuple>
#include <vector>

#include "crossdock/exact.hpp"
#include "solvers/day/warped_doors.hpp"

namespace crossdock::day {

/// The worst delay, the total delay and the makespan. Less is better.
using Rank = std::tuple<Time, Time, Time>;

inline Rank rank_of(const ExactStatus& status) { return {status.worst_delay, status.total_delay, status.makespan}; }

struct Aim {
  /// For the end of each order.
  std::vector<Time> deadlines;
  /// For the end of each truck. No order's deadline is later.
  Time horizon = kNever;
  /// Within those, as little total delay as can be found.
  bool lowers_total = false;
};

/// Each order ends within `worst_delay` of its due time, and the day by `horizon`.
inline Aim aim_at(const Instance& instance, Time worst_delay, Time horizon) {
  Aim aim{{}, horizon};
  for (const Order order : instance.orders())
    aim.deadlines.push_back(std::min(instance.due(order).value_or(kNever) + worst_delay, horizon));
  return aim;
}

}  // namespace crossdock::day
