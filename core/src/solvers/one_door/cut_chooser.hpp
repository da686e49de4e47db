// Picks the time at which to cut: the one whose cover tree looks smallest. A tree's size is estimated by following, on
// each level, one random node from each band, a group of nodes with about the same `room` (Chen's heuristic sampling).
#pragma once

#include <algorithm>
#include <cmath>
#include <limits>
#include <optional>
#include <utility>
#include <vector>

#include "crossdock/random.hpp"
#include "solvers/one_door/cover_tree.hpp"

namespace crossdock::one_door {

inline PerSide<Time> cover_limits(Time deadline, Time cut) { return {cut, deadline - cut - 1}; }

template <class Tree>
class CutChooser {
 public:
  explicit CutChooser(Tree& tree) : tree_(tree), root_(tree.root()) {}

  /// The last of `cuts` is the favourite, which another must clearly beat. `done` is the work that has gone into
  /// searching the favourite's tree, and would be lost by a switch.
  void start(Time deadline, std::vector<Time> cuts, Index bands, Work done) {
    deadline_ = deadline;
    cuts_ = std::move(cuts);
    bands_ = bands;
    done_ = static_cast<double>(done);
    best_cut_ = cuts_.back();
    best_cost_ = to_beat_ = std::numeric_limits<double>::infinity();
    level_.clear();
    first_cost_.reset();
  }

  bool done() const { return cuts_.empty(); }
  Time best_cut() const { return best_cut_; }
  /// The estimated work of searching the whole tree of `best_cut`.
  double best_cost() const { return best_cost_; }

  /// Samples one more level.
  void step(Work& spent) {
    const PerSide<Time> limit = cover_limits(deadline_, cuts_.back());
    next_.clear();
    if (level_.empty()) {
      cost_ = 0;
      Sample root{root_, 1, 0};
      visit(root, limit, spent);
    }
    for (Sample& sample : level_) {
      Sample sibling = sample;
      const Work before = spent;
      const bool lives = tree_.take_neighbours(sibling.node, limit, spent);
      tree_.take_vertex(sample.node, spent);
      cost_ += sample.stands_for * static_cast<double>(spent - before);
      if (lives) visit(sibling, limit, spent);
      visit(sample, limit, spent);
    }
    std::swap(level_, next_);
    if (level_.empty() || cost_ >= to_beat_) finish_cut();
  }

 private:
  struct Sample {
    typename Tree::Node node;
    double stands_for;
    int band;
  };

  void visit(Sample& sample, PerSide<Time> limit, Work& spent) {
    using namespace tuning::cut;
    const Work before = spent;
    const NodeKind kind = tree_.settle(sample.node, limit, spent);
    cost_ += sample.stands_for * (static_cast<double>(spent - before) + (kind == NodeKind::kCover ? kCostOfCover : 0));
    if (kind != NodeKind::kBranch) return;

    sample.band = static_cast<int>(std::clamp(sample.node.room, kLeastRoom, kMostRoom) * static_cast<float>(bands_));
    const auto peer =
        std::find_if(next_.begin(), next_.end(), [&](const Sample& other) { return other.band == sample.band; });
    if (peer == next_.end()) {
      next_.push_back(sample);
      return;
    }
    peer->stands_for += sample.stands_for;
    if (random_.fraction() * peer->stands_for < sample.stands_for) peer->node = sample.node;
  }

  /// A sample that misses the large subtrees flatters its cut, so a cut must win twice.
  void finish_cut() {
    level_.clear();
    const auto first_cost = std::exchange(first_cost_, std::nullopt);
    if (std::isinf(to_beat_)) {
      best_cost_ = std::max(cost_, tuning::cut::kOverrun * done_);
      // What the finest samples miss of this tree, they will miss of the others too. Coarse ones miss by chance.
      correction_ = bands_ == tuning::cut::kMostBands ? best_cost_ / std::max(cost_, 1.0) : 1;
      to_beat_ = (best_cost_ - done_) / tuning::cut::kGainToSwitch / std::max(correction_, 1.0);
    } else if (cost_ < to_beat_ && !first_cost) {
      first_cost_ = cost_;
      return;
    } else if (cost_ < to_beat_) {
      to_beat_ = std::max(cost_, *first_cost);
      best_cost_ = to_beat_ * correction_;
      best_cut_ = cuts_.back();
    }
    cuts_.pop_back();
  }

  Tree& tree_;
  typename Tree::Node root_;
  Random random_{1};
  Time deadline_ = 0;
  std::vector<Time> cuts_;
  Index bands_ = 1;
  std::vector<Sample> level_;
  std::vector<Sample> next_;
  double cost_ = 0;
  Time best_cut_ = 0;
  double best_cost_ = 0;
  std::optional<double> first_cost_;  // of the cut in hand, while it is sampled again
  double correction_ = 1;
  double done_ = 0;
  double to_beat_ = 0;  // what another cut must cost less than
};

}  // namespace crossdock::one_door
