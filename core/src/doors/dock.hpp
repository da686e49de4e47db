// The problem with several doors, with its two sides alike. Trucks are packed from the start and orders from the end.
// An operation's reach is how far its far edge lies from its own side's end of time: a truck's end, or the time from
// an order's start to the makespan. The makespan is the largest sum of two reaches over the arcs.
#pragma once

#include <array>
#include <vector>

#include "crossdock/schedule.hpp"

namespace crossdock::doors {

/// Side 0 is the trucks and side 1 the orders.
template <class Value>
using PerSide = std::array<Value, 2>;

using Reaches = PerSide<std::vector<Time>>;

struct Side {
  std::vector<Time> duration;
  Adjacency<Index, Index> neighbours;
  Index doors = 1;  // no more than it has operations
  Time load = 0;
  Index size() const { return static_cast<Index>(duration.size()); }
};

using Dock = PerSide<Side>;

Dock dock_of(const Instance& instance);

/// For reaches that some packing meets: a schedule that is no longer than they allow.
Schedule schedule_within(const Instance& instance, const Reaches& reaches);

inline Time divided_up(Time load, Time parts) { return (load + parts - 1) / parts; }

}  // namespace crossdock::doors
