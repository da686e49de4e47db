// One side's operations on their doors, each with a window of time, and the moves of a local search on them.
// An operation that would miss its deadline is moved back in time to meet it, and the distance is its time warp, as in
// vehicle routing. A miss then costs once, and not again at each later operation, so a move is priced without walking
// the doors.
#pragma once

#include <algorithm>
#include <limits>
#include <span>
#include <utility>
#include <vector>

#include "crossdock/exact.hpp"
#include "crossdock/random.hpp"
#include "solvers/doors/dock.hpp"

namespace crossdock::day {

/// Later than any schedule ends, and far from overflow.
inline constexpr Time kNever = std::numeric_limits<Time>::max() / 8;

struct Window {
  Time release = 0;
  Time deadline = kNever;
  Time due = kNever;  // ending after it is allowed, and counts as tardiness
  Time weight = 1;    // what a unit of tardiness costs
};

/// A part of the day.
struct Stretch {
  Time from;
  Time to;
};

inline double mean_duration(const doors::Side& side) {
  return static_cast<double>(side.load) / std::max(side.size(), Index{1});
}

class WarpedDoors {
 public:
  explicit WarpedDoors(const doors::Side& side);

  /// Puts the operations on doors, given when each ends in some packing. Call `set_windows` next.
  void load(const std::vector<Time>& ends);
  /// If a window is too short for its operation, its deadline is put off until the operation fits.
  void set_windows(const std::vector<Window>& windows, bool counts_tardiness, Work& spent);
  /// Sets the temperatures, in mean durations, within a stretch and outside it. Moves start at a missed deadline, or if
  /// there is none, in the stretch. Returns the number of operations in the stretch.
  Index heat(Stretch stretch, double inside, double outside);
  /// Prices a random move, and makes it by the rule of annealing. True if it was made.
  bool try_move(Random& random, Work& spent);

  Time warp() const { return warp_; }
  /// Each operation's earliest end in its door's sequence, ignoring the deadlines. The result is capped at
  /// `most_overrun` past the operation's end with time warp.
  void find_earliest_ends(const std::vector<Window>& windows, Time most_overrun, std::vector<Time>& ends) const;
  /// The mirror of `find_earliest_ends`: each operation's latest start, ignoring the releases.
  void find_latest_starts(const std::vector<Window>& windows, Time most_overrun, std::vector<Time>& starts) const;

 private:
  /// Where a door stands after some of its operations.
  struct Progress {
    Time time = 0;
    Time warp = 0;
    Time tardiness = 0;
  };
  /// An operation at its place in a door's sequence.
  struct Visit {
    Index operation = 0;
    Time duration = 0;
    Window window{};
    Progress after{};
    Time latest_start = kNever;  // that adds no time warp to the rest of the door
    Time warp_from_here = 0;
  };
  /// A door's sequence, with a sentinel of no duration at each end.
  using Door = std::vector<Visit>;
  /// The places from `first` up to `last`.
  struct Segment {
    Door* door;
    Index first;
    Index last;
  };

  static void pass(Progress& progress, const Visit& visit);
  static Progress passed(Progress progress, const Segment& segment);
  static Time warp_of(const Progress& progress, const Visit& next);
  static Time tardiness_of(Progress progress, const Door& door, Index next, Work& spent);
  static Index last_ended_by(const Door& door, Time time);
  void settle(Door& door, Index first, Index last, Work& spent);

  Segment pick_place(Random& random, std::uint64_t& dice);
  /// Whether annealing accepts a move, after which each door that it changes would be `fronts[i]` followed by the
  /// visits that come after the segment `rests[i]`.
  bool accepts(std::span<const Progress> fronts, std::span<const Segment> rests, Random& random, double heat,
               Work& spent) const;
  bool try_within(Segment segment, std::uint64_t dice, Random& random, double heat, Work& spent);
  bool try_between(Segment one, Segment other, bool swaps_tails, Random& random, double heat, Work& spent);

  const doors::Side& side_;
  double mean_duration_;
  std::vector<Door> doors_;
  Stretch stretch_{};
  /// Each door's first place in the stretch and its number of places there, as of the last `heat`.
  std::vector<std::pair<Index, Index>> heated_;
  double inside_ = 0;
  double outside_ = 0;
  Door moved_;
  Time warp_ = 0;
  bool counts_tardiness_ = false;
};

}  // namespace crossdock::day
