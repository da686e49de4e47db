// Shrinks a graph to a minor: a smaller graph, made by merging and dropping operations, on which a deadline is quicker
// to refute. The minor's optimum, plus an offset for the work taken away, is a lower bound on the graph's.
//
// List the operations as a schedule does them, and add up the trucks' durations less the orders'. The optimum is the
// outbound load plus the least peak of that sum. Each step here merges two trucks into one that comes when the first
// of them did, with durations that raise the sum nowhere. docs/internals/solver.md has the argument.
#pragma once

#include <optional>
#include <vector>

#include "crossdock/exact.hpp"
#include "solvers/one_door/bits.hpp"
#include "solvers/one_door/graph.hpp"

namespace crossdock::one_door {

struct Minor {
  PerSide<Side> sides;
  Time offset = 0;    // the graph's optimum is at least this plus the minor's
  Sequence truck_of;  // what each truck of the graph has become, or `kGone`

  static constexpr Index kGone = ~Index{0};
  View view() const { return {sides[0], sides[1]}; }
};

class Contraction {
 public:
  using Set = Bits<4>;

  /// Neither side may have more than `Set::kCapacity` operations.
  explicit Contraction(View view);

  /// Takes the step that looks least harmful. False if there is none.
  bool step(Work& spent);
  /// The number of operations that still have an arc.
  Index operations() const;
  Minor minor() const;

 private:
  struct Vertex {
    Time weight;
    Set neighbours;
  };
  /// Merges the two operations of `pair`, which are on `side`. The links are neighbours of both. Two links are merged
  /// with each other too, and a single link is dropped.
  struct Step {
    Index side;
    PerSide<Index> pair;
    Index link;
    std::optional<Index> second_link;
    Time weight = 0;       // of the merged pair
    Time link_weight = 0;  // of the merged links
    float harm = 0;
  };

  Sequence by_degree(Index side, const Set& vertices, Index most) const;
  void consider(Step step, std::optional<Step>& best) const;
  void take(const Step& step);
  void merge(Index side, Index kept, Index gone, Time weight);
  void drop(Index side, Index vertex);

  PerSide<std::vector<Vertex>> sides_;
  Sequence truck_of_;
  Time offset_ = 0;
  float arcs_per_weight_;
};

}  // namespace crossdock::one_door
