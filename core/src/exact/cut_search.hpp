// Search from the middle outwards. Take a schedule that meets the deadline C, push M2 as late as it can go,
// and cut it at any time t. The trucks that have ended by t and the orders that start after t cover every arc,
// and weigh at most t and C - t - 1. Near the bottleneck such covers are rare or absent, so this search lists
// them all, and asks of each whether a schedule leads up to it and on from it.
#pragma once

#include <memory>

#include "exact/set_search.hpp"

namespace crossdock::exact {

struct CutSearchParts {
  View view;
  const Sequence& incumbent;  // shows where the bottleneck lies
  SetSearch& onward;          // over `view`
  SetSearch& backward;        // over its reverse
};

/// Null when the graph is too large for dense rows within `memory_bytes`.
std::unique_ptr<Prover> make_cut_search(const CutSearchParts& parts, const Rules& rules, std::size_t memory_bytes);

}  // namespace crossdock::exact
