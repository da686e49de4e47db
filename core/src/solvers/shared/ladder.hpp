#pragma once

#include <algorithm>
#include <cassert>
#include <limits>
#include <optional>

#include "solvers/shared/outcome.hpp"
#include "solvers/shared/tuning.hpp"

namespace crossdock::exact {

/// Chooses the deadlines that a prover is asked about, for every solver. Each deadline tried is a rung, and a step is
/// the distance from one rung to the next. Refuting gets exponentially harder towards the optimum, so the steps are
/// sized by how fast the cost has been growing.
class Ladder {
 public:
  /// Only multiples of `unit` are tried, so refuting a deadline must also refute every time below the next multiple.
  /// `natural_step` is the step that can be expected to triple the cost, if that is known.
  explicit Ladder(Time unit, Time natural_step = std::numeric_limits<Time>::max())
      : unit_(unit), natural_step_(std::max<Time>(natural_step / unit, 1)) {}

  /// Whether a deadline is left to try. A prover that works on a relaxation, such as rounded durations, can meet even
  /// the lower bound without closing the gap.
  bool has_rungs(Time lower_bound) const { return lower_bound / unit_ < met_; }
  bool has_rungs(const ExactStatus& status) const { return has_rungs(status.lower_bound); }

  /// Gives `prover` one turn, at a deadline from the status's lower bound to just below its makespan.
  /// It does not give up a deadline that is over half done, by the prover's estimate of the work `left`.
  template <class AnyProver>
  Outcome climb(AnyProver& prover, const ExactStatus& status, Work& budget, std::optional<Work> left = {}) {
    return climb(prover, status.lower_bound, status.makespan, budget, left);
  }

  /// The same for any objective, such as the worst delay. `best` is its value in the best known schedule.
  template <class AnyProver>
  Outcome climb(AnyProver& prover, Time lower_bound, Time best, Work& budget, std::optional<Work> left = {}) {
    const Time lowest = lower_bound / unit_;
    const Time met = std::min(met_, (best + unit_ - 1) / unit_);
    assert(lowest < met);
    if (deadline_ && *deadline_ < lowest) deadline_.reset();
    if (!deadline_ || *deadline_ >= met) {
      // A deadline that was met shows that the optimum is near, so the next one is just below.
      deadline_ = deadline_ ? met - 1 : next_deadline(lowest, met);
      prover.aim(*deadline_ * unit_);
      cost_ = 0;
    }
    cost_ += budget;
    const Outcome outcome = prover.advance(budget);
    cost_ -= budget;
    if (outcome == Outcome::kInfeasible) {
      bound_ = *deadline_ + 1;
      on_refuted(cost_, met - bound_);
    } else if (outcome == Outcome::kFeasible) {
      met_ = *deadline_;
    } else if (*deadline_ > lowest && left.value_or(cost_) >= cost_ && backs_off(cost_)) {
      deadline_.reset();
    }
    return outcome;
  }

  /// What the refutations so far have proved.
  Time bound() const { return bound_ * unit_; }

 private:
  Time next_deadline(Time lower_bound, Time makespan) {
    using namespace tuning::ladder;
    const Time gap = makespan - lower_bound;
    if (step_ == 0) step_ = (gap + kFirstSteps - 1) / kFirstSteps;
    step_ = std::min(step_, gap);
    return lower_bound - 1 + (2 * gap <= kHalfStepsTakenWhole * step_ ? gap : step_);
  }

  void on_refuted(Work cost, Time gap) {
    using namespace tuning::ladder;
    if (cost < kGrowthToLengthen * last_cost_ && 2 * step_ < gap / kShortestSteps) {
      step_ = gap / kShortestSteps;
    } else if (cost < kNegligible || 2 * cost < kHalvesOfGrowthToDouble * last_cost_) {
      step_ *= 2;
    } else if (cost < kGrowthToLengthen * last_cost_) {
      step_ += (step_ + 1) / 2;
    } else if (cost > kGrowthToShorten * last_cost_) {
      step_ -= step_ / kShorteningDivisor;
    }
    // One cheap rung may be luck, or a prover that has just joined. It takes several to outgrow the natural step.
    level_rungs_ = cost >= kDear && cost < kGrowthToLengthen * last_cost_ ? level_rungs_ + 1 : 0;
    if (cost >= kDear && level_rungs_ < kLevelRungsTrusted) step_ = std::min(step_, natural_step_);
    last_cost_ = std::max(cost, kNegligible);
  }

  /// After `cost` without an answer: whether to give this step up for a shorter one.
  bool backs_off(Work cost) {
    using namespace tuning::ladder;
    if (step_ == 1 || cost < std::max(kAlwaysAllowed, kGrowthToBackOff * last_cost_)) return false;
    step_ = (step_ + kBackOffDivisor - 1) / kBackOffDivisor;
    last_cost_ = std::max(last_cost_, cost / kBackOffMemory);
    return true;
  }

  Time unit_;
  // The times are in units.
  Time natural_step_;
  std::optional<Time> deadline_;
  Time met_ = std::numeric_limits<Time>::max();
  Time bound_ = 0;
  Time step_ = 0;
  Index level_rungs_ = 0;  // costly rungs in a row whose cost did not double
  Work cost_ = 0;
  Work last_cost_ = 0;
};

}  // namespace crossdock::exact
