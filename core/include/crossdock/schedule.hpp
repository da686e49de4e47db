// From an M1 order to a schedule. M1 never idles. An order is released when its last truck ends, and M2
// takes the orders by release time, then by index, each as early as it can. That is optimal for the M1 order.
#pragma once

#include <vector>

#include "crossdock/instance.hpp"

namespace crossdock {

struct Schedule {
  std::vector<Truck> truck_sequence;
  std::vector<Order> order_sequence;
  IdVector<Truck, Time> truck_start;
  IdVector<Order, Time> order_start;
  IdVector<Order, Time> release;
  Time makespan = 0;
};

/// Throws `Error` unless `truck_sequence` holds each truck once.
Schedule schedule_for(const Instance& instance, std::vector<Truck> truck_sequence);

/// M2 stands still from `start` to `end`, as `order` is waiting for `truck`.
struct IdleGap {
  Time start;
  Time end;
  Order order;
  Truck truck;
};

std::vector<IdleGap> idle_gaps(const Instance& instance, const Schedule& schedule);

}  // namespace crossdock
