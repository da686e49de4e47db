#pragma once

#include <algorithm>

#include "solvers/one_door/graph.hpp"
#include "solvers/one_door/tuning.hpp"

namespace crossdock::one_door {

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
    if (std::min(view.trucks.size(), view.orders.size()) > share::kLargeSide) {
      return annealing_ < (is_fruitful ? share::kAnnealingWhenLargeAndFruitful * proving_ : proving_);
    }
    return annealing_ < (is_fruitful ? proving_ : proving_ / share::kProvingWhenFruitless);
  }

  /// The search by parts runs beside annealing and proving, at full speed for as long as it keeps placing operations.
  bool parts_are_due(View view) const {
    namespace share = tuning::share;
    const Work others = annealing_ + proving_ + spectral_;
    if (focus_ == Focus::kSchedule || others < share::kWorkBeforeParts) return false;
    const Work trial = share::kPartsTrialPerOperation * (view.trucks.size() + view.orders.size());
    const bool is_fruitful = parts_ < trial + share::kPatience * parts_at_success_;
    return parts_ < (is_fruitful ? share::kPartsWhenFruitful * others : others / share::kOthersWhenPartsFruitless);
  }

  void on_parts_searched(View view, Work work, Index placed) {
    parts_ += work;
    if (placed <= placed_at_success_ + view.trucks.size() / tuning::share::kPlacedDivisor) return;
    parts_at_success_ = parts_;
    placed_at_success_ = placed;
  }
  /// Annealing waits for the spectral start, whose schedule it would only have to start again from.
  bool spectral_start_is_due() const { return proving_ >= tuning::share::kProvingFirst; }
  void on_spectral_start(Work work) { spectral_ += work; }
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
  Work spectral_ = 0;
  Work parts_ = 0;
  Work parts_at_success_ = 0;
  Index placed_at_success_ = 0;
};

}  // namespace crossdock::one_door
