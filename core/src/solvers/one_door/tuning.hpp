// Every number that steers the solver for one door. They change its speed, and never the optimum. What each step of the
// code costs in work is counted where the step is.
#pragma once

#include <array>
#include <cstddef>

#include "solvers/shared/tuning.hpp"

namespace crossdock::one_door::tuning {

/// In `nearest_release` an order pulls harder on its trucks the fewer it lacks. Above this many the pull stays the
/// same, which keeps the construction near-linear.
inline constexpr Index kPullHorizon = 8;

/// Annealing against proving. A share is annealing's work for each unit of the provers', or the reverse.
namespace share {
/// The provers have this much work first, as small instances are mostly proved before annealing would have paid.
inline constexpr Work kProvingFirst = 10 * exact::tuning::kStep;
/// The work for which annealing counts as fruitful without any success, for each truck: enough for its first few runs.
inline constexpr Work kTrialPerTruck = 30'000;
/// After that trial, annealing is fruitful until it has worked this many times as long as it had at its last success.
inline constexpr Work kPatience = 2;
/// Past this many operations on each side a proof is unlikely, and a shorter schedule is what the time can buy.
inline constexpr Index kLargeSide = 300;
inline constexpr Work kAnnealingWhenLargeAndFruitful = 6;
inline constexpr Work kProvingWhenFruitless = 10;
/// A solver with a `Focus` on annealing or on proving leaves the other job to a second solver, but for a trickle in
/// case there is none.
inline constexpr Work kAnnealingWhenFocused = 16;
inline constexpr Work kProvingWhenFocused = 32;
/// Small instances are proved whole before this, and so lose nothing to the search by parts.
inline constexpr Work kWorkBeforeParts = 4'000'000;
/// The trial of the search by parts, for each operation: enough to find the summit and a few passes.
inline constexpr Work kPartsTrialPerOperation = 3000;
/// The search by parts counts a success each time that the operations it has placed grow by the number of trucks over
/// this.
inline constexpr Index kPlacedDivisor = 50;
/// The search by parts gets a large share while fruitful and a tiny one after: where it works at all it finishes, and
/// where it does not, it seldom will.
inline constexpr Work kPartsWhenFruitful = 4;
inline constexpr Work kOthersWhenPartsFruitless = 64;
}  // namespace share

namespace parts {
/// The moves of a first probe. Most sets that pay for themselves are this small.
inline constexpr Work kProbeDepth = 8;
/// What a part's first search may cost beyond its probes: all the sets of a depot of about eight trucks.
inline constexpr Work kSearchWork = 60'000;
/// The probes' depth and the search's work double this often at most, which is past any time limit.
inline constexpr Index kMostEffort = 40;
/// A search's stack gets this part of its memory, and its table the rest.
inline constexpr std::size_t kStackDivisor = 8;
}  // namespace parts

namespace spectral {
/// Annealing alone can straighten a front across fewer trucks than this.
inline constexpr Index kFewestTrucks = 400;
/// A round of filtering is short enough that the coordinates' constant part, which grows fastest, does not swamp the
/// rest in single precision.
inline constexpr Index kStepsPerRound = 12;
inline constexpr float kFirstRoughness = 0.8F;
/// A graph whose smoothest coordinate keeps less than this under averaging has no geometry.
inline constexpr float kLeastSmoothness = 0.9F;
inline constexpr float kSettlingTimes = 12;
/// A board of 200,000 squares settles in this many; a graph in pieces never does.
inline constexpr Index kMostRounds = 60;
/// The directions in which a front sweeps the plane. A front that is off by half the angle between two is about a tenth
/// longer.
inline constexpr Index kDirections = 32;
}  // namespace spectral

namespace annealing {
/// Looking for an improvement reads the whole profile, so it waits for this many moves, or this share of a pass.
inline constexpr std::size_t kMovesPerLook = 512;
inline constexpr std::size_t kLooksPerPass = 8;
/// Run r has this many passes, doubled for each factor 2 in r: mostly short runs, and ever longer ones now and then.
inline constexpr Index kShortestRun = 32;
inline constexpr int kMostRunDoublings = 20;
/// The soft maximum's width, in mean durations times the root of the size, which is how a random profile wanders.
inline constexpr double kSoftness = 0.2;
/// Each run multiplies that by a random factor, from this to this plus 1.
inline constexpr double kLeastSoftnessFactor = 0.5;
/// The share of that width that is left at the end of a run, when only the peak should count.
inline constexpr double kFinalSoftness = 0.2;
/// The first run only polishes the greedy start. Later ones draw a heat up to `kMostHeat`, to leave its basin.
inline constexpr double kFirstHeat = 0.003;
inline constexpr double kMostHeat = 0.06;
/// How far a truck may move. A move costs its range, so each doubling is half as frequent.
inline constexpr Index kShortestRange = 128;
inline constexpr int kMostRangeDoublings = 11;
/// A run from an annealed cut only polishes the two halves, under a harder maximum.
inline constexpr Index kPassesAfterCut = 16;
inline constexpr double kSoftnessAfterCut = 0.35;
}  // namespace annealing

namespace cut_annealing {
inline constexpr Index kPasses = 600;
/// In mean durations. The heat falls evenly, by `kCooling` in all, to `kFinalHeat`.
inline constexpr double kFinalHeat = 0.14;
inline constexpr double kCooling = 0.25;
/// A lopsided pair gains about lead^2 / (2 weight) by itself, so straying must cost well over half.
inline constexpr double kStiffness = 3;
/// A move that loses more than this many times the heat is refused without drawing a random number.
inline constexpr double kMostVariate = 9;
}  // namespace cut_annealing

namespace rebuilding {
/// A step reads the whole graph, and in a denser one few orders are near enough to release to guide it.
inline constexpr Index kMostOperations = 2000;
inline constexpr double kMostMeanDegree = 24;
/// The steps of rebuilding from each annealed cut. Past this a fresh cut gains more.
inline constexpr Index kSteps = 200;
/// The ridge is where the profile is within so many mean durations of its peak. Up to this part of it is kept.
inline constexpr double kRidgeDepth = 4;
inline constexpr double kKeptOfRidge = 0.4;
/// Each truck seems longer by up to this part.
inline constexpr double kNoise = 0.75;
}  // namespace rebuilding

/// The ladder's natural step is this many mean durations times the root of the mean degree. That fits random
/// graphs from degree 5 to 70.
inline constexpr double kNaturalStep = 0.9;

/// The provers' race for one deadline.
namespace race {
inline constexpr Work kTurn = 10'000;
/// Easy instances are over before the cut search's set-up would pay.
inline constexpr Work kWorkBeforeCutSearch = 1'000'000;
/// The cut search's first weight. It joins only races that have proved hard, which are the ones that it tends to win.
inline constexpr Work kCutSearchWeight = 8;
/// The semidefinite cut search joins later still, and only from this many operations: on fewer the plain one is
/// quicker.
inline constexpr Work kWorkBeforeSemidefinite = 40'000'000;
inline constexpr Index kOperationsForSemidefinite = 190;
/// The plain one is also quicker with fewer than this many truck-order pairs for each arc, where each second child
/// loses much of the graph.
inline constexpr Work kPairsPerArcForSemidefinite = 3;
/// Below this mean degree the semidefinite search never wins, and a set search often does.
inline constexpr double kVerySparseDegree = 4.25;
/// A cut search starts slower and grows slower, so losing a short race says little about a long one. It keeps up with
/// the leader for this much of each race, and its weight never falls below a tenth of the greatest.
inline constexpr Work kCutSearchTrial = 60'000'000;
inline constexpr Work kLeastCutSearchWeight = 3;
/// A win that took this long gives the greatest weight at once, quarters the others' and halves their trials.
inline constexpr Work kDecisiveWin = 20'000'000;
/// A prover is favoured if the work that it expects is under `kHopeToSpent` times what another has spent on this race,
/// or `kHopeToLastWin` times what the last win cost. It then gets `kFavour` times the leader's share.
inline constexpr Work kHopeToSpent = 2;
inline constexpr Work kHopeToLastWin = 4;
inline constexpr Work kFavour = 4;
/// A win doubles a prover's weight, up to where the losers still get a few percent.
inline constexpr Work kMaxWeight = 32;
/// A quicker win is luck, and moves no weight.
inline constexpr Work kTellingWin = 10 * kTurn;
}  // namespace race

/// Shares of the memory limit, in 64ths: two tables, four stacks, the cut searches and the search by parts make the
/// whole.
namespace memory {
/// The two stacks for the halves of a cover are shared between the cut searches.
inline constexpr std::size_t kParts = 64;
inline constexpr std::size_t kTable = 20;
inline constexpr std::size_t kStack = 1;
inline constexpr std::size_t kCutSearch = 12;
inline constexpr std::size_t kByParts = 8;
static_assert(2 * kTable + 4 * kStack + kCutSearch + kByParts <= kParts);
/// However low the limit, a stack holds this many moves.
inline constexpr std::size_t kFewestMoves = 1024;
}  // namespace memory

namespace cut {
/// The set searches onwards and backwards from a cover take short turns, as either may fail at once.
inline constexpr Work kShortTurn = 2000;
/// Cuts are tried where the best schedule is within this many mean trucks of its peak.
inline constexpr Time kRidgeDepth = 2;
/// Where the cuts lie along that stretch. The chooser starts from the end of this list, and a good first estimate cuts
/// the others short.
inline constexpr std::array<Time, 7> kCutsInTwelfths{0, 12, 2, 10, 4, 8, 6};
/// What the chooser expects a cover's two halves to cost. Most fail at once, but a few are whole searches.
inline constexpr double kCostOfCover = 20'000;
/// The chooser samples more finely as the listings that it chooses for grow dearer.
inline constexpr Work kListingWorkPerBand = 200'000;
inline constexpr Work kFewestBands = 16;
inline constexpr Work kMostBands = 256;
/// The choice of the cut is reviewed after this much work, and then each time that the work has grown by this factor.
inline constexpr Work kWorkBeforeReview = 10'000'000;
inline constexpr Work kGrowthToReview = 2;
/// Whatever the samples say, a review expects a listing to cost this many times what it has so far.
inline constexpr double kOverrun = 2;
/// The least of several estimates is too low, so another cut must look this many times cheaper than going on.
inline constexpr double kGainToSwitch = 1.5;
/// A listing that has used up its estimate still expects this part of its work so far.
inline constexpr Work kLeastLeftDivisor = 4;
/// Nodes with less or more room than this behave alike, and share the outer bands.
inline constexpr float kLeastRoom = -0.5F;
inline constexpr float kMostRoom = 0.7F;
/// With less than this part of the capacity to spare, the flow is slow to find and seldom enough.
inline constexpr Time kFlowSpareDivisor = 80;
/// In picking a vertex, a side counts as having to keep outside the cover at least this part of its weight, so that
/// neither is ignored.
inline constexpr float kLeastShortfallDivisor = 16;
}  // namespace cut

/// The semidefinite bound at a node. A promise is the Lagrangian's value for each operation, in mean durations.
namespace semidefinite {
/// Beyond these one step or one certificate would take more than a few milliseconds.
inline constexpr Index kMostOnSmallerSide = 512;
inline constexpr Index kMostArcs = 40'000;
/// The steps that the vectors take from a random point before their value is heeded.
inline constexpr Index kStepsToSettle = 80;
/// A node first tries a certificate after this many steps, which is about what one costs. After a failure the next
/// waits for twice as many.
inline constexpr Index kFirstTry = 11;
/// A certificate is tried once the promise passes `kLeastPromise` plus `kUnsettledPromise` over the steps so far. The
/// second term allows for the value being too high at first.
inline constexpr float kLeastPromise = 0.0014F;
inline constexpr float kUnsettledPromise = 0.012F;
/// The part of the Lagrangian's value that is spent on curving F upwards (see certificate.hpp).
inline constexpr float kValueSpent = 0.94F;
/// A node takes more than the fewest steps while its promise stays above a line that rises with each step.
inline constexpr Index kFewestSteps = 5;
inline constexpr Index kMostSteps = 100;
inline constexpr float kHopefulPromise = 0.001F;
inline constexpr float kHopePerStep = 0.000033F;
/// At this promise without a certificate the descent starts afresh, at a slower pace.
inline constexpr float kWildPromise = 0.07F;
inline constexpr float kSlowing = 0.8F;
inline constexpr float kLeastPace = 0.4F;
/// In picking a vertex: the height that halves its score, and a floor for its multiplier.
inline constexpr float kLowHeight = 0.025F;
inline constexpr float kLeastStiffness = 0.001F;
}  // namespace semidefinite

/// The descent of the vectors. These were fitted together, on random graphs of degree 5 to 50.
namespace descent {
/// The lengths that the vectors may have, in fours. With too few dimensions the multipliers make no certificate; they
/// need about half the root of the number of arcs.
inline constexpr std::array<Index, 5> kQuads{4, 6, 8, 12, 16};
inline constexpr Index kArcsPerSquaredQuad = 54;
/// Short vectors have small products, so the penalty is this over the mean height to the power 3/2.
inline constexpr float kPenalty = 8.2F;
inline constexpr float kLeastHeight = 0.05F;
/// A step is this, over a mean of the operation's weight and its arcs' share of the penalty.
inline constexpr float kStepLength = 0.15F;
inline constexpr float kOwnWeightInStep = 0.75F;
inline constexpr float kMomentum = 0.73F;
/// At each step an arc's multiplier takes up this part of the penalty's pull, and keeps this part of itself.
inline constexpr float kArcRate = 0.025F;
inline constexpr float kArcMemory = 0.9995F;
/// The parts of a side's error that one step corrects, in its direction and in its length, and that its multipliers
/// take up. At twice these values the sides' sums oscillate.
inline constexpr float kTurnFirmness = 1.12F;
inline constexpr float kTiltFirmness = 0.8F;
inline constexpr float kSideRate = 0.03F;
/// Even a vector at 0 or e counts as giving way this much.
inline constexpr float kLeastGive = 0.05F;
}  // namespace descent

namespace minors {
/// Making and trying the minors costs about this much, so the provers have as much on the graph itself first.
inline constexpr Work kWorkBeforeMinors = 200'000'000;
/// If a minor meets a deadline after this much work on minors, the graph itself takes over, and not a larger minor.
inline constexpr Work kWorkToGiveUp = 200'000'000;
/// In a denser graph nearly every step lowers the optimum.
inline constexpr double kMostMeanDegree = 24;
/// Each level has one operation in so many fewer than the last.
inline constexpr Index kLevelDivisor = 10;
/// A new level is annealed for `kLevelTrialPerTruck` for each truck, and then for one unit of work in every
/// `kProvingToAnnealing` that the provers spend on it.
inline constexpr Work kLevelTrialPerTruck = 100'000;
inline constexpr Work kProvingToAnnealing = 12;
/// A minor is worth a lower optimum if it loses under this many mean durations for each operation less.
inline constexpr double kLossPerOperation = 0.055;
/// So many levels in a row that promise less than the best end the contraction.
inline constexpr Index kLevelsInVain = 2;
/// A step starts from one of so many operations with the fewest arcs, and goes through one of so many links.
inline constexpr Index kCandidates = 12;
inline constexpr Index kLinks = 3;
/// A merger's harm is the smaller degree, the arcs that fall together, and this part of the larger degree.
inline constexpr float kHarmOfLargerDegree = 0.3F;
/// The harm of each arc of a link that is dropped, and of each arc's worth of duration that is lost.
inline constexpr float kHarmOfLoss = 3;
}  // namespace minors

}  // namespace crossdock::one_door::tuning
