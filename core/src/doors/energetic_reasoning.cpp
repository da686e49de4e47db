#include "doors/energetic_reasoning.hpp"

#include <algorithm>

#include "doors/tuning.hpp"
#include "sort_by.hpp"

namespace crossdock::doors {

using namespace tuning::search;

EnergeticReasoning::EnergeticReasoning(const Side& side, const Side& other)
    : size_(side.size()),
      doors_(side.doors),
      load_(side.load),
      duration_(side.duration.begin(), side.duration.end()),
      masks_(std::size_t{size_} * other.size(), 0) {
  for (Index vertex = 0; vertex < other.size(); ++vertex) {
    for (const Index neighbour : other.neighbours[vertex]) masks_[std::size_t{vertex} * size_ + neighbour] = -1;
  }
}

Time EnergeticReasoning::after_each(const Times& deadlines, ShortTime time, Times& parts) const {
  for (Index at = 0, size = size_; at < size; ++at) parts[at] = after(deadlines, at, time);
  return spare(deadlines, time);
}

Time EnergeticReasoning::spare(const Times& deadlines, ShortTime time) const {
  ShortTime later = 0;
  for (Index at = 0; at < size_; ++at) later += after(deadlines, at, time);
  return doors_ * time + later - load_;
}

ShortTime EnergeticReasoning::sum_over(Index vertex, const Times& values) const {
  const ShortTime* mask = mask_of(vertex);
  ShortTime sum = 0;
  for (Index at = 0; at < size_; ++at) sum += values[at] & mask[at];
  return sum;
}

ShortTime EnergeticReasoning::most_over(Index vertex, const Times& values) const {
  const ShortTime* mask = mask_of(vertex);
  ShortTime most = 0;
  for (Index at = 0; at < size_; ++at) most = std::max(most, values[at] & mask[at]);
  return most;
}

bool EnergeticReasoning::survey(const Times& deadlines, Work& spent) {
  // The spare capacity is least at a deadline, as that is where it turns upwards.
  tight_.clear();
  for (Index at = 0; at < size_; ++at) {
    if (deadlines[at] < duration_[at]) return false;
    if (doors_ * deadlines[at] < load_) tight_.push_back({0, deadlines[at]});
  }
  sort_by(tight_, [](Tight tight) { return tight.time; });
  tight_.erase(
      std::unique(tight_.begin(), tight_.end(), [](Tight left, Tight right) { return left.time == right.time; }),
      tight_.end());
  for (Tight& tight : tight_) tight.spare = spare(deadlines, tight.time);
  spent += 15 * size_ + std::ssize(tight_) * (15 + size_ / 3);
  sort_by(tight_, [](Tight tight) { return tight.spare; });
  tight_.resize(std::min<std::size_t>(tight_.size(), kTightTimes));
  return tight_.empty() || tight_.front().spare >= 0;
}

bool EnergeticReasoning::allows(const Times& deadlines, Index vertex, ShortTime deadline, Work& spent) const {
  const ShortTime* mask = mask_of(vertex);
  ShortTime later = 0;
  ShortTime moved = 0;
  ShortTime longest = 0;
  for (Index at = 0; at < size_; ++at) {
    const ShortTime part = after(deadlines, at, deadline);
    later += part & ~mask[at];
    moved += part & mask[at];
    longest = std::max(longest, duration_[at] & mask[at]);
  }
  spent += 10 + size_ / 2;
  if (longest > deadline || doors_ * deadline + later < load_) return false;
  for (const Tight& tight : tight_) {
    // No time loses more than the work that comes forward.
    if (tight.spare >= moved) break;
    if (tight.time <= deadline - longest) continue;
    ShortTime lost = 0;
    const ShortTime room = std::max(deadline - tight.time, 0);
    for (Index at = 0; at < size_; ++at) lost += std::max(after(deadlines, at, tight.time) - room, 0) & mask[at];
    spent += 10 + size_ / 2;
    if (lost > tight.spare) return false;
  }
  return true;
}

ShortTime EnergeticReasoning::least_completion(const Times& deadlines, Index vertex, ShortTime least, Work& spent) {
  if (allows(deadlines, vertex, least, spent)) return least;
  ShortTime enough = least + 1;
  // Every operation can end by the side's load, so no step need pass it. That keeps the sums within a `ShortTime`.
  for (Time step = kStepGrowth; enough < load_ && !allows(deadlines, vertex, enough, spent); step *= kStepGrowth) {
    least = enough;
    enough = static_cast<ShortTime>(std::min(enough + step, load_));
  }
  while (enough - least > 1) {
    const ShortTime middle = least + (enough - least) / 2;
    (allows(deadlines, vertex, middle, spent) ? enough : least) = middle;
  }
  return enough;
}

}  // namespace crossdock::doors
