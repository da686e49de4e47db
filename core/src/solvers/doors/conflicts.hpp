#pragma once

#include <optional>
#include <vector>

#include "solvers/doors/tightener.hpp"
#include "solvers/doors/tuning.hpp"

namespace crossdock::doors {

/// Each vertex's activity: how often a child has failed at once after a branch on it, with the latest failures counting
/// most. Branching on the most active first keeps the search at the part of the day that does not fit.
class Conflicts {
 public:
  explicit Conflicts(const Dock& dock)
      : vertices_{std::vector<Vertex>(dock[0].size()), std::vector<Vertex>(dock[1].size())} {}

  void note_failure(const Branch& branch) {
    Vertex& vertex = vertices_[branch.side][branch.vertex];
    vertex = {vertex.activity + increment_, branch.deadline};
    if ((increment_ *= tuning::search::kActivityGrowth) < kRescaleAt) return;
    increment_ /= kRescaleAt;
    for (auto& side : vertices_) {
      for (Vertex& each : side) each.activity /= kRescaleAt;
    }
  }

  /// Among each vertex's last failed branch, picks that of the most active vertex for which `is_open` holds.
  template <class IsOpen>
  std::optional<Branch> most_active(const IsOpen& is_open) const {
    std::optional<Branch> best;
    double most = 0;
    for (Index side = 0; side < 2; ++side) {
      for (Index at = 0; at < vertices_[side].size(); ++at) {
        const auto [activity, deadline] = vertices_[side][at];
        if (activity <= most || !is_open(Branch{side, at, deadline})) continue;
        most = activity;
        best = {side, at, deadline};
      }
    }
    return best;
  }

 private:
  static constexpr double kRescaleAt = 1e100;

  struct Vertex {
    double activity = 0;
    ShortTime deadline = 0;  // of its last branch that failed
  };

  PerSide<std::vector<Vertex>> vertices_;
  double increment_ = 1;
};

}  // namespace crossdock::doors
