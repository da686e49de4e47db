#pragma once

#include "exact/graph.hpp"
#include "exact/tuning.hpp"

namespace crossdock::exact {

/// Shares the solver's work between annealing, which shortens the schedule, and proving, which raises the bound.
/// Annealing's share shrinks while it finds nothing, unless a proof is out of the question.
class WorkShare {
 public:
  explicit WorkShare(Focus focus) : focus_(focus) {}

  bool annealing_is_due(View view) const {
    namespace share = tuning::share;
    if (focus_ == Focus::kSchedule) return annealing_ < share::kAnnealingWhenFocused * proving_;
    if (proving_ < share::kProvingFirst) return false;
    const Work trial = share::kTrialPerTruck * view.trucks.size();
    if (focus_ == Focus::kProof) {
      return annealing_ < (annealing_ < trial ? proving_ : proving_ / share::kProvingWhenFocused);
    }
    const bool is_fruitful = annealing_ < trial + share::kPatience * annealing_at_success_;
    if (view.trucks.size() + view.orders.size() > share::kLargeInstance) {
      return annealing_ < (is_fruitful ? share::kAnnealingWhenLargeAndFruitful * proving_ : proving_);
    }
    return annealing_ < (is_fruitful ? proving_ : proving_ / share::kProvingWhenFruitless);
  }

  void on_annealed(Work work, bool succeeded) {
    if (succeeded) annealing_at_success_ = annealing_;
    annealing_ += work;
  }
  void on_proved(Work work) { proving_ += work; }

 private:
  Focus focus_;
  Work proving_ = 0;
  Work annealing_ = 0;
  Work annealing_at_success_ = 0;
};

}  // namespace crossdock::exact
