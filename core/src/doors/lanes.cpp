#include "doors/lanes.hpp"

#include <limits>
#include <utility>

namespace crossdock::doors {
namespace {

constexpr double kForbidden = std::numeric_limits<double>::infinity();
/// A neighbour that is this many softnesses short of the farthest adds under a part in a hundred.
constexpr double kNegligibleDepth = 7;

}  // namespace

void Lanes::load(const std::vector<Index>& sequence, const std::vector<Index>& door_of) {
  for (auto& lane : lanes_) lane.clear();
  for (const Index operation : sequence) lanes_[door_of[operation]].push_back(operation);
  for (Index door = 0; door < lanes_.size(); ++door) settle(door, 0);
}

void Lanes::face(const Lanes& other, double softness, Time level) {
  sharpness_ = 1 / softness;
  level_ = level;
  const auto depth = static_cast<Time>(kNegligibleDepth * softness);
  for (Index operation = 0; operation < slots_.size(); ++operation) {
    const auto neighbours = side_.neighbours[operation];
    Time farthest = 0;
    for (const Index neighbour : neighbours) farthest = std::max(farthest, other.reach(neighbour));
    double crowd = neighbours.empty() ? 1 : 0;
    for (const Index neighbour : neighbours) {
      const Time short_by = farthest - other.reach(neighbour);
      if (short_by <= depth) crowd += power_of_two(static_cast<double>(-short_by) * sharpness_);
    }
    slots_[operation].opposite = farthest;
    slots_[operation].crowd = crowd;
  }
  for (Index door = 0; door < lanes_.size(); ++door) settle(door, 0);
}

double Lanes::price(Change change, Index one, Index other) const {
  const Slot& from = slots_[one];
  const Slot& to = slots_[other];
  switch (change) {
    case Change::kSwap: return from.place < to.place ? price_swap(one, other) : price_swap(other, one);
    case Change::kPutBefore: return price_move(one, to, to.reach - side_.duration[other], to.cost + to.after);
    case Change::kPutAfter: return price_move(one, to, to.reach, to.after);
    case Change::kSwapTails: break;
  }
  if (from.door == to.door) return kForbidden;
  return from.after * growth(to.reach - from.reach) + to.after * growth(from.reach - to.reach);
}

/// On one door, `one` comes first.
double Lanes::price_swap(Index one, Index other) const {
  const Slot& first = slots_[one];
  const Slot& second = slots_[other];
  const Time longer = side_.duration[other] - side_.duration[one];
  const double own = cost_at(second, first.reach + longer) - first.cost - second.cost;
  if (first.door == second.door) {
    const double between = std::max(first.after - second.cost - second.after, 0.0);
    return own + cost_at(first, second.reach) + between * growth(longer);
  }
  return own + cost_at(first, second.reach - longer) + first.after * growth(longer) + second.after * growth(-longer);
}

/// To the point `start` on the door of `beside`, which has costs of `behind` after it.
double Lanes::price_move(Index one, const Slot& beside, Time start, double behind) const {
  const Slot& slot = slots_[one];
  const Time duration = side_.duration[one];
  if (slot.door != beside.door) {
    // No change would ever fill an empty door again.
    if (lanes_[slot.door].size() == 1) return kForbidden;
    return cost_at(slot, start + duration) - slot.cost + slot.after * growth(-duration) + behind * growth(duration);
  }
  if (start == slot.reach || start == slot.reach - duration) return kForbidden;
  if (start > slot.reach)
    return cost_at(slot, start) - slot.cost + std::max(slot.after - behind, 0.0) * growth(-duration);
  return cost_at(slot, start + duration) - slot.cost +
         std::max(behind - slot.cost - slot.after, 0.0) * growth(duration);
}

Work Lanes::apply(Change change, Index one, Index other) {
  const Slot from = slots_[one];
  const Slot to = slots_[other];
  auto& source = lanes_[from.door];
  auto& target = lanes_[to.door];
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
Work Lanes::settle(Index door, Index from) {
  const auto& lane = lanes_[door];
  Time reach = from == 0 ? 0 : slots_[lane[from - 1]].reach;
  for (Index place = from; place < lane.size(); ++place) {
    Slot& slot = slots_[lane[place]];
    slot.door = door;
    slot.place = place;
    slot.reach = reach += side_.duration[lane[place]];
    slot.cost = cost_at(slot, reach);
  }
  double after = 0;
  Time peak = 0;
  for (auto operation = lane.rbegin(); operation != lane.rend(); ++operation) {
    Slot& slot = slots_[*operation];
    slot.after = after;
    after += slot.cost;
    peak = std::max(peak, slot.reach + slot.opposite);
  }
  peaks_[door] = peak;
  return 20 + 7 * std::ssize(lane) - 5 * Work{from};
}

double Lanes::cost() const {
  double sum = 0;
  for (const auto& lane : lanes_) sum += lane.empty() ? 0 : slots_[lane.front()].cost + slots_[lane.front()].after;
  return sum;
}

std::vector<Time> Lanes::reaches() const {
  std::vector<Time> reaches(slots_.size());
  std::transform(slots_.begin(), slots_.end(), reaches.begin(), [](const Slot& slot) { return slot.reach; });
  return reaches;
}

}  // namespace crossdock::doors
