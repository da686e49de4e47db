#pragma once

#include <memory>
#include <optional>
#include <vector>

#include "exact/cut_search.hpp"

namespace crossdock::exact {

/// Races the provers on one deadline. Whichever answered last gets most of the work.
class Portfolio final : public Prover {
 public:
  Portfolio(View view, const Sequence& incumbent, const ExactOptions& options);

  void aim(Time deadline) override;
  Outcome advance(Work& budget) override;
  Sequence witness() const override;

 private:
  struct Racer {
    std::unique_ptr<Prover> prover;
    bool reversed = false;
    Work weight = 1;
    Work trial = 0;  // for so much of each race it keeps up with the leader
    Work spent = 0;
    bool aimed = false;
  };

  void add_cut_search(bool is_semidefinite);
  Racer& next_racer();
  void reward(Racer& winner);

  View view_;
  const Sequence& incumbent_;
  ExactOptions options_;
  FailedSets forward_failures_;
  FailedSets reverse_failures_;
  std::vector<Racer> racers_;
  std::size_t winner_ = 0;
  Time deadline_ = 0;
  Work spent_ = 0;
  Work last_win_ = 0;  // what it cost the winner
  bool cut_search_due_;
  bool semidefinite_search_due_;
};

}  // namespace crossdock::exact
