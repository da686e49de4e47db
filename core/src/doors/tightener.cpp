#include "doors/tightener.hpp"

#include <algorithm>
#include <cmath>
#include <limits>
#include <utility>

#include "doors/tuning.hpp"
#include "sort_by.hpp"

namespace crossdock::doors {

using namespace tuning::search;

Tightener::Tightener(const Dock& dock)
    : energy_{Energy(dock[0], dock[1]), Energy(dock[1], dock[0])},
      floor_{Caps(dock[0].size()), Caps(dock[1].size())},
      late_(floor_) {}

void Tightener::weigh(const PerSide<Caps>& caps, Cap cut, Work& spent) {
  for (Index side = 0; side < 2; ++side) {
    slack_[side] = energy_[side].after_each(caps[side], sides_of(cut)[side], late_[side]);
    spent += 20 + energy_[side].size();
  }
}

bool Tightener::tighten_at(PerSide<Caps>& caps, Cap cut, Work& spent) {
  weigh(caps, cut, spent);
  for (Index side = 0, quiet = 0; quiet < 2; side = 1 - side) {
    ++quiet;
    for (Index vertex = 0; vertex < caps[side].size(); ++vertex) {
      if (slack_[0] < 0 || slack_[1] < 0) return false;
      if (late_[side][vertex] == 0) continue;
      spent += 6 + energy_[1 - side].size() / 4;
      if (energy_[1 - side].sum_over(vertex, late_[1 - side]) <= slack_[1 - side]) continue;
      caps[side][vertex] = sides_of(cut)[side];
      slack_[side] -= std::exchange(late_[side][vertex], 0);
      quiet = 1;
    }
  }
  return slack_[0] >= 0 && slack_[1] >= 0;
}

bool Tightener::tighten(PerSide<Caps>& caps, Work& spent) {
  for (Index side = 0, quiet = 0, pass = 0; quiet < 2; side = 1 - side, ++pass) {
    Energy& other = energy_[1 - side];
    if (!other.survey(caps[1 - side], spent)) return false;
    if (pass == kMostPasses) break;
    ++quiet;
    for (Index vertex = 0; vertex < caps[side].size(); ++vertex) {
      Cap& cap = caps[side][vertex];
      const Cap reach = other.least_reach(caps[1 - side], vertex, deadline_ - cap, spent);
      if (deadline_ - reach < std::exchange(cap, deadline_ - reach)) quiet = 1;
    }
  }
  return true;
}

/// The vertex whose two branches take most from the slack, with the second counting for more.
template <class IsOpen>
std::optional<Branch> Tightener::heaviest(Cap cut, const IsOpen& is_open, Work& spent) const {
  std::optional<Branch> best;
  double best_score = 0;
  for (Index side = 0; side < 2; ++side) {
    for (Index vertex = 0; vertex < late_[side].size(); ++vertex) {
      const Branch branch{side, vertex, sides_of(cut)[side]};
      if (late_[side][vertex] == 0 || !is_open(branch)) continue;
      spent += 15 + energy_[1 - side].size() / 4;
      const double theirs = energy_[1 - side].sum_over(vertex, late_[1 - side]) /
                            (static_cast<double>(std::max<Time>(slack_[1 - side], 0)) + kSlackFloor);
      const double score = theirs * std::sqrt(theirs) * late_[side][vertex] /
                           (static_cast<double>(std::max<Time>(slack_[side], 0)) + kSlackFloor);
      if (score <= best_score) continue;
      best_score = score;
      best = branch;
    }
  }
  return best;
}

std::optional<Branch> Tightener::branch_at(const PerSide<Caps>& caps, Cap cut, Work& spent) {
  weigh(caps, cut, spent);
  return heaviest(
      cut, [](const Branch& /*branch*/) { return true; }, spent);
}

/// How much of the work that is in question at the cut each side could take by itself.
double Tightener::room_at(const PerSide<Caps>& caps, const PerSide<Caps>& reaches, Cap cut) const {
  double room = 0;
  for (Index side = 0; side < 2; ++side) {
    const Cap time = sides_of(cut)[side];
    const Energy& energy = energy_[side];
    Cap in_question = 0;
    for (Index vertex = 0; vertex < energy.size(); ++vertex) {
      // Masks and not branches, so that it vectorises.
      const Cap is_open =
          -static_cast<Cap>(floor_[side][vertex] <= time) & -static_cast<Cap>(time < reaches[side][vertex]);
      in_question += energy.after(caps[side], vertex, time) & is_open;
    }
    const double share = static_cast<double>(energy.slack(caps[side], time) + 1) / in_question;
    room += share * share;
  }
  return room;
}

std::optional<Branch> Tightener::branch_against(const PerSide<Caps>& caps, const PerSide<Caps>& reaches, Work& spent) {
  Caps cuts;
  for (Index side = 0; side < 2; ++side) {
    for (Index vertex = 0; vertex < caps[side].size(); ++vertex) {
      const Cap floor = floor_[side][vertex] = deadline_ - energy_[1 - side].most_over(vertex, reaches[1 - side]);
      const Cap middle = floor + (reaches[side][vertex] - 1 - floor) / 2;
      if (floor < reaches[side][vertex]) cuts.push_back(side == 0 ? middle : beyond(middle));
    }
  }
  sort_by(cuts, [](Cap cut) { return cut; });
  cuts.erase(std::unique(cuts.begin(), cuts.end()), cuts.end());
  const Work size = std::ssize(caps[0]) + std::ssize(caps[1]);
  spent += size * (20 + size / 8) + std::ssize(cuts) * (20 + size);
  if (cuts.empty()) return std::nullopt;

  Cap best = cuts.front();
  double least = std::numeric_limits<double>::infinity();
  for (const Cap cut : cuts) {
    const double room = room_at(caps, reaches, cut);
    if (room >= least) continue;
    least = room;
    best = cut;
  }
  weigh(caps, best, spent);
  return heaviest(
      best, [&](const Branch& branch) { return is_open(branch, reaches); }, spent);
}

}  // namespace crossdock::doors
