#pragma once

#include <algorithm>

#include "crossdock/exact.hpp"

namespace crossdock::exact {

/// Picks the deadlines to refute. Refuting gets exponentially harder towards the optimum, so the steps are
/// sized for each to cost about three times the one before: then the last one is most of the work.
class Ladder {
 public:
  Time next_deadline(Time lower_bound, Time makespan) {
    const Time gap = makespan - lower_bound;
    if (step_ == 0) step_ = (gap + 3) / 4;
    step_ = std::min(step_, gap);
    return lower_bound - 1 + (2 * gap <= 3 * step_ ? gap : step_);
  }

  void on_refuted(Work cost) {
    constexpr Work kNegligible = 100'000;
    if (cost < kNegligible || 2 * cost < 3 * last_cost_) {
      step_ *= 2;
    } else if (cost < 2 * last_cost_) {
      step_ += (step_ + 1) / 2;
    } else if (cost > 5 * last_cost_) {
      step_ = (step_ + 1) / 2;
    }
    last_cost_ = std::max(cost, kNegligible);
  }

  /// After `cost` without an answer: whether to give this step up for a shorter one.
  bool backs_off(Work cost) {
    constexpr Work kAlwaysAllowed = 3'000'000;
    if (step_ == 1 || cost < std::max(kAlwaysAllowed, 16 * last_cost_)) return false;
    step_ = (step_ + 2) / 3;
    last_cost_ = std::max(last_cost_, cost / 12);
    return true;
  }

 private:
  Time step_ = 0;
  Work last_cost_ = 0;
};

}  // namespace crossdock::exact
