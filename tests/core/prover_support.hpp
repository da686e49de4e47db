#pragma once

#include "solvers/one_door/prover.hpp"
#include "solvers/shared/tuning.hpp"

namespace crossdock::test {

/// Runs a prover in steps, as the solvers do, until it knows or `limit` is spent.
template <class AnyProver>
exact::Outcome decide(AnyProver& prover, Time deadline, Work limit) {
  prover.aim(deadline);
  exact::Outcome outcome = exact::Outcome::kOpen;
  while (limit > 0 && outcome == exact::Outcome::kOpen) {
    Work budget = exact::tuning::kStep;
    outcome = prover.advance(budget);
    limit -= exact::tuning::kStep - budget;
  }
  return outcome;
}

}  // namespace crossdock::test
