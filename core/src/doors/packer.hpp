#pragma once

#include <span>
#include <vector>

#include "doors/dock.hpp"
#include "exact/prover.hpp"

namespace crossdock::doors {

using exact::Outcome;

/// The most that an operation may reach. It is narrow, so that several fit a SIMD register.
using Cap = std::int32_t;
using Caps = std::vector<Cap>;

/// Decides whether one side's operations fit its doors, each within its cap. On a door the order of the caps is best,
/// so only the doors are chosen. It works in pieces, so that it can be given up.
class Packer {
 public:
  Packer() = default;
  Packer(const Packer&) = delete;
  Packer& operator=(const Packer&) = delete;
  virtual ~Packer() = default;

  virtual void aim(const Caps& caps, Work& spent) = 0;
  virtual Outcome advance(Work allowed, Work& spent) = 0;
  /// Once feasible.
  virtual Caps reaches() const = 0;
};

}  // namespace crossdock::doors
