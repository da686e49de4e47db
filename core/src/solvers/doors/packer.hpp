#pragma once

#include <algorithm>
#include <memory>
#include <vector>

#include "crossdock/exact.hpp"
#include "solvers/doors/dock.hpp"
#include "solvers/shared/outcome.hpp"

namespace crossdock::doors {

using exact::Outcome;

/// A deadline or a completion. It is narrow, so that several fit a SIMD register.
using ShortTime = std::int32_t;
using ShortTimes = std::vector<ShortTime>;

/// How much of an operation must be done by `time`.
inline Time part_due(Time duration, Time deadline, Time time) {
  return std::clamp<Time>(time - (deadline - duration), 0, duration);
}

/// Decides whether one side's operations fit its doors, each within its deadline. Without heads the sequence of
/// the deadlines is best on a door, so only the doors are chosen. It works in pieces, so that it can be given up.
class Packer {
 public:
  Packer() = default;
  Packer(const Packer&) = delete;
  Packer& operator=(const Packer&) = delete;
  virtual ~Packer() = default;

  /// A local search may go on from this packing.
  virtual void suggest(const ShortTimes& /*completions*/) {}
  virtual void aim(const ShortTimes& deadlines, Work& spent) = 0;
  virtual Outcome advance(Work allowed, Work& spent) = 0;
  /// One that can give only one of the two answers may run out of things to try.
  virtual bool has_given_up() const { return false; }
  /// Once feasible.
  virtual ShortTimes completions() const = 0;
};

using Packers = std::vector<std::unique_ptr<Packer>>;

}  // namespace crossdock::doors
