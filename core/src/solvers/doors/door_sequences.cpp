#include "solvers/doors/door_sequences.hpp"

#include <limits>
#include <utility>

#include "solvers/doors/tuning.hpp"

namespace crossdock::doors {
namespace {

constexpr double kForbidden = std::numeric_limits<double>::infinity();

}  // namespace

void DoorSequences::load(const std::vector<Index>& sequence, const std::vector<Index>& door_of) {
  for (auto& on_door : sequences_) on_door.clear();
  for (const Index operation : sequence) sequences_[door_of[operation]].push_back(operation);
  for (Index door = 0; door < sequences_.size(); ++door) settle(door, 0);
}

void DoorSequences::face(const DoorSequences& other, double softness, Time level) {
  sharpness_ = 1 / softness;
  level_ = level;
  const auto depth = static_cast<Time>(tuning::annealing::kNegligibleDepth * softness);
  for (Index operation = 0; operation < slots_.size(); ++operation) {
    const auto neighbours = side_.neighbours[operation];
    Time farthest = 0;
    for (const Index neighbour : neighbours) farthest = std::max(farthest, other.completion(neighbour));
    double crowd = neighbours.empty() ? 1 : 0;
    for (const Index neighbour : neighbours) {
      const Time short_by = farthest - other.completion(neighbour);
      if (short_by <= depth) crowd += power_of_two(static_cast<double>(-short_by) * sharpness_);
    }
    slots_[operation].opposite = farthest;
    slots_[operation].crowd = crowd;
  }
  for (Index door = 0; door < sequences_.size(); ++door) settle(door, 0);
}

double DoorSequences::price(Change change, Index one, Index other) const {
  const Slot& from = slots_[one];
  const Slot& to = slots_[other];
  switch (change) {
    case Change::kSwap: return from.place < to.place ? price_swap(one, other) : price_swap(other, one);
    case Change::kPutBefore: return price_move(one, to, to.completion - side_.duration[other], to.cost + to.after);
    case Change::kPutAfter: return price_move(one, to, to.completion, to.after);
    case Change::kSwapTails: break;
  }
  if (from.door == to.door) return kForbidden;
  return from.after * growth(to.completion - from.completion) + to.after * growth(from.completion - to.completion);
}

/// If both are on the same door, `one` must be the earlier.
double DoorSequences::price_swap(Index one, Index other) const {
  const Slot& first = slots_[one];
  const Slot& second = slots_[other];
  const Time longer = side_.duration[other] - side_.duration[one];
  const double own = cost_at(second, first.completion + longer) - first.cost - second.cost;
  if (first.door == second.door) {
    const double between = std::max(first.after - second.cost - second.after, 0.0);
    return own + cost_at(first, second.completion) + between * growth(longer);
  }
  return own + cost_at(first, second.completion - longer) + first.after * growth(longer) +
         second.after * growth(-longer);
}

/// The price of moving `one` to the time `start` on the door of `beside`. `behind` is the cost of the operations after
/// that time.
double DoorSequences::price_move(Index one, const Slot& beside, Time start, double behind) const {
  const Slot& slot = slots_[one];
  const Time duration = side_.duration[one];
  if (slot.door != beside.door) {
    // No change would ever fill an empty door again.
    if (sequences_[slot.door].size() == 1) return kForbidden;
    return cost_at(slot, start + duration) - slot.cost + slot.after * growth(-duration) + behind * growth(duration);
  }
  if (start == slot.completion || start == slot.completion - duration) return kForbidden;
  if (start > slot.completion)
    return cost_at(slot, start) - slot.cost + std::max(slot.after - behind, 0.0) * growth(-duration);
  return cost_at(slot, start + duration) - slot.cost +
         std::max(behind - slot.cost - slot.after, 0.0) * growth(duration);
}

Work DoorSequences::apply(Change change, Index one, Index other) {
  const Slot from = slots_[one];
  const Slot to = slots_[other];
  auto& source = sequences_[from.door];
  auto& target = sequences_[to.door];
  if (change == Change::kSwap) {
    std::swap(source[from.place], target[to.place]);
  } else if (change == Change::kSwapTails) {
    const auto source_size = std::ssize(source);
    source.insert(source.end(), target.begin() + to.place + 1, target.end());
    target.resize(to.place + 1);
    target.insert(target.end(), source.begin() + from.place + 1, source.begin() + source_size);
    source.erase(source.begin() + from.place + 1, source.begin() + source_size);
  } else {
    source.erase(source.begin() + from.place);
    const bool has_shifted = from.door == to.door && from.place < to.place;
    target.insert(target.begin() + to.place + (change == Change::kPutAfter ? 1 : 0) - (has_shifted ? 1 : 0), one);
  }
  if (from.door == to.door) return settle(from.door, std::min(from.place, to.place));
  return settle(from.door, from.place) + settle(to.door, to.place);
}

/// Brings a door's slots up to date, where nothing before the place `from` has moved.
Work DoorSequences::settle(Index door, Index from) {
  const auto& on_door = sequences_[door];
  Time completion = from == 0 ? 0 : slots_[on_door[from - 1]].completion;
  for (Index place = from; place < on_door.size(); ++place) {
    Slot& slot = slots_[on_door[place]];
    slot.door = door;
    slot.place = place;
    slot.completion = completion += side_.duration[on_door[place]];
    slot.cost = cost_at(slot, completion);
  }
  double after = 0;
  Time peak = 0;
  for (auto operation = on_door.rbegin(); operation != on_door.rend(); ++operation) {
    Slot& slot = slots_[*operation];
    slot.after = after;
    after += slot.cost;
    peak = std::max(peak, slot.completion + slot.opposite);
  }
  peaks_[door] = peak;
  return 20 + 7 * std::ssize(on_door) - 5 * Work{from};
}

double DoorSequences::cost() const {
  double sum = 0;
  for (const auto& on_door : sequences_)
    sum += on_door.empty() ? 0 : slots_[on_door.front()].cost + slots_[on_door.front()].after;
  return sum;
}

std::vector<Time> DoorSequences::completions() const {
  std::vector<Time> completions(slots_.size());
  std::transform(slots_.begin(), slots_.end(), completions.begin(), [](const Slot& slot) { return slot.completion; });
  return completions;
}

}  // namespace crossdock::doors
