#pragma once

#include <cstddef>
#include <cstdint>
#include <span>
#include <vector>

#include "crossdock/ids.hpp"

namespace crossdock::exact {

/// The sets of trucks from which a deadline cannot be met, each with the latest such deadline. The packers use it too,
/// with their own states as keys and any number as the deadline, so long as failing at one number implies failing at
/// all lower ones. Open addressing over whole keys, so a hash collision cannot prune. At its memory limit it
/// overwrites.
class FailedSets {
 public:
  using Key = std::span<const std::uint64_t>;

  FailedSets(Index trucks, std::size_t memory_bytes);

  /// A quick test by hash alone: false means that `fails` is false.
  bool may_fail(std::uint64_t hash, Time deadline) const;
  bool fails(std::uint64_t hash, Key key, Time deadline) const;
  void add(std::uint64_t hash, Key key, Time deadline);

 private:
  /// Slots tried before one is overwritten: two cache lines' worth.
  static constexpr std::size_t kProbes = 8;

  struct Slot {
    std::uint64_t hash = 0;
    Time deadline = -1;  // -1 fails no deadline, so it also marks a free slot
  };

  /// The slot that holds `hash`, else a free one, else the one least worth keeping.
  std::size_t find(std::uint64_t hash) const;
  void store(Slot slot, Key key);
  void grow();

  std::size_t words_;
  std::size_t max_slots_;
  std::size_t used_ = 0;
  std::vector<Slot> slots_;
  std::vector<std::uint64_t> keys_;  // apart from the slots, so that a miss touches one cache line
};

}  // namespace crossdock::exact
