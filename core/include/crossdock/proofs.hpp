// The objects that the lesson's proofs argue about, worked out for an instance so that they can be shown.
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

/// A short proof of Theorem 2, which is not the paper's. When an order is taken, its trucks are unloaded, and it and
/// the later orders follow them one after another. So the day lasts until its finish line at least, and it ends at
/// the furthest one.
struct FinishLine {
  Order order;
  Index lacked;    // t, the trucks that are unloaded for it
  Index unloaded;  // trucks so far, those included
  Index left;      // V, the orders that are left, itself included
  Time time() const { return unloaded + left; }
};

/// For unit durations, with the orders taken in this sequence, which must hold each once.
std::vector<FinishLine> finish_lines(const Instance& instance, const std::vector<Order>& taken);

/// Whether each step of that proof holds, as it does for PD2 on D2 however ties are broken. The line moves right only
/// when t >= 2. Each order left then lacks t trucks, and a truck serves two, so tV / 2 trucks are left. After the step
/// that is t(V - 2) / 2 >= V - 2, which puts the line at n + 2 at most.
bool proves_theorem2(const Instance& instance, const std::vector<FinishLine>& lines);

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
