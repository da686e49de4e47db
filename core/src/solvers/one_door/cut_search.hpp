// Search from the middle outwards. Take a schedule that meets the deadline C, push M2 as late as it can go,
// and cut it at any time t. The trucks that have ended by t and the orders that start after t cover every arc,
// and weigh at most t and C - t - 1. Near the bottleneck such covers are rare or absent, so this search lists
// them all, and asks of each whether a schedule leads up to it and on from it.
#pragma once

#include <memory>

#include "solvers/one_door/set_search.hpp"

namespace crossdock::one_door {

struct CutSearchParts {
  View view;
  const Sequence& incumbent;             // shows where the bottleneck lies
  PerSide<exact::FailedSets*> failures;  // for the set searches from a cover: onwards, and backwards
  std::size_t stack_bytes;               // for each of those
  std::size_t memory_bytes;              // for this search and one of the other kind together
};

/// A semidefinite one has far fewer nodes, and far dearer ones. Null when the graph is too large.
std::unique_ptr<Prover> make_cut_search(const CutSearchParts& parts, const Rules& rules, bool is_semidefinite);

}  // namespace crossdock::one_door
