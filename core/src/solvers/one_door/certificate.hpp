// Checks a proof that no vertex cover fits its limits. Let z be 1 for an operation outside the cover and 0 for one in
// it, and scale each side down until it keeps exactly the weight that it must. Then z(z - 1) <= 0 for each operation,
// and the product of the two z is 0 on each arc. So for any multipliers d > 0 and w,
//   F(z) = sum over operations of d z (z - 1) + sum over arcs of w z z'
// is at most 0. If F is positive for all real z that keep those weights, there is no such cover.
#pragma once

#include <span>
#include <vector>

#include "crossdock/exact.hpp"
#include "solvers/one_door/graph.hpp"

namespace crossdock::one_door {

/// The arcs that a node of the cover tree has still to cover, and their ends.
struct Uncovered {
  Index trucks = 0;
  std::vector<Time> weight;  // of the trucks, then of the orders
  PerSide<Time> kept{};      // the least weight that must stay outside the cover
  Sequence first_arc;        // each truck's first index in `order_of`, and then the number of arcs
  Sequence order_of;         // each arc's order, counted from the first order; rising for each truck

  Index size() const { return static_cast<Index>(weight.size()); }
  Index orders() const { return size() - trucks; }
};

/// Whether F is positive, with room for every rounding error. `of_operation` holds the multipliers d and `of_arc` the
/// w. They need not be trusted: bad ones only give false.
bool certifies(const Uncovered& graph, std::span<const float> of_operation, std::span<const float> of_arc, Work& spent);

}  // namespace crossdock::one_door
