#pragma once

#include <cstdint>

#include "crossdock/instance.hpp"

namespace crossdock {

/// The paper's family on which Theorem 1 is tight, for k >= l >= 1 and s >= 3: k trucks with two orders of
/// their own each, l trucks that precede all of the other s orders, and s trucks that precede one of those each.
Instance tight_family(Index k, Index l, Index s);

/// The family on which Gr's ratio tends to 2, with n = m = d^2 + d + 1: d trucks with d orders of their own each,
/// and d^2 + 1 trucks that precede all of the other d + 1 orders. Gr takes 2d^2 + d + 2, the optimum d^2 + 2d + 2.
Instance doubling_family(Index d);

enum class Family : std::uint8_t {
  kRandom,   // each arc is present with probability `density`
  kD2,       // each truck serves 2 orders
  kMixed,    // each order needs 1 to n - 1 trucks
  kHalf,     // kRandom at 0.5
  kTenth,    // kRandom at 0.1
  kSparse,   // each order needs 2 to 5 trucks
  kFanout3,  // each truck serves 3 orders
  kFanout5,  // each truck serves 5 orders
};

enum class Durations : std::uint8_t {
  kUnit,
  kShort,  // 1 to 10
  kLong,   // 10 to 100
};

struct Recipe {
  Family family = Family::kRandom;
  Index trucks = 0;
  Index orders = 0;
  double density = 0.3;
  Durations durations = Durations::kUnit;
  std::uint32_t seed = 1;
  Doors doors{};
};

/// The same recipe gives the same instance on every platform and in every release.
Instance generate(const Recipe& recipe);

/// The benchmark of Cota et al. (2016), number for number: their seeds are 17 to 316, and their groups 2, 4 and 10
/// doors a side, or from 2 to 4 or 10. Each side's doors are drawn from `fewest_doors` to `most_doors`.
Instance cota_instance(Index trucks, Index fewest_doors, Index most_doors, std::uint32_t seed);

}  // namespace crossdock
