// Every number that steers the solver for days with times. They change its speed, and never what it proves.
#pragma once

#include <cstddef>

#include "crossdock/exact.hpp"

namespace crossdock::day::tuning {

namespace share {
/// The parts share the work in proportion to these weights.
inline constexpr Work kAnnealing = 8;
inline constexpr Work kBoldAnnealing = 8;
inline constexpr Work kProving = 8;
inline constexpr Work kPolishing = 2;
inline constexpr Work kWithoutTimes = 2;
/// A part is fruitless once it has worked so many times as long as its last success took, plus a trial for each
/// operation. Its weight is then divided by the third number.
inline constexpr Work kPatience = 3;
inline constexpr Work kTrialPerOperation = 1'000'000;
inline constexpr Work kFruitlessDivisor = 4;
/// A solver with a focus multiplies the weights of its own job by this.
inline constexpr Work kWhenFocused = 16;
/// After the proof, polishing ends when this much work for each operation has found nothing, up to the second number.
inline constexpr Work kFruitlessPerOperation = 1'000'000;
inline constexpr Work kMostFruitless = 1'000'000'000;
/// Then it tries to end the day earlier, with this part of that patience.
inline constexpr Work kShorteningDivisor = 4;
/// The search gets this part of the memory limit, and the solver without times the rest.
inline constexpr std::size_t kMemoryDivisor = 4;
}  // namespace share

namespace moves {
/// Where tardiness counts, a unit of time warp costs as much as so many units of tardiness.
inline constexpr Time kWarpWeight = 14;
/// A change that needs a larger variate is refused without drawing one.
inline constexpr double kMostVariate = 12;
}  // namespace moves

namespace annealing {
/// How the runs go, for one kind of aim.
struct Regime {
  /// The moves of a turn, for each operation in the heated stretch.
  Work moves_per_truck;
  Work moves_per_order;
  /// The temperature at the end of a run, in the side's mean durations, and how often it halves on the way there.
  double final_heat;
  double least_halvings;
  double most_halvings;
  /// A stretch reaches back from its focus by so many mean durations, or more.
  double least_reach;
};
inline constexpr Regime kForDeadlines{40, 12, 0.014, 2.5, 3.8, 0.6};
inline constexpr Regime kForTotal{30, 12, 0.007, 1.3, 3.4, 4};
/// Run r has this many turns, doubled for each factor 2 in r: mostly short runs, and ever longer ones now and then.
inline constexpr Work kShortestRun = 12;
inline constexpr int kMostRunDoublings = 20;
/// The first runs for an aim count tardiness too.
inline constexpr Index kCarefulRuns = 4;
/// A turn also has a move for so many of the day's operations, to pay for setting the windows.
inline constexpr Work kOperationsPerMove = 2;
/// A move on a side without time warp counts as so many.
inline constexpr Work kWanderingHaste = 10;
/// A stretch's reach is doubled up to so many times. It reaches forward by a part of that.
inline constexpr double kReachDoublings = 2.5;
inline constexpr Time kReachBackToForward = 2;
/// One run in so many has its focus anywhere.
inline constexpr Index kRunsPerStray = 8;
/// In mean durations: how much of one side's time warp the other is shown. With all of it, they push each other apart.
inline constexpr double kMostOverrun = 0.18;
/// In mean durations: how much earlier the late orders ask for their trucks, at most, and how near to a truck's most
/// pressing order another must be to count too.
inline constexpr double kMostGain = 0.25;
inline constexpr double kNearlyAsPressing = 0.15;
/// In mean durations: the temperature at which a run's end is kept in spite of more total delay, to leave a basin.
inline constexpr double kHeatBetweenRuns = 4;
/// The runs that start with a kick, for each other run. It is divided by the square of the inbound doors, as one truck
/// then matters less.
inline constexpr Index kKicksPerRun = 8;
/// A kick makes up to so many moves, of so many tried, within so many mean durations.
inline constexpr Index kMostKickMoves = 3;
inline constexpr Index kMostKickTrials = 30;
inline constexpr double kKickReach = 3;
/// The run after it is short and cool. The orders have the first turn and the last.
inline constexpr Work kTurnsAfterKick = 5;
inline constexpr double kHalvingsAfterKick = 1;
}  // namespace annealing

namespace search {
/// The table of spare capacities has at most so many rows and columns.
inline constexpr Index kMostOrigins = 128;
inline constexpr Index kMostColumns = 2048;
/// The vertices that a node considers branching on.
inline constexpr std::size_t kMostCandidates = 64;
/// In mean durations. It is added to the spare capacity in weighing a branch, so that an interval with none does not
/// decide alone.
inline constexpr double kSpareFloor = 0.2;
/// Run r of the search has this much work for each operation, doubled for each factor 2 in r.
inline constexpr Work kShortestRunPerOperation = 100'000;
}  // namespace search

namespace packing {
/// With more operations on a side, the exact packers would never finish.
inline constexpr Index kMostOperations = 1024;
/// The temperature of the packer by time warp, in mean durations.
inline constexpr double kWarpHeat = 0.03;
/// An interval is tight if each door has less than this part of a mean duration to spare.
inline constexpr Time kTightDivisor = 2;
/// The ends of tight intervals from which a packing is tried.
inline constexpr std::size_t kMostCuts = 8;
/// The work that each is given, for each operation of the side. It grows by the factor with each round.
inline constexpr Work kFirstTrialPerOperation = 200;
inline constexpr Work kTrialGrowth = 4;
}  // namespace packing

}  // namespace crossdock::day::tuning
