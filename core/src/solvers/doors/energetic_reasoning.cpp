#include "solvers/doors/energetic_reasoning.hpp"

#include <algorithm>
#include <bit>
#include <functional>
#include <utility>

#include "solvers/doors/tuning.hpp"

namespace crossdock::doors {

using namespace tuning::search;

EnergeticReasoning::EnergeticReasoning(const Side& side, const Side& other)
    : neighbours_(other.neighbours),
      doors_(side.doors),
      load_(side.load),
      duration_(side.duration.begin(), side.duration.end()),
      longest_(other.size(), 0) {
  const Work pairs = Work{size()} * other.size();
  if (pairs <= kPairsPerArcForRows * neighbours_.arc_count()) masks_.resize(static_cast<std::size_t>(pairs));
  for (Index vertex = 0; vertex < other.size(); ++vertex) {
    for (const Index neighbour : neighbours_[vertex]) {
      longest_[vertex] = std::max(longest_[vertex], duration_[neighbour]);
      if (!masks_.empty()) masks_[std::size_t{vertex} * size() + neighbour] = -1;
    }
  }
}

Time EnergeticReasoning::after_each(const ShortTimes& deadlines, ShortTime time, ShortTimes& parts) const {
  for (Index at = 0, end = size(); at < end; ++at) parts[at] = after(deadlines, at, time);
  return spare(deadlines, time);
}

Time EnergeticReasoning::spare(const ShortTimes& deadlines, ShortTime time) const {
  ShortTime later = 0;
  for (Index at = 0; at < size(); ++at) later += after(deadlines, at, time);
  return doors_ * time + later - load_;
}

/// Folds `term` over the neighbours of `vertex` with `join`. No term may be negative, as a masked one counts as 0. A
/// whole row with a mask vectorises, and a list of neighbours does not.
template <class Term, class Join>
ShortTime EnergeticReasoning::over_neighbours(Index vertex, const Term& term, const Join& join, Work& spent) const {
  ShortTime joined = 0;
  if (masks_.empty()) {
    for (const Index neighbour : neighbours_[vertex]) joined = join(joined, term(neighbour));
    spent += 8 + neighbours_.degree(vertex) * 3 / 2;
  } else {
    const ShortTime* mask = masks_.data() + std::size_t{vertex} * size();
    for (Index at = 0; at < size(); ++at) joined = join(joined, term(at) & mask[at]);
    spent += 8 + size() / 3;
  }
  return joined;
}

ShortTime EnergeticReasoning::sum_over(Index vertex, const ShortTimes& values, Work& spent) const {
  return over_neighbours(
      vertex, [&](Index at) { return values[at]; }, std::plus<>(), spent);
}

ShortTime EnergeticReasoning::most_over(Index vertex, const ShortTimes& values, Work& spent) const {
  const auto larger = [](ShortTime left, ShortTime right) { return std::max(left, right); };
  return over_neighbours(
      vertex, [&](Index at) { return values[at]; }, larger, spent);
}

/// An operation takes up one door from its latest start to its deadline. Those are where the slope changes.
void EnergeticReasoning::list_slope_changes(const ShortTimes& deadlines, Work& spent) {
  changes_.clear();
  const ShortTime latest = deadlines.empty() ? 0 : *std::max_element(deadlines.begin(), deadlines.end());
  if (latest > kTimesPerOperationToCount * size()) {
    for (Index at = 0; at < size(); ++at) {
      changes_.emplace_back(deadlines[at] - duration_[at], -1);
      changes_.emplace_back(deadlines[at], 1);
    }
    std::sort(changes_.begin(), changes_.end());
    spent += 20 + std::ssize(changes_) * (4 + 2 * static_cast<Work>(std::bit_width(changes_.size())));
    return;
  }
  change_at_.assign(latest + 1, 0);
  for (Index at = 0; at < size(); ++at) {
    --change_at_[deadlines[at] - duration_[at]];
    ++change_at_[deadlines[at]];
  }
  for (ShortTime time = 0; time <= latest; ++time) {
    if (change_at_[time] != 0) changes_.emplace_back(time, change_at_[time]);
  }
  spent += 20 + latest + 3 * size() + 12 * std::ssize(changes_);
}

bool EnergeticReasoning::survey(const ShortTimes& deadlines, Work& spent) {
  if (!std::equal(deadlines.begin(), deadlines.end(), duration_.begin(), std::greater_equal<>())) return false;
  list_slope_changes(deadlines, spent);
  bends_.assign(1, {0, 0, static_cast<ShortTime>(doors_)});
  tightest_.clear();
  ShortTime last_noted = 0;
  for (const auto& [time, change] : changes_) {
    const Bend last = bends_.back();
    const Bend bend{last.spare + Time{last.slope} * (time - last.time), time, last.slope + change};
    if (bend.spare < 0) return false;
    bends_.push_back(bend);
    // The spare capacity is least where it turns upwards.
    if (change < 0 || doors_ * time >= load_ || std::exchange(last_noted, time) == time) continue;
    const auto is_looser = [&](const Bend& other) { return other.spare > bend.spare; };
    tightest_.insert(std::find_if(tightest_.begin(), tightest_.end(), is_looser), bend);
    if (tightest_.size() > kTightTimes) tightest_.pop_back();
  }
  return true;
}

Time EnergeticReasoning::surveyed_spare(ShortTime time) const {
  // A binary search without branches.
  const Bend* bend = bends_.data();
  for (std::size_t count = bends_.size(); count > 1; count -= count / 2)
    bend += bend[count / 2].time <= time ? count / 2 : 0;
  return bend->spare + Time{bend->slope} * (time - bend->time);
}

bool EnergeticReasoning::allows(const ShortTimes& deadlines, Index vertex, ShortTime deadline, Work& spent) const {
  if (longest_[vertex] > deadline) return false;
  const auto after_deadline = [&](Index at) { return after(deadlines, at, deadline); };
  const ShortTime moved = over_neighbours(vertex, after_deadline, std::plus<>(), spent);
  spent += 15;
  if (moved > surveyed_spare(deadline)) return false;
  for (const Bend& tight : tightest_) {
    // No time loses more than the work that comes forward.
    if (tight.spare >= moved) break;
    if (tight.time <= deadline - longest_[vertex]) continue;
    const ShortTime room = std::max(deadline - tight.time, 0);
    const auto lost = [&](Index at) { return std::max(after(deadlines, at, tight.time) - room, 0); };
    if (over_neighbours(vertex, lost, std::plus<>(), spent) > tight.spare) return false;
  }
  return true;
}

ShortTime EnergeticReasoning::least_completion(const ShortTimes& deadlines, Index vertex, ShortTime least,
                                               Work& spent) const {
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
