// First schedules and a first bound, each in near-linear time.
#pragma once

#include <memory>

#include "crossdock/exact.hpp"
#include "solvers/one_door/graph.hpp"

namespace crossdock::one_door {

struct Relaxation {
  Time bound;
  Sequence sequence;
};

/// Keeps one arc of each truck, which leaves a two-machine flow shop, and solves that by Johnson's rule.
/// Exact when no truck has a second successor.
Relaxation johnson_relaxation(View view);

/// Builds a truck sequence a piece at a time, so that a time limit holds on the largest instances.
class Construction {
 public:
  Construction() = default;
  Construction(const Construction&) = delete;
  Construction& operator=(const Construction&) = delete;
  virtual ~Construction() = default;

  /// Takes one step on `sequence`, which must not be complete, and returns the work done.
  virtual Work extend(Sequence& sequence) = 0;
};

/// Unloads next the truck that brings the waiting orders nearest to release, per unit of its duration.
std::unique_ptr<Construction> nearest_release(View view);
/// Like `nearest_release`, but goes on from the trucks of `start`, and chooses as if the trucks took `durations`.
std::unique_ptr<Construction> nearest_release_after(View view, const Sequence& start, std::vector<double> durations);

/// PD2 by weight: serves next the order with the least missing work per unit of its own.
std::unique_ptr<Construction> cheapest_order(View view);

}  // namespace crossdock::one_door
