#include "solvers/one_door/vector_descent.hpp"

#include <algorithm>
#include <cmath>

#include "crossdock/random.hpp"
#include "solvers/one_door/tuning.hpp"

namespace crossdock::one_door {
namespace {

using namespace tuning::descent;

// Each of these functions takes the length of its vectors, in quads. Where that is a constant, the loop unrolls.

inline float dot(Index quads, const Quad* left, const Quad* right) {
  PerSide<Quad> sums{left[0] * right[0], left[1] * right[1]};
  for (Index at = 2; at < quads; at += 2) {
    sums[0] = sums[0] + left[at] * right[at];
    sums[1] = sums[1] + left[at + 1] * right[at + 1];
  }
  return (sums[0] + sums[1]).sum();
}

inline void add_times(Index quads, Quad* to, float factor, const Quad* vector) {
  for (Index at = 0; at < quads; ++at) to[at] = to[at] + Quad(factor) * vector[at];
}

inline void set_times(Index quads, Quad* to, float factor, const Quad* vector) {
  for (Index at = 0; at < quads; ++at) to[at] = Quad(factor) * vector[at];
}

inline void add_e(Quad* vector, float length) { vector[0] = vector[0] + Quad(length, 0, 0, 0); }

/// The vectors with Z.Z = Z.e are the sphere about e / 2 that passes through 0. This puts one at the end of `radius`.
inline void set_on_sphere(Index quads, Quad* vector, const Quad* radius) {
  set_times(quads, vector, 0.5F / std::sqrt(dot(quads, radius, radius)), radius);
  add_e(vector, 0.5F);
}

Index quads_for(Index arcs) {
  const auto is_enough = [&](Index quads) { return kArcsPerSquaredQuad * quads * quads >= arcs; };
  return *std::find_if(kQuads.begin(), kQuads.end() - 1, is_enough);
}

}  // namespace

VectorDescent::VectorDescent(Index arcs, float mean_weight) : quads_(quads_for(arcs)), mean_weight_(mean_weight) {}

VectorDescent::Point VectorDescent::random_point(Index operations, Index arcs) const {
  Point point{std::vector<Quad>(operations * quads_), std::vector<float>(arcs), std::vector<Quad>(2 * quads_)};
  Random random(1);
  const auto draw = [&] { return static_cast<float>(random.fraction() - 0.5); };
  for (Quad& quad : point.vectors) quad = Quad{draw(), draw(), draw(), draw()};
  for (Index at = 0; at < point.vectors.size(); at += quads_)
    set_on_sphere(quads_, &point.vectors[at], &point.vectors[at]);
  return point;
}

/// A heavy operation pulls harder, and one with many arcs spreads its pull over them.
void VectorDescent::start(const Uncovered& graph, float pace) {
  const Index size = graph.size();
  const Index arcs = graph.first_arc.back();
  for (auto* vectors : {&gradient_, &velocity_}) vectors->assign(point_.vectors.size(), {});
  for (auto* values : {&weight_, &step_, &stiffness_, &height_}) values->assign(size, 0);
  for (auto* values : {&penalty_, &force_}) values->resize(arcs);

  std::vector<float> share(size, 0);
  for (Index truck = 0; truck < graph.trucks; ++truck)
    share[truck] = static_cast<float>(graph.first_arc[truck + 1] - graph.first_arc[truck]);
  for (Index arc = 0; arc < arcs; ++arc) ++share[graph.trucks + graph.order_of[arc]];
  PerSide<float> load{};
  for (Index at = 0; at < size; ++at) {
    weight_[at] = static_cast<float>(graph.weight[at]) / mean_weight_;
    load[at < graph.trucks ? 0 : 1] += weight_[at];
    share[at] = std::sqrt(weight_[at] / share[at]);
  }
  for (Index side = 0; side < 2; ++side) kept_[side] = static_cast<float>(graph.kept[side]) / mean_weight_;

  const float height = std::max(std::sqrt(kept_[0] / load[0] * kept_[1] / load[1]), kLeastHeight);
  const float penalty = kPenalty / (height * std::sqrt(height));
  for (Index truck = 0; truck < graph.trucks; ++truck) {
    for (Index arc = graph.first_arc[truck]; arc < graph.first_arc[truck + 1]; ++arc) {
      const Index order = graph.trucks + graph.order_of[arc];
      const float both = share[truck] * share[order];
      penalty_[arc] = penalty * both;
      step_[truck] += both;
      step_[order] += both;
    }
  }
  for (Index at = 0; at < size; ++at)
    step_[at] = pace * kStepLength / (kOwnWeightInStep * weight_[at] + (1 - kOwnWeightInStep) * step_[at]);
}

/// Starts the gradient with what acts on a whole side: the reward for its length, and what keeps it along e.
float VectorDescent::pull_sides(const Uncovered& graph) {
  std::vector<Quad> sums(2 * quads_);
  PerSide<float> turning{};      // how far a unit of pull on the side turns its sum in one step
  PerSide<float> lengthening{};  // and lengthens it, which a vector near 0 or e resists
  for (Index at = 0; at < graph.size(); ++at) {
    const Index side = at < graph.trucks ? 0 : 1;
    const Quad* vector = &point_.vectors[at * quads_];
    add_times(quads_, &sums[side * quads_], weight_[at], vector);
    const float height = height_[at] = vector->first();
    const float response = step_[at] * weight_[at] * weight_[at];
    turning[side] += response;
    lengthening[side] += response * (4 * height * (1 - height) + kLeastGive);
  }

  // The tilt holds the two lengths in the proportion of what must be kept.
  const float mean_kept = (kept_[0] + kept_[1]) / 2;
  const float lead = (sums[0].first() / kept_[0] - sums[quads_].first() / kept_[1]) / mean_kept /
                     (lengthening[0] / kept_[0] / kept_[0] + lengthening[1] / kept_[1] / kept_[1]);
  const float tilt = point_.tilt - kTiltFirmness * lead;
  point_.tilt -= kSideRate * lead;

  float value = 0;
  std::vector<Quad> pulls = point_.of_sides;
  for (Index side = 0; side < 2; ++side) {
    Quad* astray = &sums[side * quads_];
    Quad* pull = &pulls[side * quads_];
    const float length = astray->first();
    add_e(astray, -length);
    const float reward = (side == 0 ? 1 + tilt : 1 - tilt) * mean_kept / kept_[side];
    add_times(quads_, pull, kTurnFirmness / turning[side], astray);
    add_times(quads_, &point_.of_sides[side * quads_], kSideRate / turning[side], astray);
    value += reward * (kept_[side] - length) + dot(quads_, pull, astray);
    add_e(pull, -reward);
  }
  for (Index at = 0; at < graph.size(); ++at)
    set_times(quads_, &gradient_[at * quads_], weight_[at], &pulls[at < graph.trucks ? 0 : quads_]);
  return value;
}

template <Index Quads>
float VectorDescent::pull_arcs(const Uncovered& graph) {
  // Plain pointers, or each store would make the compiler read the vectors' own fields again.
  const Quad* orders = &point_.vectors[graph.trucks * Quads];
  Quad* order_gradients = &gradient_[graph.trucks * Quads];
  const Index* order_of = graph.order_of.data();
  const float* penalty = penalty_.data();
  float* multiplier = point_.of_arc.data();
  float* force = force_.data();
  float value = 0;
  for (Index truck = 0; truck < graph.trucks; ++truck) {
    const Index first = graph.first_arc[truck];
    const Index end = graph.first_arc[truck + 1];
    std::array<Quad, Quads> own;
    set_times(Quads, own.data(), 1, &point_.vectors[truck * Quads]);
    for (Index arc = first; arc < end; ++arc) {
      const float product = dot(Quads, own.data(), orders + order_of[arc] * Quads);
      const float pull = penalty[arc] * product;
      force[arc] = multiplier[arc] + pull;
      value += force[arc] * product;
      multiplier[arc] = kArcMemory * multiplier[arc] + kArcRate * pull;
    }
    for (Index arc = first; arc < end; ++arc)
      add_times(Quads, order_gradients + order_of[arc] * Quads, force[arc], own.data());
    std::array<Quad, Quads> gradient;
    for (Index arc = first; arc < end; ++arc)
      add_times(Quads, gradient.data(), force[arc], orders + order_of[arc] * Quads);
    add_times(Quads, &gradient_[truck * Quads], 1, gradient.data());
  }
  return value;
}

template <Index Quads>
void VectorDescent::descend() {
  for (Index at = 0; at < step_.size(); ++at) {
    Quad* vector = &point_.vectors[at * Quads];
    Quad* velocity = &velocity_[at * Quads];
    Quad* gradient = &gradient_[at * Quads];
    add_e(vector, -0.5F);  // now the radius, which is 1/2 long
    stiffness_[at] = -2 * dot(Quads, gradient, vector);
    add_times(Quads, gradient, kMomentum, velocity);
    add_times(Quads, gradient, -4 * dot(Quads, gradient, vector), vector);
    add_times(Quads, vector, -step_[at], gradient);
    set_on_sphere(Quads, vector, vector);
  }
  std::swap(gradient_, velocity_);
}

template <Index Quads>
float VectorDescent::step_in(const Uncovered& graph) {
  const float of_sides = pull_sides(graph);
  const float of_arcs = pull_arcs<Quads>(graph);
  descend<Quads>();
  return of_sides + of_arcs;
}

float VectorDescent::step(const Uncovered& graph, Work& spent) {
  spent += std::ssize(force_) * (2 + quads_) * 2 / 3 + Work{graph.size()} * (25 + 4 * quads_);
  switch (quads_) {
    case kQuads[0]: return step_in<kQuads[0]>(graph);
    case kQuads[1]: return step_in<kQuads[1]>(graph);
    case kQuads[2]: return step_in<kQuads[2]>(graph);
    case kQuads[3]: return step_in<kQuads[3]>(graph);
    default: return step_in<kQuads[4]>(graph);
  }
}

}  // namespace crossdock::one_door
