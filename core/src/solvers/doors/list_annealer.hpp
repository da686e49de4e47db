// Anneals the list of the side with fewer operations, and counts the other side by energetic reasoning alone. A truck
// can then move far together with all of its orders, which annealing one side at a time cannot do. At the end of a
// run it packs the other side, for the lowest makespan that it can.
#pragma once

#include <optional>

#include "crossdock/random.hpp"
#include "solvers/doors/by_swaps.hpp"

namespace crossdock::doors {

class ListAnnealer {
 public:
  /// Its times must fit a `ShortTime`.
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
  std::vector<Time> ends_;    // by step of time: the packed operations that could end in it
  std::vector<Time> beyond_;  // and their work in it
  Work spent_ = 0;
};

}  // namespace crossdock::doors
