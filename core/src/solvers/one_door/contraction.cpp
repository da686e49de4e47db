#include "solvers/one_door/contraction.hpp"

#include <algorithm>

#include "solvers/one_door/tuning.hpp"
#include "sort_by.hpp"

namespace crossdock::one_door {

using namespace tuning::minors;

Contraction::Contraction(View view)
    : truck_of_(IdRange<Index>(view.trucks.size()).to_vector()),
      arcs_per_weight_(2 * static_cast<float>(view.trucks.neighbours.arc_count()) /
                       static_cast<float>(view.trucks.load + view.orders.load)) {
  for (Index side = 0; side < 2; ++side) {
    const Side& from = side == 0 ? view.trucks : view.orders;
    for (Index vertex = 0; vertex < from.size(); ++vertex) {
      sides_[side].push_back({from.weight[vertex], {}});
      for (const Index neighbour : from.neighbours[vertex]) sides_[side].back().neighbours.add(neighbour);
    }
  }
}

Index Contraction::operations() const {
  Index count = 0;
  for (const auto& side : sides_) {
    for (const Vertex& vertex : side) count += vertex.neighbours.empty() ? 0 : 1;
  }
  return count;
}

/// Up to `most` of `vertices`, those with the fewest arcs first.
Sequence Contraction::by_degree(Index side, const Set& vertices, Index most) const {
  Sequence sorted;
  vertices.for_each([&](Index vertex) { sorted.push_back(vertex); });
  if (sorted.size() <= most) return sorted;
  sort_by(sorted, [&](Index vertex) { return sides_[side][vertex].neighbours.size(); });
  sorted.resize(most);
  return sorted;
}

bool Contraction::step(Work& spent) {
  std::optional<Step> best;
  for (Index side = 0; side < 2; ++side) {
    const auto& own = sides_[side];
    Set alive;
    for (const Vertex& other : sides_[1 - side]) alive = alive | other.neighbours;
    for (const Index one : by_degree(side, alive, kCandidates)) {
      Set partners;
      own[one].neighbours.for_each([&](Index link) { partners = partners | sides_[1 - side][link].neighbours; });
      partners.remove(one);
      partners.for_each([&](Index other) {
        const Sequence links = by_degree(1 - side, own[one].neighbours & own[other].neighbours, kLinks);
        for (Index at = 0; at < links.size(); ++at) {
          consider({side, {one, other}, links[at], std::nullopt}, best);
          for (Index before = 0; before < at; ++before) consider({side, {one, other}, links[at], links[before]}, best);
        }
        spent += 60 + 30 * std::ssize(links) * std::ssize(links);
      });
    }
    spent += 50 * std::ssize(own);
  }
  if (best) take(*best);
  return best.has_value();
}

/// Operations with few arcs seldom lie in a bottleneck, so merging them tends to leave the optimum as it is. Arcs that
/// fall together or go are lost, and so is the part of the longer duration that the merged operation does not keep.
void Contraction::consider(Step step, std::optional<Step>& best) const {
  const auto harm_of_losing = [&](Time weight) { return kHarmOfLoss * arcs_per_weight_ * static_cast<float>(weight); };
  const auto harm_of_merging = [&](const Vertex& one, const Vertex& other, Time weight) {
    const Index degree = one.neighbours.size();
    const Index other_degree = other.neighbours.size();
    return static_cast<float>((one.neighbours & other.neighbours).size() + std::min(degree, other_degree)) +
           kHarmOfLargerDegree * static_cast<float>(std::max(degree, other_degree)) +
           harm_of_losing(std::max(one.weight, other.weight) - weight);
  };
  const Vertex& one = sides_[step.side][step.pair[0]];
  const Vertex& other = sides_[step.side][step.pair[1]];
  const Vertex& link = sides_[1 - step.side][step.link];
  const Vertex& second = sides_[1 - step.side][step.second_link.value_or(step.link)];
  const Time both = one.weight + other.weight;
  step.weight = std::min({one.weight, other.weight, both - std::max(link.weight, second.weight)});
  step.link_weight = step.weight - both + link.weight + second.weight;
  if (step.weight <= 0 || (step.second_link && step.link_weight <= 0)) return;
  step.harm = harm_of_merging(one, other, step.weight) +
              (step.second_link ? harm_of_merging(link, second, step.link_weight)
                                : kHarmOfLoss * static_cast<float>(link.neighbours.size()) +
                                      harm_of_losing(both - link.weight - step.weight));
  if (!best || step.harm < best->harm) best = step;
}

void Contraction::take(const Step& step) {
  const auto& links = sides_[1 - step.side];
  merge(step.side, step.pair[0], step.pair[1], step.weight);
  offset_ += links[step.link].weight;
  if (step.second_link) {
    offset_ += links[*step.second_link].weight - step.link_weight;
    merge(1 - step.side, step.link, *step.second_link, step.link_weight);
  } else {
    drop(1 - step.side, step.link);
  }
}

void Contraction::merge(Index side, Index kept, Index gone, Time weight) {
  Vertex& merged = sides_[side][kept];
  merged = {weight, merged.neighbours | sides_[side][gone].neighbours};
  merged.neighbours.for_each([&](Index neighbour) { sides_[1 - side][neighbour].neighbours.add(kept); });
  drop(side, gone);
  if (side == 0) std::replace(truck_of_.begin(), truck_of_.end(), gone, kept);
}

void Contraction::drop(Index side, Index vertex) {
  sides_[side][vertex].neighbours.for_each([&](Index other) { sides_[1 - side][other].neighbours.remove(vertex); });
  sides_[side][vertex].neighbours = {};
}

Minor Contraction::minor() const {
  Minor minor{{}, offset_, {}};
  PerSide<Sequence> renamed;
  for (Index side = 0; side < 2; ++side) {
    Side& kept = minor.sides[side];
    for (const Vertex& vertex : sides_[side]) {
      renamed[side].push_back(vertex.neighbours.empty() ? Minor::kGone : kept.size());
      if (!vertex.neighbours.empty()) kept.load += kept.weight.emplace_back(vertex.weight);
    }
  }
  minor.sides[0].neighbours = Adjacency<Index, Index>::group(minor.sides[0].size(), [&](const auto& emit) {
    for (Index truck = 0; truck < sides_[0].size(); ++truck)
      sides_[0][truck].neighbours.for_each([&](Index order) { emit(renamed[0][truck], renamed[1][order]); });
  });
  minor.sides[1].neighbours = minor.sides[0].neighbours.transposed(minor.sides[1].size());
  for (const Index truck : truck_of_) minor.truck_of.push_back(renamed[0][truck]);
  return minor;
}

}  // namespace crossdock::one_door
