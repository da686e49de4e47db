// Algorithm Gr. Sort the trucks by dA_i, largest first; then by dA_i / (sum of dB_j over S_i), largest
// first; then by index.
//
// Theorem 1, for unit durations: let q be the least index at which the first q trucks have more than
// (arcs - m) arcs. Then Cmax(Gr) <= max{q + m, n}.
#pragma once

#include <optional>

#include "crossdock/schedule.hpp"
#include "crossdock/steps.hpp"

namespace crossdock {

struct GreedyResult {
  Schedule schedule;
  std::optional<Index> q;           // none when a side is empty
  std::optional<Time> upper_bound;  // none unless the durations are 1
};

/// O((n + m) log(n + m) + arcs). Appends its decisions to `steps` when given.
GreedyResult solve_greedy(const Instance& instance, Steps* steps = nullptr);

}  // namespace crossdock
