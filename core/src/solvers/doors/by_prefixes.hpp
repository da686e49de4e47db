// Looks for a prefix of a side's time, from 0 to a time called the cut, whose work cannot be packed even by itself. The
// packers for the whole side work from the latest deadline back, and would find such a failure anew under every choice
// for the later operations. It can prove that there is no packing, but cannot find one.
#pragma once

#include "solvers/doors/by_operations.hpp"

namespace crossdock::doors {

class ByPrefixes final : public Packer {
 public:
  ByPrefixes(const Side& side, bool remembers, std::size_t memory_bytes)
      : side_(side), packer_(side, remembers, memory_bytes) {}

  void aim(const ShortTimes& deadlines, Work& spent) override;
  Outcome advance(Work allowed, Work& spent) override;
  bool has_given_up() const override { return !is_packing_ && cuts_.empty(); }
  ShortTimes completions() const override { return {}; }

 private:
  bool is_tight(ShortTime cut) const;

  const Side& side_;
  ByOperations packer_;
  ShortTimes deadlines_;
  ShortTimes cuts_;  // still to try, the earliest last
  bool is_packing_ = false;
};

}  // namespace crossdock::doors
