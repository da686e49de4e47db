// The anytime exact solver for several doors. It shares its work between three parts: the one-door solver on merged
// doors, which gives a bound and good sequences of the trucks; annealing; and the deadline search, which proves.
#pragma once

#include <optional>

#include "doors/annealer.hpp"
#include "doors/deadline_search.hpp"
#include "exact/engine.hpp"
#include "exact/ladder.hpp"

namespace crossdock::doors {

class Solver final : public exact::Engine {
 public:
  Solver(const Instance& instance, const ExactOptions& options);

  Schedule schedule() const override { return best_; }
  void offer(const Schedule& schedule) override;
  void step() override;

 private:
  struct Merged {
    Merged(const Instance& original, const ExactOptions& options)
        : instance(original.with_merged_doors()), solver(instance, options) {}
    Instance instance;
    ExactSolver solver;
  };

  const Dock& dock();
  bool merged_is_due() const;
  bool annealing_is_due();
  void solve_merged();
  void anneal();
  void prove();

  const Instance& instance_;
  ExactOptions options_;
  Schedule best_;

  // Each part is built on first use.
  std::optional<Dock> dock_;
  std::optional<Merged> merged_;
  std::optional<Annealer> annealer_;
  std::optional<DeadlineSearch> search_;

  bool has_tried_johnson_ = false;
  bool merged_is_done_;
  Time merged_makespan_ = 0;
  std::optional<Schedule> from_merged_;  // its best sequence of the trucks, on the real doors
  Index runs_ = 0;
  Time search_unit_ = DeadlineSearch::unit_for(instance_, std::max<Time>(unit_, 1));
  exact::Ladder ladder_{search_unit_};

  Work merging_ = 0;
  Work annealing_ = 0;
  Work proving_ = 0;
};

}  // namespace crossdock::doors
