#include "solvers/one_door/semidefinite.hpp"

#include <algorithm>
#include <cmath>
#include <numeric>

#include "solvers/one_door/tuning.hpp"

namespace crossdock::one_door {
using namespace tuning::semidefinite;

bool SemidefiniteBound::suits(View view, std::size_t memory_bytes) {
  const std::size_t smaller = std::min(view.trucks.size(), view.orders.size());
  const std::size_t arcs = view.trucks.neighbours.arc_count();
  return smaller <= kMostOnSmallerSide && arcs <= kMostArcs && 2 * smaller * smaller * sizeof(double) <= memory_bytes;
}

SemidefiniteBound::SemidefiniteBound(View view, std::size_t memory_bytes)
    : is_reversed_(view.trucks.size() < view.orders.size()),
      view_(is_reversed_ ? view.reversed() : view),
      descent_(view.trucks.neighbours.arc_count(), static_cast<float>(view.mean_weight())) {
  start_afresh();
  most_saved_ = memory_bytes / 2 / (whole_.vectors.size() * sizeof(Quad) + whole_.of_arc.size() * sizeof(float));
}

void SemidefiniteBound::start_afresh() {
  whole_ = descent_.random_point(view_.operations(), view_.trucks.neighbours.arc_count());
  steps_to_settle_ = kStepsToSettle;
}

/// Moving the cut trades weight kept on one side for weight kept on the other, which gains nothing once the two rewards
/// are equal. Those are (1 + tilt) / kept and (1 - tilt) / kept.
Time SemidefiniteBound::choose_cut(Time deadline) {
  is_at_root_ = true;
  const double share = (1 + (is_reversed_ ? -root_tilt_ : root_tilt_)) / 2;
  const Time kept = view_.trucks.load + view_.orders.load - (deadline - 1);
  return (is_reversed_ ? view_.orders : view_.trucks).load - static_cast<Time>(share * static_cast<double>(kept));
}

void SemidefiniteBound::start(PerSide<Sequence> open, PerSide<Time> kept, std::size_t depth, Work& spent) {
  if (is_reversed_) {
    std::swap(open[0], open[1]);
    std::swap(kept[0], kept[1]);
  }
  for (; !saved_.empty() && saved_.back().first >= depth; saved_.pop_back()) whole_ = std::move(saved_.back().second);
  depth_ = depth;
  graph_.kept = kept;
  take_subgraph(open);

  Point& point = descent_.point();
  const Index quads = descent_.quads();
  point.vectors.resize(graph_.size() * quads);
  point.of_arc.resize(arc_in_whole_.size());
  for (Index at = 0; at < graph_.size(); ++at)
    std::copy_n(&whole_.vectors[vertex_in_whole_[at] * quads], quads, &point.vectors[at * quads]);
  for (Index arc = 0; arc < arc_in_whole_.size(); ++arc) point.of_arc[arc] = whole_.of_arc[arc_in_whole_[arc]];
  point.of_sides = whole_.of_sides;
  point.tilt = whole_.tilt;
  descent_.start(graph_, pace_);
  steps_ = 0;
  next_try_ = kFirstTry;
  spent += 10 * std::ssize(arc_in_whole_) + Work{graph_.size()} * (30 + 4 * quads);
}

void SemidefiniteBound::take_subgraph(const PerSide<Sequence>& open) {
  constexpr Index kCovered = ~Index{0};
  graph_.trucks = static_cast<Index>(open[0].size());
  graph_.weight.clear();
  vertex_in_whole_ = open[0];
  for (const Index truck : open[0]) graph_.weight.push_back(view_.trucks.weight[truck]);
  Sequence local(view_.orders.size(), kCovered);
  for (const Index order : open[1]) {
    local[order] = graph_.orders();
    graph_.weight.push_back(view_.orders.weight[order]);
    vertex_in_whole_.push_back(view_.trucks.size() + order);
  }

  graph_.first_arc.assign(1, 0);
  for (Sequence* of_arc : {&graph_.order_of, &arc_in_whole_}) of_arc->resize(whole_.of_arc.size());
  Index arcs = 0;
  for (const Index truck : open[0]) {
    const auto successors = view_.trucks.neighbours[truck];
    auto arc = static_cast<Index>(successors.data() - view_.trucks.neighbours[0].data());
    for (const Index order : successors) {
      graph_.order_of[arcs] = local[order];
      arc_in_whole_[arcs] = arc++;
      arcs += local[order] == kCovered ? 0 : 1;
    }
    graph_.first_arc.push_back(arcs);
  }
  for (Sequence* of_arc : {&graph_.order_of, &arc_in_whole_}) of_arc->resize(arcs);
}

SemidefiniteBound::Verdict SemidefiniteBound::advance(Work& spent) {
  const float value = descent_.step(graph_, spent);
  if (steps_to_settle_ > 0 && --steps_to_settle_ > 0) return Verdict::kWorking;
  const auto steps = static_cast<float>(++steps_);
  const float promise = value / static_cast<float>(graph_.size());
  if (steps_ >= next_try_ && promise > kLeastPromise + kUnsettledPromise / steps) {
    if (try_certificate(value, spent)) return Verdict::kRefuted;
    next_try_ = 2 * steps_;
  }
  if (steps_ < (promise > kHopefulPromise + kHopePerStep * steps ? kMostSteps : kFewestSteps)) return Verdict::kWorking;
  if (promise < kWildPromise) {
    store_point();
  } else {
    // A high value that no certificate bears out means that the vectors swing, as their steps are too long.
    pace_ = std::max(pace_ * kSlowing, kLeastPace);
    start_afresh();
  }
  if (saved_.size() < most_saved_) saved_.emplace_back(depth_, whole_);
  spent += std::ssize(whole_.vectors) * 2 + std::ssize(whole_.of_arc) * 3;
  return Verdict::kBranch;
}

/// At the optimum F is flat in several directions, so what `value` has to spare is spent on curving it upwards. Raising
/// a multiplier d by some amount lowers F by at most a quarter of that.
bool SemidefiniteBound::try_certificate(float value, Work& spent) const {
  const auto& weight = descent_.weights();
  const float raise = 4 * kValueSpent * value / std::accumulate(weight.begin(), weight.end(), 0.0F);
  std::vector<float> of_operation = descent_.operation_multipliers();
  for (Index at = 0; at < graph_.size(); ++at) of_operation[at] = std::max(of_operation[at], 0.0F) + raise * weight[at];
  return certifies(graph_, of_operation, descent_.arc_multipliers(), spent);
}

void SemidefiniteBound::store_point() {
  const Point& point = descent_.point();
  const Index quads = descent_.quads();
  for (Index at = 0; at < graph_.size(); ++at)
    std::copy_n(&point.vectors[at * quads], quads, &whole_.vectors[vertex_in_whole_[at] * quads]);
  for (Index arc = 0; arc < arc_in_whole_.size(); ++arc) whole_.of_arc[arc_in_whole_[arc]] = point.of_arc[arc];
  whole_.of_sides = point.of_sides;
  whole_.tilt = point.tilt;
  if (std::exchange(is_at_root_, false)) root_tilt_ = std::clamp(point.tilt, -1.0F, 1.0F);
}

/// Picks a heavy vertex with a small multiplier, whose neighbours the relaxation leaves far outside the cover. One that
/// is all but in the cover already would gain nothing in the first child.
SemidefiniteBound::Vertex SemidefiniteBound::branch_vertex() const {
  const auto& height = descent_.heights();
  const auto& weight = descent_.weights();
  std::vector<float> score(graph_.size(), 0);
  std::vector<float> worth(graph_.size());
  for (Index at = 0; at < graph_.size(); ++at) {
    const auto kept = static_cast<float>(graph_.kept[at < graph_.trucks ? 0 : 1]);
    worth[at] = weight[at] * std::sqrt(std::abs(height[at]) * kept);
  }
  for (Index truck = 0; truck < graph_.trucks; ++truck) {
    for (Index arc = graph_.first_arc[truck]; arc < graph_.first_arc[truck + 1]; ++arc) {
      const Index order = graph_.trucks + graph_.order_of[arc];
      score[truck] += worth[order];
      score[order] += worth[truck];
    }
  }
  Index best = 0;
  for (Index at = 0; at < graph_.size(); ++at) {
    const float stiffness = std::max(descent_.operation_multipliers()[at] / weight[at], kLeastStiffness);
    score[at] *= weight[at] / std::sqrt(std::sqrt(stiffness)) * height[at] / (std::abs(height[at]) + kLowHeight);
    if (score[at] > score[best]) best = at;
  }
  const bool is_truck = best < graph_.trucks;
  return {is_truck == is_reversed_ ? 1U : 0U, vertex_in_whole_[best] - (is_truck ? 0 : view_.trucks.size())};
}

}  // namespace crossdock::one_door
