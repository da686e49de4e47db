// What Gr and PD2 decide, as events from the code that computes the schedule.
// `allowed` lists every choice that the paper's rule permits at that point, the one taken included.
#pragma once

#include <cstdint>
#include <optional>
#include <variant>
#include <vector>

#include "crossdock/ids.hpp"

namespace crossdock {

/// Steps take quadratic space, so they are recorded only up to this many operations.
inline constexpr Index kMaxTracedOperations = 1000;

namespace step {

/// Gr: dA_i, and the sum of dB_j over the successors, which make the tie-break fraction.
struct CountDegrees {
  IdVector<Truck, Index> degree;
  IdVector<Truck, Index> successor_degrees;
};

/// Gr: the next truck, and what set it ahead of `rival`, the best of the others.
struct RankTruck {
  enum class Reason : std::uint8_t { kDegree, kFraction, kIndex, kLast };
  Truck truck;
  Reason reason;
  std::optional<Truck> rival;
  std::vector<Truck> allowed;
};

/// Gr: the first q trucks have `covered` arcs, more than `threshold`.
struct FindQ {
  Index q;
  Time covered;
  Time threshold;
};

/// Gr: the release times are now known.
struct ReleaseOrders {};

/// Gr: the order with the earliest release goes on M2, which has been free since `machine_free`.
struct PlaceOrder {
  Order order;
  Time machine_free;
  std::vector<Order> allowed;
};

/// PD2, step 1: an order without remaining needs goes on M2.
struct TakeReadyOrder {
  Order order;
  std::vector<Order> allowed;
};

/// PD2, step 2: the order with the fewest remaining needs. `block` is the t of the block BL_t that it joins.
struct ChooseOrder {
  Order order;
  Index missing;
  Index block;
  bool opens_block;
  std::vector<Order> allowed;
};

/// PD2: a truck goes on M1, for `order` or because no order needs it. `remaining` is the degrees after that.
struct UnloadTruck {
  Truck truck;
  std::optional<Order> order;
  IdVector<Order, Index> remaining;
};

/// PD2: the chosen order goes on M2.
struct AssembleOrder {
  Order order;
};

}  // namespace step

using Step = std::variant<step::CountDegrees, step::RankTruck, step::FindQ, step::ReleaseOrders, step::PlaceOrder,
                          step::TakeReadyOrder, step::ChooseOrder, step::UnloadTruck, step::AssembleOrder>;
using Steps = std::vector<Step>;

}  // namespace crossdock
