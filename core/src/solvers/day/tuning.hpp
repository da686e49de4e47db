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
/// A part is fruitless once its work passes `kPatience` times its work up to its last success, plus
/// `kTrialPerOperation` for each operation. Its weight is then divided by `kFruitlessDivisor`.
inline constexpr Work kPatience = 3;
inline constexpr Work kTrialPerOperation = 1'000'000;
inline constexpr Work kFruitlessDivisor = 4;
/// A solver with a `Focus` multiplies by this the weights of the parts that serve it: annealing, or proving.
inline constexpr Work kWhenFocused = 16;
/// After the proof, polishing ends when this much work for each operation has found nothing, or `kMostFruitless` in
/// all.
inline constexpr Work kFruitlessPerOperation = 1'000'000;
inline constexpr Work kMostFruitless = 1'000'000'000;
/// The solver then tries to end the day earlier, and gives up after that work divided by this.
inline constexpr Work kShorteningDivisor = 4;
/// The search gets this part of the memory limit, and the solver without times the rest.
inline constexpr std::size_t kMemoryDivisor = 4;
}  // namespace share

namespace moves {
/// Where tardiness counts, a unit of time warp costs as much as so many units of tardiness.
inline constexpr Time kWarpWeight = 14;
/// A move that costs more than this many temperatures is refused without drawing a random number.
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
  /// The heated stretch reaches back from its focus, the time that the run picked, by at least so many mean durations.
  double least_reach;
};
inline constexpr Regime kForDeadlines{40, 12, 0.014, 2.5, 3.8, 0.6};
inline constexpr Regime kForTotal{30, 12, 0.007, 1.3, 3.4, 4};
/// Run r has this many turns, doubled for each factor 2 in r: mostly short runs, and ever longer ones now and then.
inline constexpr Work kShortestRun = 12;
inline constexpr int kMostRunDoublings = 20;
/// So many first runs for an aim count tardiness too, so as not to make other orders late for nothing.
inline constexpr Index kCarefulRuns = 4;
/// A turn gets one more move for every so many operations of the day, so that setting the windows is not most of its
/// cost.
inline constexpr Work kOperationsPerMove = 2;
/// A side without time warp has nothing to mend, so each of its moves uses up this many of the turn's.
inline constexpr Work kWanderingHaste = 10;
/// A stretch's reach backwards is doubled at random up to `kReachDoublings` times. Its reach forwards is that over
/// `kReachBackToForward`.
inline constexpr double kReachDoublings = 2.5;
inline constexpr Time kReachBackToForward = 2;
/// One run in so many heats the day around any operation, and not around a missed deadline.
inline constexpr Index kRunsPerStray = 8;
/// In mean durations: how much of one side's time warp is passed on to the other side's windows. With all of it, the
/// sides push each other apart.
inline constexpr double kMostOverrun = 0.18;
/// In mean durations: how much earlier the late orders ask for their trucks, at most, and how near to a truck's most
/// pressing order another must be to count too.
inline constexpr double kMostGain = 0.25;
inline constexpr double kNearlyAsPressing = 0.15;
/// In mean durations: the temperature at which a run's end is kept in spite of more total delay, to leave a basin.
inline constexpr double kHeatBetweenRuns = 4;
/// The odds that a run starts with a kick, which moves a few trucks as if their orders could follow. They are divided
/// by the square of the inbound doors, as one truck then matters less.
inline constexpr Index kKicksPerRun = 8;
/// A kick makes up to `kMostKickMoves` moves in `kMostKickTrials` tries, within `kKickReach` mean durations.
inline constexpr Index kMostKickMoves = 3;
inline constexpr Index kMostKickTrials = 30;
inline constexpr double kKickReach = 3;
/// The run after a kick is short and cool. The orders have the first turn and the last.
inline constexpr Work kTurnsAfterKick = 5;
inline constexpr double kHalvingsAfterKick = 1;
}  // namespace annealing

namespace search {
/// The table of spare capacities has at most so many rows and columns.
inline constexpr Index kMostOrigins = 128;
inline constexpr Index kMostColumns = 2048;
/// About the most vertices that a node considers branching on.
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
/// The most cuts, or ends of tight intervals, from which `ByStretches` tries a packing.
inline constexpr std::size_t kMostCuts = 8;
/// The work that each cut gets in the first round, for each operation of the side. Each round multiplies it by
/// `kTrialGrowth`.
inline constexpr Work kFirstTrialPerOperation = 200;
inline constexpr Work kTrialGrowth = 4;
}  // namespace packing

}  // namespace crossdock::day::tuning
