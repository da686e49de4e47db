// Solves one half of a decomposition: finds the least slack at the start with which all the trucks of a view can be
// unloaded, given that the slack is at its highest at the end. It takes the connected parts one at a time. In each it
// looks for a set of trucks that can be reached and lowers no slack, commits to that for good, and splits what is left.
// The slack is raised only when every part is stuck, with no such set.
#pragma once

#include <memory>
#include <queue>
#include <utility>
#include <vector>

#include "solvers/one_door/piece.hpp"
#include "solvers/one_door/set_search.hpp"
#include "solvers/one_door/trail.hpp"

namespace crossdock::one_door {

class Ascent {
 public:
  Ascent(View view, const Rules& rules, std::size_t memory_bytes);

  /// Works until it is done or `budget` is spent. It raises `reserve`, the slack at the start, whenever it proves that
  /// too small.
  void advance(Time& reserve, Work& budget);
  bool done() const { return trail_.trucks().size() == view_.trucks.size(); }
  /// The trucks committed to so far, in their sequence.
  const Sequence& trucks() const { return trail_.trucks(); }

 private:
  using Keyed = std::pair<Time, Index>;
  using Queue = std::priority_queue<Keyed, std::vector<Keyed>, std::greater<>>;

  struct Part {
    Sequence orders;
    Index effort;  // each step up doubles the depth of a probe and the work of a search
  };

  struct Search {
    Search(Piece taken, const Rules& rules, std::size_t memory_bytes);
    Piece piece;
    exact::FailedSets failed;
    SetSearch sets;
    Time slack = 0;
    Work allowed = 0;
  };

  Sequence part_around(Index first, Sequence& trucks_met);
  void split(const Sequence& orders, Index effort);
  void take_part(Time& reserve);
  void try_seed(Time slack);
  bool probe(Index seed, Time slack);
  void end_probing(Time slack);
  void advance_search();
  void commit_since(std::size_t mark);
  void leave_part(Queue& queue, Time key);

  View view_;
  Rules rules_;
  std::size_t memory_bytes_;
  Trail trail_;
  BestSubset best_subset_;

  std::vector<Part> parts_;
  Sequence unused_parts_;
  Queue stuck_;  // parts, by the least slack that could move them
  Queue ready_;  // parts, by effort, so that a hard one waits for the slack that the easy ones bring

  // The part in hand is first probed, by a short greedy walk from each of its orders (the seeds). It is searched in
  // full only if that finds nothing.
  std::optional<Index> part_;
  std::size_t trucks_before_part_ = 0;
  Work probing_work_ = 0;
  Queue seeds_;  // orders, by the weight of the trucks that they lack
  std::unique_ptr<Search> search_;

  Sequence local_;
  Sequence probed_in_;  // the last pass in which a failed probe served each order
  Index pass_ = 0;
  std::vector<std::uint8_t> order_seen_;
  std::vector<std::uint8_t> truck_seen_;
  Work spent_ = 0;
};

}  // namespace crossdock::one_door
