#include "crossdock/proofs.hpp"

#include <algorithm>
#include <bitset>
#include <unordered_set>
#include <utility>

#include "crossdock/bounds.hpp"
#include "crossdock/error.hpp"
#include "crossdock/greedy.hpp"

namespace crossdock {
namespace {

using Trucks = std::bitset<kMaxTreeSide>;
using Outcome = Branch::Outcome;

class TreeSearch {
 public:
  TreeSearch(const Instance& instance, Time deadline)
      : instance_(instance), deadline_(deadline), needs_(instance.order_count()) {
    for (const Arc& arc : instance.arcs()) needs_[arc.order].set(to_index(arc.truck));
  }

  SearchTree run() && {
    const bool loads_fit = std::max(instance_.inbound_load(), instance_.outbound_load()) <= deadline_;
    const bool meets_deadline = loads_fit && branch_from({}, std::nullopt);
    return {std::move(branches_), meets_deadline};
  }

 private:
  bool is_ready(Order order, Trucks unloaded) const { return (needs_[order] & ~unloaded).none(); }

  Time unloading_time(Trucks unloaded) const {
    Time time = 0;
    for (const Truck truck : instance_.trucks()) time += unloaded[to_index(truck)] ? instance_.duration(truck) : 0;
    return time;
  }

  bool branch_from(Trucks unloaded, std::optional<Index> parent) {
    Time work_left = 0;
    for (const Order order : instance_.orders()) work_left += is_ready(order, unloaded) ? 0 : instance_.duration(order);
    if (work_left == 0) return true;

    const Time latest = deadline_ - work_left;
    for (const Order order : instance_.orders()) {
      if (is_ready(order, unloaded)) continue;
      const Trucks next = unloaded | needs_[order];
      const Time ready = unloading_time(next);
      const auto place = static_cast<Index>(branches_.size());
      branches_.push_back({parent, order, ready, latest, ready > latest ? Outcome::kTooLate : Outcome::kSeen});
      if (ready > latest || !seen_.insert(next).second) continue;
      const bool succeeds = branch_from(next, place);
      branches_[place].outcome = succeeds ? Outcome::kSucceeds : Outcome::kDeadEnd;
      if (succeeds) return true;
    }
    return false;
  }

  const Instance& instance_;
  Time deadline_;
  IdVector<Order, Trucks> needs_;
  std::unordered_set<Trucks> seen_;
  std::vector<Branch> branches_;
};

}  // namespace

std::optional<HeldBack> hold_back(const Instance& instance) {
  GreedyResult greedy = solve_greedy(instance);
  if (!greedy.q || !greedy.upper_bound) return std::nullopt;
  HeldBack held{std::move(greedy.schedule), {instance.arc_count()}};
  for (const Truck truck : held.schedule.truck_sequence) {
    held.arcs_left.push_back(held.arcs_left.back() - instance.degree(truck));
  }
  Time start = *greedy.q;
  for (const Order order : held.schedule.order_sequence) held.schedule.order_start[order] = start++;
  held.schedule.makespan = *greedy.upper_bound;
  return held;
}

std::vector<FinishLine> finish_lines(const Instance& instance, const std::vector<Order>& taken) {
  // This refuses what is not a sequence of the orders.
  schedule_for(instance, instance.trucks().to_vector(), taken);
  IdVector<Truck, bool> is_unloaded(instance.truck_count(), false);
  std::vector<FinishLine> lines;
  Index unloaded = 0;
  Index left = instance.order_count();
  for (const Order order : taken) {
    Index lacked = 0;
    for (const Truck truck : instance.needs(order)) {
      lacked += is_unloaded[truck] ? 0 : 1;
      is_unloaded[truck] = true;
    }
    unloaded += lacked;
    lines.push_back({order, lacked, unloaded, left--});
  }
  return lines;
}

bool proves_theorem2(const Instance& instance, const std::vector<FinishLine>& lines) {
  const std::optional<Time> bound = lemma1_bound(instance);
  if (!bound) return false;
  const Time n = instance.truck_count();
  // With this start, the first order's line too lies t - 1 to the right of the one before.
  Time before = instance.order_count() + 1;
  Time furthest = 0;
  for (const FinishLine& line : lines) {
    const Time t = line.lacked;
    const Time trucks_left = n - line.unloaded + t;
    if (line.time() != before + t - 1) return false;
    if (t >= 2 && (2 * trucks_left < t * line.left || line.time() > n + 2)) return false;
    before = line.time();
    furthest = std::max(furthest, line.time());
  }
  return furthest == *bound;
}

SearchTree search_tree(const Instance& instance, Time deadline) {
  require_as_in_paper(instance);
  require_range("trucks", instance.truck_count(), 0, kMaxTreeSide);
  require_range("orders", instance.order_count(), 0, kMaxTreeSide);
  return TreeSearch(instance, deadline).run();
}

}  // namespace crossdock
