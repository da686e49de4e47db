// Looks for the multipliers of a certificate (certificate.hpp). It only proposes, so nothing here has to be exact.
//
// They are the dual of a semidefinite relaxation. Each operation's z becomes a vector Z with Z.Z = Z.e, for a fixed
// unit vector e, and the two vectors of an arc must be at right angles. Each side's weighted sum must point along e,
// and the two sums are made as long as they can be. The vectors have a low dimension, and follow the gradient of an
// augmented Lagrangian, with momentum.
#pragma once

#include <vector>

#include "solvers/one_door/certificate.hpp"
#include "solvers/one_door/quad.hpp"

namespace crossdock::one_door {

class VectorDescent {
 public:
  /// Where the descent stands. A vector is `quads()` entries in a row, and its first coordinate is along e.
  struct Point {
    std::vector<Quad> vectors;
    std::vector<float> of_arc;   // the multipliers that keep an arc's vectors at right angles
    std::vector<Quad> of_sides;  // each side's multiplier, which keeps its sum along e
    float tilt = 0;              // how much more the trucks' length counts than the orders'
  };

  /// For a graph with up to so many arcs. `mean_weight` is its unit of weight.
  VectorDescent(Index arcs, float mean_weight);

  Index quads() const { return quads_; }
  Point random_point(Index operations, Index arcs) const;
  Point& point() { return point_; }

  /// After `point()` is filled in for `graph`. A `pace` below 1 shortens the steps.
  void start(const Uncovered& graph, float pace);
  /// One step. Gives the Lagrangian's value before it, in mean weights: positive if too little weight can be kept.
  float step(const Uncovered& graph, Work& spent);

  // These give the values from before the last step.
  const std::vector<float>& arc_multipliers() const { return force_; }
  const std::vector<float>& operation_multipliers() const { return stiffness_; }
  /// Z.e, which says how far the relaxation leaves an operation outside the cover.
  const std::vector<float>& heights() const { return height_; }
  const std::vector<float>& weights() const { return weight_; }

 private:
  float pull_sides(const Uncovered& graph);
  template <Index Quads>
  float pull_arcs(const Uncovered& graph);
  template <Index Quads>
  void descend();
  template <Index Quads>
  float step_in(const Uncovered& graph);

  Index quads_;
  float mean_weight_;
  Point point_;
  PerSide<float> kept_{};

  // For each operation.
  std::vector<Quad> gradient_;
  std::vector<Quad> velocity_;
  std::vector<float> weight_;
  std::vector<float> step_;
  std::vector<float> stiffness_;
  std::vector<float> height_;
  // For each arc.
  std::vector<float> penalty_;
  std::vector<float> force_;  // its multiplier, plus the penalty's pull
};

}  // namespace crossdock::one_door
