// The anytime exact solver for several doors. It starts from Gr, PD2 and Johnson's rule, and shares its work between
// the overlap bound; the one-door solver on merged doors (one door a side, as fast as all the real ones together),
// which gives a bound and good sequences of the trucks; two kinds of annealing; and the deadline search, which proves.
#pragma once

#include <memory>
#include <optional>

#include "solvers/doors/annealer.hpp"
#include "solvers/doors/deadline_search.hpp"
#include "solvers/doors/list_annealer.hpp"
#include "solvers/doors/overlap_bound.hpp"
#include "solvers/shared/engine.hpp"
#include "solvers/shared/ladder.hpp"

namespace crossdock::doors {

class Solver final : public exact::Engine {
 public:
  Solver(const Instance& instance, const ExactOptions& options);

  Schedule schedule() const override { return best_; }
  void offer(const Schedule& schedule) override;
  void step() override;

 private:
  const Dock& dock();
  bool overlap_is_due() const;
  bool merged_is_due() const;
  bool annealing_is_due() const;
  bool list_annealing_is_due() const;
  void bound_overlap();
  void solve_merged();
  /// Gives the annealer one step's work, offers any schedule that it finds, and returns the work done.
  template <class AnyAnnealer>
  Work advance(AnyAnnealer& annealer);
  void anneal();
  void prove();

  const Instance& instance_;
  ExactOptions options_;
  Schedule best_;

  // Each part is built on first use.
  std::optional<Dock> dock_;
  std::optional<OverlapBound> overlap_;
  std::optional<Instance> merged_instance_;
  std::unique_ptr<exact::Engine> merged_;
  std::optional<ListAnnealer> list_annealer_;
  std::optional<Annealer> annealer_;
  std::optional<DeadlineSearch> search_;

  bool has_tried_johnson_ = false;
  bool overlap_is_done_;
  bool merged_is_done_;
  Time merged_makespan_ = 0;
  std::optional<Schedule> from_merged_;  // the best sequence of the trucks from `merged_`, on the real doors
  Index runs_ = 0;
  Time search_unit_ = DeadlineSearch::unit_for(instance_, std::max<Time>(unit_, 1));
  exact::Ladder ladder_{search_unit_};

  Work overlapping_ = 0;
  Work merging_ = 0;
  Work annealing_ = 0;
  Work listing_ = 0;  // the part of `annealing_` that went to the list annealer
  Work annealing_at_success_ = 0;
  Work proving_ = 0;
};

}  // namespace crossdock::doors
