// Algorithm PD2. While orders remain, take one with the fewest remaining needs (the lower index on a tie),
// unload those trucks, and assemble it. Optimal on class D2 (Theorem 2); a heuristic on any other graph.
#pragma once

#include <vector>

#include "crossdock/schedule.hpp"
#include "crossdock/steps.hpp"

namespace crossdock {

/// BL_t: opened by an order taken with t remaining needs, and closed by the first one taken with more.
/// Its operations are a run of each machine's sequence. Trucks that no order needs are in no block.
struct Block {
  Index level = 0;  // t
  Index first_truck = 0;
  Index truck_count = 0;
  Index first_order = 0;
  Index order_count = 0;
  // The rest describes the block drawn on its own, from time 0.
  Time head = 0;  // M1 work before its first M2 operation
  Time tail = 0;  // from the end of its M1 work to the end of its M2 work
  Time length = 0;
};

struct Pd2Result {
  Schedule schedule;
  std::vector<Block> blocks;
  IdVector<Order, Time> start_in_block;  // with the block drawn on its own
};

/// O((n + m + arcs) log m). Appends its decisions to `steps` when given.
Pd2Result solve_pd2(const Instance& instance, Steps* steps = nullptr);

}  // namespace crossdock
