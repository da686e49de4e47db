// Decides whether jobs, each with a release and a deadline, fit a side's doors. It searches depth first over the
// sequences in which they could start, and gives each job the door that is free first.
#pragma once

#include <cstdint>
#include <vector>

#include "solvers/doors/packer.hpp"
#include "solvers/shared/failed_sets.hpp"

namespace crossdock::day {

using doors::Outcome;
using doors::ShortTime;

struct Job {
  ShortTime release;
  ShortTime duration;
  ShortTime deadline;
  Index operation;
};

class StartSearch {
 public:
  /// For up to as many jobs as the side has operations, on its doors.
  StartSearch(const doors::Side& side, const Rules& rules, std::size_t memory_bytes);

  void aim(std::vector<Job> jobs, Work& spent);
  Outcome advance(Work allowed, Work& spent);
  /// After `kFeasible`: when each job ends, indexed by its `operation`.
  doors::ShortTimes completions() const;

 private:
  /// What is known before the job at one depth is chosen.
  struct Level {
    ShortTime first_end;  // the earliest at which any job left could end
    Index next;           // the job to try
    ShortTime end;        // when the job last tried here ends
  };

  Index size() const { return static_cast<Index>(jobs_.size()); }
  ShortTime* free_at(Index depth) { return free_at_.data() + std::size_t{depth} * doors_; }
  bool is_left(Index job) const { return (key_[job / 64] >> (job % 64) & 1U) != 0; }
  void toggle(Index job, Work& spent);
  bool open_level(Work& spent);
  bool has_capacity(Work& spent);
  bool is_worth_trying(Index job);
  void place(Index job, Work& spent);
  std::uint64_t fill_key();
  Time merit();

  Index doors_;
  Index set_words_;
  bool remembers_;
  bool is_active_only_;
  exact::FailedSets failed_;
  Time round_ = 0;
  std::vector<std::uint64_t> key_;  // the jobs left, then how long after the first each door is free

  std::vector<Job> jobs_;       // by rising latest start
  doors::ShortTimes times_;     // their deadlines, rising and distinct
  doors::ShortTimes work_due_;  // for each of `times_`, the work that the jobs left must have done by then
  std::vector<Level> levels_;
  doors::ShortTimes free_at_;  // a row for each depth: when each door is free, rising
  Index depth_ = 0;
  Outcome outcome_ = Outcome::kOpen;
};

}  // namespace crossdock::day
