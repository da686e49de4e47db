// Every number that steers the solver for several doors. They change its speed, and never the optimum.
#pragma once

#include <cstddef>

#include "crossdock/exact.hpp"

namespace crossdock::doors::tuning {

namespace share {
/// The merged doors go first, for this much for each operation and arc, which proves most small ones.
inline constexpr Work kMergedFirst = 2000;
/// After that they get one part to so many of the others', until they can raise the bound no more.
inline constexpr Work kOthersToMerged = 4;
/// The overlap bound gets one part to so many, until it can raise the bound no more.
inline constexpr Work kOthersToOverlap = 2;
/// A proof cannot end before the optimum is found, and on the largest benchmark instances neither side is ahead.
inline constexpr Work kAnnealingPercent = 45;
/// It falls to this once annealing has worked so many times as long as its last success took, plus a trial.
inline constexpr Work kFruitlessAnnealingPercent = 30;
inline constexpr Work kPatience = 3;
inline constexpr Work kAnnealingTrial = 20'000'000;
/// The search's share halves at this many operations, and falls on from there, as a proof grows unlikely.
inline constexpr Work kOperationsToHalveSearch = 2000;
/// It waits for this much annealing for each operation and arc, which is about what its first node costs.
inline constexpr Work kAnnealingBeforeSearch = 100;
/// Annealing the list gets the percentage of annealing's work by which its side is the smaller, within these limits.
inline constexpr Work kLeastListPercent = 5;
inline constexpr Work kMostListPercent = 75;
/// It waits for about the work of so many moves for each operation of the list, a quarter of a run.
inline constexpr Work kMovesBeforeList = 50;
/// A solver with a focus leaves the other job to its partner, but for one part to so many.
inline constexpr Work kWhenFocused = 16;
/// One run in so many starts from the merged doors' sequence and not from the best schedule, to leave its basin.
inline constexpr Index kFresh = 2;
}  // namespace share

namespace search {
/// With up to this many pairs for each arc, a masked row is quicker to read than a list of neighbours.
inline constexpr Work kPairsPerArcForRows = 4;
/// With up to this many times for each operation, counting by time is quicker than sorting.
inline constexpr Time kTimesPerOperationToCount = 32;
/// Tightening stops after this much work at one node, so that a time limit holds on the largest docks.
inline constexpr Work kMostTightening = 20'000'000;
/// The times at which a node considers branching. Each costs a pass over the operations.
inline constexpr std::size_t kMostCuts = 64;
/// A lower deadline is tested at its own time and at this many of the tightest. The rest seldom object.
inline constexpr Index kTightTimes = 4;
/// Two sides can lower each other's deadlines by one for a very long time.
inline constexpr Index kMostPasses = 8;
/// A deadline mostly falls by little, so the search for it starts with steps that grow by this factor.
inline constexpr Time kStepGrowth = 4;
/// In mean durations. It is added to the spare capacity in weighing a branch, so that a side with none does not decide
/// alone.
inline constexpr double kSpareFloor = 0.18;
/// In a sparser graph the middle of the day has far too many covers for the first cut.
inline constexpr Work kPairsPerArcForCut = 4;
/// Each failure counts this many times as much as the one before.
inline constexpr double kActivityGrowth = 1.02;
/// However low the memory limit, the stack may grow to this.
inline constexpr std::size_t kLeastStackBytes = std::size_t{1} << 20U;
}  // namespace search

namespace packing {
/// The exact packer keeps a room for each door and operation. With more than this many it would never finish.
inline constexpr Work kMostRooms = 250'000;
/// Up to this many operations a door, listing a door's fillings is the quicker way to pack.
inline constexpr Index kFewADoor = 4;
/// Up to this many it may be, and races the other.
inline constexpr Index kMostADoorToFill = 7;
/// A packer's weight in the race rises by one with each win up to this, and falls by one with each loss.
inline constexpr Work kMaxWeight = 16;
/// A prefix is tight if each door has less than this part of a mean duration to spare.
inline constexpr Time kTightPrefixDivisor = 3;
/// One swap in so many starts from any door, and not from a late one.
inline constexpr Index kSwapsPerWander = 4;
/// The tardiness that a swap may add, in mean durations for each unit of an exponential variate.
inline constexpr double kSwapHeat = 0.003;
/// A side waits one node more for each so many packings given up in a row, up to the second number.
inline constexpr Work kGivenUpPerSkip = 2;
inline constexpr Work kMostSkipped = 16;
/// A door's room is judged by how many operations it can hold, up to this many.
inline constexpr Index kCounted = 4;
/// The packings that are kept for other nodes to try.
inline constexpr Index kRemembered = 32;
/// A packer's work between two looks at the node's patience.
inline constexpr Work kTurn = 2000;
/// How long a node waits for a packing. It grows to so many times the dearest refutation, and loses one part in so
/// many each time that it runs out.
inline constexpr Work kFirstPatience = 10'000;
inline constexpr Work kMostPatience = 30'000'000;
inline constexpr Work kPatienceGrowth = 4;
inline constexpr Work kPatienceDecay = 8;
/// The search's stack and the packers' tables get this part of the memory limit, and the merged doors the rest.
inline constexpr std::size_t kMemoryDivisor = 8;
}  // namespace packing

namespace overlap {
/// In a sparser graph the sides can work at once nearly all day.
inline constexpr Work kMostPairsPerArc = 32;
/// The first round lists every subset of groups that are at most this large.
inline constexpr Index kFirstGroupSize = 8;
/// Each costs a pass over the graph.
inline constexpr Index kMostGreedySteps = 32;
}  // namespace overlap

namespace list_annealing {
/// In the shortest run, for each operation of the list.
inline constexpr Work kShortestRunPerOperation = 200;
/// The times at which the other side's work is counted.
inline constexpr Index kMostTimeSteps = 128;
/// In mean durations. Each run multiplies it by a random factor, from the second value to one more.
inline constexpr double kSoftness = 0.075;
inline constexpr double kLeastSoftnessFactor = 0.17;
/// In mean durations, and how often the heat halves on the way there.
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
/// At the end of a run, in mean durations: small enough that only the peak counts.
inline constexpr double kFinalSoftness = 0.03;
/// The softness halves this often for each halving of the temperature.
inline constexpr double kSoftening = 0.4;
/// In mean durations for each door, which is what moving one operation does to the makespan.
inline constexpr double kFinalTemperature = 0.003;
/// Past this many operations each has a smaller share of the cost, and the temperature must shrink with it.
inline constexpr double kSizeToCool = 300;
/// A turn is long enough to pay for setting the costs against the other side.
inline constexpr Work kMovesPerOperation = 2;
inline constexpr Work kArcsPerMove = 8;
/// Past this many operations a door, changes that gain little are thinned out in proportion.
inline constexpr Index kShortSequence = 10;
/// A partner is within a span of places in a ranking, which doubles with chance 1/2 each time. In the ranking by
/// completion the shortest span is just past the doors, as about one operation ends at each door in that time.
inline constexpr Index kSpanByDuration = 4;
inline constexpr Index kSpanBeyondDoors = 2;
inline constexpr Index kMostSpanDoublings = 10;
/// A neighbour that is this many softnesses short of the farthest adds under a part in a hundred.
inline constexpr double kNegligibleDepth = 7;
/// A change that needs a larger variate is refused without drawing one.
inline constexpr double kMostVariate = 12;
}  // namespace annealing

}  // namespace crossdock::doors::tuning
