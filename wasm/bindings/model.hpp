// The instance and its schedules as they cross. A new field of the model goes into `Packed` and its two conversions.
#pragma once

#include <utility>
#include <vector>

#include "crossdock/day.hpp"
#include "crossdock/schedule.hpp"
#include "shape.hpp"

namespace crossdock::wasm {

template <>
inline constexpr auto kShape<Doors> = shape("Doors", field("inbound", &Doors::inbound),
                                            field("outbound", &Doors::outbound));

struct PackedTimes {
  static constexpr Index kNotDue = ~Index{0};
  std::vector<Index> arrivals;
  std::vector<Index> due;
};
template <>
inline constexpr auto kShape<PackedTimes> = shape("PackedTimes", field("arrivals", &PackedTimes::arrivals),
                                                  field("due", &PackedTimes::due));

/// An instance as a few lists of numbers, which are quick to copy. It has no names.
struct Packed {
  std::vector<Index> inbound;  // the durations
  std::vector<Index> outbound;
  std::vector<Index> arcs;  // a truck, its order, the next truck, and so on
  Omissible<Doors> doors;
  Omissible<PackedTimes> times;
};
template <>
inline constexpr auto kShape<Packed> = shape("Packed", field("inbound", &Packed::inbound),
                                             field("outbound", &Packed::outbound), field("arcs", &Packed::arcs),
                                             field("doors", &Packed::doors), field("times", &Packed::times));

inline std::vector<Index> ends_of(const std::vector<Arc>& arcs) {
  std::vector<Index> ends;
  ends.reserve(2 * arcs.size());
  for (const Arc& arc : arcs) ends.insert(ends.end(), {to_index(arc.truck), to_index(arc.order)});
  return ends;
}

template <>
struct StandIn<Instance> {
  using Type = Packed;

  static Instance in(Packed packed) {
    std::vector<Arc> arcs(packed.arcs.size() / 2);
    for (std::size_t at = 0; at < arcs.size(); ++at)
      arcs[at] = {Truck{packed.arcs[2 * at]}, Order{packed.arcs[2 * at + 1]}};
    packed.arcs = std::vector<Index>();  // up to 16 MB, which the instance can use again
    Instance instance({{packed.inbound.begin(), packed.inbound.end()}},
                      {{packed.outbound.begin(), packed.outbound.end()}}, arcs, packed.doors.value_or(Doors{}));
    if (!packed.times) return instance;
    Times times{.arrivals = {packed.times->arrivals.begin(), packed.times->arrivals.end()}};
    for (const Index due : packed.times->due)
      times.due.push_back(due == PackedTimes::kNotDue ? std::nullopt : std::optional<Time>(due));
    return instance.with_times(std::move(times));
  }

  /// Only generated instances go out, and those have no times.
  static Packed out(const Instance& instance) {
    Packed packed{{}, {}, ends_of(instance.arcs()), instance.doors(), {}};
    for (const Truck truck : instance.trucks()) packed.inbound.push_back(static_cast<Index>(instance.duration(truck)));
    for (const Order order : instance.orders()) packed.outbound.push_back(static_cast<Index>(instance.duration(order)));
    return packed;
  }
};

/// What the checker reads of a schedule.
template <>
inline constexpr auto kShape<Schedule> = shape("Timetable", field("makespan", &Schedule::makespan),
                                               field("inboundStart", &Schedule::truck_start),
                                               field("outboundStart", &Schedule::order_start),
                                               field("inboundDoor", &Schedule::truck_door),
                                               field("outboundDoor", &Schedule::order_door));

struct Gap : IdleGap {
  Omissible<Index> door_of_several;
};
template <>
inline constexpr auto kShape<Gap> = shape("IdleGap", field("start", &Gap::start), field("end", &Gap::end),
                                          field("order", &Gap::order), field("truck", &Gap::truck),
                                          field("door", &Gap::door_of_several));

template <>
inline constexpr auto kShape<LateOrder> = shape("LateOrder", field("order", &LateOrder::order),
                                                field("delay", &LateOrder::delay),
                                                field("leastDelay", &LateOrder::least_delay),
                                                field("truck", &LateOrder::truck),
                                                field("truckWait", &LateOrder::truck_wait),
                                                field("orderWait", &LateOrder::order_wait));

/// A schedule with all that the charts and the lists show of it.
struct FullSchedule : Schedule {
  FullSchedule(const Instance& instance, Schedule schedule) : Schedule(std::move(schedule)) {
    const bool has_doors = !instance.doors().are_single();
    for (const IdleGap& gap : idle_gaps(instance, *this)) gaps.push_back({gap, given_if(has_doors, gap.door)});
    if (has_doors) {
      inbound_door = truck_door;
      outbound_door = order_door;
    }
    if (instance.has_due_times()) {
      const Delays delays = delays_of(instance, *this);
      worst_delay = delays.worst;
      total_delay = delays.total;
      late = late_orders(instance, *this);
    }
  }

  std::vector<Gap> gaps;
  Omissible<std::vector<Index>> inbound_door;
  Omissible<std::vector<Index>> outbound_door;
  Omissible<Time> worst_delay;
  Omissible<Time> total_delay;
  Omissible<std::vector<LateOrder>> late;
};
template <>
inline constexpr auto kShape<FullSchedule> =
    shape("Schedule", field("makespan", &Schedule::makespan), field("inboundSequence", &Schedule::truck_sequence),
          field("outboundSequence", &Schedule::order_sequence), field("inboundStart", &Schedule::truck_start),
          field("outboundStart", &Schedule::order_start), field("release", &Schedule::release),
          field("gaps", &FullSchedule::gaps), field("inboundDoor", &FullSchedule::inbound_door),
          field("outboundDoor", &FullSchedule::outbound_door), field("worstDelay", &FullSchedule::worst_delay),
          field("totalDelay", &FullSchedule::total_delay), field("late", &FullSchedule::late));

}  // namespace crossdock::wasm
