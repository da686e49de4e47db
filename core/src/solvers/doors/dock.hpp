// The problem with several doors, with its two sides alike. Each side has its own clock: the trucks' runs from the
// start of the day, and the orders' runs backwards from its end. An operation's completion is when it ends on that
// clock. The makespan is the largest sum of the completions at the two ends of an arc, or the largest completion by
// itself.
#pragma once

#include <array>
#include <vector>

#include "crossdock/schedule.hpp"

namespace crossdock::doors {

/// Side 0 is the trucks and side 1 the orders.
template <class Value>
using PerSide = std::array<Value, 2>;

using Completions = PerSide<std::vector<Time>>;

struct Side {
  std::vector<Time> duration;
  Adjacency<Index, Index> neighbours;
  Index doors = 1;  // no more than it has operations
  Time load = 0;
  /// Each operation's head: its earliest start on this side's clock, which comes from an arrival or a due time. Empty
  /// if they are all 0.
  std::vector<Time> heads{};
  Time head(Index operation) const { return heads.empty() ? 0 : heads[operation]; }
  Index size() const { return static_cast<Index>(duration.size()); }
};

using Dock = PerSide<Side>;

/// With durations in whole `unit`s, rounded down. An operation whose duration becomes 0 loses its arcs.
Dock dock_of(const Instance& instance, Time unit = 1);

/// Turns the completions of a packing of each side into a schedule, whose makespan is no more than theirs.
Schedule schedule_within(const Instance& instance, const Completions& completions);

inline Time divided_up(Time load, Time parts) { return (load + parts - 1) / parts; }

}  // namespace crossdock::doors
