#include "solvers/doors/by_prefixes.hpp"

#include <algorithm>

#include "solvers/doors/tuning.hpp"
#include "sort_by.hpp"

namespace crossdock::doors {

void ByPrefixes::aim(const ShortTimes& deadlines, Work& spent) {
  cuts_ = deadlines_ = deadlines;
  std::erase_if(cuts_, [&](ShortTime cut) { return Time{cut} * side_.doors >= side_.load; });
  sort_by(cuts_, [](ShortTime cut) { return -cut; });
  cuts_.erase(std::unique(cuts_.begin(), cuts_.end()), cuts_.end());
  is_packing_ = false;
  spent += 50 + 20 * side_.size();
}

/// With much room to spare, what is due by `cut` is all but sure to fit.
bool ByPrefixes::is_tight(ShortTime cut) const {
  Time spare = Time{cut} * side_.doors;
  for (Index at = 0; at < side_.size(); ++at) spare -= part_due(side_.duration[at], deadlines_[at], cut);
  return spare * side_.size() * tuning::packing::kTightPrefixDivisor < side_.load * side_.doors;
}

Outcome ByPrefixes::advance(Work allowed, Work& spent) {
  for (const Work stop = spent + allowed; spent < stop && !has_given_up();) {
    if (is_packing_) {
      const Outcome outcome = packer_.advance(stop - spent, spent);
      if (outcome != Outcome::kFeasible) return outcome;
      is_packing_ = false;
    } else {
      is_packing_ = is_tight(cuts_.back());
      if (is_packing_) packer_.aim_until(cuts_.back(), deadlines_, spent);
      cuts_.pop_back();
      spent += 10 + side_.size();
    }
  }
  return Outcome::kOpen;
}

}  // namespace crossdock::doors
