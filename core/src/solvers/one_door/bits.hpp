#pragma once

#include <array>
#include <bit>
#include <cstdint>

#ifdef __wasm_simd128__
#include <wasm_simd128.h>
#endif

#include "crossdock/ids.hpp"

namespace crossdock::one_door {

/// A fixed-width set of indices, with the iteration that `std::bitset` lacks.
template <Index Words>
class Bits {
 public:
  static constexpr Index kCapacity = 64 * Words;

  /// The positions among the first `count`, a multiple of 8, whose value exceeds `threshold`.
  template <class Value>
  static Bits where(const Value* values, Index count, Value threshold) {
    Bits set;
    for (Index at = 0; at < count; at += 8) {
#ifdef __wasm_simd128__
      const auto four = [&](Index from) {
        return wasm_i32x4_gt(wasm_v128_load(values + from), wasm_i32x4_splat(threshold));
      };
      const std::uint64_t eight =
          wasm_i16x8_bitmask(sizeof(Value) == 2 ? wasm_i16x8_gt(wasm_v128_load(values + at),
                                                                wasm_i16x8_splat(static_cast<std::int16_t>(threshold)))
                                                : wasm_i16x8_narrow_i32x4(four(at), four(at + 4)));
#else
      std::uint64_t eight = 0;
      for (Index lane = 0; lane < 8; ++lane) eight |= static_cast<std::uint64_t>(values[at + lane] > threshold) << lane;
#endif
      set.words_[at / 64] |= eight << (at % 64);
    }
    return set;
  }

  bool has(Index at) const { return ((words_[at / 64] >> (at % 64)) & 1U) != 0; }
  void add(Index at) { words_[at / 64] |= std::uint64_t{1} << (at % 64); }
  void remove(Index at) { words_[at / 64] &= ~(std::uint64_t{1} << (at % 64)); }

  bool empty() const {
    std::uint64_t any = 0;
    for (const std::uint64_t word : words_) any |= word;
    return any == 0;
  }

  Index size() const {
    int count = 0;
    for (const std::uint64_t word : words_) count += std::popcount(word);
    return static_cast<Index>(count);
  }

  /// The least member of a set that is not empty.
  Index first() const {
    Index word = 0;
    while (word + 1 < Words && words_[word] == 0) ++word;
    return 64 * word + static_cast<Index>(std::countr_zero(words_[word]));
  }

  Index last() const {
    Index word = Words - 1;
    while (word > 0 && words_[word] == 0) --word;
    return 64 * word + 63 - static_cast<Index>(std::countl_zero(words_[word]));
  }

  /// Visits the members from the least up until `test` returns true, and says whether it did.
  template <class Test>
  bool any_of(const Test& test) const {
    for (Index word = 0; word < Words; ++word) {
      for (std::uint64_t rest = words_[word]; rest != 0; rest &= rest - 1) {
        if (test(64 * word + static_cast<Index>(std::countr_zero(rest)))) return true;
      }
    }
    return false;
  }

  template <class Visit>
  void for_each(const Visit& visit) const {
    any_of([&](Index member) {
      visit(member);
      return false;
    });
  }

  friend Bits operator&(Bits left, const Bits& right) {
    for (Index word = 0; word < Words; ++word) left.words_[word] &= right.words_[word];
    return left;
  }
  friend Bits operator|(Bits left, const Bits& right) {
    for (Index word = 0; word < Words; ++word) left.words_[word] |= right.words_[word];
    return left;
  }
  friend Bits operator-(Bits left, const Bits& right) {
    for (Index word = 0; word < Words; ++word) left.words_[word] &= ~right.words_[word];
    return left;
  }

 private:
  std::array<std::uint64_t, Words> words_{};
};

}  // namespace crossdock::one_door
