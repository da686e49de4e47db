// Looks for shorter schedules by annealing each door's sequence, under a soft maximum of the makespan. A run cools from
// hot to cold in turns, each of which changes one side and holds the other still.
#pragma once

#include <optional>

#include "crossdock/random.hpp"
#include "solvers/doors/door_sequences.hpp"

namespace crossdock::doors {

class Annealer {
 public:
  Annealer(const Dock& dock, std::uint32_t seed);

  bool is_between_runs() const { return turns_left_ == 0; }
  void begin_run(const Schedule& start);
  /// Works until `budget` is spent or the run ends. Returns the best completions that it met, if their makespan is
  /// below `to_beat`.
  std::optional<Completions> advance(Work& budget, Time to_beat);

 private:
  class Dice;

  void begin_turn();
  Index partner_of(Index operation, bool is_by_duration, Dice& dice) const;
  bool try_change();

  /// A side's operations in some sequence, and each one's place in it.
  struct Ranking {
    std::vector<Index> operations;
    std::vector<Index> rank;
    template <class Key>
    void sort_by(const Key& key);
  };

  const Dock& dock_;
  Random random_;
  PerSide<DoorSequences> sequences_;
  PerSide<Ranking> by_duration_;
  PerSide<Ranking> by_completion_;
  double mean_duration_;

  Index runs_ = 0;
  Work turns_in_run_ = 0;
  Work turns_left_ = 0;
  double first_heat_ = 0;

  Index side_ = 0;
  Work moves_left_ = 0;
  Index per_door_ = 0;
  Time level_ = 0;
  Time opposite_peak_ = 0;  // the other side's largest completion, which counts even if that operation has no arc
  double tolerance_ = 0;    // the share by which the cost may grow, for each unit of an exponential variate
  double cost_ = 0;
  Work spent_ = 0;
};

}  // namespace crossdock::doors
