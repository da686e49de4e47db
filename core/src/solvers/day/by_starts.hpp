// The exact packer for a side whose operations have heads (earliest starts). It hands the whole side to `StartSearch`.
#pragma once

#include "solvers/day/start_search.hpp"

namespace crossdock::day {

inline std::vector<Job> jobs_of(const doors::Side& side, const doors::ShortTimes& deadlines) {
  std::vector<Job> jobs;
  jobs.reserve(side.size());
  for (Index at = 0; at < side.size(); ++at)
    jobs.push_back(
        {static_cast<ShortTime>(side.head(at)), static_cast<ShortTime>(side.duration[at]), deadlines[at], at});
  return jobs;
}

class ByStarts final : public doors::Packer {
 public:
  ByStarts(const doors::Side& side, const Rules& rules, std::size_t memory_bytes)
      : side_(side), search_(side, rules, memory_bytes) {}

  void aim(const doors::ShortTimes& deadlines, Work& spent) override { search_.aim(jobs_of(side_, deadlines), spent); }
  Outcome advance(Work allowed, Work& spent) override { return search_.advance(allowed, spent); }
  doors::ShortTimes completions() const override { return search_.completions(); }

 private:
  const doors::Side& side_;
  StartSearch search_;
};

}  // namespace crossdock::day
