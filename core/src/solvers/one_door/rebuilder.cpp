#include "solvers/one_door/rebuilder.hpp"

#include <algorithm>
#include <utility>

#include "solvers/one_door/starts.hpp"
#include "solvers/one_door/tuning.hpp"

namespace crossdock::one_door {

namespace rebuilding = tuning::rebuilding;

bool Rebuilder::suits(View view) {
  return view.operations() <= rebuilding::kMostOperations && view.mean_degree() <= rebuilding::kMostMeanDegree;
}

Rebuilder::Rebuilder(View view, Sequence start, Random& random)
    : forward_(view),
      random_(random),
      steps_left_(rebuilding::kSteps),
      sequence_(std::move(start)),
      makespan_(view.makespan(sequence_)) {}

void Rebuilder::step(Work& spent) {
  --steps_left_;
  sequence_ = view().mirrored(sequence_);
  reversed_ = !reversed_;
  const View now = view();
  const std::vector<Time> profile = now.profile(sequence_);
  makespan_ = *std::max_element(profile.begin(), profile.end());

  Sequence rebuilt(sequence_.begin(), sequence_.begin() + place_on_ridge(profile));
  std::vector<double> durations(now.trucks.weight.begin(), now.trucks.weight.end());
  for (double& duration : durations) duration *= 1 + rebuilding::kNoise * random_.fraction();
  const auto construction = nearest_release_after(now, rebuilt, std::move(durations));
  while (rebuilt.size() < sequence_.size()) spent += construction->extend(rebuilt);
  spent += 8 * Work{now.trucks.neighbours.arc_count()} + 30 * Work{now.operations()};

  const Time makespan = now.makespan(rebuilt);
  if (makespan > makespan_) return;
  makespan_ = makespan;
  sequence_ = std::move(rebuilt);
}

/// A random place early on the ridge, so that most of the ridge is built again.
Index Rebuilder::place_on_ridge(const std::vector<Time>& profile) {
  const Time height = makespan_ - static_cast<Time>(rebuilding::kRidgeDepth * forward_.mean_weight());
  Sequence ridge;
  for (Index at = 0; at < profile.size(); ++at) {
    if (profile[at] >= height) ridge.push_back(at);
  }
  return ridge[random_.below(static_cast<Index>(static_cast<double>(ridge.size()) * rebuilding::kKeptOfRidge) + 1)];
}

}  // namespace crossdock::one_door
