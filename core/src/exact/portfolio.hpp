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
    Work spent = 0;
    bool aimed = false;
  };

  void add_cut_search();

  View view_;
  const Sequence& incumbent_;
  ExactOptions options_;
  FailedSets forward_failures_;
  FailedSets reverse_failures_;
  std::optional<SetSearch> onward_;
  std::optional<SetSearch> backward_;
  std::vector<Racer> racers_;
  std::size_t winner_ = 0;
  Time deadline_ = 0;
  Work spent_ = 0;
  Index cut_losses_ = 0;
  bool cut_search_due_;
};

}  // namespace crossdock::exact
