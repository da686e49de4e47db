// A bound for dense docks with many doors, where the two sides can hardly work at once.
//
// At any time, the trucks that have not ended and the orders that have started have no arc between them. Call that
// pair of sets wide if it could keep more than one side's worth of doors busy: the two shares of the doors add up to
// more than 1. Only at such times does the day gain on the sum of the two sides' times. In a wide pair one side fills
// more than half of its doors, and over all such times the day gains at most the other side's work in one wide pair.
#pragma once

#include <cstdint>
#include <vector>

#include "crossdock/exact.hpp"
#include "solvers/doors/dock.hpp"

namespace crossdock::doors {

class OverlapBound {
 public:
  /// Whether the graph is dense enough for the bound to help, and to be stored as a matrix of bits.
  static bool suits(const Instance& instance);
  explicit OverlapBound(const Dock& dock);

  void advance(Work& budget);
  Time bound() const { return bound_without({searches_[0].most_work, searches_[1].most_work}); }
  /// False once it is clear that more work cannot raise this bound above `bound`.
  bool may_pass(Time bound) const;

 private:
  /// Finds an upper limit on the work that one side, the few side, has in any wide pair in which the other, the many
  /// side, fills more than half of its doors. Listing all of the few side's sets would take too long, so the few side
  /// is dealt into groups, and the groups' maxima are added up. Each round has half as many groups, and the last
  /// round's limit on the few side's size says how large the many side must be.
  struct Search {
    Search(const Side& many_side, const Side& few_side);
    Index count_strangers(const std::uint64_t* among, Index vertex) const;
    void find_greedy_pair();
    void step(Work& spent);
    void end_group();
    bool is_wide(Index of_many, Index of_few) const;

    const Side& many;
    const Side& few;
    Index words;
    /// A row for each of the few side: the many side's operations with no arc to it.
    std::vector<std::uint64_t> strangers;
    Index least_many;  // the fewest operations that the many side has in a wide pair
    Time most_work;
    Time work_seen = 0;  // the most in any wide pair found; `most_work` cannot fall below it
    bool is_done = false;

    struct Tally {
      Index size = 0;
      Time work = 0;
    };
    Index groups;
    Index group = 0;
    Tally of_group;
    Tally of_round;
    std::vector<Index> chosen;
    std::vector<std::uint64_t> common;  // a row for each prefix of `chosen`: the strangers that it has in common
    Time chosen_work = 0;
    Index next = 0;
  };

  Time bound_without(PerSide<Time> gained) const;

  const Dock& dock_;
  PerSide<Search> searches_;  // indexed by the side that is the few
  PerSide<Work> spent_{};
};

}  // namespace crossdock::doors
