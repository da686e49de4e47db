// Search from the middle outwards. Take a schedule that meets the deadline C, push its assembly as late as it can go,
// and pick any time t, the cut. The trucks that have ended by t and the orders that start after t are a cover: they
// hold an end of every arc. They weigh at most t and C - t - 1. Near the bottleneck such covers are rare or absent, so
// this search lists them all, and asks of each whether a schedule leads up to it and on from it.
#pragma once

#include <memory>

#include "solvers/one_door/set_search.hpp"

namespace crossdock::one_door {

struct CutSearchParts {
  View view;
  const Sequence& incumbent;             // shows where the bottleneck lies
  PerSide<exact::FailedSets*> failures;  // for the set searches from a cover: onwards, and backwards
  std::size_t stack_bytes;               // for each of those set searches
  std::size_t memory_bytes;              // for the plain and the semidefinite cut search together
};

/// With the semidefinite bound the search has far fewer nodes, and each costs far more. Null when the graph is too
/// large.
std::unique_ptr<Prover> make_cut_search(const CutSearchParts& parts, const Rules& rules, bool is_semidefinite);

}  // namespace crossdock::one_door
