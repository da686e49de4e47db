#include "solvers/one_door/summit.hpp"

#include <algorithm>

namespace crossdock::one_door {

Summit::Summit(View view)
    : trucks_(view.trucks.size()), flow_(view.trucks.neighbours.arc_count(), 0), left_(view.trucks.weight) {
  left_.insert(left_.end(), view.orders.weight.begin(), view.orders.weight.end());
  ends_.resize(flow_.size());
  arcs_at_ = Adjacency<Index, Index>::group(static_cast<Index>(left_.size()), [&](const auto& emit) {
    Index arc = 0;
    for (Index truck = 0; truck < trucks_; ++truck) {
      for (const Index order : view.trucks.neighbours[truck]) {
        ends_[arc] = truck ^ (trucks_ + order);
        emit(truck, arc);
        emit(trucks_ + order, arc++);
      }
    }
  });
  drain_leaves();
}

/// A vertex with one useful arc may as well fill it. That alone settles a forest, whose augmenting paths are long.
void Summit::drain_leaves() {
  Sequence degree(left_.size());
  Sequence leaves;
  for (Index vertex = 0; vertex < degree.size(); ++vertex) {
    degree[vertex] = arcs_at_.degree(vertex);
    if (degree[vertex] == 1) leaves.push_back(vertex);
  }
  const auto retire = [&](Index vertex) {
    degree[vertex] = 0;
    for (const Index arc : arcs_at_[vertex]) {
      const Index other = across(arc, vertex);
      if (degree[other] > 0 && --degree[other] == 1) leaves.push_back(other);
    }
  };
  while (!leaves.empty()) {
    const Index leaf = leaves.back();
    leaves.pop_back();
    if (degree[leaf] != 1) continue;
    const auto arcs = arcs_at_[leaf];
    const Index arc =
        *std::find_if(arcs.begin(), arcs.end(), [&](Index each) { return degree[across(each, leaf)] > 0; });
    const Index other = across(arc, leaf);
    flow_[arc] = std::min(left_[leaf], left_[other]);
    left_[leaf] -= flow_[arc];
    left_[other] -= flow_[arc];
    retire(leaf);
    if (left_[other] == 0) retire(other);
  }
}

bool Summit::advance(Work& budget) {
  while (budget > 0) {
    if (sources_.empty()) {
      budget -= 12 * (std::ssize(flow_) + std::ssize(left_));
      if (!find_levels()) return true;
    } else if (left_[sources_.back()] == 0 || level_[sources_.back()] == kUnreached) {
      sources_.pop_back();
    } else {
      budget -= augment_from(sources_.back());
    }
  }
  return false;
}

/// Whether any order with room can be reached from a truck with weight to send.
bool Summit::find_levels() {
  level_.assign(left_.size(), kUnreached);
  next_arc_.assign(left_.size(), 0);
  for (Index truck = 0; truck < trucks_; ++truck) {
    if (left_[truck] == 0) continue;
    level_[truck] = 0;
    sources_.push_back(truck);
  }
  bool finds_room = false;
  Sequence queue = sources_;
  for (std::size_t head = 0; head < queue.size(); ++head) {
    const Index from = queue[head];
    finds_room = finds_room || (from >= trucks_ && left_[from] > 0);
    for (const Index arc : arcs_at_[from]) {
      const Index to = across(arc, from);
      if (level_[to] != kUnreached || !is_open(arc, from)) continue;
      level_[to] = level_[from] + 1;
      queue.push_back(to);
    }
  }
  return finds_room;
}

/// Follows rising levels to an order with room. A vertex that is a dead end loses its level for the rest of this phase.
Work Summit::augment_from(Index truck) {
  Work spent = 10;
  path_.clear();
  Index at = truck;
  for (; at < trucks_ || left_[at] == 0; spent += 12) {
    if (next_arc_[at] == arcs_at_.degree(at)) {
      level_[at] = kUnreached;
      if (path_.empty()) return spent;
      at = across(path_.back(), at);
      path_.pop_back();
    } else if (const Index arc = arcs_at_[at][next_arc_[at]];
               is_open(arc, at) && level_[across(arc, at)] == level_[at] + 1) {
      path_.push_back(arc);
      at = across(arc, at);
    } else {
      ++next_arc_[at];
    }
  }
  Time amount = std::min(left_[truck], left_[at]);
  for (std::size_t step = 1; step < path_.size(); step += 2) amount = std::min(amount, flow_[path_[step]]);
  for (std::size_t step = 0; step < path_.size(); ++step) flow_[path_[step]] += step % 2 == 0 ? amount : -amount;
  left_[truck] -= amount;
  left_[at] -= amount;
  return spent;
}

}  // namespace crossdock::one_door
