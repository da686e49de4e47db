#include "solvers/one_door/cut_annealer.hpp"

#include <algorithm>

#include "solvers/one_door/piece.hpp"
#include "solvers/one_door/starts.hpp"
#include "solvers/one_door/tuning.hpp"

namespace crossdock::one_door {
namespace {

using namespace tuning::cut_annealing;

/// The trucks that are still to come, in a greedy sequence.
Sequence greedy_rest(View view, const std::vector<std::uint8_t>& is_to_come, Work& spent) {
  Sequence local(view.trucks.size(), 0);
  const Piece piece(
      view, IdRange<Index>(view.orders.size()).to_vector(), [&](Index truck) { return is_to_come[truck] != 0; }, local);
  const auto construction = cheapest_order(piece.view());
  Sequence sequence;
  while (sequence.size() < piece.view().trucks.size()) spent += construction->extend(sequence);
  for (Index& truck : sequence) truck = piece.original(truck);
  return sequence;
}

}  // namespace

CutAnnealer::CutAnnealer(View view, const Sequence& incumbent, Random& random)
    : view_(view), random_(random), passes_left_(kPasses) {
  for (Index side = 0; side < 2; ++side) {
    is_in_pair_[side].resize(side_of(side).size());
    conflict_[side].resize(side_of(side).size());
  }
  best_pair_ = is_in_pair_;
  // A place on the ridge, where the profile is within a mean truck of its peak. The mean of three favours the middle.
  const std::vector<Time> profile = view.profile(incumbent);
  const Time peak = *std::max_element(profile.begin(), profile.end());
  const Time depth = view.trucks.load / view.trucks.size();
  std::vector<Time> to_come;
  Time left = view.trucks.load;
  for (Index at = 0; at < incumbent.size(); ++at) {
    if (profile[at] + depth >= peak) to_come.push_back(left);
    left -= view.trucks.weight[incumbent[at]];
  }
  const auto count = static_cast<Index>(to_come.size());
  const Time pair = view.trucks.load + view.orders.load - peak + 1;
  lead_ =
      static_cast<double>(2 * to_come[(random.below(count) + random.below(count) + random.below(count)) / 3] - pair);
  stiffness_ = kStiffness / static_cast<double>(pair);
}

/// The pair's weight, less a penalty for straying from `lead_`: a lopsided pair is easy to make heavy, and is no
/// bottleneck.
double CutAnnealer::worth(PerSide<Time> weight) const {
  const double astray = static_cast<double>(weight[0] - weight[1]) - lead_;
  return static_cast<double>(weight[0] + weight[1]) - stiffness_ * astray * astray;
}

void CutAnnealer::set(Index side, Index vertex, bool is_in_pair, Work& spent) {
  const Time change = (is_in_pair ? 1 : -1) * side_of(side).weight[vertex];
  is_in_pair_[side][vertex] = is_in_pair ? 1 : 0;
  weight_[side] += change;
  Time* conflict = conflict_[1 - side].data();
  for (const Index neighbour : side_of(side).neighbours[vertex]) conflict[neighbour] += change;
  spent += 20 + side_of(side).neighbours.degree(vertex);
}

std::optional<Sequence> CutAnnealer::advance(Work& spent) {
  if (passes_left_ == 0) return sequence_through_cut(spent);
  const Index size = view_.operations();
  const double heat = view_.mean_weight() * (kFinalHeat + kCooling * passes_left_-- / kPasses);
  double now = worth(weight_);
  for (Index move = 0; move < size; ++move) {
    // An operation joins the pair, and its neighbours leave it.
    const Index drawn = random_.below(size);
    const Index side = drawn < view_.trucks.size() ? 0 : 1;
    const Index vertex = drawn - side * view_.trucks.size();
    if (is_in_pair_[side][vertex] != 0) continue;
    PerSide<Time> weight = weight_;
    weight[side] += side_of(side).weight[vertex];
    weight[1 - side] -= conflict_[side][vertex];
    const double loss = now - worth(weight);
    if (loss > 0 && (loss > kMostVariate * heat || loss > heat * random_.exponential())) continue;
    for (const Index neighbour : side_of(side).neighbours[vertex]) {
      if (conflict_[side][vertex] == 0) break;
      if (is_in_pair_[1 - side][neighbour] != 0) set(1 - side, neighbour, false, spent);
    }
    set(side, vertex, true, spent);
    now = worth(weight_);
    if (now <= best_worth_) continue;
    best_worth_ = now;
    best_pair_ = is_in_pair_;
    spent += 20 + size / 16;
  }
  spent += 12 * Work{size};
  return std::nullopt;
}

Sequence CutAnnealer::sequence_through_cut(Work& spent) const {
  const Sequence early_orders = greedy_rest(view_.reversed(), best_pair_[1], spent);
  Sequence sequence = view_.trucks_for(Sequence(early_orders.rbegin(), early_orders.rend()));
  std::vector<std::uint8_t> is_to_come(view_.trucks.size(), 1);
  for (const Index truck : sequence) is_to_come[truck] = 0;
  for (const Index truck : greedy_rest(view_, is_to_come, spent)) sequence.push_back(truck);
  spent += 20 * Work{view_.trucks.neighbours.arc_count()};
  return sequence;
}

}  // namespace crossdock::one_door
