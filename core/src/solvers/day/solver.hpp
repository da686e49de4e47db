// The anytime solver for a day with times, on any number of doors. It starts from the rule `urgent`, and goes through
// stages. In each it shares its work between annealing and the deadline search, which raises the bound by refuting one
// worst delay or makespan after another.
#pragma once

#include <array>
#include <memory>
#include <optional>

#include "solvers/day/annealer.hpp"
#include "solvers/day/prover.hpp"
#include "solvers/shared/engine.hpp"
#include "solvers/shared/ladder.hpp"

namespace crossdock::day {

class Solver final : public exact::Engine {
 public:
  Solver(const Instance& instance, const ExactOptions& options);

  Schedule schedule() const override { return best_; }
  void offer(const Schedule& schedule) override;
  void step() override;

 private:
  /// What is being lowered. `kWorstDelay` leads to `kMakespan` if the worst delay falls to 0, and otherwise to
  /// `kTotalDelay` and then `kLateMakespan`.
  enum class Stage : std::uint8_t { kWorstDelay, kMakespan, kTotalDelay, kLateMakespan, kDone };
  /// The methods that share the work. Annealing aims just below the best plan, bold annealing at the bound, and
  /// polishing at the total delay.
  enum Part : std::uint8_t { kAnnealing, kBoldAnnealing, kPolishing, kProving, kWithoutTimes, kParts };

  struct Effort {
    Work done = 0;
    Work at_success = 0;
    Work weighted = 0;  // `done`, with each step's work divided by the part's weight at the time
  };

  Work size() const;
  void take_if_better(const Schedule& schedule);
  void update_stage();
  void enter(Stage stage);
  Work weight_of(Part part) const;
  Time value_for(Part part) const;
  Aim aim_of(Part part) const;
  void prove(Work& budget);
  void anneal(Part part, Work& budget);
  void solve_without_times(Work& budget);

  const Instance& instance_;
  ExactOptions options_;
  Schedule best_;
  Stage stage_ = Stage::kWorstDelay;
  std::array<Effort, kParts> efforts_{};  // in this stage
  Work spent_ = 0;

  // Each part is built on first use.
  std::optional<doors::Dock> dock_;
  std::array<std::optional<Annealer>, kPolishing + 1> annealers_;
  std::array<bool, kParts> is_aimed_{};
  Time search_unit_ = doors::DeadlineSearch::unit_for(instance_, std::max<Time>(unit_, 1));
  std::optional<Prover> prover_;
  exact::Ladder ladder_{search_unit_};
  std::optional<Instance> without_times_;
  std::unique_ptr<exact::Engine> engine_without_times_;
  Time makespan_without_times_ = 0;  // of the last of its schedules that was tried
  bool needs_without_times_;
};

}  // namespace crossdock::day
