#include "crossdock/instance.hpp"

#include <algorithm>
#include <numeric>
#include <string_view>
#include <unordered_set>
#include <utility>

#include "crossdock/error.hpp"

namespace crossdock {
namespace {

std::string name_of(const Operations& side, char letter, Index at) {
  return side.names.empty() ? letter + std::to_string(at + 1) : side.names[at];
}

Time validated_load(const Operations& side, char letter, const char* side_name) {
  const auto count = static_cast<std::int64_t>(side.durations.size());
  require_range(side_name, count, 0, kMaxOperations);
  if (!side.names.empty()) require_range("names", static_cast<std::int64_t>(side.names.size()), count, count);
  std::unordered_set<std::string_view> seen;
  for (const std::string& name : side.names) {
    if (name.empty()) throw Error("emptyName", letter + std::to_string(seen.size() + 1));
    if (!seen.insert(name).second) throw Error("duplicateName", name);
  }
  Time load = 0;
  for (Index at = 0; at < count; ++at) {
    const Time duration = side.durations[at];
    if (duration < 1 || duration > kMaxDuration) {
      throw Error("outOfRange", name_of(side, letter, at), {duration, 1, kMaxDuration});
    }
    load += duration;
  }
  return load;
}

Doors validated(Doors doors) {
  require_range("doors", doors.inbound, 1, kMaxDoors);
  require_range("doors", doors.outbound, 1, kMaxDoors);
  return doors;
}

void require_length(const char* subject, std::size_t length, Index count) {
  if (length > 0) require_range(subject, static_cast<std::int64_t>(length), count, count);
}

}  // namespace

Instance::Instance(Operations trucks, Operations orders, std::span<const Arc> arcs, Doors doors)
    : trucks_(std::move(trucks)),
      orders_(std::move(orders)),
      inbound_load_(validated_load(trucks_, 'A', "trucks")),
      outbound_load_(validated_load(orders_, 'B', "orders")),
      doors_(validated(doors)) {
  const auto n = static_cast<Index>(trucks_.durations.size());
  const auto m = static_cast<Index>(orders_.durations.size());
  for (const Arc& arc : arcs) {
    if (to_index(arc.truck) < n && to_index(arc.order) < m) continue;
    require_range("arc.truck", to_index(arc.truck), 0, std::int64_t{n} - 1);
    require_range("arc.order", to_index(arc.order), 0, std::int64_t{m} - 1);
  }
  successors_ = Adjacency<Order, Truck>::group(m, [&](const auto& emit) {
                  for (const Arc& arc : arcs) emit(arc.order, arc.truck);
                }).transposed(n);
  require_range("arcs", successors_.arc_count(), 0, kMaxArcs);
  needs_ = successors_.transposed(m);
}

Instance Instance::unit(Index trucks, Index orders, std::span<const Arc> arcs) {
  require_range("trucks", trucks, 0, kMaxOperations);
  require_range("orders", orders, 0, kMaxOperations);
  return {{std::vector<Time>(trucks, 1)}, {std::vector<Time>(orders, 1)}, arcs};
}

std::string Instance::name(Truck truck) const { return name_of(trucks_, 'A', to_index(truck)); }
std::string Instance::name(Order order) const { return name_of(orders_, 'B', to_index(order)); }

std::vector<Arc> Instance::arcs() const {
  std::vector<Arc> arcs;
  arcs.reserve(arc_count());
  for (const Order order : orders()) {
    for (const Truck truck : needs(order)) arcs.push_back({truck, order});
  }
  return arcs;
}

Instance Instance::reversed() const {
  std::vector<Arc> turned = arcs();
  for (Arc& arc : turned) arc = {Truck{to_index(arc.order)}, Order{to_index(arc.truck)}};
  return {orders_, trucks_, turned, {doors_.outbound, doors_.inbound}};
}

Instance Instance::with_doors(Doors doors) const {
  Instance copy = *this;
  copy.doors_ = validated(doors);
  return copy;
}

Instance Instance::with_times(Times times) const {
  require_length("arrivals", times.arrivals.size(), truck_count());
  require_length("due times", times.due.size(), order_count());
  for (const Time arrival : times.arrivals) require_range("arrival", arrival, 0, kMaxMoment);
  for (const std::optional<Time> due : times.due) require_range("due", due.value_or(0), 0, kMaxMoment);
  // A list that says nothing is dropped, so that the instance takes the quicker ways.
  if (std::all_of(times.arrivals.begin(), times.arrivals.end(), [](Time arrival) { return arrival == 0; }))
    times.arrivals.clear();
  if (std::none_of(times.due.begin(), times.due.end(), [](std::optional<Time> due) { return due.has_value(); }))
    times.due.clear();
  Instance copy = *this;
  copy.times_ = std::move(times);
  return copy;
}

Instance Instance::with_merged_doors() const {
  Instance merged = with_doors({});
  merged.times_ = {};
  const Time scale = std::lcm(doors_.inbound, doors_.outbound);
  for (Time& duration : merged.trucks_.durations) duration *= scale / doors_.inbound;
  for (Time& duration : merged.orders_.durations) duration *= scale / doors_.outbound;
  merged.inbound_load_ *= scale / doors_.inbound;
  merged.outbound_load_ *= scale / doors_.outbound;
  return merged;
}

void require_single_doors(const Instance& instance) {
  if (!instance.doors().are_single()) throw Error("needsOneDoor", "doors");
}

void require_as_in_paper(const Instance& instance) {
  require_single_doors(instance);
  if (instance.has_times()) throw Error("needsNoTimes", "times");
}

}  // namespace crossdock
