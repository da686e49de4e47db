#pragma once

#include <algorithm>

#include "exact/tuning.hpp"

namespace crossdock::exact {

/// Picks the deadlines to refute. Refuting gets exponentially harder towards the optimum, so the steps follow
/// the growth of the cost.
class Ladder {
 public:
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
      step_ = (step_ + 1) / 2;
    }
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

 private:
  Time step_ = 0;
  Work last_cost_ = 0;
};

}  // namespace crossdock::exact
