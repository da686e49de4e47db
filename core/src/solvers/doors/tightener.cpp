#include "solvers/doors/tightener.hpp"

#include <algorithm>
#include <cmath>
#include <limits>
#include <utility>

#include "solvers/doors/tuning.hpp"
#include "sort_by.hpp"

namespace crossdock::doors {

using namespace tuning::search;

Tightener::Tightener(const Dock& dock)
    : reasoning_{EnergeticReasoning(dock[0], dock[1]), EnergeticReasoning(dock[1], dock[0])},
      floor_{ShortTimes(dock[0].size()), ShortTimes(dock[1].size())},
      late_(floor_),
      spare_floor_(kSpareFloor * static_cast<double>(dock[0].load + dock[1].load + 1) /
                   (dock[0].size() + dock[1].size())) {}

void Tightener::weigh(const PerSide<ShortTimes>& deadlines, ShortTime cut, Work& spent) {
  for (Index side = 0; side < 2; ++side) {
    spare_[side] = reasoning_[side].after_each(deadlines[side], sides_of(cut)[side], late_[side]);
    spent += 20 + reasoning_[side].size();
  }
}

bool Tightener::tighten_at(PerSide<ShortTimes>& deadlines, ShortTime cut, Work& spent) {
  weigh(deadlines, cut, spent);
  const Work stop = spent + kMostTightening;
  for (Index side = 0, quiet = 0; quiet < 2 && spent <= stop; side = 1 - side) {
    ++quiet;
    for (Index vertex = 0; vertex < deadlines[side].size(); ++vertex) {
      if (spare_[0] < 0 || spare_[1] < 0) return false;
      if (late_[side][vertex] == 0) continue;
      if (reasoning_[1 - side].sum_over(vertex, late_[1 - side], spent) <= spare_[1 - side]) continue;
      deadlines[side][vertex] = sides_of(cut)[side];
      spare_[side] -= std::exchange(late_[side][vertex], 0);
      quiet = 1;
    }
  }
  return spare_[0] >= 0 && spare_[1] >= 0;
}

bool Tightener::tighten(PerSide<ShortTimes>& deadlines, Work& spent) {
  const Work stop = spent + kMostTightening;
  for (Index side = 0, quiet = 0, pass = 0; quiet < 2; side = 1 - side, ++pass) {
    EnergeticReasoning& other = reasoning_[1 - side];
    if (!other.survey(deadlines[1 - side], spent)) return false;
    if (pass == kMostPasses || spent > stop) break;
    ++quiet;
    for (Index vertex = 0; vertex < deadlines[side].size() && spent <= stop; ++vertex) {
      ShortTime& deadline = deadlines[side][vertex];
      const ShortTime completion = other.least_completion(deadlines[1 - side], vertex, horizon_ - deadline, spent);
      if (horizon_ - completion < std::exchange(deadline, horizon_ - completion)) quiet = 1;
    }
  }
  return true;
}

/// The vertex whose two children take most from the spare capacity. Each child's take is a share of what its side has
/// to spare, and the score is their product. The second child's share has the power 3/2, as its subtree is the smaller
/// only if that share is large.
template <class IsOpen>
std::optional<Branch> Tightener::heaviest(ShortTime cut, const IsOpen& is_open, Work& spent) const {
  std::optional<Branch> best;
  double best_score = 0;
  for (Index side = 0; side < 2; ++side) {
    for (Index vertex = 0; vertex < late_[side].size(); ++vertex) {
      const Branch branch{side, vertex, sides_of(cut)[side]};
      if (late_[side][vertex] == 0 || !is_open(branch)) continue;
      spent += 8;
      const double theirs = reasoning_[1 - side].sum_over(vertex, late_[1 - side], spent) /
                            (static_cast<double>(std::max<Time>(spare_[1 - side], 0)) + spare_floor_);
      const double score = theirs * std::sqrt(theirs) * late_[side][vertex] /
                           (static_cast<double>(std::max<Time>(spare_[side], 0)) + spare_floor_);
      if (score <= best_score) continue;
      best_score = score;
      best = branch;
    }
  }
  return best;
}

std::optional<Branch> Tightener::branch_at(const PerSide<ShortTimes>& deadlines, ShortTime cut, Work& spent) {
  weigh(deadlines, cut, spent);
  return heaviest(
      cut, [](const Branch& /*branch*/) { return true; }, spent);
}

/// How loose a cut is. Each side's spare capacity there is divided by the work that its open branches could bring
/// before the cut. The two shares are squared and added, so that a cut looks tight only if both sides are. The 1 keeps
/// a side with nothing to spare in the count.
double Tightener::room_at(const PerSide<ShortTimes>& deadlines, const PerSide<ShortTimes>& completions,
                          ShortTime cut) const {
  double room = 0;
  for (Index side = 0; side < 2; ++side) {
    const ShortTime time = sides_of(cut)[side];
    const EnergeticReasoning& reasoning = reasoning_[side];
    ShortTime in_question = 0;
    for (Index vertex = 0; vertex < reasoning.size(); ++vertex) {
      // Masks and not branches, so that it vectorises.
      const ShortTime is_open = -static_cast<ShortTime>(floor_[side][vertex] <= time) &
                                -static_cast<ShortTime>(time < completions[side][vertex]);
      in_question += reasoning.after(deadlines[side], vertex, time) & is_open;
    }
    const double share = static_cast<double>(reasoning.spare(deadlines[side], time) + 1) / in_question;
    room += share * share;
  }
  return room;
}

std::optional<Branch> Tightener::branch_against(const PerSide<ShortTimes>& deadlines,
                                                const PerSide<ShortTimes>& completions, Work& spent) {
  ShortTimes cuts;
  for (Index side = 0; side < 2; ++side) {
    for (Index vertex = 0; vertex < deadlines[side].size(); ++vertex) {
      const ShortTime floor = find_floor(side, vertex, completions, spent);
      const ShortTime middle = floor + (completions[side][vertex] - 1 - floor) / 2;
      if (floor < completions[side][vertex]) cuts.push_back(side == 0 ? middle : beyond(middle));
    }
  }
  sort_by(cuts, [](ShortTime cut) { return cut; });
  cuts.erase(std::unique(cuts.begin(), cuts.end()), cuts.end());
  const Work size = std::ssize(deadlines[0]) + std::ssize(deadlines[1]);
  const std::size_t stride = cuts.size() / kMostCuts + 1;
  spent += 20 * size + static_cast<Work>(cuts.size() / stride) * (20 + size);
  if (cuts.empty()) return std::nullopt;

  ShortTime best = cuts.front();
  double least = std::numeric_limits<double>::infinity();
  for (std::size_t at = 0; at < cuts.size(); at += stride) {
    const ShortTime cut = cuts[at];
    const double room = room_at(deadlines, completions, cut);
    if (room >= least) continue;
    least = room;
    best = cut;
  }
  weigh(deadlines, best, spent);
  return heaviest(
      best, [&](const Branch& branch) { return is_open(branch, completions); }, spent);
}

}  // namespace crossdock::doors
