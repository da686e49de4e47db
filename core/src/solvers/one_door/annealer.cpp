#include "solvers/one_door/annealer.hpp"

#include <algorithm>
#include <bit>
#include <cassert>
#include <cmath>
#include <limits>
#include <utility>

#include "solvers/one_door/tuning.hpp"

namespace crossdock::one_door {

using namespace tuning::annealing;

Annealer::Annealer(View view, const Sequence& incumbent, std::uint32_t seed)
    : forward_(view), incumbent_(incumbent), random_(seed) {
  const std::size_t size = std::max(view.trucks.size(), view.orders.size()) + 1;
  for (auto* indices : {&place_, &releaser_, &runner_up_}) indices->resize(size);
  for (auto* times : {&held_, &height_before_, &height_after_, &own_height_}) times->resize(size);
  for (auto* reals : {&weight_, &cost_}) reals->resize(size);
  begin_run();
}

std::optional<Sequence> Annealer::advance(Work& budget, Time to_beat) {
  while (budget > 0) {
    if (unmoved_.empty() && !cut_annealer_ && !rebuilder_) end_pass();
    if (cut_annealer_ || rebuilder_) {
      make_start();
      budget -= std::exchange(spent_, 0);
      if (rebuilder_ && rebuilder_->makespan() < to_beat) return rebuilder_->sequence();
      continue;
    }
    reinsert(unmoved_.back());
    unmoved_.pop_back();
    budget -= std::exchange(spent_, 0);
    // A large pass takes long, so look for an improvement within it too.
    if (unmoved_.size() % std::max(kMovesPerLook, sequence_.size() / kLooksPerPass) != 0) continue;
    if (*std::max_element(profile_.begin(), profile_.end()) < to_beat) {
      return reversed_ ? view().mirrored(sequence_) : sequence_;
    }
  }
  return std::nullopt;
}

void Annealer::begin_run() {
  const double size = forward_.operations();
  const double mean_weight = forward_.mean_weight();
  softness_ = mean_weight * std::sqrt(size) * kSoftness;
  start_heat_ = mean_weight * mean_weight * size;
  reversed_ = false;
  if (passes_owed_to_cuts_ > 0) {
    passes_left_ = passes_in_run_ = kPassesAfterCut;
    passes_owed_to_cuts_ -= passes_in_run_;
    softness_ *= kSoftnessAfterCut;
    start_heat_ *= kFirstHeat;
    cut_annealer_.emplace(forward_, incumbent_, random_);
  } else {
    passes_left_ = passes_in_run_ = kShortestRun << std::min(std::countr_zero(++runs_), kMostRunDoublings);
    passes_owed_to_cuts_ += passes_in_run_;
    softness_ *= kLeastSoftnessFactor + random_.fraction();
    start_heat_ *= runs_ == 1 ? kFirstHeat : kMostHeat * random_.fraction();
    load(incumbent_);
  }
}

void Annealer::make_start() {
  if (rebuilder_ && rebuilder_->done()) {
    load(rebuilder_->sequence());
    rebuilder_.reset();
  } else if (rebuilder_) {
    rebuilder_->step(spent_);
  } else if (auto start = cut_annealer_.value().advance(spent_)) {
    cut_annealer_.reset();
    if (!Rebuilder::suits(forward_)) return load(std::move(*start));
    rebuilder_.emplace(forward_, std::move(*start), random_);
  }
}

void Annealer::end_pass() {
  assert(profile_ == view().profile(sequence_));
  if (--passes_left_ == 0) {
    begin_run();
    return;
  }
  Sequence mirrored = view().mirrored(sequence_);
  reversed_ = !reversed_;
  load(std::move(mirrored));
}

void Annealer::load(Sequence sequence) {
  const View now = view();
  sequence_ = std::move(sequence);
  for (Index at = 0; at < sequence_.size(); ++at) {
    place_[sequence_[at]] = at;
    for (const Index order : now.trucks.neighbours[sequence_[at]]) releaser_[order] = sequence_[at];
  }
  profile_ = now.profile(sequence_);
  peak_ = *std::max_element(profile_.begin(), profile_.end());
  unmoved_ = sequence_;
  random_.shuffle(unmoved_);

  // As a run goes on it cools, and its soft maximum comes closer to the true peak.
  const double left = static_cast<double>(passes_left_ - 1) / passes_in_run_;
  const double softness = softness_ * (kFinalSoftness + left);
  steepness_ = 1 / (8 * softness);
  heat_ = start_heat_ * left / softness;
  spent_ += 2 * Work{now.trucks.neighbours.arc_count()} + 20 * std::ssize(sequence_);
}

/// About exp(x) for x = (height - peak) / softness, as (1 + x / 8) to the eighth power.
double Annealer::penalty(Time height) const {
  const double rise = 1 + static_cast<double>(height - peak_) * steepness_;
  double value = rise + std::abs(rise);  // twice the positive part, without a branch
  value *= value;
  value *= value;
  return value * value / 256;
}

void Annealer::reinsert(Index truck) {
  const auto size = static_cast<Index>(sequence_.size());
  const Index from = place_[truck];
  const Index range = kShortestRange << std::min(std::countr_zero(random_.next()), kMostRangeDoublings);
  const Index first = from - std::min(from, range);
  const Index last = std::min(size - 1, from + range);

  // With the truck taken out, places first .. last - 1 hold the others, and it can go back at first .. last.
  find_held_work(truck, first, last);
  find_heights(truck, first, last);
  const Index to = choose_place(first, last);
  spent_ += 60 + 3 * Work{view().trucks.neighbours.degree(truck)} + Work{6} * (last - first);
  if (to != from) move(truck, to);
}

void Annealer::find_held_work(Index truck, Index first, Index last) {
  const View now = view();
  std::fill(held_.begin() + first, held_.begin() + last + 1, 0);
  for (const Index order : view().trucks.neighbours[truck]) {
    Index after_others = place_[releaser_[order]];
    if (releaser_[order] == truck) {
      after_others = 0;
      for (const Index other : now.orders.neighbours[order]) {
        after_others = std::max(after_others, other == truck ? 0 : place_[other] + 1);
      }
      spent_ += now.orders.neighbours.degree(order);
    }
    runner_up_[order] = after_others;
    if (after_others <= last) held_[std::max(after_others, first)] += now.orders.weight[order];
  }
}

void Annealer::find_heights(Index truck, Index first, Index last) {
  const View now = view();
  const Index from = place_[truck];
  const Time weight = now.trucks.weight[truck];
  Time held = 0;
  for (Index at = first; at < last; ++at) {
    held += held_[at];
    const Time other_weight = now.trucks.weight[sequence_[at < from ? at : at + 1]];
    height_before_[at] = at < from ? profile_[at] : profile_[at + 1] - weight + held;
    height_after_[at] = height_before_[at] + weight - held;
    own_height_[at] = height_before_[at] - other_weight + weight;
    weight_[at] = static_cast<double>(other_weight);
  }
  if (last == from) {
    own_height_[last] = profile_[from];
  } else {
    Time released = 0;  // by the truck at `last`, with ours still to come
    for (const Index order : now.trucks.neighbours[sequence_[last]]) {
      if (releaser_[order] == sequence_[last]) released += now.orders.weight[order];
    }
    own_height_[last] = height_before_[last - 1] + weight - (released - held_[last]);
  }
  weight_[last] = static_cast<double>(weight);
}

void Annealer::move(Index truck, Index to) {
  const Index from = place_[truck];
  for (const Index order : view().trucks.neighbours[truck]) {
    if (runner_up_[order] <= to) {
      releaser_[order] = truck;
    } else if (releaser_[order] == truck) {
      releaser_[order] = sequence_[runner_up_[order] - 1];
    }
  }
  for (Index at = from; at < to; ++at) {
    place_[sequence_[at] = sequence_[at + 1]] = at;
    profile_[at] = height_before_[at];
  }
  for (Index at = from; at > to; --at) {
    place_[sequence_[at] = sequence_[at - 1]] = at;
    profile_[at] = height_after_[at - 1];
  }
  place_[sequence_[to] = truck] = to;
  profile_[to] = own_height_[to];
}

/// Any place that costs no more than the best one plus a random allowance.
Index Annealer::choose_place(Index first, Index last) {
  const double weight = weight_[last];
  double passed = 0;
  double least = std::numeric_limits<double>::infinity();
  for (Index at = first; at <= last; ++at) {
    cost_[at] = passed + weight * penalty(own_height_[at]);
    least = std::min(least, cost_[at]);
    passed += weight_[at] * (penalty(height_before_[at]) - penalty(height_after_[at]));
  }
  const double ceiling = least + heat_ * random_.exponential();
  Index count = 0;
  for (Index at = first; at <= last; ++at) count += cost_[at] <= ceiling ? 1 : 0;
  Index to = first;
  for (Index skip = random_.below(count); cost_[to] > ceiling || skip-- > 0;) ++to;
  return to;
}

}  // namespace crossdock::one_door
