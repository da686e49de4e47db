#include "solvers/one_door/graph.hpp"

#include <algorithm>
#include <bit>
#include <limits>
#include <utility>

#include "crossdock/random.hpp"

namespace crossdock::one_door {
namespace {

constexpr Index kIsolated = std::numeric_limits<Index>::max();

template <class Id>
struct Classes {
  IdVector<Id, Index> of;
  std::vector<Id> first_member;
};

/// Sorts one side into classes with the same neighbours, and adds up their weights in `side`.
template <class Id, class Neighbours>
Classes<Id> classify(const Instance& instance, Index count, const Neighbours& neighbours, bool merge, Side& side) {
  Classes<Id> classes{IdVector<Id, Index>(count, kIsolated), {}};
  const std::size_t mask = (std::size_t{2} << std::bit_width(count)) - 1;
  std::vector<Index> table(mask + 1, kIsolated);
  for (const Id id : IdRange<Id>(count)) {
    const auto row = neighbours(id);
    if (row.empty()) continue;
    std::uint64_t hash = merge ? 0 : mix_bits(to_index(id));
    for (const auto neighbour : row) hash += mix_bits(to_index(neighbour));
    auto slot = static_cast<std::size_t>(hash & mask);
    for (; table[slot] != kIsolated; slot = (slot + 1) & mask) {
      const auto other = neighbours(classes.first_member[table[slot]]);
      if (merge && std::equal(row.begin(), row.end(), other.begin(), other.end())) break;
    }
    if (table[slot] == kIsolated) {
      table[slot] = side.size();
      classes.first_member.push_back(id);
      side.weight.push_back(0);
    }
    classes.of[id] = table[slot];
    side.weight[table[slot]] += instance.duration(id);
    side.load += instance.duration(id);
  }
  return classes;
}

}  // namespace

std::vector<Time> View::need_loads() const {
  std::vector<Time> loads(orders.size(), 0);
  for (Index order = 0; order < orders.size(); ++order) {
    for (const Index truck : orders.neighbours[order]) loads[order] += trucks.weight[truck];
  }
  return loads;
}

std::vector<Time> View::profile(const Sequence& truck_sequence) const {
  // Walking backwards, an order is first met at the truck that releases it.
  std::vector<Time> unmet = orders.weight;
  std::vector<Time> profile(truck_sequence.size());
  Time height = trucks.load;
  for (std::size_t at = truck_sequence.size(); at-- > 0;) {
    for (const Index order : trucks.neighbours[truck_sequence[at]]) height += std::exchange(unmet[order], 0);
    profile[at] = height;
    height -= trucks.weight[truck_sequence[at]];
  }
  return profile;
}

Time View::makespan(const Sequence& truck_sequence) const {
  const std::vector<Time> heights = profile(truck_sequence);
  return heights.empty() ? 0 : *std::max_element(heights.begin(), heights.end());
}

Sequence View::trucks_for(std::span<const Index> order_sequence) const {
  Sequence sequence;
  sequence.reserve(trucks.size());
  std::vector<std::uint8_t> taken(trucks.size(), 0);
  for (const Index order : order_sequence) {
    if (sequence.size() == trucks.size()) break;
    for (const Index truck : orders.neighbours[order]) {
      if (taken[truck] == 0) sequence.push_back(truck);
      taken[truck] = 1;
    }
  }
  return sequence;
}

Sequence View::mirrored(const Sequence& truck_sequence) const {
  return reversed().trucks_for(Sequence(truck_sequence.rbegin(), truck_sequence.rend()));
}

Graph::Graph(const Instance& instance, bool merge_twins) {
  auto trucks = classify<Truck>(
      instance, instance.truck_count(), [&](Truck truck) { return instance.successors(truck); }, merge_twins, trucks_);
  const auto orders = classify<Order>(
      instance, instance.order_count(), [&](Order order) { return instance.needs(order); }, merge_twins, orders_);
  trucks_.neighbours = Adjacency<Index, Index>::group(orders_.size(), [&](const auto& emit) {
                         for (Index order = 0; order < orders_.size(); ++order) {
                           for (const Truck truck : instance.needs(orders.first_member[order]))
                             emit(order, trucks.of[truck]);
                         }
                       }).transposed(trucks_.size());
  orders_.neighbours = trucks_.neighbours.transposed(orders_.size());
  class_of_truck_ = std::move(trucks.of);
}

std::vector<Truck> Graph::expand(const Sequence& sequence) const {
  const Index isolated = trucks_.size();
  const auto members = Adjacency<Index, Truck>::group(isolated + 1, [&](const auto& emit) {
    for (const Truck truck : IdRange<Truck>(static_cast<Index>(class_of_truck_.size()))) {
      emit(std::min(class_of_truck_[truck], isolated), truck);
    }
  });
  std::vector<Truck> trucks;
  trucks.reserve(class_of_truck_.size());
  const auto append = [&](Index group) { trucks.insert(trucks.end(), members[group].begin(), members[group].end()); };
  std::for_each(sequence.begin(), sequence.end(), append);
  append(isolated);
  return trucks;
}

Sequence Graph::contract(const std::vector<Truck>& sequence) const {
  // Twins join their last member, which delays no order.
  Sequence classes;
  std::vector<bool> taken(trucks_.size(), false);
  for (auto truck = sequence.rbegin(); truck != sequence.rend(); ++truck) {
    const Index group = class_of_truck_[*truck];
    if (group == kIsolated || taken[group]) continue;
    taken[group] = true;
    classes.push_back(group);
  }
  std::reverse(classes.begin(), classes.end());
  return classes;
}

}  // namespace crossdock::one_door
