// The exact solver, which JavaScript runs a slice at a time.
#pragma once

#include "crossdock/exact.hpp"
#include "model.hpp"

namespace crossdock::wasm {

template <>
inline constexpr auto kShape<ExactOptions> = shape("SearchOptions", field("memoryBytes", &ExactOptions::memory_bytes),
                                                   field("seed", &ExactOptions::seed),
                                                   field("focus", &ExactOptions::focus));
template <>
inline constexpr auto kShape<Limits> = shape("Limits", field("seconds", &Limits::seconds),
                                             field("work", &Limits::work));

struct Status : ExactStatus {
  bool has_due_times;
};

template <class Value>
constexpr auto with_due_times(Value ExactStatus::*member) {
  return [member](const Status& status) { return given_if(status.has_due_times, status.*member); };
}

template <>
inline constexpr auto kShape<Status> = shape("SearchStatus", field("makespan", &Status::makespan),
                                             field("lowerBound", &Status::lower_bound),
                                             field("optimal", &Status::optimal), field("proof", &Status::proof),
                                             field("byParts", &Status::by_parts), field("work", &Status::work),
                                             field("worstDelay", with_due_times(&Status::worst_delay)),
                                             field("worstDelayBound", with_due_times(&Status::worst_delay_bound)),
                                             field("totalDelay", with_due_times(&Status::total_delay)),
                                             field("polishing", with_due_times(&Status::polishing)));

/// It keeps the instance, which must outlive the solver.
struct Search {
  Search(Instance given, const ExactOptions& options) : instance(std::move(given)), solver(instance, options) {}
  Instance instance;
  ExactSolver solver;
};
template <>
inline constexpr const char* kClassName<Search> = "Search";

inline std::shared_ptr<Search> start_search(Instance instance, const ExactOptions& options) {
  return std::make_shared<Search>(std::move(instance), options);
}

inline Status run_search(Search& search, const Limits& limits) {
  return {search.solver.run(limits), search.instance.has_due_times()};
}

inline void offer_to(Search& search, const std::vector<Truck>& trucks, const Omissible<std::vector<Order>>& orders) {
  if (orders) {
    search.solver.offer(trucks, *orders);
  } else {
    search.solver.offer(trucks);
  }
}

inline FullSchedule best_of(Search& search) { return {search.instance, search.solver.schedule()}; }

template <class Calls>
void list_search_calls(Calls& calls) {
  calls.function("startSearch", kCall<&start_search>);
  calls.method("run", kCall<&run_search>);
  calls.method("offer", kCall<&offer_to>);
  calls.method("schedule", kCall<&best_of>);
}

}  // namespace crossdock::wasm
