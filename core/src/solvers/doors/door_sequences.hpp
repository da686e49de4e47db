// One side's operations on their doors, with the other side held still, for the annealer. Their costs add up to a soft
// maximum of the makespan: an operation's cost doubles whenever its completion grows by a time called the softness. So
// shifting the rest of a door multiplies its cost by one factor, and a change is priced without walking the door.
#pragma once

#include <algorithm>
#include <cstdint>
#include <cstring>
#include <vector>

#include "crossdock/exact.hpp"
#include "solvers/doors/dock.hpp"

namespace crossdock::doors {

/// 2 to the `exponent`, to within a part in a thousand. Library powers differ between platforms, and this must not.
inline double power_of_two(double exponent) {
  const double shifted = std::clamp(exponent, -300.0, 300.0) + 1023;
  const auto whole = static_cast<std::int32_t>(shifted);
  const double rest = shifted - whole;
  const std::uint64_t bits = static_cast<std::uint64_t>(whole) << 52U;
  double scale = 0;
  std::memcpy(&scale, &bits, sizeof scale);
  return scale * (1 + rest * (0.6951 + rest * (0.2262 + rest * 0.0787)));
}

class DoorSequences {
 public:
  enum class Change : std::uint8_t { kSwap, kPutBefore, kPutAfter, kSwapTails };

  explicit DoorSequences(const Side& side)
      : side_(side), sequences_(side.doors), slots_(side.size()), peaks_(side.doors) {}

  /// `sequence` follows this side's clock, so the day's last order comes first.
  void load(const std::vector<Index>& sequence, const std::vector<Index>& door_of);
  /// Sets the costs against the other side. An arc whose two completions sum to `level` costs 1.
  void face(const DoorSequences& other, double softness, Time level);

  /// What the cost would grow by, if `one` were swapped with `other` or put beside it.
  double price(Change change, Index one, Index other) const;
  Work apply(Change change, Index one, Index other);

  double cost() const;
  Time makespan() const { return *std::max_element(peaks_.begin(), peaks_.end()); }
  Time completion(Index operation) const { return slots_[operation].completion; }
  std::vector<Time> completions() const;

 private:
  struct Slot {
    Index door = 0;
    Index place = 0;
    Time completion = 0;
    Time opposite = 0;  // the largest completion among its neighbours
    double crowd = 1;   // how many neighbours at `opposite` would cost as much as all of its neighbours do
    double cost = 0;
    double after = 0;  // the costs of the rest of its door
  };

  double growth(Time shift) const { return power_of_two(static_cast<double>(shift) * sharpness_) - 1; }
  double cost_at(const Slot& slot, Time completion) const {
    return slot.crowd * power_of_two(static_cast<double>(completion + slot.opposite - level_) * sharpness_);
  }
  double price_swap(Index one, Index other) const;
  double price_move(Index one, const Slot& beside, Time start, double behind) const;
  Work settle(Index door, Index from);

  const Side& side_;
  std::vector<std::vector<Index>> sequences_;
  std::vector<Slot> slots_;
  std::vector<Time> peaks_;
  double sharpness_ = 1;
  Time level_ = 0;
};

}  // namespace crossdock::doors
