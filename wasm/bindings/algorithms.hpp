// The listed algorithms, their steps, the bounds and the checker.
#pragma once

#include "crossdock/algorithms.hpp"
#include "crossdock/bounds.hpp"
#include "crossdock/checker.hpp"
#include "crossdock/marking.hpp"
#include "model.hpp"
#include "model/completed.hpp"

namespace crossdock::wasm {

template <>
inline constexpr auto kShape<ListedAlgorithm> =
    shape("ListedAlgorithm", field("id", [](const ListedAlgorithm& listed) { return std::string(listed.id); }),
          field("takesRule", &ListedAlgorithm::takes_rule), field("hasSteps", &ListedAlgorithm::has_steps),
          field("theorem", &ListedAlgorithm::theorem), field("isForTimes", &ListedAlgorithm::is_for_times));

struct Choice {
  std::string algorithm;
  std::string rule;
};
template <>
inline constexpr auto kShape<Choice> = shape("Choice", field("algorithm", &Choice::algorithm),
                                             field("rule", &Choice::rule));

template <>
struct StandIn<Algorithm> {
  using Type = Choice;
  static Algorithm in(const Choice& choice) { return make_algorithm(choice.algorithm, choice.rule); }
};

template <>
inline constexpr auto kShape<Block> = shape("Block", field("level", &Block::level),
                                            field("firstTruck", &Block::first_truck),
                                            field("truckCount", &Block::truck_count),
                                            field("firstOrder", &Block::first_order),
                                            field("orderCount", &Block::order_count), field("head", &Block::head),
                                            field("tail", &Block::tail), field("length", &Block::length));

struct Solved : Explained {
  FullSchedule full_schedule;
  Time lower_bound;
  Omissible<Time> worst_delay_bound;
};
template <>
inline constexpr auto kShape<Solved> = shape("Solved", field("schedule", &Solved::full_schedule),
                                             field("lowerBound", &Solved::lower_bound), field("q", &Solved::q),
                                             field("upperBound", &Solved::upper_bound),
                                             field("blocks", &Solved::blocks),
                                             field("startInBlock", &Solved::start_in_block),
                                             field("values", &Solved::values),
                                             field("worstDelayBound", &Solved::worst_delay_bound));

inline Solved run_algorithm(const Algorithm& algorithm, const Instance& instance) {
  Explained result = algorithm.run(instance);
  FullSchedule schedule(instance, std::exchange(result.schedule, {}));
  const LowerBound bound = lower_bound(instance);
  return {std::move(result), std::move(schedule), bound.value, given_if(instance.has_due_times(), bound.worst_delay)};
}

template <>
inline constexpr auto kShape<step::CountDegrees> = shape("CountDegrees", field("degrees", &step::CountDegrees::degree),
                                                         field("successorDegrees",
                                                               &step::CountDegrees::successor_degrees));
template <>
inline constexpr auto kShape<step::RankTruck> = shape("RankTruck", field("truck", &step::RankTruck::truck),
                                                      field("reason", &step::RankTruck::reason),
                                                      field("rival", &step::RankTruck::rival),
                                                      field("allowed", &step::RankTruck::allowed));
template <>
inline constexpr auto kShape<step::FindQ> = shape("FindQ", field("q", &step::FindQ::q),
                                                  field("covered", &step::FindQ::covered),
                                                  field("threshold", &step::FindQ::threshold));
template <>
inline constexpr auto kShape<step::ReleaseOrders> = shape("ReleaseOrders");
template <>
inline constexpr auto kShape<step::PlaceOrder> = shape("PlaceOrder", field("order", &step::PlaceOrder::order),
                                                       field("machineFree", &step::PlaceOrder::machine_free),
                                                       field("allowed", &step::PlaceOrder::allowed));
template <>
inline constexpr auto kShape<step::TakeReadyOrder> = shape("TakeReadyOrder",
                                                           field("order", &step::TakeReadyOrder::order),
                                                           field("allowed", &step::TakeReadyOrder::allowed));
template <>
inline constexpr auto kShape<step::ChooseOrder> = shape("ChooseOrder", field("order", &step::ChooseOrder::order),
                                                        field("missing", &step::ChooseOrder::missing),
                                                        field("block", &step::ChooseOrder::block),
                                                        field("opensBlock", &step::ChooseOrder::opens_block),
                                                        field("allowed", &step::ChooseOrder::allowed));
template <>
inline constexpr auto kShape<step::UnloadTruck> = shape("UnloadTruck", field("truck", &step::UnloadTruck::truck),
                                                        field("order", &step::UnloadTruck::order),
                                                        field("remaining", &step::UnloadTruck::remaining));
template <>
inline constexpr auto kShape<step::AssembleOrder> = shape("AssembleOrder", field("order", &step::AssembleOrder::order));

inline Steps steps_of(const Algorithm& algorithm, const Instance& instance) {
  Steps steps;
  algorithm.run(instance, &steps);
  return steps;
}

struct OutsideD2 {
  std::vector<Truck> trucks;
  std::vector<Index> degrees;
};
template <>
inline constexpr auto kShape<OutsideD2> = shape("OutsideD2", field("trucks", &OutsideD2::trucks),
                                                field("degrees", &OutsideD2::degrees));

struct Bounds : LowerBound {
  Time printed_bound;
  std::optional<Time> lemma1;
  bool unit_durations;
  bool in_d2;
  OutsideD2 outside_d2;
};
template <>
inline constexpr auto kShape<Bounds> =
    shape("Bounds", field("lowerBound", &Bounds::value), field("inboundLoad", &Bounds::inbound_load),
          field("leastTail", &Bounds::least_tail), field("outboundLoad", &Bounds::outbound_load),
          field("leastHead", &Bounds::least_head), field("printedBound", &Bounds::printed_bound),
          field("lemma1", &Bounds::lemma1), field("unitDurations", &Bounds::unit_durations),
          field("inD2", &Bounds::in_d2), field("outsideD2", &Bounds::outside_d2));

inline Bounds bounds_of(const Instance& instance) {
  const D2Test d2 = test_d2(instance);
  OutsideD2 outside{d2.wrong_degree, {}};
  for (const Truck truck : outside.trucks) outside.degrees.push_back(instance.degree(truck));
  return {lower_bound(instance),
          printed_lower_bound(instance),
          lemma1_bound(instance),
          d2.unit_durations,
          d2.holds(),
          outside};
}

inline FullSchedule schedule_of(const Instance& instance, const std::vector<Truck>& trucks,
                                const Omissible<std::vector<Order>>& orders) {
  return {instance, orders ? schedule_for(instance, trucks, *orders) : schedule_for(instance, trucks)};
}

template <>
inline constexpr auto kShape<Violation> = shape("Violation", field("kind", &Violation::kind),
                                                field("machine", &Violation::machine),
                                                field("operation", &Violation::operation));

struct Jobs : Schedule {};
template <>
inline constexpr auto kShape<Jobs> = shape("Jobs", field("inboundSequence", &Jobs::truck_sequence),
                                           field("outboundSequence", &Jobs::order_sequence),
                                           field("inboundStart", &Jobs::truck_start),
                                           field("outboundStart", &Jobs::order_start),
                                           field("inboundDoor", &Jobs::truck_door),
                                           field("outboundDoor", &Jobs::order_door));

/// One of the two is given.
struct Restored {
  Omissible<FullSchedule> schedule;
  Omissible<Violation> violation;
};
template <>
inline constexpr auto kShape<Restored> = shape("Restored", field("schedule", &Restored::schedule),
                                               field("violation", &Restored::violation));

inline Restored restore(const Instance& instance, const Jobs& jobs) {
  Schedule schedule = completed(instance, jobs);
  if (const std::optional<Violation> violation = check_schedule(instance, schedule)) return {{}, *violation};
  return {FullSchedule(instance, std::move(schedule)), {}};
}

template <class Calls>
void list_algorithm_calls(Calls& calls) {
  calls.function("algorithms", kCall<&list_algorithms>);
  calls.function("runAlgorithm", kCall<&run_algorithm>);
  calls.function("steps", kCall<&steps_of>);
  calls.function("bounds", kCall<&bounds_of>);
  calls.function("schedule", kCall<&schedule_of>);
  calls.function("check", kCall<&check_schedule>);
  calls.function("restore", kCall<&restore>);
  calls.function("departureFromGreedy", kCall<&departure_from_greedy>);
  calls.function("departureFromPd2", kCall<&departure_from_pd2>);
}

}  // namespace crossdock::wasm
