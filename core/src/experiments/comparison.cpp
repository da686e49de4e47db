#include "crossdock/comparison.hpp"

#include <algorithm>
#include <cmath>
#include <numeric>

#include "crossdock/bounds.hpp"
#include "crossdock/error.hpp"
#include "crossdock/greedy.hpp"
#include "crossdock/pd2.hpp"
#include "crossdock/random.hpp"

namespace crossdock {
namespace {

double ratio(Time makespan, Time optimum) {
  return optimum == 0 ? 1 : static_cast<double>(makespan) / static_cast<double>(optimum);
}

double mean(const std::vector<double>& values) {
  return std::accumulate(values.begin(), values.end(), 0.0) / static_cast<double>(values.size());
}

std::optional<Spread> spread_of(std::vector<double> ratios) {
  if (ratios.empty()) return std::nullopt;
  std::sort(ratios.begin(), ratios.end());
  const auto quantile = [&](double share) {
    const double place = share * static_cast<double>(ratios.size() - 1);
    const auto below = static_cast<std::size_t>(place);
    const std::size_t above = std::min(below + 1, ratios.size() - 1);
    return ratios[below] + (place - static_cast<double>(below)) * (ratios[above] - ratios[below]);
  };
  const auto optimal = static_cast<Index>(std::count(ratios.begin(), ratios.end(), 1.0));
  return Spread{mean(ratios), ratios.front(), quantile(0.25), quantile(0.5), quantile(0.75), ratios.back(), optimal};
}

}  // namespace

Recipe trial_recipe(const Recipe& base, Sweep sweep, double value, Index sample) {
  constexpr std::int64_t kMaxRatio = 100;
  if (std::isnan(value) || value < 0 || value > kMaxRatio) {
    throw Error("outOfRange", "value", {value > 0 ? kMaxRatio + 1 : -1, 0, kMaxRatio});
  }
  Recipe recipe = base;
  if (sweep == Sweep::kDensity) {
    recipe.density = value;
  } else {
    recipe.orders = static_cast<Index>(std::lround(value * base.trucks));
  }
  // Seeding by the value, not by its place in the sweep, keeps a point's instances when other points change.
  const auto millionths = static_cast<std::uint64_t>(std::llround(value * 1e6));
  recipe.seed = static_cast<std::uint32_t>(mix_bits(mix_bits(mix_bits(base.seed) + millionths) + sample));
  return recipe;
}

Trial run_trial(const Instance& instance, Work work_limit) {
  const GreedyResult greedy = solve_greedy(instance);
  const ExactStatus exact = ExactSolver(instance).run({.work = work_limit});
  Trial trial{greedy.schedule.makespan, solve_pd2(instance).schedule.makespan, exact.makespan, exact.lower_bound};
  if (greedy.upper_bound) trial.guarantee = ratio(*greedy.upper_bound, lower_bound(instance).value);
  return trial;
}

std::optional<Spread> spread_over(std::span<const Trial> trials, std::span<const Time> makespans) {
  require_range("makespans", std::ssize(makespans), std::ssize(trials), std::ssize(trials));
  std::vector<double> ratios;
  for (std::size_t at = 0; at < trials.size(); ++at) {
    if (trials[at].proved()) ratios.push_back(ratio(makespans[at], trials[at].best));
  }
  return spread_of(std::move(ratios));
}

Summary summarise(std::span<const Trial> trials) {
  std::vector<Time> greedy;
  std::vector<Time> pd2;
  std::vector<double> guarantees;
  Index proved = 0;
  for (const Trial& trial : trials) {
    greedy.push_back(trial.greedy);
    pd2.push_back(trial.pd2);
    proved += trial.proved() ? 1 : 0;
    if (trial.proved() && trial.guarantee) guarantees.push_back(*trial.guarantee);
  }
  return {static_cast<Index>(trials.size()), proved, spread_over(trials, greedy), spread_over(trials, pd2),
          guarantees.empty() ? std::nullopt : std::optional(mean(guarantees))};
}

}  // namespace crossdock
