// Chooses the graph on which the provers race: the most promising minor (a smaller graph, see contraction.hpp) that
// still seems unable to meet the deadline, or the graph itself. What they refute on a minor is refuted on the graph. If
// a minor meets the deadline, a larger minor takes over, and in the end the graph.
#pragma once

#include <deque>
#include <limits>
#include <optional>

#include "solvers/one_door/annealer.hpp"
#include "solvers/one_door/contraction.hpp"
#include "solvers/one_door/portfolio.hpp"

namespace crossdock::one_door {

class MinorSearch final : public Prover {
 public:
  /// It keeps to the graph itself for the first `work_before_minors`.
  MinorSearch(View view, const Sequence& incumbent, const ExactOptions& options, Work work_before_minors);

  void aim(Time deadline) override;
  Outcome advance(Work& budget) override;
  std::optional<Work> work_left() const override { return has_level_ ? portfolio_.value().work_left() : std::nullopt; }
  Sequence witness() const override { return portfolio_.value().witness(); }

 private:
  /// A minor, with the best sequence known for it.
  struct Level {
    Minor minor;
    Sequence best;
    Time makespan;  // of `best`, plus the minor's offset
    Work annealed = 0;
  };

  bool may_contract() const;
  double promise(View view, Time makespan) const;
  bool choose_level(Work& budget);
  void contract(Work& budget);
  void anneal(Level& level, Work& budget);
  static void improve(Level& level, Sequence sequence);

  View view_;
  const Sequence& incumbent_;
  ExactOptions options_;
  Work until_minors_;
  std::optional<Contraction> contraction_;
  bool is_exhausted_ = false;
  std::deque<Level> levels_;  // from the largest minor down

  Time deadline_ = 0;
  Time met_on_a_minor_ = std::numeric_limits<Time>::max();
  bool has_level_ = false;
  std::optional<Time> aimed_at_;
  Level* level_ = nullptr;  // the level that the provers work on; null for the graph itself
  Portfolio::Record record_;
  std::optional<Portfolio> portfolio_;
  const Level* annealers_level_ = nullptr;
  std::optional<Annealer> annealer_;
  Work on_minors_ = 0;  // the provers' work on minors, for this deadline
  Work annealing_due_ = 0;
};

}  // namespace crossdock::one_door
