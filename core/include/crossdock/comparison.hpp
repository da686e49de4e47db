// Gr and PD2 against the optimum, over seeded random instances.
#pragma once

#include <cstdint>
#include <optional>
#include <span>

#include "crossdock/exact.hpp"
#include "crossdock/generators.hpp"

namespace crossdock {

enum class Sweep : std::uint8_t { kDensity, kOrdersPerTruck };

/// The `sample`-th instance at one value of the swept parameter. Only `Family::kRandom` has a density.
Recipe trial_recipe(const Recipe& base, Sweep sweep, double value, Index sample);

struct Trial {
  Time greedy = 0;
  Time pd2 = 0;
  Time best = 0;
  Time lower_bound = 0;
  std::optional<double> guarantee{};  // Theorem 1's ratio, for unit durations
  bool proved() const { return best == lower_bound; }
};

/// A work limit, unlike a time limit, gives the same trial on every machine.
Trial run_trial(const Instance& instance, Work work_limit);

/// Of an algorithm's ratios to the optimum. Quartiles interpolate linearly (Hyndman and Fan's type 7).
struct Spread {
  double mean = 0;
  double least = 0;
  double lower_quartile = 0;
  double median = 0;
  double upper_quartile = 0;
  double most = 0;
  Index optimal = 0;
};

/// Trials whose optimum was not proved count in `trials` and nowhere else.
struct Summary {
  Index trials = 0;
  Index proved = 0;
  std::optional<Spread> greedy;
  std::optional<Spread> pd2;
  std::optional<double> mean_guarantee;
};

Summary summarise(std::span<const Trial> trials);

/// The same for any algorithm, from its makespan in each trial.
std::optional<Spread> spread_over(std::span<const Trial> trials, std::span<const Time> makespans);

}  // namespace crossdock
