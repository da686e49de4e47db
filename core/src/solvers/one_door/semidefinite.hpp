// Tries to refute a node of the cover tree by a semidefinite relaxation. It lets the vectors of vector_descent.hpp
// descend, from where they stood at the node's parent, until their multipliers make a certificate or look as if they
// never will.
#pragma once

#include <cstdint>
#include <utility>
#include <vector>

#include "solvers/one_door/vector_descent.hpp"

namespace crossdock::one_door {

class SemidefiniteBound {
 public:
  enum class Verdict : std::uint8_t { kWorking, kRefuted, kBranch };
  struct Vertex {
    Index side;
    Index index;
  };

  /// Whether a step stays short, and the matrix of a certificate fits half of `memory_bytes`.
  static bool suits(View view, std::size_t memory_bytes);
  SemidefiniteBound(View view, std::size_t memory_bytes);

  /// The cut at which the bound looks strongest, judging by the last tree's root. The next `start` must be at a root.
  Time choose_cut(Time deadline);
  /// Begins a node. `open` are the operations with an uncovered arc, by rising index. `kept` is the weight of those
  /// that must stay outside the cover, and is positive on both sides. A node's first child is one deeper, and its
  /// second takes over its `depth`.
  void start(PerSide<Sequence> open, PerSide<Time> kept, std::size_t depth, Work& spent);
  Verdict advance(Work& spent);
  /// After `kBranch`: the vertex to branch on.
  Vertex branch_vertex() const;

 private:
  using Point = VectorDescent::Point;

  void take_subgraph(const PerSide<Sequence>& open);
  bool try_certificate(float value, Work& spent) const;
  void store_point();
  void start_afresh();

  bool is_reversed_;  // so that the certificate's matrix is over the smaller side
  View view_;
  VectorDescent descent_;
  Point whole_;                                       // for the whole graph; a node takes its part
  std::vector<std::pair<std::size_t, Point>> saved_;  // by depth, for the second children still to come
  std::size_t most_saved_;
  float pace_ = 1;
  float root_tilt_ = 0;
  Index steps_to_settle_ = 0;

  // The node in hand.
  Uncovered graph_;
  Sequence vertex_in_whole_;
  Sequence arc_in_whole_;
  std::size_t depth_ = 0;
  bool is_at_root_ = false;
  Index steps_ = 0;
  Index next_try_ = 0;
};

}  // namespace crossdock::one_door
