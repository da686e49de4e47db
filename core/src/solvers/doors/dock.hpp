// The problem with several doors, with its two sides alike. Each side has its own clock: the trucks' runs from the
// start of the day, and the orders' runs backwards from its end. An operation's completion is when it ends on that
// clock. The makespan is the largest sum of two completions over the arcs.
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
  /// With times, no operation starts before its head on this side's clock. Empty if they are all 0.
  std::vector<Time> heads{};
  Time head(Index operation) const { return heads.empty() ? 0 : heads[operation]; }
  Index size() const { return static_cast<Index>(duration.size()); }
};

using Dock = PerSide<Side>;

/// With durations in whole `unit`s, rounded down. An operation that is left with none loses its arcs.
Dock dock_of(const Instance& instance, Time unit = 1);

/// For completions that some packing meets: a schedule that is no longer than they allow.
Schedule schedule_within(const Instance& instance, const Completions& completions);

inline Time divided_up(Time load, Time parts) { return (load + parts - 1) / parts; }

}  // namespace crossdock::doors
