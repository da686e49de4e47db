// Looks for a good bottleneck, the stretch where the profile peaks, without the rest of the schedule. At any time of a
// schedule, the orders that are done and the trucks still to come have no arc between them, and the more those two sets
// weigh, the lower the profile is there. This anneals such a pair, at a small part of the cost of annealing a whole
// sequence, and builds a sequence outwards from it.
#pragma once

#include <cstdint>
#include <optional>
#include <vector>

#include "crossdock/exact.hpp"
#include "crossdock/random.hpp"
#include "solvers/one_door/graph.hpp"

namespace crossdock::one_door {

class CutAnnealer {
 public:
  /// Sets up one run, which looks for a pair at a moment (the cut) near the peak of the best known sequence,
  /// `incumbent`.
  CutAnnealer(View view, const Sequence& incumbent, Random& random);

  /// One pass over the operations. After the last it gives a sequence through the best pair.
  std::optional<Sequence> advance(Work& spent);

 private:
  const Side& side_of(Index side) const { return side == 0 ? view_.trucks : view_.orders; }
  double worth(PerSide<Time> weight) const;
  void set(Index side, Index vertex, bool is_in_pair, Work& spent);
  Sequence sequence_through_cut(Work& spent) const;

  View view_;
  Random& random_;
  Index passes_left_;
  double lead_ = 0;  // by how much the pair's trucks should outweigh its orders
  double stiffness_ = 0;

  PerSide<std::vector<std::uint8_t>> is_in_pair_;
  PerSide<std::vector<Time>> conflict_;  // the weight of each operation's neighbours in the pair
  PerSide<Time> weight_{};
  double best_worth_ = 0;
  PerSide<std::vector<std::uint8_t>> best_pair_;
};

}  // namespace crossdock::one_door
