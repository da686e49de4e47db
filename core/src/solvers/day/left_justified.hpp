// Moves the operations of a day as early as they can go.
#pragma once

#include "crossdock/schedule.hpp"

namespace crossdock::day {

/// Schedules each side in the sequence of the given starts. If the starts are those of a valid schedule, nothing starts
/// later in the result.
Schedule schedule_by_starts(const Instance& instance, const IdVector<Truck, Time>& truck_start,
                            const IdVector<Order, Time>& order_start);

/// A schedule in which nothing starts later than in this one, and nothing could start earlier, at any door, without
/// moving something else.
Schedule left_justified(const Instance& instance, const Schedule& schedule);

}  // namespace crossdock::day
