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

/// The deadlines that an annealer tries to meet.
struct Aim {
  /// The time by which each order must end.
  std::vector<Time> deadlines;
  /// The time by which every truck must end. No order's deadline is later.
  Time horizon = kNever;
  /// Whether also to lower the total delay, within these deadlines.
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
