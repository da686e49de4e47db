// Lowers a long, level bottleneck, where moving one truck at a time is slow. It keeps a sequence up to a random place
// on the ridge, where the profile is near its peak, and builds the rest again greedily, with some noise. Then it does
// the same from the other end.
#pragma once

#include "crossdock/exact.hpp"
#include "crossdock/random.hpp"
#include "solvers/one_door/graph.hpp"

namespace crossdock::one_door {

class Rebuilder {
 public:
  static bool suits(View view);
  Rebuilder(View view, Sequence start, Random& random);

  /// Rebuilds one end, and keeps the result unless it is longer.
  void step(Work& spent);
  bool done() const { return steps_left_ == 0; }
  Time makespan() const { return makespan_; }
  Sequence sequence() const { return reversed_ ? view().mirrored(sequence_) : sequence_; }

 private:
  View view() const { return reversed_ ? forward_.reversed() : forward_; }
  Index place_on_ridge(const std::vector<Time>& profile);

  View forward_;
  Random& random_;
  Index steps_left_;
  bool reversed_ = false;
  Sequence sequence_;
  Time makespan_;
};

}  // namespace crossdock::one_door
