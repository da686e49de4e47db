// First schedules for a graph with a geometry, such as a warehouse where orders need goods that lie near each other.
// Averaging over neighbours leaves the graph's smoothest coordinates, and a schedule moves across their plane.
#pragma once

#include <array>
#include <optional>
#include <vector>

#include "crossdock/exact.hpp"
#include "solvers/one_door/graph.hpp"

namespace crossdock::one_door {

class SpectralStart {
 public:
  explicit SpectralStart(View view);

  /// One step, linear in the graph. Some steps give a sequence.
  std::optional<Sequence> advance(Work& spent);
  /// True after the last direction, or early if the graph turns out to have no geometry.
  bool done() const { return done_; }

 private:
  /// Only the first two coordinates place the operations. The others show how smooth the next best are, which is what
  /// the filter must remove.
  static constexpr Index kCoordinates = 4;
  using Point = std::array<float, kCoordinates>;

  void average();
  void filter();
  void end_round();
  Sequence along(Index direction) const;

  View view_;
  std::vector<Point> trucks_;
  std::vector<Point> earlier_;   // the trucks, one step of the filter ago
  std::vector<Point> averaged_;  // each truck's mean over its orders
  std::vector<Point> orders_;    // each order's mean over its trucks
  float rough_;                  // what keeps less than this of itself under averaging is filtered out
  Index steps_ = 0;
  Index rounds_ = 0;
  Index directions_ = 0;
  bool is_settled_ = false;
  bool done_ = false;
};

}  // namespace crossdock::one_door
