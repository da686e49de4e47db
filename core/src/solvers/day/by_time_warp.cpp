#include "solvers/day/by_time_warp.hpp"

#include "solvers/day/tuning.hpp"

namespace crossdock::day {

void ByTimeWarp::suggest(const doors::ShortTimes& completions) {
  doors_.load({completions.begin(), completions.end()});
  is_loaded_ = true;
}

void ByTimeWarp::aim(const doors::ShortTimes& deadlines, Work& spent) {
  if (!is_loaded_) suggest(deadlines);
  each_fits_ = true;
  for (Index at = 0; at < side_.size(); ++at) {
    windows_[at] = {side_.head(at), deadlines[at]};
    each_fits_ = each_fits_ && side_.head(at) + side_.duration[at] <= deadlines[at];
  }
  doors_.set_windows(windows_, false, spent);
  doors_.heat({0, 0}, 0, tuning::packing::kWarpHeat);
}

doors::Outcome ByTimeWarp::advance(Work allowed, Work& spent) {
  if (!each_fits_) return doors::Outcome::kInfeasible;
  for (const Work stop = spent + allowed; doors_.warp() > 0;) {
    if (spent >= stop) return doors::Outcome::kOpen;
    doors_.try_move(random_, spent);
  }
  return doors::Outcome::kFeasible;
}

doors::ShortTimes ByTimeWarp::completions() const {
  std::vector<Time> ends;
  doors_.find_earliest_ends(windows_, kNever, ends);
  return {ends.begin(), ends.end()};
}

}  // namespace crossdock::day
