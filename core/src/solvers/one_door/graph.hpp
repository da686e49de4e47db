// The instance as the searches see it: no isolated operation, twins (operations with the same neighbours) merged, and
// readable in both directions. An operation's weight is its duration, and a side's load is its total weight.
#pragma once

#include <array>
#include <span>
#include <vector>

#include "crossdock/instance.hpp"

namespace crossdock::one_door {

using Sequence = std::vector<Index>;

/// Side 0 is the trucks and side 1 the orders.
template <class Value>
using PerSide = std::array<Value, 2>;

struct Side {
  std::vector<Time> weight;
  Adjacency<Index, Index> neighbours;
  Time load = 0;
  Index size() const { return static_cast<Index>(weight.size()); }
};

/// The graph read forwards or in reverse. Played backwards, a schedule is one of the instance in which trucks and
/// orders change roles, so both views have the same optimum. In the reverse view `trucks` holds the instance's orders.
struct View {
  const Side& trucks;
  const Side& orders;

  View reversed() const { return {orders, trucks}; }
  Index operations() const { return trucks.size() + orders.size(); }
  double mean_degree() const { return 2.0 * trucks.neighbours.arc_count() / operations(); }
  double mean_weight() const { return static_cast<double>(trucks.load + orders.load) / operations(); }
  /// For each order, the total weight of the trucks that it needs.
  std::vector<Time> need_loads() const;
  /// The profile has a bound on the makespan for each place in the sequence: when its truck ends, plus the work of the
  /// orders not released before that. The stretch near its peak is the bottleneck, or ridge.
  std::vector<Time> profile(const Sequence& truck_sequence) const;
  /// The peak of the profile.
  Time makespan(const Sequence& truck_sequence) const;
  /// The trucks, in the sequence in which `order_sequence` first needs them.
  Sequence trucks_for(std::span<const Index> order_sequence) const;
  /// A truck sequence for the reversed view that is at least as good as this one.
  Sequence mirrored(const Sequence& truck_sequence) const;
};

/// Owns the two sides, and translates sequences to and from the instance's trucks. The instance's optimum is the
/// largest of its two loads and this graph's optimum.
class Graph {
 public:
  Graph(const Instance& instance, bool merge_twins);

  View forward() const { return {trucks_, orders_}; }
  std::vector<Truck> expand(const Sequence& sequence) const;
  Sequence contract(const std::vector<Truck>& sequence) const;

 private:
  Side trucks_;
  Side orders_;
  IdVector<Truck, Index> class_of_truck_;
};

}  // namespace crossdock::one_door
