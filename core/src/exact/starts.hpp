// First schedules and a first bound, each in near-linear time.
#pragma once

#include "exact/graph.hpp"

namespace crossdock::exact {

struct Relaxation {
  Time bound;
  Sequence sequence;
};

/// Keeps one arc of each truck, which leaves a two-machine flow shop, and solves that by Johnson's rule.
/// Exact when no truck has a second successor.
Relaxation johnson_relaxation(View view);

/// Unloads next the truck that brings the waiting orders nearest to release, per unit of its duration.
Sequence nearest_release_sequence(View view);

/// PD2 by weight: serves next the order with the least missing work per unit of its own.
Sequence cheapest_order_sequence(View view);

}  // namespace crossdock::exact
