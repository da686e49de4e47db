// Trucks unloaded one after another, and taken back in reverse, with what each order still misses.
#pragma once

#include <cstdint>
#include <span>
#include <vector>

#include "solvers/one_door/graph.hpp"

namespace crossdock::one_door {

class Trail {
 public:
  explicit Trail(View view) : view_(view), missing_(view.need_loads()), unloaded_(view.trucks.size(), 0) {}

  const Sequence& trucks() const { return trucks_; }
  std::span<const Index> since(std::size_t mark) const { return std::span(trucks_).subspan(mark); }
  bool has(Index truck) const { return unloaded_[truck] != 0; }
  Time missing(Index order) const { return missing_[order]; }
  /// The weight of the orders released, less that of the trucks unloaded: how much the slack has changed.
  Time balance() const { return balance_; }

  void unload(Index truck) {
    const Time weight = view_.trucks.weight[truck];
    balance_ -= weight;
    for (const Index order : view_.trucks.neighbours[truck]) {
      missing_[order] -= weight;
      if (missing_[order] == 0) balance_ += view_.orders.weight[order];
    }
    unloaded_[truck] = 1;
    trucks_.push_back(truck);
  }

  void serve(Index order) {
    for (const Index truck : view_.orders.neighbours[order]) {
      if (!has(truck)) unload(truck);
    }
  }

  void undo_to(std::size_t mark) {
    for (; trucks_.size() > mark; trucks_.pop_back()) {
      const Time weight = view_.trucks.weight[trucks_.back()];
      balance_ += weight;
      for (const Index order : view_.trucks.neighbours[trucks_.back()]) {
        if (missing_[order] == 0) balance_ -= view_.orders.weight[order];
        missing_[order] += weight;
      }
      unloaded_[trucks_.back()] = 0;
    }
  }

 private:
  View view_;
  std::vector<Time> missing_;
  std::vector<std::uint8_t> unloaded_;
  Sequence trucks_;
  Time balance_ = 0;
};

}  // namespace crossdock::one_door
