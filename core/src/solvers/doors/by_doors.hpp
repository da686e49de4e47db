// Packs by filling one door at a time, which suits a few operations a door.
#pragma once

#include "solvers/doors/packer.hpp"
#include "solvers/shared/failed_sets.hpp"

namespace crossdock::doors {

class ByDoors final : public Packer {
 public:
  static constexpr Index kMostOperations = 64;

  ByDoors(const Side& side, bool remembers, std::size_t memory_bytes);

  void aim(const ShortTimes& deadlines, Work& spent) override;
  Outcome advance(Work allowed, Work& spent) override;
  ShortTimes completions() const override;

 private:
  /// A set of operations, a bit for each. They are numbered by falling duration.
  using Set = std::uint64_t;

  struct Door {
    Set left;    // the operations for this door and the later doors
    Set chosen;  // the operations on this door, always including the longest of `left`
    Index next;  // the first operation that may still be added
  };

  ShortTime load(Set set) const;
  bool fits(Set set);
  bool is_beaten(const Door& door);
  bool may_fit(Set left, Index doors);
  void step();

  const Side& side_;
  bool remembers_;
  exact::FailedSets failed_;
  Time round_ = 0;

  std::vector<Index> original_;
  ShortTimes duration_;
  ShortTimes deadline_;
  std::vector<Set> due_by_;  // for each operation, the operations whose deadline is no later
  std::vector<Door> doors_;
  bool is_packed_ = false;
  Work spent_ = 0;
};

}  // namespace crossdock::doors
