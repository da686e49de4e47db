#pragma once

#include <array>
#include <memory>
#include <optional>
#include <vector>

#include "solvers/one_door/cut_search.hpp"
#include "solvers/one_door/tuning.hpp"

namespace crossdock::one_door {

/// Races the provers on one deadline. Whichever answered last gets most of the work.
class Portfolio final : public Prover {
 public:
  enum Kind : std::uint8_t { kForward, kReverse, kCut, kSemidefinite, kKinds };

  /// How the races have gone so far. It is kept when the provers move to another minor, where the same prover tends to
  /// win.
  struct Record {
    std::array<Work, kKinds> weight{1, 1, tuning::race::kCutSearchWeight, tuning::race::kCutSearchWeight};
    /// For this much work in each race, a prover gets as large a share as the prover with the most weight.
    std::array<Work, kKinds> trial{0, 0, tuning::race::kCutSearchTrial, tuning::race::kCutSearchTrial};
    Work spent = 0;
    Work last_win = 0;  // the work that the last win took
  };

  /// It keeps `record` up to date.
  Portfolio(View view, const Sequence& incumbent, const ExactOptions& options, Record& record);

  void aim(Time deadline) override;
  Outcome advance(Work& budget) override;
  /// By the plain cut search's estimate.
  std::optional<Work> work_left() const override;
  Sequence witness() const override;

 private:
  struct Racer {
    std::unique_ptr<Prover> prover;
    Kind kind;
    Work spent = 0;
    bool aimed = false;
    double charged = 0;  // each turn's work, over its share at the time
  };

  void add_cut_search(Kind kind);
  bool is_favourite(const Racer& racer) const;
  Work share_of(const Racer& racer) const;
  void reward(const Racer& winner);

  View view_;
  const Sequence& incumbent_;
  ExactOptions options_;
  Record& record_;
  exact::FailedSets forward_failures_;
  exact::FailedSets reverse_failures_;
  std::vector<Racer> racers_;
  std::size_t winner_ = 0;
  Time deadline_ = 0;
  bool cut_search_due_;
  bool semidefinite_search_due_;
};

}  // namespace crossdock::one_door
