// The search for unit instances on which an algorithm is furthest from the optimum.
#pragma once

#include <cstdint>
#include <vector>

#include "crossdock/algorithms.hpp"
#include "crossdock/instance.hpp"
#include "crossdock/random.hpp"

namespace crossdock {

enum class Heuristic : std::uint8_t { kGreedy, kPd2 };

inline constexpr Index kMaxWorstCaseSide = 30;

struct WorstCase {
  Instance instance;
  Time makespan;
  Time optimum;  // proved
};

/// Each run fixes a deadline, allows only the arcs with which one planted schedule still meets it, and anneals
/// over those to lengthen the algorithm's schedule. So a step needs no exact solve.
class WorstCaseSearch {
 public:
  WorstCaseSearch(Algorithm algorithm, Index trucks, Index orders, std::uint32_t seed);
  WorstCaseSearch(Heuristic heuristic, Index trucks, Index orders, std::uint32_t seed);

  /// Tries this many more instances. The outcome depends only on the total.
  void advance(std::int64_t tries);
  const WorstCase& worst() const { return worst_; }

 private:
  using Rows = std::vector<std::uint32_t>;  // each truck's successors, as bits

  void begin_run();
  void try_neighbour();
  Rows mutated();
  Instance instance_of(const Rows& rows) const;
  void keep_if_worse(const Instance& instance);

  Algorithm algorithm_;
  Index orders_;
  Random random_;
  WorstCase worst_;

  Rows rows_;
  Rows allowed_;
  Time deadline_ = 0;
  double score_ = 0;
  Time longest_in_run_ = 0;
  Index run_length_ = 0;
  Index tries_left_ = 0;
};

/// Drops operations and arcs until each further drop would lower the ratio. For unit instances.
WorstCase shrink(const Algorithm& algorithm, const Instance& instance);
WorstCase shrink(Heuristic heuristic, const Instance& instance);

}  // namespace crossdock
