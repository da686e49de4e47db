// Finds the summit: the largest set U of trucks at which the slack is at its highest, so that the weight of the orders
// that U releases, less U's own, is greatest. It is one side of a minimum cut, for a flow that sends each truck's
// weight to the orders that need it.
#pragma once

#include <vector>

#include "crossdock/exact.hpp"
#include "solvers/one_door/graph.hpp"

namespace crossdock::one_door {

class Summit {
 public:
  explicit Summit(View view);

  /// Works until the summit is known or `budget` is spent. True if it is known.
  bool advance(Work& budget);
  bool holds_truck(Index truck) const { return level_[truck] == kUnreached; }
  bool holds_order(Index order) const { return level_[trucks_ + order] == kUnreached; }

 private:
  static constexpr Index kUnreached = ~Index{0};

  Index across(Index arc, Index from) const { return ends_[arc] ^ from; }
  /// Flow can always leave a truck, and goes back from an order only where it came.
  bool is_open(Index arc, Index from) const { return from < trucks_ || flow_[arc] > 0; }
  void drain_leaves();
  bool find_levels();
  Work augment_from(Index truck);

  // The vertices are the trucks and then the orders.
  Index trucks_;
  Adjacency<Index, Index> arcs_at_;
  Sequence ends_;  // of each arc, as the exclusive or of the two
  std::vector<Time> flow_;
  std::vector<Time> left_;  // what a truck has still to send, or an order can still take
  Sequence level_;
  Sequence next_arc_;
  Sequence sources_;  // the trucks that this phase has still to try
  Sequence path_;
};

}  // namespace crossdock::one_door
