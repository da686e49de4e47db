#include "solvers/one_door/best_subset.hpp"

#include <algorithm>
#include <limits>

#include "solvers/one_door/piece.hpp"
#include "solvers/one_door/summit.hpp"
#include "sort_by.hpp"

namespace crossdock::one_door {

Sequence BestSubset::releasing(std::span<const Index> trucks, Sequence& released, Work& spent) {
  sort_by(released, [](Index order) { return order; });
  released.erase(std::unique(released.begin(), released.end()), released.end());
  for (const Index truck : trucks) is_given_[truck] = 1;
  const Piece piece(
      view_, released, [&](Index truck) { return is_given_[truck] != 0; }, local_);
  for (const Index truck : trucks) is_given_[truck] = 0;

  Summit summit(piece.view());
  constexpr Work kUnlimited = std::numeric_limits<Work>::max();
  Work budget = kUnlimited;
  summit.advance(budget);
  spent += kUnlimited - budget + 1500 + Work{50} * piece.view().trucks.neighbours.arc_count();
  Sequence best(trucks.begin(), trucks.end());
  std::erase_if(best, [&](Index truck) { return !summit.holds_truck(local_[truck]); });
  return best;
}

}  // namespace crossdock::one_door
