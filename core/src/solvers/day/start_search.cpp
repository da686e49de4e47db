#include "solvers/day/start_search.hpp"

#include <algorithm>
#include <bit>
#include <limits>
#include <utility>

#include "crossdock/random.hpp"
#include "sort_by.hpp"

namespace crossdock::day {

StartSearch::StartSearch(const doors::Side& side, const Rules& rules, std::size_t memory_bytes)
    : doors_(side.doors),
      set_words_((side.size() + 63) / 64),
      remembers_(rules.remember_failures),
      is_active_only_(rules.active_packings),
      failed_(64 * (set_words_ + doors_ / 2), memory_bytes),
      key_(set_words_ + doors_ / 2),
      levels_(side.size() + 1),
      free_at_(levels_.size() * doors_) {}

void StartSearch::aim(std::vector<Job> jobs, Work& spent) {
  jobs_ = std::move(jobs);
  sort_by(jobs_, [](const Job& job) { return job.deadline - job.duration; });
  times_.clear();
  for (const Job& job : jobs_) times_.push_back(job.deadline);
  sort_by(times_, [](ShortTime time) { return time; });
  times_.erase(std::unique(times_.begin(), times_.end()), times_.end());
  work_due_.assign(times_.size(), 0);
  std::fill(key_.begin(), key_.end(), 0);
  for (Index job = 0; job < size(); ++job) toggle(job, spent);
  std::fill_n(free_at(0), doors_, 0);
  depth_ = 0;
  round_ += Time{std::numeric_limits<ShortTime>::max()} + 1;
  spent += 200 + 60 * size();
  outcome_ = jobs_.empty() ? Outcome::kFeasible : open_level(spent) ? Outcome::kOpen : Outcome::kInfeasible;
}

/// Takes a job out of those left, or puts it back.
void StartSearch::toggle(Index job, Work& spent) {
  key_[job / 64] ^= std::uint64_t{1} << (job % 64);
  const ShortTime duration = jobs_[job].duration;
  const ShortTime latest_start = jobs_[job].deadline - duration;
  const ShortTime sign = is_left(job) ? 0 : -1;
  for (std::size_t at = 0; at < times_.size(); ++at)
    work_due_[at] += (std::min(std::max(times_[at] - latest_start, 0), duration) ^ sign) - sign;
  spent += 10 + std::ssize(times_) / 2;
}

Outcome StartSearch::advance(Work allowed, Work& spent) {
  for (const Work stop = spent + allowed; outcome_ == Outcome::kOpen && spent < stop;) {
    Index& next = levels_[depth_].next;
    const Index first = next;
    while (next < size() && !(is_left(next) && is_worth_trying(next))) ++next;
    spent += 10 + 2 * (next - first);
    if (next < size()) {
      place(next++, spent);
    } else if (depth_ == 0) {
      outcome_ = Outcome::kInfeasible;
    } else {
      if (remembers_) failed_.add(fill_key(), key_, merit());
      spent += 30 + 2 * std::ssize(key_);
      toggle(levels_[--depth_].next - 1, spent);
    }
  }
  return outcome_;
}

bool StartSearch::is_worth_trying(Index job) {
  if (!is_active_only_) return true;
  const Job& own = jobs_[job];
  const ShortTime start = std::max(own.release, free_at(depth_)[0]);
  // Another job would fit in the wait before it.
  if (start >= levels_[depth_].first_end) return false;
  // Of two jobs that last as long and could both start, the one with the earlier deadline goes first.
  for (Index word = 0; word <= job / 64; ++word) {
    for (std::uint64_t rest = key_[word]; rest != 0; rest &= rest - 1) {
      const Index other = 64 * word + static_cast<Index>(std::countr_zero(rest));
      if (other >= job) break;
      if (jobs_[other].duration == own.duration && jobs_[other].release <= start) return false;
    }
  }
  return true;
}

void StartSearch::place(Index job, Work& spent) {
  const ShortTime* before = free_at(depth_);
  ShortTime* after = free_at(depth_ + 1);
  const ShortTime start = std::max(jobs_[job].release, before[0]);
  const ShortTime end = levels_[depth_].end = start + jobs_[job].duration;
  // No later job starts before this one.
  Index door = 0;
  for (; door + 1 < doors_ && before[door + 1] < end; ++door) after[door] = std::max(before[door + 1], start);
  after[door] = end;
  for (++door; door < doors_; ++door) after[door] = before[door];
  toggle(job, spent);
  spent += 20 + 3 * doors_;
  if (++depth_ == size()) {
    outcome_ = Outcome::kFeasible;
  } else if (!open_level(spent)) {
    --depth_;
    toggle(job, spent);
  }
}

/// False if the jobs left cannot fit.
bool StartSearch::open_level(Work& spent) {
  if (!has_capacity(spent)) return false;
  spent += 30 + 2 * std::ssize(key_);
  if (remembers_ && failed_.fails(fill_key(), key_, merit())) return false;
  const ShortTime now = free_at(depth_)[0];
  Level level{std::numeric_limits<ShortTime>::max(), size(), 0};
  spent += 3 * (size() - depth_);
  for (Index word = 0; word < set_words_; ++word) {
    for (std::uint64_t rest = key_[word]; rest != 0; rest &= rest - 1) {
      const Index job = 64 * word + static_cast<Index>(std::countr_zero(rest));
      const ShortTime end = std::max(jobs_[job].release, now) + jobs_[job].duration;
      if (end > jobs_[job].deadline) return false;
      level.first_end = std::min(level.first_end, end);
      level.next = std::min(level.next, job);
    }
  }
  levels_[depth_] = level;
  return true;
}

/// By each deadline, the work that cannot wait must fit what is left of the doors.
bool StartSearch::has_capacity(Work& spent) {
  const ShortTime* free = free_at(depth_);
  Time doors = 0;
  Time taken = 0;
  for (std::size_t at = 0; at < times_.size(); ++at, spent += 2) {
    while (doors < doors_ && free[doors] < times_[at]) taken += free[doors++];
    if (work_due_[at] > doors * times_[at] - taken) return false;
  }
  return true;
}

std::uint64_t StartSearch::fill_key() {
  const ShortTime* free = free_at(depth_);
  std::fill(key_.begin() + set_words_, key_.end(), 0);
  for (Index door = 1; door < doors_; ++door)
    key_[set_words_ + (door - 1) / 2] |= static_cast<std::uint64_t>(free[door] - free[0]) << (door % 2 * 32U);
  std::uint64_t hash = 0;
  for (const std::uint64_t word : key_) hash = std::rotl(hash * 0x9E3779B97F4A7C15U, 29) + word;
  return mix_bits(hash);
}

/// The number that `failed_` stores in place of a deadline. It falls as the first door is free later, since a state
/// that fails also fails when shifted later. It leaps with each `aim`, so that older entries do not count.
Time StartSearch::merit() { return round_ - free_at(depth_)[0]; }

doors::ShortTimes StartSearch::completions() const {
  doors::ShortTimes completions(levels_.size() - 1);
  for (Index depth = 0; depth < size(); ++depth)
    completions[jobs_[levels_[depth].next - 1].operation] = levels_[depth].end;
  return completions;
}

}  // namespace crossdock::day
