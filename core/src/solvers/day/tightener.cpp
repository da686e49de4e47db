#include "solvers/day/tightener.hpp"

#include <algorithm>
#include <utility>

#include "solvers/day/tuning.hpp"
#include "solvers/doors/tuning.hpp"

namespace crossdock::day {
namespace {

/// The largest total duration of one vertex's neighbours on `side`. No branch can add more work than that to an
/// interval, so intervals with more to spare do not matter.
Time most_neighbour_load(const doors::Side& side, const doors::Side& other) {
  Time most = 0;
  for (Index vertex = 0; vertex < other.size(); ++vertex) {
    Time load = 0;
    for (const Index neighbour : other.neighbours[vertex]) load += side.duration[neighbour];
    most = std::max(most, load);
  }
  return most;
}

}  // namespace

Tightener::Tightener(const doors::Dock& dock)
    : doors::Tightener(dock),
      dock_(dock),
      intervals_{IntervalReasoning(dock[0], most_neighbour_load(dock[0], dock[1])),
                 IntervalReasoning(dock[1], most_neighbour_load(dock[1], dock[0]))} {}

/// Surveys one side. Its intervals also end at the horizon less each deadline of the other side, as `tighten` asks
/// about those times.
bool Tightener::survey(const Deadlines& deadlines, Index side, Work& spent) {
  doors::ShortTimes asked = deadlines[1 - side];
  for (doors::ShortTime& time : asked) time = horizon() - time;
  return is_surveyed_[side] = intervals_[side].survey(deadlines[side], asked, spent);
}

bool Tightener::tighten(Deadlines& deadlines, Work& spent) {
  using namespace doors::tuning::search;
  const Work stop = spent + kMostTightening;
  for (Index side = 0, quiet = 0, pass = 0; quiet < 2; side = 1 - side, ++pass) {
    if (!survey(deadlines, 1 - side, spent)) return false;
    if (pass == kMostPasses || spent > stop) break;
    ++quiet;
    for (Index vertex = 0; vertex < dock_[side].size() && spent <= stop; ++vertex) {
      doors::ShortTime& deadline = deadlines[side][vertex];
      const doors::ShortTime completion =
          intervals_[1 - side].least_completion(dock_[side].neighbours[vertex], horizon() - deadline, spent);
      if (horizon() - completion < std::exchange(deadline, horizon() - completion)) quiet = 1;
    }
  }
  return true;
}

/// Picks the vertex whose two children press hardest on the spare capacity. Its new deadline lies halfway between its
/// completion and the completion that its neighbours leave room for.
std::optional<doors::Branch> Tightener::branch_against(const Deadlines& deadlines, const Deadlines& completions,
                                                       Work& spent) {
  std::vector<doors::Branch> candidates;
  for (Index side = 0; side < 2; ++side) {
    for (Index vertex = 0; vertex < dock_[side].size(); ++vertex) {
      const doors::ShortTime floor = find_floor(side, vertex, completions, spent);
      const doors::ShortTime completion = completions[side][vertex];
      if (floor < completion) candidates.push_back({side, vertex, floor + (completion - 1 - floor) / 2});
    }
  }
  if (candidates.empty()) return std::nullopt;
  for (Index side = 0; side < 2; ++side) {
    if (!is_surveyed_[side] && !survey(deadlines, side, spent)) return candidates.front();
  }
  is_surveyed_ = {};

  doors::Branch best = candidates.front();
  double best_score = 0;
  for (std::size_t at = 0; at < candidates.size(); at += candidates.size() / tuning::search::kMostCandidates + 1) {
    const auto [side, vertex, deadline] = candidates[at];
    const double score = intervals_[side].pressure({&vertex, 1}, deadline, spent) *
                         intervals_[1 - side].pressure(dock_[side].neighbours[vertex], beyond(deadline), spent);
    if (score <= best_score) continue;
    best_score = score;
    best = candidates[at];
  }
  return best;
}

}  // namespace crossdock::day
