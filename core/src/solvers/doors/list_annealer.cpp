#include "solvers/doors/list_annealer.hpp"

#include <algorithm>
#include <bit>
#include <limits>
#include <utility>

#include "solvers/doors/door_sequences.hpp"
#include "solvers/doors/tuning.hpp"

namespace crossdock::doors {

using namespace tuning::list_annealing;

bool ListAnnealer::suits(const Instance& instance) {
  return std::min(instance.truck_count(), instance.order_count()) > 1 &&
         instance.inbound_load() + instance.outbound_load() <= std::numeric_limits<ShortTime>::max() / 2;
}

ListAnnealer::ListAnnealer(const Dock& dock, std::uint32_t seed)
    : side_(dock[0].size() <= dock[1].size() ? 0 : 1),
      listed_(dock[side_]),
      packed_(dock[1 - side_]),
      random_(seed),
      packer_(packed_),
      mean_duration_(static_cast<double>(packed_.load) / packed_.size()),
      list_(IdRange<Index>(listed_.size()).to_vector()),
      completion_(listed_.size()),
      release_(packed_.size()) {}

ListAnnealer::Estimate ListAnnealer::estimate(const std::vector<Index>& list) {
  free_at_.assign(listed_.doors, 0);
  std::fill(release_.begin(), release_.end(), 0);
  for (const Index operation : list) {
    const ShortTime end = completion_[operation] = *std::min_element(free_at_.begin(), free_at_.end()) +=
        static_cast<ShortTime>(listed_.duration[operation]);
    for (const Index other : listed_.neighbours[operation]) release_[other] = std::max(release_[other], end);
  }
  const ShortTime last = *std::max_element(free_at_.begin(), free_at_.end());

  // The work that must come after a time t is a sum of ramps. It is found at even steps, from the last one back.
  const auto shift = static_cast<Index>(std::bit_width(static_cast<Index>(last) / kMostTimeSteps));
  const Index steps = (static_cast<Index>(last) >> shift) + 1;
  ends_.assign(steps, 0);
  beyond_.assign(steps, 0);
  Time longest_chain = last;
  const auto add_ramp = [&](Time end, Time sign) {
    const Index step = std::min(static_cast<Index>(end >> shift), steps - 1);
    ends_[step] += sign;
    beyond_[step] += sign * end;
  };
  for (Index other = 0; other < packed_.size(); ++other) {
    const Time end = release_[other] + packed_.duration[other];
    longest_chain = std::max(longest_chain, end);
    add_ramp(end, 1);
    add_ramp(release_[other], -1);
  }
  Time count = 0;
  Time sum = 0;
  Time peak = longest_chain * packed_.doors;
  for (Index step = steps; step-- > 0;) {
    count += ends_[step];
    sum += beyond_[step];
    const Time time = Time{step} << shift;
    peak = std::max(peak, beyond_[step] = sum + (packed_.doors - count) * time);
  }
  // Room at the other times makes the packing easier, and shows the way where the peak does not move.
  const double sharpness = 1 / (softness_ * packed_.doors);
  double crowd = power_of_two(static_cast<double>(longest_chain * packed_.doors - peak) * sharpness);
  for (const Time height : beyond_) crowd += power_of_two(static_cast<double>(height - peak) * sharpness);
  spent_ += 60 + listed_.neighbours.arc_count() + (6 + listed_.doors) * listed_.size() + 4 * packed_.size() + 6 * steps;
  double log = 0;  // to base 2, and linear between its powers
  for (; crowd >= 2; crowd /= 2) ++log;
  return {divided_up(peak, packed_.doors), static_cast<double>(peak) / packed_.doors + softness_ * (log + crowd - 1)};
}

void ListAnnealer::begin_run() {
  moves_left_ = moves_in_run_ = kShortestRunPerOperation * listed_.size()
                                << std::min(std::countr_zero(++runs_), tuning::annealing::kMostRunDoublings);
  softness_ = mean_duration_ * kSoftness * (kLeastSoftnessFactor + random_.fraction());
  best_list_ = list_;
  best_ = now_ = estimate(list_);
  best_.cost = std::numeric_limits<double>::infinity();
}

void ListAnnealer::try_change() {
  changed_ = list_;
  const Index from = random_.below(listed_.size());
  const Index to = random_.below(listed_.size());
  const auto first = changed_.begin() + std::min(from, to);
  const auto last = changed_.begin() + std::max(from, to);
  if (random_.below(2) == 0) {
    std::iter_swap(first, last);
  } else {
    std::rotate(first, from < to ? first + 1 : last, last + 1);
  }
  const double left = static_cast<double>(--moves_left_) / static_cast<double>(moves_in_run_);
  const double heat = mean_duration_ * kFinalHeat * power_of_two(kHalvings * left);
  const Estimate next = estimate(changed_);
  if (next.cost > now_.cost + heat * random_.exponential()) return;
  now_ = next;
  std::swap(list_, changed_);
  if (now_.cost >= best_.cost) return;
  best_ = now_;
  best_list_ = list_;
}

/// Asks the packer for a makespan below `to_beat`, a part of the way down to the best list's estimate. It is called
/// again after each packing that is found.
void ListAnnealer::aim_packer(Time to_beat) {
  packing_left_ = 0;
  if (best_.makespan >= to_beat) return;
  estimate(best_list_);
  horizon_ = to_beat - 1 - (to_beat - 1 - best_.makespan) / kDescentDivisor;
  ShortTimes deadlines = release_;
  for (ShortTime& time : deadlines) time = static_cast<ShortTime>(horizon_ - time);
  packer_.aim(deadlines, spent_);
  packing_left_ = kPackingPerOperation * packed_.size();
}

std::optional<Completions> ListAnnealer::advance(Work& budget, Time to_beat) {
  for (; budget > 0; budget -= std::exchange(spent_, 0)) {
    if (moves_left_ > 0) {
      try_change();
      if (moves_left_ == 0) aim_packer(to_beat);
    } else if (packing_left_ <= 0) {
      begin_run();
    } else if (horizon_ >= to_beat) {
      aim_packer(to_beat);
    } else if (packer_.advance(tuning::packing::kTurn, spent_) == Outcome::kFeasible) {
      const ShortTimes packed = packer_.completions();
      Completions completions;
      completions[side_].assign(completion_.begin(), completion_.end());
      completions[1 - side_].assign(packed.begin(), packed.end());
      aim_packer(horizon_);
      budget -= std::exchange(spent_, 0);
      return completions;
    } else {
      packing_left_ -= spent_;
    }
  }
  return std::nullopt;
}

}  // namespace crossdock::doors
