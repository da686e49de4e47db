#include "solvers/shared/engine.hpp"

#include <cassert>
#include <numeric>
#include <utility>

#include "crossdock/bounds.hpp"
#include "crossdock/greedy.hpp"
#include "crossdock/pd2.hpp"

namespace crossdock::exact {

Engine::Engine(const Instance& instance) {
  const LowerBound bound = lower_bound(instance);
  status_.lower_bound = bound.value;
  status_.proof = bound.by_inbound ? Proof::kInboundLoad : Proof::kOutboundLoad;
  status_.worst_delay_bound = bound.worst_delay;
  for (const Truck truck : instance.trucks()) unit_ = std::gcd(unit_, instance.duration(truck));
  for (const Order order : instance.orders()) unit_ = std::gcd(unit_, instance.duration(order));
  if (!instance.has_times()) return;
  for (const Truck truck : instance.trucks()) unit_ = std::gcd(unit_, instance.arrival(truck));
  for (const Order order : instance.orders()) unit_ = std::gcd(unit_, instance.due(order).value_or(0));
}

Schedule Engine::paper_schedule(const Instance& instance) const {
  Schedule greedy = solve_greedy(instance).schedule;
  if (greedy.makespan == status_.lower_bound) return greedy;
  Schedule pd2 = solve_pd2(instance).schedule;
  return std::move(pd2.makespan < greedy.makespan ? pd2 : greedy);
}

void Engine::raise_bound(Time bound, Proof proof, bool by_parts) {
  bound = (bound + unit_ - 1) / unit_ * unit_;
  assert(bound <= status_.makespan);
  if (bound <= status_.lower_bound) return;
  status_.lower_bound = bound;
  status_.proof = proof;
  status_.by_parts = by_parts;
}

}  // namespace crossdock::exact
