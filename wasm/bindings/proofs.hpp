// What the lesson's proofs argue about.
#pragma once

#include "crossdock/pd2.hpp"
#include "crossdock/proofs.hpp"
#include "model.hpp"

namespace crossdock::wasm {

struct FullHeldBack {
  FullSchedule schedule;
  std::vector<Index> arcs_left;
};
template <>
inline constexpr auto kShape<FullHeldBack> = shape("HeldBack", field("schedule", &FullHeldBack::schedule),
                                                   field("arcsLeft", &FullHeldBack::arcs_left));

inline std::optional<FullHeldBack> held_back(const Instance& instance) {
  const std::optional<HeldBack> held = hold_back(instance);
  if (!held) return std::nullopt;
  return FullHeldBack{{instance, held->schedule}, held->arcs_left};
}

template <>
inline constexpr auto kShape<FinishLine> = shape("FinishLine", field("order", &FinishLine::order),
                                                 field("lacked", &FinishLine::lacked),
                                                 field("unloaded", &FinishLine::unloaded),
                                                 field("left", &FinishLine::left), field("time", &FinishLine::time));

inline std::optional<std::vector<FinishLine>> finish_lines_of_pd2(const Instance& instance) {
  const std::vector<FinishLine> lines = finish_lines(instance, solve_pd2(instance).schedule.order_sequence);
  return proves_theorem2(instance, lines) ? std::optional(lines) : std::nullopt;
}

template <>
inline constexpr auto kShape<Branch> = shape("Branch", field("parent", &Branch::parent), field("order", &Branch::order),
                                             field("ready", &Branch::ready), field("latest", &Branch::latest),
                                             field("outcome", &Branch::outcome));
template <>
inline constexpr auto kShape<SearchTree> = shape("SearchTree", field("branches", &SearchTree::branches),
                                                 field("meetsDeadline", &SearchTree::meets_deadline));

template <class Calls>
void list_proof_calls(Calls& calls) {
  calls.function("holdBack", kCall<&held_back>);
  calls.function("finishLines", kCall<&finish_lines_of_pd2>);
  calls.function("searchTree", kCall<&search_tree>);
}

}  // namespace crossdock::wasm
