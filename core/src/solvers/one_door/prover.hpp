#pragma once

#include <optional>

#include "crossdock/exact.hpp"
#include "solvers/one_door/graph.hpp"
#include "solvers/shared/outcome.hpp"

namespace crossdock::one_door {

using exact::Outcome;

/// Decides, a slice at a time, whether a deadline can be met.
class Prover {
 public:
  Prover() = default;
  Prover(const Prover&) = delete;
  Prover& operator=(const Prover&) = delete;
  virtual ~Prover() = default;

  /// Turns to another deadline, which is at least both loads.
  virtual void aim(Time deadline) = 0;
  /// Works until it knows or `budget` is spent, and takes the work done off `budget`.
  virtual Outcome advance(Work& budget) = 0;
  /// What the deadline in hand will still cost, if the prover can tell.
  virtual std::optional<Work> work_left() const { return std::nullopt; }
  /// After `kFeasible`: a truck sequence, in the prover's own view, that meets the deadline.
  virtual Sequence witness() const = 0;
};

}  // namespace crossdock::one_door
