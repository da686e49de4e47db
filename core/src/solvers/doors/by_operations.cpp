#include "solvers/doors/by_operations.hpp"

#include <algorithm>
#include <limits>

#include "crossdock/random.hpp"
#include "solvers/doors/tuning.hpp"
#include "sort_by.hpp"

namespace crossdock::doors {
namespace {

using tuning::packing::kCounted;

constexpr ShortTime kNever = std::numeric_limits<ShortTime>::max() / 2;

Index key_words(const Side& side) { return side.doors / 2 + 1; }

}  // namespace

ByOperations::ByOperations(const Side& side, bool remembers, std::size_t memory_bytes)
    : side_(side),
      remembers_(remembers),
      failed_(64 * key_words(side), memory_bytes),
      key_(key_words(side)),
      duration_(side.size()),
      deadline_(side.size() + 1),
      load_left_(side.size() + 1),
      shortest_sums_((side.size() + 1) * kCounted),
      longest_sums_((side.size() + 1) * kCounted),
      rooms_((side.size() + 1) * side.doors),
      next_door_(side.size() + 1) {}

void ByOperations::aim(const ShortTimes& deadlines, Work& spent) { aim_until(kNever, deadlines, spent); }

void ByOperations::aim_until(ShortTime cut, const ShortTimes& deadlines, Work& spent) {
  const auto part_of = [&](Index operation) { return part_due(side_.duration[operation], deadlines[operation], cut); };
  operation_at_.clear();
  for (Index operation = 0; operation < side_.size(); ++operation) {
    if (part_of(operation) > 0) operation_at_.push_back(operation);
  }
  sort_by(operation_at_, [&](Index operation) {
    return -(Time{std::min(deadlines[operation], cut)} * (kMaxDuration + 1) + part_of(operation));
  });
  load_left_[size()] = 0;
  std::array<ShortTime, kCounted> shortest{};
  std::array<ShortTime, kCounted> longest{};
  shortest.fill(kNever / kCounted);
  for (Index depth = size(); depth-- > 0;) {
    ShortTime low = duration_[depth] = static_cast<ShortTime>(part_of(operation_at_[depth]));
    ShortTime high = low;
    deadline_[depth] = std::min(deadlines[operation_at_[depth]], cut);
    load_left_[depth] = load_left_[depth + 1] + low;
    for (Index count = 0; count < kCounted; ++count) {
      if (low < shortest[count]) std::swap(low, shortest[count]);
      if (high > longest[count]) std::swap(high, longest[count]);
      const Index at = depth * kCounted + count;
      shortest_sums_[at] = shortest[count] + (count == 0 ? 0 : shortest_sums_[at - 1]);
      longest_sums_[at] = longest[count] + (count == 0 ? 0 : longest_sums_[at - 1]);
    }
  }
  std::fill_n(rooms(0), side_.doors, deadline_[0]);
  depth_ = next_door_[0] = 0;
  is_exhausted_ = false;
  ++round_;
  spent += 2 * side_.size() + 60 * size();
}

Outcome ByOperations::advance(Work allowed, Work& spent) {
  for (const Work stop = spent + allowed; depth_ < size(); spent += 15 + 4 * side_.doors) {
    if (is_exhausted_) return Outcome::kInfeasible;
    if (spent >= stop) return Outcome::kOpen;
    const Index door = next_door_[depth_]++;
    if (door == side_.doors || rooms(depth_)[door] < duration_[depth_]) {
      if (remembers_) failed_.add(fill_key(depth_), key_, round_);
      // If the rest does not fit even with every door to itself, no earlier choice is to blame.
      is_exhausted_ = rooms(depth_)[side_.doors - 1] == deadline_[depth_] || depth_ == 0;
      if (depth_ > 0) --depth_;
    } else if (place(depth_, door)) {
      next_door_[++depth_] = 0;
    }
  }
  return Outcome::kFeasible;
}

bool ByOperations::place(Index depth, Index door) {
  const ShortTime* before = rooms(depth);
  if (door > 0 && before[door] == before[door - 1]) return false;
  const ShortTime left = before[door] - duration_[depth];
  ShortTime* after = rooms(depth + 1);
  Index at = 0;
  for (; at < door; ++at) after[at] = before[at];
  for (; at + 1 < side_.doors && before[at + 1] > left; ++at) after[at] = before[at + 1];
  after[at] = left;
  for (++at; at < side_.doors; ++at) after[at] = before[at];
  if (depth + 1 == size()) return true;
  return !is_hopeless(depth + 1) && !(remembers_ && failed_.fails(fill_key(depth + 1), key_, round_));
}

/// Whether the operations from `depth` on are too long or too many for the rooms. Also trims each room to what could
/// fill it, which makes more rooms equal.
bool ByOperations::is_hopeless(Index depth) {
  const ShortTime* shortest = shortest_sums_.data() + depth * kCounted;
  const ShortTime* longest = longest_sums_.data() + depth * kCounted;
  ShortTime* room = rooms(depth);
  Time capacity = 0;
  Index places = 0;
  for (Index door = 0; door < side_.doors; ++door) {
    room[door] = std::min(room[door], deadline_[depth]);
    Index count = 0;
    for (Index at = 0; at < kCounted; ++at) count += shortest[at] <= room[door] ? 1 : 0;
    if (count < kCounted) room[door] = count == 0 ? 0 : std::min(room[door], longest[count - 1]);
    capacity += room[door];
    places += count < kCounted ? count : size();
  }
  return capacity < load_left_[depth] || places < size() - depth;
}

std::uint64_t ByOperations::fill_key(Index depth) {
  std::fill(key_.begin(), key_.end(), 0);
  key_[0] = depth;
  for (Index door = 0; door < side_.doors; ++door)
    key_[(door + 1) / 2] |= static_cast<std::uint64_t>(rooms(depth)[door]) << (door % 2 == 0 ? 32U : 0U);
  std::uint64_t hash = 0;
  for (const std::uint64_t word : key_) hash = hash * 0x9E3779B97F4A7C15U + word;
  return mix_bits(hash);
}

ShortTimes ByOperations::completions() const {
  // The search knows a door only by its rank among the sorted rooms, so this replays the sorting to tell the doors
  // apart.
  std::vector<std::pair<ShortTime, Index>> doors;
  for (Index door = 0; door < side_.doors; ++door) doors.emplace_back(0, door);
  std::vector<Index> door_at(size());
  for (Index depth = 0; depth < size(); ++depth) {
    const ShortTime* room = rooms_.data() + depth * side_.doors;
    Index at = next_door_[depth] - 1;
    door_at[depth] = doors[at].second;
    const ShortTime left = room[at] - duration_[depth];
    for (; at + 1 < side_.doors && room[at + 1] > left; ++at) std::swap(doors[at], doors[at + 1]);
  }
  ShortTimes load(side_.doors, 0);
  ShortTimes completions(side_.size());
  for (Index depth = size(); depth-- > 0;) completions[operation_at_[depth]] = load[door_at[depth]] += duration_[depth];
  return completions;
}

}  // namespace crossdock::doors
