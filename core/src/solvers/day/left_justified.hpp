// Moves the operations of a day as early as they can go.
#pragma once

#include "crossdock/schedule.hpp"

namespace crossdock::day {

/// Each side in the sequence of these starts. If some schedule has them, nothing starts later in this one.
Schedule schedule_by_starts(const Instance& instance, const IdVector<Truck, Time>& truck_start,
                            const IdVector<Order, Time>& order_start);

/// A schedule in which nothing starts later than in this one, and nothing could start earlier, at any door, without
/// moving something else.
Schedule left_justified(const Instance& instance, const Schedule& schedule);

}  // namespace crossdock::day
