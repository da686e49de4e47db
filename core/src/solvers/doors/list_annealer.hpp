// Anneals one list of all the operations of the smaller side, in which each takes the door that is free first. The
// other side is only estimated, by energetic reasoning. A truck can then move far together with all of its orders,
// which annealing one side at a time cannot do. At the end of a run it packs the other side, for the lowest makespan
// that it can.
#pragma once

#include <optional>

#include "crossdock/random.hpp"
#include "solvers/doors/by_swaps.hpp"

namespace crossdock::doors {

class ListAnnealer {
 public:
  /// Whether each side has at least two operations, and the times fit a `ShortTime`.
  static bool suits(const Instance& instance);
  ListAnnealer(const Dock& dock, std::uint32_t seed);

  /// Works until `budget` is spent, or it has completions with a makespan below `to_beat`.
  std::optional<Completions> advance(Work& budget, Time to_beat);

 private:
  struct Estimate {
    Time makespan;  // no packing of the other side is shorter
    double cost;    // a soft maximum of the same
  };

  Estimate estimate(const std::vector<Index>& list);
  void begin_run();
  void try_change();
  void aim_packer(Time to_beat);

  Index side_;
  const Side& listed_;
  const Side& packed_;
  Random random_;
  BySwaps packer_;
  double mean_duration_;

  Index runs_ = 0;
  Work moves_in_run_ = 0;
  Work moves_left_ = 0;
  Work packing_left_ = 0;
  double softness_ = 1;
  std::vector<Index> list_;
  std::vector<Index> changed_;
  std::vector<Index> best_list_;  // of this run
  Estimate now_{};
  Estimate best_{};
  Time horizon_ = 0;

  // Of the list last estimated.
  ShortTimes completion_;
  ShortTimes release_;  // of each packed operation
  ShortTimes free_at_;
  /// For each step of time: how many packed operations could first end in it, less how many are released in it.
  std::vector<Time> ends_;
  /// For each step: first the sum of those ends less that of those releases, and then the step's bound on the makespan,
  /// times the doors.
  std::vector<Time> beyond_;
  Work spent_ = 0;
};

}  // namespace crossdock::doors
