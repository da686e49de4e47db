#include "solvers/day/annealer.hpp"

#include <algorithm>
#include <bit>

#include "solvers/day/left_justified.hpp"
#include "solvers/day/tuning.hpp"
#include "solvers/doors/door_sequences.hpp"

namespace crossdock::day {

using doors::power_of_two;
using namespace tuning::annealing;

Annealer::Annealer(const Instance& instance, const doors::Dock& dock, std::uint32_t seed)
    : instance_(instance),
      dock_(dock),
      random_(seed),
      mean_duration_(std::max(mean_duration(dock[0]), mean_duration(dock[1]))),
      doors_{WarpedDoors(dock[0]), WarpedDoors(dock[1])} {
  for (const Truck truck : instance.trucks()) windows_[0].push_back({.release = instance.arrival(truck)});
  for (const Order order : instance.orders()) windows_[1].push_back({.due = instance.due(order).value_or(kNever)});
}

void Annealer::aim(Aim aim, const Schedule& start) {
  const bool is_first = aim_.deadlines.empty();
  const bool is_new = aim.deadlines != aim_.deadlines || aim.horizon != aim_.horizon;
  aim_ = std::move(aim);
  Ends ends{start.truck_start, start.order_start};
  for (Index side = 0; side < 2; ++side) {
    for (Index at = 0; at < dock_[side].size(); ++at) ends[side][at] += dock_[side].duration[at];
  }
  for (Index order = 0; order < dock_[1].size(); ++order) windows_[1][order].deadline = aim_.deadlines[order];
  allows_delay_ = std::any_of(windows_[1].begin(), windows_[1].end(),
                              [](const Window& window) { return window.deadline > window.due; });
  if (is_first || judge(ends).first < judge(kept_).first) {
    kept_ = std::move(ends);
    turns_left_ = 0;
  }
  kept_cost_ = judge(kept_).first;
  if (!is_new) return;
  turns_left_ = 0;
  runs_ = 0;
}

std::pair<Annealer::Cost, Rank> Annealer::judge(const Ends& ends) {
  Time excess = 0;
  Time worst = 0;
  Time total = 0;
  Time makespan = 0;
  for (const Time end : ends[0]) {
    excess += std::max<Time>(end - aim_.horizon, 0);
    makespan = std::max(makespan, end);
  }
  for (Index order = 0; order < dock_[1].size(); ++order) {
    const Time end = ends[1][order];
    const Time delay = std::max<Time>(end - windows_[1][order].due, 0);
    excess += std::max<Time>(end - aim_.deadlines[order], 0);
    worst = std::max(worst, delay);
    total += delay;
    makespan = std::max(makespan, end);
  }
  spent_ += 20 + 2 * dock_[0].size() + 4 * dock_[1].size();
  return {{excess, aim_.lowers_total ? total : 0}, {worst, total, makespan}};
}

std::optional<Schedule> Annealer::advance(Work& budget, const Rank& to_beat) {
  for (; budget > 0; budget -= std::exchange(spent_, 0)) {
    if (turns_left_ == 0) begin_run();
    if (moves_left_ == 0) begin_turn();
    WarpedDoors& doors = doors_[side_];
    const bool was_warped = doors.warp() > 0;
    doors.try_move(random_, spent_);
    // A side that meets its deadlines only wanders, which is worth less time.
    moves_left_ -= was_warped || aim_.lowers_total ? 1 : std::min(kWanderingHaste, moves_left_);
    if (moves_left_ > 0) continue;
    if (--turns_left_ > 0 && doors.warp() > 0) continue;
    if (keep_if_better() >= to_beat) continue;
    budget -= std::exchange(spent_, 0);
    return schedule();
  }
  return std::nullopt;
}

/// The time around which a run heats the day: the end of an order that misses the aim, or now and then of any
/// operation, as the cause may lie far back.
Time Annealer::draw_focus() {
  std::vector<Time> times;
  for (Index order = 0; order < dock_[1].size(); ++order) {
    const Window& window = windows_[1][order];
    if (kept_[1][order] > (aim_.lowers_total ? window.due : window.deadline)) times.push_back(kept_[1][order]);
  }
  if (times.empty() || random_.below(kRunsPerStray) == 0) {
    times = kept_[0];
    times.insert(times.end(), kept_[1].begin(), kept_[1].end());
  }
  return times[random_.below(static_cast<Index>(times.size()))];
}

void Annealer::begin_run() {
  for (Index side = 0; side < 2; ++side) {
    doors_[side].load(kept_[side]);
    spent_ += 500 + (100 + dock_[side].doors) * dock_[side].size();
  }
  doors_[0].set_windows(windows_[0], false, spent_);
  side_ = 0;
  moves_left_ = 0;
  const bool can_kick = runs_ > 0 && dock_[0].size() > 1;
  if (can_kick && random_.below(kKicksPerRun + dock_[0].doors * dock_[0].doors) < kKicksPerRun) return kick();
  turns_left_ = turns_in_run_ = kShortestRun << std::min(std::countr_zero(++runs_), kMostRunDoublings);
  const Regime& regime = aim_.lowers_total ? kForTotal : kForDeadlines;
  halvings_ = regime.least_halvings + (regime.most_halvings - regime.least_halvings) * random_.fraction();
  const Time focus = draw_focus();
  const auto reach =
      static_cast<Time>(mean_duration_ * regime.least_reach * power_of_two(kReachDoublings * random_.fraction()));
  stretch_ = {focus - reach, focus + reach / kReachBackToForward};
  // The first run is cold, and mends what is easy all over the day. Missed deadlines draw the moves by themselves.
  if (runs_ == 1) {
    halvings_ = 0;
    stretch_ = {0, aim_.lowers_total ? kNever : 0};
  }
}

/// Moves a few trucks as if their orders could follow them anywhere, which turns of one side at a time never do.
void Annealer::kick() {
  latest_starts_ = aim_.deadlines;
  for (Index order = 0; order < dock_[1].size(); ++order) latest_starts_[order] -= dock_[1].duration[order];
  set_truck_deadlines();
  doors_[0].set_windows(windows_[0], false, spent_);
  const Time focus = kept_[0][random_.below(dock_[0].size())];
  const auto reach = static_cast<Time>(kKickReach * mean_duration_);
  doors_[0].heat({focus - reach, focus}, 0, 0);
  Index left = random_.between(1, kMostKickMoves);
  for (Index trial = 0; trial < kMostKickTrials && left > 0; ++trial)
    left -= doors_[0].try_move(random_, spent_) ? 1 : 0;
  stretch_ = {focus - 2 * reach, focus + 2 * reach};
  turns_left_ = turns_in_run_ = kTurnsAfterKick;
  halvings_ = kHalvingsAfterKick;
}

void Annealer::begin_turn() {
  side_ = 1 - side_;
  // A new aim is mostly met in its first runs, which should not make other orders late for nothing.
  const bool counts_tardiness = aim_.lowers_total || (allows_delay_ && runs_ <= kCarefulRuns);
  const auto overrun = static_cast<Time>(kMostOverrun * mean_duration_) + 1;
  if (side_ == 1) {
    // The first turn takes the trucks as they are, whatever their windows were in the last run.
    release_orders(turns_left_ == turns_in_run_ ? kNever : overrun);
  } else {
    doors_[1].find_latest_starts(windows_[1], overrun, latest_starts_);
    set_truck_deadlines();
    if (counts_tardiness) set_trucks_due();
  }
  doors_[side_].set_windows(windows_[side_], counts_tardiness, spent_);
  const double left = static_cast<double>(turns_left_) / static_cast<double>(turns_in_run_);
  const Regime& regime = aim_.lowers_total ? kForTotal : kForDeadlines;
  const Work heated =
      doors_[side_].heat(stretch_, regime.final_heat * power_of_two(halvings_ * left), regime.final_heat);
  const Work operations = dock_[0].size() + dock_[1].size();
  moves_left_ =
      1 + operations / kOperationsPerMove + (side_ == 0 ? regime.moves_per_truck : regime.moves_per_order) * heated;
}

void Annealer::set_truck_deadlines() {
  for (Index truck = 0; truck < dock_[0].size(); ++truck) {
    Time& deadline = windows_[0][truck].deadline = aim_.horizon;
    for (const Index order : dock_[0].neighbours[truck]) deadline = std::min(deadline, latest_starts_[order]);
  }
  spent_ += 4 * dock_[1].size() + 2 * dock_[0].neighbours.arc_count();
}

/// Makes each truck due at the last moment that adds to no order's delay. To lower the total delay, late orders ask for
/// their trucks a little earlier than that.
void Annealer::set_trucks_due() {
  doors_[1].find_earliest_ends(windows_[1], kNever, ends_[1]);
  const Time gain = aim_.lowers_total ? static_cast<Time>(kMostGain * mean_duration_ * random_.fraction()) : 0;
  const auto near = static_cast<Time>(kNearlyAsPressing * mean_duration_);
  std::vector<Window> wishes = windows_[1];
  for (Index order = 0; order < dock_[1].size(); ++order)
    wishes[order].deadline = std::max(wishes[order].due, ends_[1][order] - gain);
  doors_[1].find_latest_starts(wishes, kNever, latest_starts_);
  for (Index truck = 0; truck < dock_[0].size(); ++truck) {
    Window& window = windows_[0][truck];
    window.due = kNever;
    for (const Index order : dock_[0].neighbours[truck]) window.due = std::min(window.due, latest_starts_[order]);
    Time count = 0;
    for (const Index order : dock_[0].neighbours[truck]) count += latest_starts_[order] <= window.due + near ? 1 : 0;
    window.weight = std::max<Time>(count, 1);
  }
  spent_ += 14 * dock_[1].size() + 4 * dock_[0].neighbours.arc_count();
}

void Annealer::release_orders(Time most_overrun) {
  doors_[0].find_earliest_ends(windows_[0], most_overrun, ends_[0]);
  for (Index order = 0; order < dock_[1].size(); ++order) {
    Time& release = windows_[1][order].release = 0;
    for (const Index truck : dock_[1].neighbours[order]) release = std::max(release, ends_[0][truck]);
  }
  spent_ += 4 * (dock_[0].size() + dock_[1].size()) + 2 * dock_[0].neighbours.arc_count();
}

/// Ranks the plan that the doors' sequences give without time warp, and keeps it as the start of later runs if its cost
/// is acceptable.
Rank Annealer::keep_if_better() {
  release_orders(kNever);
  doors_[1].find_earliest_ends(windows_[1], kNever, ends_[1]);
  spent_ += 4 * dock_[1].size();
  const auto [cost, rank] = judge(ends_);
  Cost allowed = kept_cost_;
  if (aim_.lowers_total && turns_left_ == 0)
    allowed.second += static_cast<Time>(kHeatBetweenRuns * mean_duration_ * random_.exponential());
  if (cost <= allowed) {
    kept_ = ends_;
    kept_cost_ = cost;
  }
  return rank;
}

Schedule Annealer::schedule() const {
  IdVector<Truck, Time> truck_start(ends_[0].begin(), ends_[0].end());
  IdVector<Order, Time> order_start(ends_[1].begin(), ends_[1].end());
  for (const Truck truck : instance_.trucks()) truck_start[truck] -= instance_.duration(truck);
  for (const Order order : instance_.orders()) order_start[order] -= instance_.duration(order);
  return schedule_by_starts(instance_, truck_start, order_start);
}

}  // namespace crossdock::day
