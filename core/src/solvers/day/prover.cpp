#include "solvers/day/prover.hpp"

#include <algorithm>
#include <bit>
#include <utility>

#include "solvers/day/by_starts.hpp"
#include "solvers/day/by_stretches.hpp"
#include "solvers/day/by_time_warp.hpp"
#include "solvers/day/left_justified.hpp"
#include "solvers/day/tightener.hpp"
#include "solvers/day/tuning.hpp"
#include "solvers/day/warped_doors.hpp"
#include "sort_by.hpp"

namespace crossdock::day {
namespace {

std::unique_ptr<doors::Tightener> tightener_with_heads(const doors::Dock& dock) {
  if (dock[0].heads.empty() && dock[1].heads.empty()) return std::make_unique<doors::Tightener>(dock);
  return std::make_unique<Tightener>(dock);
}

doors::Packers packers_with_heads(const doors::Side& side, const Rules& rules, std::size_t memory_bytes) {
  if (side.heads.empty()) return doors::packers_for(side, rules, memory_bytes);
  doors::Packers packers;
  if (side.size() <= tuning::packing::kMostOperations) {
    packers.push_back(std::make_unique<ByStarts>(side, rules, memory_bytes / 2));
    if (rules.pack_stretches) packers.push_back(std::make_unique<ByStretches>(side, rules, memory_bytes / 2));
  }
  if (packers.empty() || rules.local_search) packers.push_back(std::make_unique<ByTimeWarp>(side));
  return packers;
}

/// The completions if each operation of `sequence` in turn takes the door that is free first.
doors::ShortTimes packed_in_sequence(const doors::Side& side, const std::vector<Index>& sequence) {
  doors::ShortTimes completions(side.size());
  std::vector<Time> free_at(side.doors, 0);
  for (const Index operation : sequence) {
    Time& free = *std::min_element(free_at.begin(), free_at.end());
    free = std::max(free, side.head(operation)) + side.duration[operation];
    completions[operation] = static_cast<ShortTime>(free);
  }
  return completions;
}

}  // namespace

Prover::Prover(const Instance& instance, Question question, const Schedule& best, Time unit, const Rules& rules,
               std::size_t memory_bytes)
    : instance_(instance), question_(question), best_(best), unit_(unit), rules_(rules), memory_bytes_(memory_bytes) {
  rules_.first_cut = false;  // that rule takes no account of heads
  // What is neither due nor needed by an order that is due can go last, and delays nothing.
  const auto counts = [&](Order order) { return question == Question::kMakespan || instance.due(order); };
  for (const Order order : instance.orders()) {
    if (counts(order) && instance.duration(order) >= unit) orders_.push_back(order);
    last_due_ = std::max(last_due_, instance.due(order).value_or(0));
  }
  for (const Truck truck : instance.trucks()) {
    const auto orders = instance.successors(truck);
    const bool is_needed = question == Question::kMakespan || std::any_of(orders.begin(), orders.end(), counts);
    if (is_needed && instance.duration(truck) >= unit) trucks_.push_back(truck);
  }
}

doors::Dock Prover::dock() const {
  doors::Dock dock;
  const auto add = [&](doors::Side& side, Time duration, Time head) {
    side.load += side.duration.emplace_back(duration / unit_);
    side.heads.push_back(head / unit_);
  };
  constexpr Index kLeftOut = kMaxOperations;
  IdVector<Truck, Index> vertex_of(instance_.truck_count(), kLeftOut);
  for (const Truck truck : trucks_) {
    vertex_of[truck] = dock[0].size();
    add(dock[0], instance_.duration(truck), instance_.arrival(truck));
  }
  const Time end = question_ == Question::kMakespan ? horizon_ : last_due_;
  for (const Order order : orders_)
    add(dock[1], instance_.duration(order), end - std::min(end, instance_.due(order).value_or(end)));
  dock[1].neighbours = Adjacency<Index, Index>::group(dock[1].size(), [&](const auto& emit) {
    for (Index at = 0; at < orders_.size(); ++at) {
      for (const Truck truck : instance_.needs(orders_[at])) {
        if (vertex_of[truck] != kLeftOut) emit(at, vertex_of[truck]);
      }
    }
  });
  dock[0].neighbours = dock[1].neighbours.transposed(dock[0].size());
  dock[0].doors = std::clamp(dock[0].size(), Index{1}, instance_.doors().inbound);
  dock[1].doors = std::clamp(dock[1].size(), Index{1}, instance_.doors().outbound);
  for (doors::Side& side : dock) {
    if (std::all_of(side.heads.begin(), side.heads.end(), [](Time head) { return head == 0; })) side.heads.clear();
  }
  return dock;
}

void Prover::aim(Time value) {
  // Refuting a value must refute all that lies below the next multiple of the unit.
  horizon_ = question_ == Question::kMakespan ? value : last_due_ + value + unit_ - 1;
  if (!search_ || (question_ == Question::kMakespan && instance_.has_due_times())) {
    search_.emplace(dock_ = dock(), unit_, doors::DeadlineSearch::Parts{tightener_with_heads, packers_with_heads},
                    rules_, memory_bytes_);
    spent_ += 200 * (dock_[0].size() + dock_[1].size()) + 20 * Work{instance_.arc_count()};
  }
  runs_ = 0;
  begin_run();
}

void Prover::begin_run() {
  const Work operations = dock_[0].size() + dock_[1].size() + 1;
  left_in_run_ = tuning::search::kShortestRunPerOperation * operations << std::countr_zero(++runs_);
  search_->aim(horizon_);
  if (rules_.local_search) suggest_best();
  spent_ += 200 * operations;
}

/// Starts the packers from the best schedule. That misses the aim only at its worst places, so the search branches
/// there.
void Prover::suggest_best() {
  std::vector<Index> trucks = IdRange<Index>(dock_[0].size()).to_vector();
  std::vector<Index> orders = IdRange<Index>(dock_[1].size()).to_vector();
  sort_by(trucks, [&](Index at) { return best_.truck_start[trucks_[at]]; });
  sort_by(orders, [&](Index at) { return -best_.order_start[orders_[at]] - instance_.duration(orders_[at]); });
  search_->suggest({packed_in_sequence(dock_[0], trucks), packed_in_sequence(dock_[1], orders)});
}

doors::Outcome Prover::advance(Work& budget) {
  if (left_in_run_ <= 0) begin_run();
  budget -= std::exchange(spent_, 0);
  left_in_run_ -= budget;
  const doors::Outcome outcome = search_->advance(budget);
  left_in_run_ += budget;
  return outcome;
}

Schedule Prover::witness() const {
  const doors::Completions completions = search_->witness();
  IdVector<Truck, Time> truck_start(instance_.truck_count(), kNever);
  IdVector<Order, Time> order_start(instance_.order_count(), kNever);
  for (Index at = 0; at < trucks_.size(); ++at)
    truck_start[trucks_[at]] = completions[0][at] - instance_.duration(trucks_[at]);
  for (Index at = 0; at < orders_.size(); ++at) order_start[orders_[at]] = horizon_ - completions[1][at];
  return schedule_by_starts(instance_, truck_start, order_start);
}

}  // namespace crossdock::day
