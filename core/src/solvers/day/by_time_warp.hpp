// Packs a side with heads by the local search of warped_doors.hpp. It proves that there is no packing only if some
// operation's window is too short for it.
#pragma once

#include "solvers/day/warped_doors.hpp"
#include "solvers/doors/packer.hpp"

namespace crossdock::day {

class ByTimeWarp final : public doors::Packer {
 public:
  explicit ByTimeWarp(const doors::Side& side) : side_(side), doors_(side), windows_(side.size()) {}

  void suggest(const doors::ShortTimes& completions) override;
  void aim(const doors::ShortTimes& deadlines, Work& spent) override;
  doors::Outcome advance(Work allowed, Work& spent) override;
  doors::ShortTimes completions() const override;

 private:
  const doors::Side& side_;
  Random random_{1};
  WarpedDoors doors_;  // kept from one aim to the next, as neighbouring nodes have nearly the same deadlines
  std::vector<Window> windows_;
  bool is_loaded_ = false;
  bool each_fits_ = true;
};

}  // namespace crossdock::day
