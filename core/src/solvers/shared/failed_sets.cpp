#include "solvers/shared/failed_sets.hpp"

#include <algorithm>
#include <utility>

namespace crossdock::exact {

// The table gets half of the memory: the smaller tables that it outgrew add up to as much again, and the allocator may
// not reuse them.
FailedSets::FailedSets(Index trucks, std::size_t memory_bytes)
    : words_((trucks + 63) / 64),
      max_slots_(memory_bytes / 2 / (sizeof(Slot) + words_ * sizeof(std::uint64_t))),
      slots_(2 * kProbes),
      keys_(slots_.size() * words_) {}

std::size_t FailedSets::find(std::uint64_t hash) const {
  const std::size_t mask = slots_.size() - 1;
  auto weakest = static_cast<std::size_t>(hash & mask);
  for (std::size_t probe = 0; probe < kProbes; ++probe) {
    const auto at = static_cast<std::size_t>((hash + probe) & mask);
    if (slots_[at].deadline < 0 || slots_[at].hash == hash) return at;
    if (slots_[at].deadline < slots_[weakest].deadline) weakest = at;
  }
  return weakest;
}

bool FailedSets::may_fail(std::uint64_t hash, Time deadline) const {
  const Slot& slot = slots_[find(hash)];
  return slot.hash == hash && slot.deadline >= deadline;
}

bool FailedSets::fails(std::uint64_t hash, Key key, Time deadline) const {
  const std::size_t at = find(hash);
  return slots_[at].hash == hash && slots_[at].deadline >= deadline &&
         std::equal(key.begin(), key.end(), keys_.data() + at * words_);
}

void FailedSets::add(std::uint64_t hash, Key key, Time deadline) {
  if (2 * used_ >= slots_.size() && 2 * slots_.size() <= max_slots_) grow();
  store({hash, deadline}, key);
}

void FailedSets::store(Slot slot, Key key) {
  const std::size_t at = find(slot.hash);
  if (slots_[at].hash == slot.hash && slots_[at].deadline > slot.deadline) return;
  if (slots_[at].deadline < 0) ++used_;
  slots_[at] = slot;
  std::copy(key.begin(), key.end(), keys_.data() + at * words_);
}

void FailedSets::grow() {
  const auto slots = std::exchange(slots_, std::vector<Slot>(2 * slots_.size()));
  const auto keys = std::exchange(keys_, std::vector<std::uint64_t>(slots_.size() * words_));
  used_ = 0;
  for (std::size_t at = 0; at < slots.size(); ++at) {
    if (slots[at].deadline >= 0) store(slots[at], Key(keys).subspan(at * words_, words_));
  }
}

}  // namespace crossdock::exact
