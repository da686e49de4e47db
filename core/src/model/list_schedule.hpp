// The rules of schedule.hpp for any number of doors.
#pragma once

#include "crossdock/schedule.hpp"

namespace crossdock {

Schedule list_schedule(const Instance& instance, std::vector<Truck> truck_sequence);
Schedule list_schedule(const Instance& instance, std::vector<Truck> truck_sequence,
                       const std::vector<Order>& order_sequence);

}  // namespace crossdock
