// Runs a typed rule. The trucks wait in a heap by their values, and a choice scores again only those whose facts it
// changes.
#include <algorithm>
#include <array>
#include <utility>

#include "algorithms/shares.hpp"
#include "crossdock/algorithms.hpp"
#include "indexed_heap.hpp"
#include "model/own_limits.hpp"
#include "rules/program.hpp"

namespace crossdock {
namespace {

using rules::Fact;

/// One order that needs n trucks changes `missing` n^2 / 2 times. Past these many steps, a few seconds, a run is
/// refused.
constexpr std::int64_t kMostSteps = 2'000'000'000;
constexpr std::int64_t kStepsPerInstruction = 4;
constexpr std::int64_t kStepsPerScoring = 30;

IdVector<Truck, rules::Facts> opening_facts(const Instance& instance, const rules::Program& program) {
  IdVector<Truck, rules::Facts> all(instance.truck_count());
  const auto shares = program.uses(Fact::kShare) ? work_shares(instance) : IdVector<Truck, double>(all.size());
  const bool uses_due = program.uses(Fact::kDue);
  for (const Truck truck : instance.trucks()) {
    rules::Facts& facts = all[truck];
    facts[Fact::kDuration] = static_cast<double>(instance.duration(truck));
    facts[Fact::kSuccessors] = instance.degree(truck);
    facts[Fact::kShare] = shares[truck];
    facts[Fact::kArrival] = static_cast<double>(instance.arrival(truck));
    facts[Fact::kDue] = uses_due ? static_cast<double>(needed_by(instance, truck)) : 0;
    for (const Order order : instance.successors(truck)) {
      const double needs = instance.degree(order);
      const auto duration = static_cast<double>(instance.duration(order));
      facts[Fact::kMissing] = facts[Fact::kNeeds] == 0 ? needs : std::min(facts[Fact::kMissing], needs);
      facts[Fact::kWork] += duration;
      facts[Fact::kNeeds] += needs;
      facts[Fact::kReleases] += needs == 1 ? duration : 0;
    }
  }
  return all;
}

class Dispatch {
 public:
  Dispatch(const Instance& instance, const rules::Program& program)
      : instance_(instance),
        program_(program),
        follows_releases_(program.uses(Fact::kReleases)),
        follows_missing_(program.uses(Fact::kMissing)),
        facts_(opening_facts(instance, program)),
        later_count_(program.value_count - std::min(program.value_count, kLeading)),
        later_values_(std::size_t{instance.truck_count()} * later_count_),
        waiting_(opening_values(), Before{this}) {
    for (const Truck truck : instance.trucks()) missing_.push_back(static_cast<Index>(facts_[truck][Fact::kMissing]));
    if (!follows_releases_ && !follows_missing_) return;
    lacked_.reserve(instance.arc_count());
    for (const Order order : instance.orders()) {
      const Index degree = instance.degree(order);
      orders_.push_back({degree, degree, static_cast<Index>(lacked_.size()), degree});
      lacked_.insert(lacked_.end(), instance.needs(order).begin(), instance.needs(order).end());
    }
  }

  Explained run() && {
    std::vector<Truck> sequence;
    std::vector<double> chosen_at;
    while (!waiting_.empty()) {
      const Truck truck{waiting_.pop()};
      sequence.push_back(truck);
      chosen_at.resize(chosen_at.size() + program_.value_count);
      program_.evaluate(facts_[truck], &chosen_at[chosen_at.size() - program_.value_count]);
      if (follows_releases_ || follows_missing_) unload(truck);
    }
    return {.schedule = schedule_for(instance_, std::move(sequence)), .values = std::move(chosen_at)};
  }

 private:
  /// The heap holds each truck's leading values, which settle most comparisons without a look elsewhere in memory.
  static constexpr Index kLeading = 2;
  using Leading = std::array<double, kLeading>;

  struct Before {
    Dispatch* dispatch;
    bool operator()(const std::pair<Leading, Index>& left, const std::pair<Leading, Index>& right) const {
      if (left.first[0] != right.first[0]) return left.first[0] > right.first[0];
      if (left.first[1] != right.first[1]) return left.first[1] > right.first[1];
      const double* lefts = dispatch->later_values_of(Truck{left.second});
      const double* rights = dispatch->later_values_of(Truck{right.second});
      for (Index at = 0; at < dispatch->later_count_; ++at) {
        if (lefts[at] != rights[at]) return lefts[at] > rights[at];
      }
      return left.second < right.second;
    }
  };

  struct Waiting {
    Index lacks;
    Index most_missing;  // no truck of this order has a larger `missing`
    Index first;         // its run of `lacked_`, which may still hold trucks that are unloaded
    Index count;
  };

  double* later_values_of(Truck truck) { return later_values_.data() + std::size_t{to_index(truck)} * later_count_; }

  Leading score(Truck truck) {
    program_.evaluate(facts_[truck], scored_.data());
    for (Index at = 0; at < later_count_; ++at) later_values_of(truck)[at] = scored_[kLeading + at];
    return {scored_[0], scored_[1]};
  }

  std::vector<Leading> opening_values() {
    std::vector<Leading> values;
    values.reserve(instance_.truck_count());
    for (const Truck truck : instance_.trucks()) values.push_back(score(truck));
    return values;
  }

  void unload(Truck truck) {
    missing_[truck] = 0;
    for (const Order order : instance_.successors(truck)) {
      Waiting& waiting = orders_[order];
      --waiting.lacks;
      const bool may_lower_missing = follows_missing_ && waiting.lacks < waiting.most_missing;
      if (waiting.lacks == 1 || (waiting.lacks > 1 && may_lower_missing)) tell_trucks(order, waiting);
    }
    if (steps_ > kMostSteps) throw Error("ruleTooSlow", "missing");
  }

  void tell_trucks(Order order, Waiting& waiting) {
    const bool adds_release = follows_releases_ && waiting.lacks == 1;
    const auto trucks = std::span(lacked_).subspan(waiting.first, waiting.count);
    steps_ += waiting.count;
    waiting.count = waiting.most_missing = 0;
    for (const Truck truck : trucks) {
      Index& missing = missing_[truck];
      trucks[waiting.count] = truck;
      waiting.count += missing > 0 ? 1 : 0;
      if ((follows_missing_ && waiting.lacks < missing) || (adds_release && missing > 0)) {
        facts_[truck][Fact::kMissing] = missing = waiting.lacks;
        facts_[truck][Fact::kReleases] += adds_release ? static_cast<double>(instance_.duration(order)) : 0;
        score_again(truck);
      }
      waiting.most_missing = std::max(waiting.most_missing, missing);
    }
  }

  void score_again(Truck truck) {
    waiting_.change(to_index(truck), score(truck));
    steps_ += follows_missing_ ? kStepsPerScoring + kStepsPerInstruction * std::ssize(program_.instructions) : 0;
  }

  const Instance& instance_;
  const rules::Program& program_;
  bool follows_releases_;
  bool follows_missing_;
  IdVector<Truck, rules::Facts> facts_;
  Index later_count_;
  std::vector<double> later_values_;
  std::array<double, kMaxRuleValues> scored_{};
  IndexedHeap<Leading, Before> waiting_;
  IdVector<Truck, Index> missing_;  // the fact again, packed close; 0 once the truck is unloaded
  IdVector<Order, Waiting> orders_;
  std::vector<Truck> lacked_;
  std::int64_t steps_ = 0;
};

Algorithm make_rule(std::string_view text) {
  const auto explain = [program = rules::parse(text)](const Instance& instance, Steps* /*steps*/) {
    return Dispatch(instance, program).run();
  };
  return {[explain](const Instance& instance) { return explain(instance, nullptr).schedule.truck_sequence; }, explain};
}

}  // namespace

ListedAlgorithm rule_entry() { return {.id = "rule", .make = make_rule, .takes_rule = true}; }

}  // namespace crossdock
