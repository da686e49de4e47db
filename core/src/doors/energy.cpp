#include "doors/energy.hpp"

#include <algorithm>

#include "doors/tuning.hpp"
#include "sort_by.hpp"

namespace crossdock::doors {

using namespace tuning::search;

Energy::Energy(const Side& side, const Side& other)
    : size_(side.size()),
      doors_(side.doors),
      load_(side.load),
      duration_(side.duration.begin(), side.duration.end()),
      masks_(std::size_t{size_} * other.size(), 0) {
  for (Index vertex = 0; vertex < other.size(); ++vertex) {
    for (const Index neighbour : other.neighbours[vertex]) masks_[std::size_t{vertex} * size_ + neighbour] = -1;
  }
}

Time Energy::after_each(const Caps& caps, Cap time, Caps& parts) const {
  for (Index at = 0, size = size_; at < size; ++at) parts[at] = after(caps, at, time);
  return slack(caps, time);
}

Time Energy::slack(const Caps& caps, Cap time) const {
  Cap later = 0;
  for (Index at = 0; at < size_; ++at) later += after(caps, at, time);
  return doors_ * time + later - load_;
}

Cap Energy::sum_over(Index vertex, const Caps& values) const {
  const Cap* mask = mask_of(vertex);
  Cap sum = 0;
  for (Index at = 0; at < size_; ++at) sum += values[at] & mask[at];
  return sum;
}

Cap Energy::most_over(Index vertex, const Caps& values) const {
  const Cap* mask = mask_of(vertex);
  Cap most = 0;
  for (Index at = 0; at < size_; ++at) most = std::max(most, values[at] & mask[at]);
  return most;
}

bool Energy::survey(const Caps& caps, Work& spent) {
  // The slack is least at a cap, as that is where it turns upwards.
  tight_.clear();
  for (Index at = 0; at < size_; ++at) {
    if (caps[at] < duration_[at]) return false;
    if (doors_ * caps[at] < load_) tight_.push_back({0, caps[at]});
  }
  sort_by(tight_, [](Tight tight) { return tight.time; });
  tight_.erase(
      std::unique(tight_.begin(), tight_.end(), [](Tight left, Tight right) { return left.time == right.time; }),
      tight_.end());
  for (Tight& tight : tight_) tight.slack = slack(caps, tight.time);
  spent += 15 * size_ + std::ssize(tight_) * (15 + size_ / 3);
  sort_by(tight_, [](Tight tight) { return tight.slack; });
  tight_.resize(std::min<std::size_t>(tight_.size(), kTightTimes));
  return tight_.empty() || tight_.front().slack >= 0;
}

bool Energy::allows(const Caps& caps, Index vertex, Cap cap, Work& spent) const {
  const Cap* mask = mask_of(vertex);
  Cap later = 0;
  Cap moved = 0;
  Cap longest = 0;
  for (Index at = 0; at < size_; ++at) {
    const Cap part = after(caps, at, cap);
    later += part & ~mask[at];
    moved += part & mask[at];
    longest = std::max(longest, duration_[at] & mask[at]);
  }
  spent += 10 + size_ / 2;
  if (longest > cap || doors_ * cap + later < load_) return false;
  for (const Tight& tight : tight_) {
    // No time loses more than the work that comes forward.
    if (tight.slack >= moved) break;
    if (tight.time <= cap - longest) continue;
    Cap lost = 0;
    const Cap room = std::max(cap - tight.time, 0);
    for (Index at = 0; at < size_; ++at) lost += std::max(after(caps, at, tight.time) - room, 0) & mask[at];
    spent += 10 + size_ / 2;
    if (lost > tight.slack) return false;
  }
  return true;
}

Cap Energy::least_reach(const Caps& caps, Index vertex, Cap least, Work& spent) {
  if (allows(caps, vertex, least, spent)) return least;
  Cap enough = least + 1;
  // Every operation can end by the side's load, so no step need pass it. That keeps the sums within a `Cap`.
  for (Time step = kStepGrowth; enough < load_ && !allows(caps, vertex, enough, spent); step *= kStepGrowth) {
    least = enough;
    enough = static_cast<Cap>(std::min(enough + step, load_));
  }
  while (enough - least > 1) {
    const Cap middle = least + (enough - least) / 2;
    (allows(caps, vertex, middle, spent) ? enough : least) = middle;
  }
  return enough;
}

}  // namespace crossdock::doors
