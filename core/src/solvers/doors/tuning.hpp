// Every number that steers the solver for several doors. They change its speed, and never the optimum.
#pragma once

#include <cstddef>

#include "crossdock/exact.hpp"

namespace crossdock::doors::tuning {

namespace share {
/// The solver on merged doors goes first, with this much work for each operation and arc, which solves most small
/// merged instances.
inline constexpr Work kMergedFirst = 2000;
/// After that it gets one unit of work for every so many of annealing and proving, until it can raise the bound no
/// more.
inline constexpr Work kOthersToMerged = 4;
/// The overlap bound gets one unit of work for every so many of the rest, until it can raise the bound no more.
inline constexpr Work kOthersToOverlap = 2;
/// Annealing's share of the work of annealing and proving. A proof cannot end before the optimum is found, and on the
/// largest benchmark instances neither job is ahead.
inline constexpr Work kAnnealingPercent = 45;
/// The share falls to this once annealing's work passes `kPatience` times its work up to its last success, plus
/// `kAnnealingTrial`.
inline constexpr Work kFruitlessAnnealingPercent = 30;
inline constexpr Work kPatience = 3;
inline constexpr Work kAnnealingTrial = 20'000'000;
/// The search's share halves at this many operations, and falls on from there, as a proof grows unlikely.
inline constexpr Work kOperationsToHalveSearch = 2000;
/// The search waits for this much annealing for each operation and arc, which is about what its first node costs.
inline constexpr Work kAnnealingBeforeSearch = 100;
/// Annealing the list gets the percentage of annealing's work by which its side is the smaller, within these limits.
inline constexpr Work kLeastListPercent = 5;
inline constexpr Work kMostListPercent = 75;
/// The list annealer waits for about the work of so many moves for each operation of the list, a quarter of a run.
inline constexpr Work kMovesBeforeList = 50;
/// A solver with a `Focus` on annealing or on proving gives that job so many units of work for each unit of the other,
/// which it leaves to a second solver.
inline constexpr Work kWhenFocused = 16;
/// One run in so many starts from the merged doors' sequence and not from the best schedule, to leave its basin.
inline constexpr Index kFresh = 2;
}  // namespace share

namespace search {
/// With up to this many truck-order pairs for each arc, a masked row is quicker to read than a list of neighbours.
inline constexpr Work kPairsPerArcForRows = 4;
/// If the latest deadline is at most this times the number of operations, a counting sort is the quicker.
inline constexpr Time kTimesPerOperationToCount = 32;
/// Tightening stops after this much work at one node, so that a time limit holds on the largest docks.
inline constexpr Work kMostTightening = 20'000'000;
/// About the most times at which a node considers branching. Each costs a pass over the operations.
inline constexpr std::size_t kMostCuts = 64;
/// A lower deadline is tested at its own time and at this many times with the least spare capacity. Other times seldom
/// rule it out.
inline constexpr Index kTightTimes = 4;
/// Tightening stops after this many passes, as two sides can lower each other's deadlines by one for a very long time.
inline constexpr Index kMostPasses = 8;
/// A deadline mostly falls by little, so the search for it starts with steps that grow by this factor.
inline constexpr Time kStepGrowth = 4;
/// In mean durations. It is added to the spare capacity in weighing a branch, so that a side with none does not decide
/// alone.
inline constexpr double kSpareFloor = 0.18;
/// The first cut is used up to this many truck-order pairs for each arc. A sparser graph has far too many ways to cover
/// its arcs in the middle of the day.
inline constexpr Work kPairsPerArcForCut = 4;
/// Each failure counts this many times as much as the one before.
inline constexpr double kActivityGrowth = 1.02;
/// However low the memory limit, the stack may grow to this.
inline constexpr std::size_t kLeastStackBytes = std::size_t{1} << 20U;
}  // namespace search

namespace packing {
/// `ByOperations` keeps a number for each door and operation. With more than this many it would never finish.
inline constexpr Work kMostRooms = 250'000;
/// Up to this many operations a door, `ByDoors` is quicker than `ByOperations`, and replaces it.
inline constexpr Index kFewADoor = 4;
/// Up to this many, `ByDoors` may be the quicker, and the two race.
inline constexpr Index kMostADoorToFill = 7;
/// A packer's weight in the race rises by one with each win up to this, and falls by one with each loss.
inline constexpr Work kMaxWeight = 16;
/// A prefix is tight if each door has less than this part of a mean duration to spare.
inline constexpr Time kTightPrefixDivisor = 3;
/// One swap in so many starts from any door, and not from a late one.
inline constexpr Index kSwapsPerWander = 4;
/// The tardiness that a swap may add, in mean durations for each unit of an exponential variate.
inline constexpr double kSwapHeat = 0.003;
/// A side goes unpacked for one more node for every `kGivenUpPerSkip` packings given up in a row, up to `kMostSkipped`
/// nodes.
inline constexpr Work kGivenUpPerSkip = 2;
inline constexpr Work kMostSkipped = 16;
/// A door's room is judged by how many operations it can hold, up to this many.
inline constexpr Index kCounted = 4;
/// The packings that are kept for other nodes to try.
inline constexpr Index kRemembered = 32;
/// A packer's work between two looks at the node's patience.
inline constexpr Work kTurn = 2000;
/// The patience is the work that a node allows a packing. It grows to `kPatienceGrowth` times the costliest refutation,
/// and loses one part in `kPatienceDecay` each time that it runs out.
inline constexpr Work kFirstPatience = 10'000;
inline constexpr Work kMostPatience = 30'000'000;
inline constexpr Work kPatienceGrowth = 4;
inline constexpr Work kPatienceDecay = 8;
/// The search's stack and the packers' tables get this part of the memory limit, and the merged doors the rest.
inline constexpr std::size_t kMemoryDivisor = 8;
}  // namespace packing

namespace overlap {
/// The bound is tried up to this many truck-order pairs for each arc. In a sparser graph the sides can work at once
/// nearly all day.
inline constexpr Work kMostPairsPerArc = 32;
/// The first round lists every subset of groups that are at most this large.
inline constexpr Index kFirstGroupSize = 8;
/// The most operations that the greedy search for a wide pair adds. Each costs a pass over the graph.
inline constexpr Index kMostGreedySteps = 32;
}  // namespace overlap

namespace list_annealing {
/// The moves of the shortest run, for each operation of the list.
inline constexpr Work kShortestRunPerOperation = 200;
/// The times at which the other side's work is counted.
inline constexpr Index kMostTimeSteps = 128;
/// The soft maximum's width, in mean durations. Each run multiplies it by a random factor from `kLeastSoftnessFactor`
/// to that plus 1.
inline constexpr double kSoftness = 0.075;
inline constexpr double kLeastSoftnessFactor = 0.17;
/// The temperature at the end of a run, in mean durations, and how often it halves on the way there.
inline constexpr double kFinalHeat = 0.002;
inline constexpr double kHalvings = 6;
/// The work after which a packing is given up, for each operation.
inline constexpr Work kPackingPerOperation = 20'000;
/// Each packing aims this part of the way from the best makespan to the estimate.
inline constexpr Time kDescentDivisor = 8;
}  // namespace list_annealing

namespace annealing {
/// Run r has this many turns, doubled for each factor 2 in r: mostly short runs, and ever longer ones now and then.
inline constexpr Work kShortestRun = 500;
inline constexpr int kMostRunDoublings = 20;
/// How many times the temperature halves in a run. The first run only polishes.
inline constexpr double kLeastHeat = 4;
inline constexpr double kMostHeat = 7;
/// The soft maximum's width at the end of a run, in mean durations: small enough that only the peak counts.
inline constexpr double kFinalSoftness = 0.03;
/// The softness halves this often for each halving of the temperature.
inline constexpr double kSoftening = 0.4;
/// The temperature at the end of a run, in mean durations over the number of doors, which is what moving one operation
/// does to the makespan.
inline constexpr double kFinalTemperature = 0.003;
/// Past this many operations each has a smaller share of the cost, and the temperature must shrink with it.
inline constexpr double kSizeToCool = 300;
/// A turn is long enough to pay for setting the costs against the other side.
inline constexpr Work kMovesPerOperation = 2;
inline constexpr Work kArcsPerMove = 8;
/// Past this many operations a door, changes that gain little are thinned out in proportion.
inline constexpr Index kShortSequence = 10;
/// A change's second operation, its partner, is within a span of places in a ranking, which doubles with chance 1/2
/// each time. In the ranking by completion the shortest span is just past the doors, as about one operation ends at
/// each door in that time.
inline constexpr Index kSpanByDuration = 4;
inline constexpr Index kSpanBeyondDoors = 2;
inline constexpr Index kMostSpanDoublings = 10;
/// A neighbour that is this many softnesses short of the farthest adds under a part in a hundred.
inline constexpr double kNegligibleDepth = 7;
/// A change that costs more than this many temperatures is refused without drawing a random number.
inline constexpr double kMostVariate = 12;
}  // namespace annealing

}  // namespace crossdock::doors::tuning
