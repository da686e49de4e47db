// The branching tree of the minimal vertex covers that fit a weight limit on each side. A cover is a set of operations
// (vertices) that holds an end of every arc, and it is minimal if none can be dropped. A node picks a vertex: either it
// is in the cover, or all of its neighbours are.
#pragma once

#include <algorithm>
#include <array>
#include <cmath>
#include <cstdint>
#include <cstring>
#include <tuple>
#include <vector>

#include "solvers/one_door/flow_bound.hpp"
#include "solvers/one_door/graph.hpp"
#include "solvers/one_door/tuning.hpp"
#include "sort_by.hpp"

namespace crossdock::one_door {

enum class NodeKind : std::uint8_t { kDead, kCover, kBranch };

/// `Weight` must hold each side's load. The narrower it is, the more degrees fit a SIMD register.
template <Index Words, class Weight>
class CoverTree {
 public:
  using Set = Bits<Words>;

  struct Node {
    PerSide<Set> outside;      // not in the cover so far
    PerSide<Set> unjustified;  // put in the cover by a branch, and needless unless a neighbour stays outside
    PerSide<std::int32_t> used;
    Index branch_side;
    Index branch_vertex;
    PerSide<std::int32_t> kept;  // of the weight with an uncovered arc, the least that must stay outside
    /// A guide to the subtree's size: each side's unused limit over its weight with an uncovered arc, summed, less 1.
    float room;
    /// The weight of the neighbours outside the cover; at most 0 for a vertex in it.
    PerSide<std::array<Weight, Set::kCapacity>> degree;
  };

  CoverTree(View view, bool flow_bound)
      : sides_(make_sides(view)), flow_(sides_[0].neighbours, view.orders.size()), use_flow_(flow_bound) {}

  Node root() const {
    Node node{};
    for (Index side = 0; side < 2; ++side) {
      for (Index vertex = 0; vertex < sides_[side].original.size(); ++vertex) {
        node.outside[side].add(vertex);
        sides_[side].neighbours[vertex].for_each([&](Index other) {
          node.degree[1 - side][other] =
              static_cast<Weight>(node.degree[1 - side][other] + sides_[side].weight[vertex]);
        });
      }
    }
    return node;
  }

  /// Applies the forced choices and the bounds. For `kBranch` it also picks the vertex.
  NodeKind settle(Node& node, PerSide<Time> limit, Work& spent) {
    PerSide<Time> active{};
    PerSide<Time> left{};
    PerSide<Time> top_degree{};
    for (bool forced = true; forced;) {
      left = {limit[0] - node.used[0], limit[1] - node.used[1]};
      if (left[0] < 0 || left[1] < 0) return NodeKind::kDead;
      forced = false;
      for (Index side = 0; side < 2 && !forced; ++side) {
        std::tie(active[side], top_degree[side]) = survey(node, side, spent);
        forced = top_degree[side] > left[1 - side];
        if (forced && !cover(node, side, above(node, side, left[1 - side]), limit, spent)) return NodeKind::kDead;
      }
    }
    if (active[0] == 0) return is_minimal(node, spent) ? NodeKind::kCover : NodeKind::kDead;
    if (use_flow_ && flow_refutes(node, active, left, spent)) return NodeKind::kDead;
    pick_vertex(node, active, left, top_degree, spent);
    node.kept = {static_cast<std::int32_t>(active[0] - left[0]), static_cast<std::int32_t>(active[1] - left[1])};
    node.room = static_cast<float>(left[0]) / static_cast<float>(active[0]) +
                static_cast<float>(left[1]) / static_cast<float>(active[1]) - 1;
    spent += 40 + (sides_[0].padded + sides_[1].padded) / kLanes;
    return NodeKind::kBranch;
  }

  /// The first child: the picked vertex joins the cover.
  void take_vertex(Node& node, Work& spent) const {
    node.unjustified[node.branch_side].add(node.branch_vertex);
    node.used[node.branch_side] += sides_[node.branch_side].weight[node.branch_vertex];
    move_into_cover(node, node.branch_side, node.branch_vertex, spent);
  }

  /// The second child: the picked vertex's neighbours join the cover. False if that child is dead.
  bool take_neighbours(Node& node, PerSide<Time> limit, Work& spent) const {
    const Index other = 1 - node.branch_side;
    const Set& neighbours = sides_[node.branch_side].neighbours[node.branch_vertex];
    node.unjustified[other] = node.unjustified[other] - neighbours;
    return cover(node, other, neighbours & node.outside[other], limit, spent) && is_minimal(node, spent);
  }

  /// One side of the cover, in the view's own indices.
  Sequence members(const Node& node, Index side) const {
    Sequence members;
    for (Index vertex = 0; vertex < sides_[side].original.size(); ++vertex) {
      if (!node.outside[side].has(vertex)) members.push_back(sides_[side].original[vertex]);
    }
    return members;
  }

  /// One side's vertices that have an uncovered arc, in the view's own indices, rising.
  Sequence open_vertices(const Node& node, Index side) const {
    Sequence open;
    for (Index vertex = 0; vertex < sides_[side].renamed.size(); ++vertex) {
      if (node.degree[side][sides_[side].renamed[vertex]] > 0) open.push_back(vertex);
    }
    return open;
  }

  /// Overrules the pick of `settle`. `vertex` is one of `open_vertices`.
  void branch_on(Node& node, Index side, Index vertex) const {
    node.branch_side = side;
    node.branch_vertex = sides_[side].renamed[vertex];
  }

 private:
  static constexpr Index kRowsAtOnce = 4;
  static constexpr Index kLanes = 16 / sizeof(Weight);

  /// One side of the graph as a full matrix.
  struct Dense {
    Index padded = 0;   // the size, rounded up for SIMD
    Sequence original;  // vertices are numbered by rising degree, which makes the greedy flow nearly maximal
    Sequence renamed;   // the inverse of `original`
    std::vector<Weight> weight;
    std::vector<float> root_of_weight;
    std::vector<Set> neighbours;
    std::vector<Weight> share;  // a row for each vertex: what it adds to each degree on the other side. Then zeros
    bool is_uniform = false;    // all vertices weigh the same
  };

  static PerSide<Dense> make_sides(View view) {
    const PerSide<const Side*> source{&view.trucks, &view.orders};
    PerSide<Dense> sides;
    for (Index side = 0; side < 2; ++side) {
      const Side& from = *source[side];
      Sequence& original = sides[side].original = IdRange<Index>(from.size()).to_vector();
      sort_by(original, [&](Index vertex) { return from.neighbours.degree(vertex); });
      sides[side].renamed.resize(from.size());
      for (Index vertex = 0; vertex < from.size(); ++vertex) sides[side].renamed[original[vertex]] = vertex;
      sides[side].padded = (from.size() + 7) / 8 * 8;
    }
    for (Index side = 0; side < 2; ++side) {
      Dense& dense = sides[side];
      const std::size_t stride = sides[1 - side].padded;
      dense.is_uniform =
          std::equal(source[side]->weight.begin() + 1, source[side]->weight.end(), source[side]->weight.begin());
      dense.weight.resize(dense.padded);
      dense.root_of_weight.resize(dense.padded);
      dense.neighbours.resize(dense.original.size());
      dense.share.resize((dense.original.size() + 1) * stride);
      for (Index vertex = 0; vertex < dense.original.size(); ++vertex) {
        dense.weight[vertex] = static_cast<Weight>(source[side]->weight[dense.original[vertex]]);
        dense.root_of_weight[vertex] = std::sqrt(static_cast<float>(dense.weight[vertex]));
        for (const Index neighbour : source[side]->neighbours[dense.original[vertex]]) {
          dense.neighbours[vertex].add(sides[1 - side].renamed[neighbour]);
          dense.share[vertex * stride + sides[1 - side].renamed[neighbour]] = dense.weight[vertex];
        }
      }
    }
    return sides;
  }

  /// The weight of the vertices that still have an uncovered arc, and the largest degree.
  std::pair<Weight, Weight> survey(const Node& node, Index side, Work& spent) const {
    const Weight* degree = node.degree[side].data();
    const Weight* weight = sides_[side].weight.data();
    const Index size = sides_[side].padded;
    Weight active = 0;
    Weight top = 0;
    for (Index vertex = 0; vertex < size; ++vertex) {
      active = static_cast<Weight>(active + (weight[vertex] & -static_cast<Weight>(degree[vertex] > 0)));
      top = degree[vertex] > top ? degree[vertex] : top;
    }
    spent += 10 + size / kLanes;
    return {active, top};
  }

  Set above(const Node& node, Index side, Time degree) const {
    return Set::where(node.degree[side].data(), sides_[side].padded, static_cast<Weight>(degree));
  }

  void move_into_cover(Node& node, Index side, Index vertex, Work& spent) const {
    node.outside[side].remove(vertex);
    node.degree[side][vertex] = 0;
    const Index size = sides_[1 - side].padded;
    const Weight* __restrict share = sides_[side].share.data() + std::size_t{vertex} * size;
    Weight* __restrict degree = node.degree[1 - side].data();
    for (Index other = 0; other < size; ++other) degree[other] = static_cast<Weight>(degree[other] - share[other]);
    spent += 5 + size / (2 * kLanes);
  }

  void subtract_rows(Index side, const Set& vertices, Weight* __restrict degree, Work& spent) const {
    const Index size = sides_[1 - side].padded;
    const Weight* rows = sides_[side].share.data();
    std::array<const Weight*, kRowsAtOnce> row{};
    Index count = 0;
    const auto flush = [&] {
      for (Index at = 0; at < size; ++at)
        degree[at] = static_cast<Weight>(degree[at] - row[0][at] - row[1][at] - row[2][at] - row[3][at]);
      spent += 16 + size * 3 / (2 * kLanes);
      count = 0;
    };
    vertices.for_each([&](Index vertex) {
      row[count++] = rows + std::size_t{vertex} * size;
      if (count == kRowsAtOnce) flush();
    });
    if (count == 0) return;
    std::fill(row.begin() + count, row.end(), rows + sides_[side].original.size() * size);
    flush();
  }

  bool cover(Node& node, Index side, const Set& vertices, PerSide<Time> limit, Work& spent) const {
    vertices.for_each([&](Index vertex) { node.used[side] += sides_[side].weight[vertex]; });
    spent += 20 + sides_[side].padded / 2;
    if (node.used[side] > limit[side]) return false;
    vertices.for_each([&](Index vertex) { node.degree[side][vertex] = 0; });
    node.outside[side] = node.outside[side] - vertices;
    Weight* __restrict degree = node.degree[1 - side].data();
    const Index size = sides_[1 - side].padded;
    // Deep in a dense graph most vertices go at once, and it is quicker to count those that stay.
    if (vertices.size() <= node.outside[side].size() + kRowsAtOnce) {
      subtract_rows(side, vertices, degree, spent);
    } else {
      std::array<Weight, Set::kCapacity> negated{};
      subtract_rows(side, node.outside[side], negated.data(), spent);
      for (Index at = 0; at < size; ++at) degree[at] = std::min(degree[at], static_cast<Weight>(-negated[at]));
    }
    return true;
  }

  bool is_minimal(const Node& node, Work& spent) const {
    const auto has_needless_vertex = [&](Index side) {
      return node.unjustified[side].any_of([&](Index vertex) {
        spent += Words;
        return (sides_[side].neighbours[vertex] & node.outside[1 - side]).empty();
      });
    };
    return !has_needless_vertex(0) && !has_needless_vertex(1);
  }

  bool flow_refutes(const Node& node, PerSide<Time> active, PerSide<Time> left, Work& spent) {
    // Pricing each side by the other's weight gives both the same capacity, which a flow can nearly fill.
    const Time spare = (active[0] - left[0]) * active[1] - left[1] * active[0];
    return spare > active[0] * active[1] / tuning::cut::kFlowSpareDivisor &&
           flow_.routes_all_but({above(node, 0, 0), sides_[0].weight, active[1]},
                                {above(node, 1, 0), sides_[1].weight, active[0]}, spare, spent);
  }

  /// Picks the vertex whose two children come nearest to being refuted by the flow bound.
  void pick_vertex(Node& node, PerSide<Time> active, PerSide<Time> left, PerSide<Time> top_degree, Work& spent) const {
    PerSide<float> worth{};  // of a unit of weight spent on each side
    for (Index side = 0; side < 2; ++side) {
      const auto weight = static_cast<float>(active[side]);
      worth[side] =
          std::max(static_cast<float>(active[side] - left[side]), weight / tuning::cut::kLeastShortfallDivisor) /
          (weight * weight);
    }
    float best = 0;
    for (Index side = 0; side < 2; ++side) {
      const Dense& dense = sides_[side];
      const Index vertex = dense.is_uniform ? above(node, side, top_degree[side] - 1).last() : heaviest(node, side);
      spent += dense.is_uniform ? dense.padded / 4 : dense.padded;
      const float score = static_cast<float>(node.degree[side][vertex]) * dense.root_of_weight[vertex] *
                          worth[1 - side] * std::sqrt(worth[side]);
      if (score > best) {
        best = score;
        node.branch_side = side;
        node.branch_vertex = vertex;
      }
    }
  }

  /// The vertex with the largest product of its degree and the root of its weight.
  Index heaviest(const Node& node, Index side) const {
    const Weight* degree = node.degree[side].data();
    const float* root = sides_[side].root_of_weight.data();
    // Non-negative floats order as their bits do, and an integer maximum vectorises. The low bits name the vertex.
    constexpr std::int32_t kVertexMask = 1023;
    const auto size = static_cast<std::int32_t>(sides_[side].padded);
    std::int32_t top = 0;
    for (std::int32_t vertex = 0; vertex < size; ++vertex) {
      const std::int32_t key = (float_bits(static_cast<float>(degree[vertex]) * root[vertex]) & ~kVertexMask) | vertex;
      top = key > top ? key : top;
    }
    return static_cast<Index>(top & kVertexMask);
  }

  static std::int32_t float_bits(float value) {
    std::int32_t bits = 0;
    std::memcpy(&bits, &value, sizeof bits);
    return bits;
  }

  PerSide<Dense> sides_;
  FlowBound<Words, Weight> flow_;
  bool use_flow_;
};

}  // namespace crossdock::one_door
