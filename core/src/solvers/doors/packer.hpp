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

/// Decides whether one side's operations can be packed: each given a door and a start, so that it completes by its
/// deadline. Without heads (earliest starts), a door does best to take its operations by deadline, so only the doors
/// are chosen. A packer works a slice at a time, so that its caller can give up.
class Packer {
 public:
  Packer() = default;
  Packer(const Packer&) = delete;
  Packer& operator=(const Packer&) = delete;
  virtual ~Packer() = default;

  /// Offers a packing to start from. Only a local search has a use for it.
  virtual void suggest(const ShortTimes& /*completions*/) {}
  virtual void aim(const ShortTimes& deadlines, Work& spent) = 0;
  virtual Outcome advance(Work allowed, Work& spent) = 0;
  /// True once the packer has nothing left to try for these deadlines. That happens to packers that can only refute,
  /// such as `ByPrefixes`.
  virtual bool has_given_up() const { return false; }
  /// After `kFeasible`: each operation's completion in the packing found.
  virtual ShortTimes completions() const = 0;
};

using Packers = std::vector<std::unique_ptr<Packer>>;

}  // namespace crossdock::doors
