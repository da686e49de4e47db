#pragma once

#include <cstdint>
#include <set>
#include <vector>

#include "crossdock/instance.hpp"
#include "crossdock/random.hpp"

namespace crossdock {

enum class ExerciseKind : std::uint8_t {
  kD2,
  kGreedyNotOptimal,
  kTieBreakMatters,  // Gr's schedule would be longer without the fractions
  kNeitherOptimal,   // both Gr and PD2 miss the optimum
};

inline constexpr Index kMaxExerciseSide = 20;

/// Finds unit instances of one kind that differ by more than the numbering of their orders.
/// It samples graphs without isolated trucks first. Where all graphs of the size can be listed, it then lists them.
class ExerciseSearch {
 public:
  enum class State : std::uint8_t {
    kSearching,
    kComplete,
    kNoMoreExist,  // every graph of this size has been looked at
    kGaveUp,
  };

  ExerciseSearch(ExerciseKind kind, Index count, Index trucks, Index orders, std::uint32_t seed);

  /// Looks at this many more graphs. The outcome depends only on the total.
  State advance(std::int64_t tries);
  const std::vector<Instance>& found() const { return found_; }

 private:
  using Columns = std::vector<std::uint32_t>;  // each order's needs, as bits

  Columns sample();
  bool list_next();
  void examine(Columns columns);

  ExerciseKind kind_;
  Index count_;
  Index trucks_;
  Random random_;
  State state_ = State::kSearching;
  bool listable_;
  Index misses_left_;
  Columns listed_;
  std::set<Columns> seen_;
  std::vector<Instance> found_;
};

}  // namespace crossdock
