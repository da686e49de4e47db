// Every number that steers the exact solver. They change its speed, and never the optimum. What each step of the
// code costs in work is counted where the step is.
#pragma once

#include <cstddef>

#include "crossdock/exact.hpp"

namespace crossdock::exact::tuning {

/// The work between two looks at the limits: tens of microseconds, so that a time limit holds.
inline constexpr Work kStep = 30'000;

/// An order's pull on its trucks is level above this many missing, which keeps a construction near-linear.
inline constexpr Index kPullHorizon = 8;

/// Annealing against proving. A share is annealing's work for each unit of the provers', or the reverse.
namespace share {
/// Small instances are mostly proved before annealing would have paid.
inline constexpr Work kProvingFirst = 10 * kStep;
/// Annealing's trial, for each truck: enough for its first few runs.
inline constexpr Work kTrialPerTruck = 30'000;
/// After the trial it is fruitful until it has worked this many times as long as its last success took.
inline constexpr Work kPatience = 2;
/// Past this many operations a proof is unlikely, and a shorter schedule is what the time can buy.
inline constexpr Index kLargeInstance = 600;
inline constexpr Work kAnnealingWhenLargeAndFruitful = 6;
inline constexpr Work kProvingWhenFruitless = 6;
/// A solver with a focus leaves the other job to its partner, but for a trickle in case it has none.
inline constexpr Work kAnnealingWhenFocused = 16;
inline constexpr Work kProvingWhenFocused = 32;
}  // namespace share

namespace annealing {
/// Looking for an improvement reads the whole profile, so it waits for this many moves, or this share of a sweep.
inline constexpr std::size_t kMovesPerLook = 512;
inline constexpr std::size_t kLooksPerSweep = 8;
/// Run r has this many sweeps, doubled for each factor 2 in r: mostly short runs, and ever longer ones now and then.
inline constexpr Index kShortestRun = 32;
inline constexpr int kMostRunDoublings = 20;
/// The soft maximum's width, in mean durations times the root of the size, which is how a random profile wanders.
inline constexpr double kSoftness = 0.2;
/// What is left of that at the end of a run, when only the peak should count.
inline constexpr double kFinalSoftness = 0.2;
/// The first run only polishes the greedy start. Later ones draw a heat up to the second value, to leave its basin.
inline constexpr double kFirstHeat = 0.003;
inline constexpr double kMostHeat = 0.06;
/// How far a truck may move. A move costs its reach, so each doubling is half as frequent.
inline constexpr Index kShortestReach = 128;
inline constexpr int kMostReachDoublings = 11;
}  // namespace annealing

/// The deadlines to refute. Each should cost about three times the last, so that the last is most of the work.
namespace ladder {
/// The first step is this part of the gap.
inline constexpr Time kFirstSteps = 4;
/// A gap of up to this many half steps is taken whole, as the remainder would be a wasted rung.
inline constexpr Time kHalfStepsTakenWhole = 3;
/// Below this, costs say nothing of their growth.
inline constexpr Work kNegligible = 100'000;
/// The step doubles, grows by half or halves when the cost grew by under 3/2, under 2, or over 5.
inline constexpr Work kHalvesOfGrowthToDouble = 3;
inline constexpr Work kGrowthToLengthen = 2;
inline constexpr Work kGrowthToShorten = 5;
/// A deadline that has cost this much, and this many times the last, is given up for a step of a third.
inline constexpr Work kAlwaysAllowed = 3'000'000;
inline constexpr Work kGrowthToBackOff = 16;
inline constexpr Time kBackOffDivisor = 3;
/// The shorter step is then allowed a little more than the one given up, or the ladder would only ever back off.
inline constexpr Work kBackOffMemory = 12;
}  // namespace ladder

/// The provers' race for one deadline.
namespace race {
inline constexpr Work kTurn = 10'000;
/// Easy instances are over before the cut search's set-up would pay.
inline constexpr Work kWorkBeforeCutSearch = 1'000'000;
/// It joins only races that have proved hard, which are the ones that it tends to win.
inline constexpr Work kCutSearchWeight = 4;
/// A win doubles a prover's weight, up to where the losers still get a few percent.
inline constexpr Work kMaxWeight = 32;
/// A quicker win is luck, and moves no weight.
inline constexpr Work kTellingWin = 10 * kTurn;
}  // namespace race

/// Shares of the memory cap, in 64ths: two tables, four stacks and the cut search make the whole.
namespace memory {
inline constexpr std::size_t kParts = 64;
inline constexpr std::size_t kTable = 20;
inline constexpr std::size_t kStack = 1;
inline constexpr std::size_t kCutSearch = 12;
static_assert(2 * kTable + 4 * kStack + kCutSearch <= kParts);
/// However low the cap, a stack holds this many moves.
inline constexpr std::size_t kFewestMoves = 1024;
/// Slots tried before one is overwritten: two cache lines' worth.
inline constexpr std::size_t kProbes = 8;
}  // namespace memory

namespace cut {
/// The two halves from a cover take short turns, as either may fail at once.
inline constexpr Work kTurn = 2000;
/// What the chooser expects a cover's two halves to cost.
inline constexpr double kCostOfCover = 20'000;
/// The chooser samples more finely as the listings that it chooses for grow dearer.
inline constexpr Work kListingWorkPerBand = 500'000;
inline constexpr Work kFewestBands = 16;
inline constexpr Work kMostBands = 256;
/// Nodes with less or more room than this behave alike, and share the outer bands.
inline constexpr float kLeastRoom = -0.1F;
inline constexpr float kMostRoom = 0.7F;
/// With less than this part of the capacity to spare, the flow is slow to find and seldom enough.
inline constexpr Time kFlowSpareDivisor = 80;
/// In picking a vertex, a side counts as short of at least this part of its weight, so that neither is ignored.
inline constexpr float kLeastShortfallDivisor = 16;
}  // namespace cut

}  // namespace crossdock::exact::tuning
