// SplitMix64 with its own range reduction. The standard distributions differ between libraries, and a seed
// must give the same instance everywhere and for ever: do not change what these functions return.
#pragma once

#include <bit>
#include <cstdint>
#include <utility>
#include <vector>

#include "crossdock/ids.hpp"

namespace crossdock {

constexpr std::uint64_t mix_bits(std::uint64_t value) {
  value += 0x9E3779B97F4A7C15U;
  value = (value ^ (value >> 30U)) * 0xBF58476D1CE4E5B9U;
  value = (value ^ (value >> 27U)) * 0x94D049BB133111EBU;
  return value ^ (value >> 31U);
}

class Random {
 public:
  explicit Random(std::uint64_t seed) : state_(mix_bits(seed)) {}

  std::uint64_t next() { return mix_bits(state_ += 0x9E3779B97F4A7C15U); }
  /// 0 .. bound - 1.
  Index below(Index bound) { return static_cast<Index>(((next() >> 32U) * bound) >> 32U); }
  Index between(Index least, Index most) { return least + below(most - least + 1); }
  /// In [0, 1).
  double fraction() { return static_cast<double>(next() >> 11U) * 0x1p-53; }
  /// Close to an exponential variate. Library logarithms differ between platforms, and this must not.
  double exponential() {
    const int halvings = std::countr_zero(next() | (std::uint64_t{1} << 40U));
    return 0.693 * (halvings + fraction());
  }

  template <class Item>
  void shuffle(std::vector<Item>& items) {
    for (auto size = static_cast<Index>(items.size()); size > 1; --size) std::swap(items[size - 1], items[below(size)]);
  }

 private:
  std::uint64_t state_;
};

}  // namespace crossdock
