#pragma once

#include <span>

#include "solvers/one_door/graph.hpp"

namespace crossdock::one_door {

/// Some orders of a view, with those of their trucks that are still to come, as a graph of its own.
class Piece {
 public:
  /// `local` has an entry for each truck of the view. It is scratch space, so that a small piece costs little.
  template <class IsToCome>
  Piece(View view, std::span<const Index> orders, const IsToCome& is_to_come, Sequence& local) {
    for (const Index order : orders) {
      orders_.load += orders_.weight.emplace_back(view.orders.weight[order]);
      for (const Index truck : view.orders.neighbours[order]) {
        if (!is_to_come(truck) || (local[truck] < original_.size() && original_[local[truck]] == truck)) continue;
        local[truck] = static_cast<Index>(original_.size());
        original_.push_back(truck);
        trucks_.load += trucks_.weight.emplace_back(view.trucks.weight[truck]);
      }
    }
    orders_.neighbours = Adjacency<Index, Index>::group(orders_.size(), [&](const auto& emit) {
      for (Index order = 0; order < orders.size(); ++order) {
        for (const Index truck : view.orders.neighbours[orders[order]]) {
          if (is_to_come(truck)) emit(order, local[truck]);
        }
      }
    });
    trucks_.neighbours = orders_.neighbours.transposed(trucks_.size());
  }

  View view() const { return {trucks_, orders_}; }
  /// A truck's index in the view that the piece was taken from.
  Index original(Index truck) const { return original_[truck]; }

 private:
  Side trucks_;
  Side orders_;
  Sequence original_;
};

}  // namespace crossdock::one_door
