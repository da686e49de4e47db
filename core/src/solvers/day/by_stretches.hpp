// Looks for a stretch of a side's time that cannot be packed even by itself. A search from the start of the day would
// find such a failure anew under every choice for the earlier operations. So it starts searches at both ends of the
// tightest intervals, forwards from an interval's start and backwards from its end. It can prove that there is no
// packing, but cannot find one.
#pragma once

#include <optional>

#include "solvers/day/interval_reasoning.hpp"
#include "solvers/day/start_search.hpp"

namespace crossdock::day {

class ByStretches final : public doors::Packer {
 public:
  ByStretches(const doors::Side& side, const Rules& rules, std::size_t memory_bytes);

  void aim(const doors::ShortTimes& deadlines, Work& spent) override;
  Outcome advance(Work allowed, Work& spent) override;
  bool has_given_up() const override { return !is_refuted_ && cuts_.empty(); }
  doors::ShortTimes completions() const override { return {}; }

 private:
  /// A stretch to pack by itself: all of the side's time after `time`, or before it if `looks_back`.
  struct Cut {
    ShortTime time;
    bool looks_back;
    bool operator==(const Cut&) const = default;
  };

  void begin_trial(Work& spent);

  const doors::Side& side_;
  IntervalReasoning reasoning_;
  StartSearch search_;
  doors::ShortTimes deadlines_;
  bool is_refuted_ = false;
  std::vector<Cut> cuts_;  // those whose stretch has not been packed yet
  std::size_t at_ = 0;
  Work trial_ = 0;  // the work that each cut gets in this round
  Work trial_left_ = 0;
  std::optional<Cut> last_refuted_;
};

}  // namespace crossdock::day
