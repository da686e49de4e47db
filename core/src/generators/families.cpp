#include <algorithm>
#include <cmath>
#include <utility>

#include "crossdock/error.hpp"
#include "crossdock/generators.hpp"
#include "crossdock/random.hpp"

namespace crossdock {
namespace {

/// Draws distinct indices by shuffling only as far as needed.
class Urn {
 public:
  explicit Urn(Index size) : items_(IdRange<Index>(size).to_vector()) {}

  std::span<const Index> draw(Index count, Random& random) {
    const auto size = static_cast<Index>(items_.size());
    count = std::min(count, size);
    for (Index at = 0; at < count; ++at) std::swap(items_[at], items_[at + random.below(size - at)]);
    return {items_.data(), count};
  }

 private:
  std::vector<Index> items_;
};

void add_arc(std::vector<Arc>& arcs, Index truck, Index order) {
  arcs.push_back({Truck{truck}, Order{order}});
  require_range("arcs", static_cast<std::int64_t>(arcs.size()), 0, kMaxArcs);
}

/// Skips from one arc to the next, so that a large sparse graph costs only its arcs. A skip is the largest g with
/// (1 - density)^g above a random fraction, found by squaring: logarithms differ between platforms.
std::vector<Arc> arcs_by_chance(const Recipe& recipe, double density, Random& random) {
  const std::int64_t pairs = std::int64_t{recipe.trucks} * recipe.orders;
  std::vector<double> powers{1 - density};
  while ((pairs >> powers.size()) > 0) powers.push_back(powers.back() * powers.back());
  const auto skip = [&] {
    const double threshold = random.fraction();
    std::int64_t length = 0;
    double chance = 1;
    for (std::size_t bit = powers.size(); bit-- > 0;) {
      if (chance * powers[bit] <= threshold) continue;
      chance *= powers[bit];
      length += std::int64_t{1} << bit;
    }
    return length;
  };
  std::vector<Arc> arcs;
  for (std::int64_t pair = skip(); pair < pairs; pair += 1 + skip()) {
    add_arc(arcs, static_cast<Index>(pair % recipe.trucks), static_cast<Index>(pair / recipe.trucks));
  }
  return arcs;
}

std::vector<Arc> arcs_by_need(const Recipe& recipe, Index least, Index most, Random& random) {
  std::vector<Arc> arcs;
  Urn trucks(recipe.trucks);
  for (Index order = 0; order < recipe.orders; ++order) {
    for (const Index truck : trucks.draw(random.between(least, most), random)) add_arc(arcs, truck, order);
  }
  return arcs;
}

std::vector<Arc> arcs_by_fanout(const Recipe& recipe, Index fanout, Random& random) {
  if (recipe.trucks > 0) require_range("orders", recipe.orders, fanout, kMaxOperations);
  std::vector<Arc> arcs;
  Urn orders(recipe.orders);
  for (Index truck = 0; truck < recipe.trucks; ++truck) {
    for (const Index order : orders.draw(fanout, random)) add_arc(arcs, truck, order);
  }
  return arcs;
}

std::vector<Arc> draw_arcs(const Recipe& recipe, Random& random) {
  switch (recipe.family) {
    case Family::kRandom: return arcs_by_chance(recipe, recipe.density, random);
    case Family::kHalf: return arcs_by_chance(recipe, 0.5, random);
    case Family::kTenth: return arcs_by_chance(recipe, 0.1, random);
    case Family::kMixed: return arcs_by_need(recipe, 1, std::max(recipe.trucks, Index{2}) - 1, random);
    case Family::kSparse: return arcs_by_need(recipe, 2, 5, random);
    case Family::kD2: return arcs_by_fanout(recipe, 2, random);
    case Family::kFanout3: return arcs_by_fanout(recipe, 3, random);
    case Family::kFanout5: return arcs_by_fanout(recipe, 5, random);
  }
  throw Error("outOfRange", "family");
}

Operations draw_durations(Index count, Durations kind, Random& random) {
  std::vector<Time> durations(count, 1);
  if (kind != Durations::kUnit) {
    for (Time& duration : durations)
      duration = kind == Durations::kShort ? random.between(1, 10) : random.between(10, 100);
  }
  return {std::move(durations)};
}

}  // namespace

Instance tight_family(Index k, Index l, Index s) {
  require_range("k", k, 1, kMaxOperations / 2);
  require_range("l", l, 1, k);
  require_range("s", s, 3, kMaxOperations);
  std::vector<Arc> arcs;
  for (Index at = 0; at < 2 * k; ++at) add_arc(arcs, at / 2, at);
  for (Index at = 0; at < s; ++at) {
    for (Index shared = 0; shared < l; ++shared) add_arc(arcs, k + shared, 2 * k + at);
    add_arc(arcs, k + l + at, 2 * k + at);
  }
  return Instance::unit(k + l + s, 2 * k + s, arcs);
}

Instance doubling_family(Index d) {
  constexpr Index kLargestWithinArcLimit = 125;
  require_range("d", d, 1, kLargestWithinArcLimit);
  const Index side = d * d + d + 1;
  std::vector<Arc> arcs;
  for (Index order = 0; order < d * d; ++order) add_arc(arcs, order / d, order);
  for (Index order = d * d; order < side; ++order) {
    for (Index truck = d; truck < side; ++truck) add_arc(arcs, truck, order);
  }
  return Instance::unit(side, side, arcs);
}

Instance generate(const Recipe& recipe) {
  require_range("trucks", recipe.trucks, 0, kMaxOperations);
  require_range("orders", recipe.orders, 0, kMaxOperations);
  if (std::isnan(recipe.density) || recipe.density < 0 || recipe.density > 1) {
    throw Error("outOfRange", "density", {recipe.density > 1 ? 2 : -1, 0, 1});
  }
  Random random(recipe.seed);
  const std::vector<Arc> arcs = draw_arcs(recipe, random);
  Operations trucks = draw_durations(recipe.trucks, recipe.durations, random);
  Operations orders = draw_durations(recipe.orders, recipe.durations, random);
  return {std::move(trucks), std::move(orders), arcs, recipe.doors};
}

}  // namespace crossdock
