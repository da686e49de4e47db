// Anneals each door's sequence towards an aim, one side at a time. The orders are released when the trucks end, and the
// trucks must end by the latest starts that the orders' doors allow. A run cools from hot to cold in turns, each of
// which moves one side. It heats only one stretch of the day, mostly around a missed deadline, as heat elsewhere would
// undo what already fits.
#pragma once

#include <optional>
#include <utility>

#include "solvers/day/aim.hpp"

namespace crossdock::day {

class Annealer {
 public:
  Annealer(const Instance& instance, const doors::Dock& dock, std::uint32_t seed);

  /// It goes on from `start`, or from its own plan if that is nearer to the aim.
  void aim(Aim aim, const Schedule& start);
  /// Works until `budget` is spent, or it has a plan that ranks before `to_beat`.
  std::optional<Schedule> advance(Work& budget, const Rank& to_beat);

 private:
  using Ends = doors::PerSide<std::vector<Time>>;
  /// By how much the deadlines are missed in all, and then the total delay if the aim counts it.
  using Cost = std::pair<Time, Time>;

  std::pair<Cost, Rank> judge(const Ends& ends);
  Time draw_focus();
  void begin_run();
  void kick();
  void begin_turn();
  void set_truck_deadlines();
  void set_trucks_due();
  void release_orders(Time most_overrun);
  Rank keep_if_better();
  Schedule schedule() const;

  const Instance& instance_;
  const doors::Dock& dock_;
  Random random_;
  double mean_duration_;  // the larger of the two sides' means
  doors::PerSide<WarpedDoors> doors_;
  doors::PerSide<std::vector<Window>> windows_;
  Ends ends_;
  std::vector<Time> latest_starts_;  // of the orders
  Aim aim_;
  bool allows_delay_ = false;
  Ends kept_;  // where each run starts
  Cost kept_cost_;

  Index runs_ = 0;
  Work turns_in_run_ = 0;
  Work turns_left_ = 0;
  double halvings_ = 0;
  Stretch stretch_{};

  Index side_ = 0;
  Work moves_left_ = 0;
  Work spent_ = 0;
};

}  // namespace crossdock::day
