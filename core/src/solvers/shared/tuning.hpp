// The numbers that steer all three solvers. They change the speed, and never the optimum.
#pragma once

#include "crossdock/exact.hpp"

namespace crossdock::exact::tuning {

/// The work between two looks at the limits: tens of microseconds, so that a time limit holds.
inline constexpr Work kStep = 30'000;

/// The rungs of ladder.hpp, which are the deadlines to refute. Each should cost about three times the last, so that the
/// last is most of the work.
namespace ladder {
/// The first step is the gap between the bound and the makespan, divided by this.
inline constexpr Time kFirstSteps = 4;
/// A gap of up to this many half steps is taken whole, as the remainder would be a wasted rung.
inline constexpr Time kHalfStepsTakenWhole = 3;
/// Below this, costs say nothing of their growth.
inline constexpr Work kNegligible = 100'000;
/// Once a rung costs `kDear`, a step is at most the ladder's natural step, until `kLevelRungsTrusted` rungs in a row
/// have not doubled the cost.
inline constexpr Work kDear = 15'000'000;
inline constexpr Index kLevelRungsTrusted = 3;
/// While the cost does not even double, a step is at least the gap over this, as each short step would pay the same
/// cost again.
inline constexpr Time kShortestSteps = 10;
/// The step doubles, grows by half or loses a third when the cost grew by under 3/2, under 2, or over 5.
inline constexpr Work kHalvesOfGrowthToDouble = 3;
inline constexpr Work kGrowthToLengthen = 2;
inline constexpr Work kGrowthToShorten = 5;
inline constexpr Time kShorteningDivisor = 3;
/// A deadline is given up, for a step a third as long, once it has cost both `kAlwaysAllowed` and `kGrowthToBackOff`
/// times as much as the last.
inline constexpr Work kAlwaysAllowed = 3'000'000;
inline constexpr Work kGrowthToBackOff = 16;
inline constexpr Time kBackOffDivisor = 3;
/// The work given up, divided by this, then counts as the last cost. So the shorter step may cost a little more than
/// the abandoned one, or the ladder would only ever back off.
inline constexpr Work kBackOffMemory = 12;
}  // namespace ladder

}  // namespace crossdock::exact::tuning
