// What the times allow one operation, if it had the dock to itself and its neighbours.
#pragma once

#include "crossdock/instance.hpp"

namespace crossdock {

/// No schedule starts the order before this.
Time earliest_start(const Instance& instance, Order order);

/// The time by which the truck must be unloaded, if its orders are to be on time: the least due time less duration
/// among them. If none of them is due, it is later than any due time.
Time needed_by(const Instance& instance, Truck truck);

}  // namespace crossdock
