#include "solvers/day/by_stretches.hpp"

#include <algorithm>

#include "solvers/day/by_starts.hpp"
#include "solvers/day/tuning.hpp"
#include "sort_by.hpp"

namespace crossdock::day {

using namespace tuning::packing;

ByStretches::ByStretches(const doors::Side& side, const Rules& rules, std::size_t memory_bytes)
    : side_(side),
      reasoning_(side, std::min(side.load, side.load * side.doors / side.size() / kTightDivisor + 1)),
      search_(side, rules, memory_bytes) {}

void ByStretches::aim(const doors::ShortTimes& deadlines, Work& spent) {
  deadlines_ = deadlines;
  cuts_.clear();
  is_refuted_ = !reasoning_.survey(deadlines, {}, spent);
  if (is_refuted_) return;
  // Neighbouring nodes of a search mostly fail in the same place.
  if (last_refuted_) cuts_.push_back(*last_refuted_);
  std::vector<IntervalReasoning::Interval> intervals = reasoning_.intervals();
  sort_by(intervals, [](const auto& interval) { return interval.spare; });
  for (const auto& interval : intervals) {
    for (const Cut cut : {Cut{interval.origin, false}, Cut{interval.end, true}}) {
      if (cuts_.size() < kMostCuts && std::find(cuts_.begin(), cuts_.end(), cut) == cuts_.end()) cuts_.push_back(cut);
    }
  }
  spent += 50 + 40 * std::ssize(intervals);
  at_ = 0;
  trial_ = kFirstTrialPerOperation * side_.size();
  trial_left_ = 0;
}

/// Each job keeps the part of itself that must lie beyond the cut.
void ByStretches::begin_trial(Work& spent) {
  if (at_ == cuts_.size()) {
    at_ = 0;
    trial_ *= kTrialGrowth;
  }
  const auto [time, looks_back] = cuts_[at_];
  std::vector<Job> jobs = jobs_of(side_, deadlines_);
  for (Job& job : jobs) {
    // On a clock that runs away from the cut.
    const ShortTime release = looks_back ? time - job.deadline : job.release - time;
    job.deadline = looks_back ? time - job.release : job.deadline - time;
    job.duration += std::min(release, 0);
    job.release = std::max(release, 0);
  }
  std::erase_if(jobs, [](const Job& job) { return job.duration <= 0; });
  search_.aim(std::move(jobs), spent);
  trial_left_ = trial_;
}

Outcome ByStretches::advance(Work allowed, Work& spent) {
  for (const Work stop = spent + allowed; !is_refuted_ && !cuts_.empty() && spent < stop;) {
    if (trial_left_ <= 0) begin_trial(spent);
    trial_left_ += spent;
    const Outcome outcome = search_.advance(stop - spent, spent);
    trial_left_ -= spent;
    if (outcome == Outcome::kInfeasible) {
      is_refuted_ = true;
      last_refuted_ = cuts_[at_];
    } else if (outcome == Outcome::kFeasible) {
      cuts_.erase(cuts_.begin() + static_cast<std::ptrdiff_t>(at_));
      trial_left_ = 0;
    } else if (trial_left_ <= 0) {
      ++at_;
    }
  }
  return is_refuted_ ? Outcome::kInfeasible : Outcome::kOpen;
}

}  // namespace crossdock::day
