#include "crossdock/exercises.hpp"

#include <algorithm>
#include <utility>

#include "crossdock/bounds.hpp"
#include "crossdock/error.hpp"
#include "crossdock/exact.hpp"
#include "crossdock/greedy.hpp"
#include "crossdock/pd2.hpp"
#include "sort_by.hpp"

namespace crossdock {
namespace {

constexpr Index kMaxExercises = 100;
constexpr Index kMissesBeforeListing = 20'000;
constexpr Index kMissesBeforeGivingUp = 300'000;

/// Whether there are few enough graphs, up to the numbering of the orders: C(2^n + m - 1, m).
bool is_listable(Index trucks, Index orders) {
  require_range("trucks", trucks, 1, kMaxExerciseSide);
  require_range("orders", orders, 1, kMaxExerciseSide);
  double graphs = 1;
  for (Index at = 1; at <= orders; ++at) graphs = graphs * ((1U << trucks) + at - 1) / at;
  return graphs <= 1'000'000;
}

Time makespan_by_degree_alone(const Instance& instance) {
  std::vector<Truck> sequence = instance.trucks().to_vector();
  sort_by(sequence, [&](Truck truck) { return -Time{instance.degree(truck)}; });
  return schedule_for(instance, std::move(sequence)).makespan;
}

bool is_of_kind(const Instance& instance, ExerciseKind kind) {
  if (kind == ExerciseKind::kD2) return test_d2(instance).holds();
  const Time greedy = solve_greedy(instance).schedule.makespan;
  if (kind == ExerciseKind::kTieBreakMatters) return greedy < makespan_by_degree_alone(instance);
  const Time found =
      kind == ExerciseKind::kNeitherOptimal ? std::min(greedy, solve_pd2(instance).schedule.makespan) : greedy;
  return found > lower_bound(instance).value && found > ExactSolver(instance).run({}).makespan;
}

}  // namespace

ExerciseSearch::ExerciseSearch(ExerciseKind kind, Index count, Index trucks, Index orders, std::uint32_t seed)
    : kind_(kind),
      count_(count),
      trucks_(trucks),
      random_(seed),
      listable_(is_listable(trucks, orders)),
      misses_left_(listable_ ? kMissesBeforeListing : kMissesBeforeGivingUp),
      listed_(orders, 0) {
  require_range("count", count, 1, kMaxExercises);
  // With one order no truck has two successors, and sorting by degree is already optimal.
  if (orders == 1) state_ = State::kNoMoreExist;
}

ExerciseSearch::State ExerciseSearch::advance(std::int64_t tries) {
  for (; tries > 0 && state_ == State::kSearching; --tries) {
    if (misses_left_ > 0) {
      --misses_left_;
      examine(sample());
    } else if (!listable_) {
      state_ = State::kGaveUp;
    } else {
      examine(listed_);
      if (!list_next()) state_ = State::kNoMoreExist;
    }
    if (found_.size() == count_) state_ = State::kComplete;
  }
  return state_;
}

ExerciseSearch::Columns ExerciseSearch::sample() {
  const auto orders = static_cast<Index>(listed_.size());
  Columns columns(orders, 0);
  std::vector<Index> shuffled = IdRange<Index>(orders).to_vector();
  for (Index truck = 0; truck < trucks_; ++truck) {
    // Few arcs keep an exercise short enough to do by hand.
    const Index degree = kind_ == ExerciseKind::kD2 ? 2 : random_.between(1, std::min<Index>(orders, 4));
    random_.shuffle(shuffled);
    for (const Index order : std::span(shuffled).first(degree)) columns[order] |= 1U << truck;
  }
  return columns;
}

/// Steps to the next non-increasing list of columns.
bool ExerciseSearch::list_next() {
  for (std::size_t at = listed_.size(); at-- > 0;) {
    if (listed_[at] < (at == 0 ? (1U << trucks_) - 1 : listed_[at - 1])) {
      ++listed_[at];
      return true;
    }
    listed_[at] = 0;
  }
  return false;
}

void ExerciseSearch::examine(Columns columns) {
  std::vector<Arc> arcs;
  for (Index order = 0; order < columns.size(); ++order) {
    for (Index truck = 0; truck < trucks_; ++truck) {
      if (((columns[order] >> truck) & 1U) != 0) arcs.push_back({Truck{truck}, Order{order}});
    }
  }
  Instance instance = Instance::unit(trucks_, static_cast<Index>(columns.size()), arcs);
  std::sort(columns.begin(), columns.end());
  if (seen_.contains(columns) || !is_of_kind(instance, kind_)) return;
  seen_.insert(std::move(columns));
  found_.push_back(std::move(instance));
}

}  // namespace crossdock
