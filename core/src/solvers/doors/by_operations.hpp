// Packs by giving each operation a door, from the latest deadline backwards, which suits many operations a door. A
// door's room is the time from 0 that is still free on it.
#pragma once

#include "solvers/doors/packer.hpp"
#include "solvers/shared/failed_sets.hpp"

namespace crossdock::doors {

class ByOperations final : public Packer {
 public:
  ByOperations(const Side& side, bool remembers, std::size_t memory_bytes);

  void aim(const ShortTimes& deadlines, Work& spent) override;
  /// Like `aim`, but packs only the part of each operation that must be done by the time `cut`.
  void aim_until(ShortTime cut, const ShortTimes& deadlines, Work& spent);
  Outcome advance(Work allowed, Work& spent) override;
  ShortTimes completions() const override;

 private:
  ShortTime* rooms(Index depth) { return rooms_.data() + depth * side_.doors; }
  Index size() const { return static_cast<Index>(operation_at_.size()); }
  bool place(Index depth, Index door);
  bool is_hopeless(Index depth);
  std::uint64_t fill_key(Index depth);

  const Side& side_;
  bool remembers_;
  exact::FailedSets failed_;
  Time round_ = 0;  // counts the aims, and is the deadline in `failed_`, so that older entries do not count
  std::vector<std::uint64_t> key_;

  // By depth: the operation placed there, and what is left from there on.
  std::vector<Index> operation_at_;
  ShortTimes duration_;
  ShortTimes deadline_;
  ShortTimes load_left_;
  ShortTimes shortest_sums_;  // a row for each depth: the sums of the 1, 2, ... shortest left
  ShortTimes longest_sums_;
  ShortTimes rooms_;  // a row for each depth: the doors' rooms, largest first
  std::vector<Index> next_door_;
  Index depth_ = 0;
  bool is_exhausted_ = false;
};

}  // namespace crossdock::doors
