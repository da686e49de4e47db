// Looks for shorter schedules. It takes one truck out and puts it back at a random good place, where "good"
// means a low soft maximum of the profile. After each pass it turns to the reversed instance, in which the
// same step moves an order together with its trucks.
#pragma once

#include <optional>
#include <vector>

#include "crossdock/random.hpp"
#include "solvers/one_door/cut_annealer.hpp"
#include "solvers/one_door/rebuilder.hpp"

namespace crossdock::one_door {

class Annealer {
 public:
  /// `incumbent` is the best known sequence, from which some of the runs start.
  Annealer(View view, const Sequence& incumbent, std::uint32_t seed);

  /// Works until `budget` is spent, or it has a sequence with a makespan below `to_beat`.
  std::optional<Sequence> advance(Work& budget, Time to_beat);

 private:
  View view() const { return reversed_ ? forward_.reversed() : forward_; }
  void begin_run();
  void make_start();
  void load(Sequence sequence);
  void end_pass();
  void reinsert(Index truck);
  void find_held_work(Index truck, Index first, Index last);
  void find_heights(Index truck, Index first, Index last);
  Index choose_place(Index first, Index last);
  void move(Index truck, Index to);
  double penalty(Time height) const;

  View forward_;
  const Sequence& incumbent_;
  Random random_;

  std::optional<CutAnnealer> cut_annealer_;  // while it makes the start of a run
  std::optional<Rebuilder> rebuilder_;       // while it improves that start
  /// Runs that start from an annealed cut get as many passes as runs from the incumbent.
  Work passes_owed_to_cuts_ = 0;
  bool reversed_ = false;
  Sequence sequence_;
  std::vector<Index> place_;     // of each truck
  std::vector<Index> releaser_;  // each order's last truck
  std::vector<Time> profile_;

  // For one reinsertion, by place in the sequence without the truck.
  std::vector<Time> held_;  // the work that only this truck holds back from here on
  std::vector<Time> height_before_;
  std::vector<Time> height_after_;
  std::vector<Time> own_height_;
  std::vector<double> weight_;  // the duration of each other truck, then of the truck that moves
  std::vector<double> cost_;
  std::vector<Index> runner_up_;  // for each of the truck's orders, the first place after all its other trucks

  Sequence unmoved_;  // the trucks still to move
  Index runs_ = 0;
  Index passes_in_run_ = 0;
  Index passes_left_ = 0;
  double start_heat_ = 0;
  double heat_ = 0;
  double softness_ = 1;
  double steepness_ = 1;
  Time peak_ = 0;
  Work spent_ = 0;
};

}  // namespace crossdock::one_door
