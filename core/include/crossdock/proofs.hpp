// The objects that two proofs argue about, worked out for an instance so that they can be shown.
#pragma once

#include <cstdint>
#include <optional>
#include <vector>

#include "crossdock/schedule.hpp"

namespace crossdock {

/// Theorem 1's proof: Gr's trucks, with M2 held back until time q. From then on fewer arcs are left than orders,
/// so some order is always ready, and the schedule ends at max{q + m, n}.
struct HeldBack {
  Schedule schedule;
  std::vector<Index> arcs_left;  // once 0, 1, .. n trucks are unloaded
};

/// None unless the theorem applies: unit durations, and neither side empty.
std::optional<HeldBack> hold_back(const Instance& instance);

/// One choice in the search for a schedule that ends by a deadline: the trucks that `order` lacks go next.
/// M2 must start again by `latest`, the deadline less the orders that were not ready before this choice.
struct Branch {
  enum class Outcome : std::uint8_t {
    kTooLate,   // ready > latest
    kSeen,      // an earlier branch unloaded the same trucks, and failed
    kDeadEnd,   // every branch below it fails
    kSucceeds,  // it, or a branch below it, makes the last order ready
  };
  std::optional<Index> parent;
  Order order;
  Time ready;
  Time latest;
  Outcome outcome;
};

/// The whole search, depth first, up to its first success. It is the exact solver's set search without the rules
/// that make that fast and hard to follow.
struct SearchTree {
  std::vector<Branch> branches;
  bool meets_deadline = false;
};

inline constexpr Index kMaxTreeSide = 12;

/// Throws `Error` past `kMaxTreeSide` operations on a side.
SearchTree search_tree(const Instance& instance, Time deadline);

}  // namespace crossdock
