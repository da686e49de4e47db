// Packs by local search, which suits many operations with hardly any room to spare. It moves and swaps operations
// between two doors, mostly starting from a late one, and accepts a trade that adds little or no tardiness. It can find
// a packing, but cannot prove that there is none.
#pragma once

#include "crossdock/random.hpp"
#include "solvers/doors/packer.hpp"

namespace crossdock::doors {

class BySwaps final : public Packer {
 public:
  explicit BySwaps(const Side& side) : side_(side) {}

  void aim(const ShortTimes& deadlines, Work& spent) override;
  Outcome advance(Work allowed, Work& spent) override;
  ShortTimes completions() const override;

 private:
  struct Job {
    ShortTime deadline;
    ShortTime duration;
    Index operation;
  };
  struct Door {
    std::vector<Job> jobs;  // by rising deadline
    Time tardiness = 0;     // by how much the jobs miss their deadlines, in all
  };

  /// Deals `jobs`, which come by rising deadline, to the doors that `door_of` names.
  std::vector<Door> dealt(const std::vector<Job>& jobs, const std::vector<Index>& door_of) const;
  std::vector<Index> doors_by_list_rule(const ShortTimes& deadlines) const;
  static void trade(const Door& door, const Job* leaving, const Job* coming, Door& result);
  void try_trade(Work& spent);
  void list_late_doors();

  const Side& side_;
  Random random_{1};
  std::vector<Door> doors_;
  std::vector<Index> late_doors_;
  PerSide<Door> traded_;
};

}  // namespace crossdock::doors
