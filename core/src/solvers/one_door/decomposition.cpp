#include "solvers/one_door/decomposition.hpp"

#include <algorithm>

namespace crossdock::one_door {

std::optional<Sequence> Decomposition::advance(Time& bound, Work& budget) {
  const Work linear_step = Work{60} * view_.trucks.neighbours.arc_count();
  if (!halves_[0]) {
    if (!summit_) {
      summit_.emplace(view_);
      budget -= linear_step;
    } else if (summit_->advance(budget)) {
      halve(*summit_);
      summit_.reset();
      budget -= linear_step;
    }
    return std::nullopt;
  }
  const bool reversed =
      halves_[0]->ascent.done() || (!halves_[1]->ascent.done() && halves_[1]->spent < halves_[0]->spent);
  Half& half = *halves_[reversed ? 1 : 0];
  const Time load = reversed ? view_.trucks.load : view_.orders.load;
  Time reserve = bound - load;
  half.spent += budget;
  half.ascent.advance(reserve, budget);
  half.spent -= budget;
  bound = load + reserve;
  return halves_[0]->ascent.done() && halves_[1]->ascent.done() ? std::optional(joined()) : std::nullopt;
}

Index Decomposition::placed() const {
  return halves_[0] ? static_cast<Index>(halves_[0]->ascent.trucks().size() + halves_[1]->ascent.trucks().size()) : 0;
}

void Decomposition::halve(const Summit& summit) {
  Sequence early_orders = IdRange<Index>(view_.orders.size()).to_vector();
  Sequence late_trucks = IdRange<Index>(view_.trucks.size()).to_vector();
  std::erase_if(early_orders, [&](Index order) { return !summit.holds_order(order); });
  std::erase_if(late_trucks, [&](Index truck) { return summit.holds_truck(truck); });
  Sequence local(std::max(view_.trucks.size(), view_.orders.size()), 0);
  const auto all = [](Index /*neighbour*/) { return true; };
  halves_[0] = std::make_unique<Half>(Piece(view_, early_orders, all, local), rules_, memory_bytes_ / 2);
  halves_[1] = std::make_unique<Half>(Piece(view_.reversed(), late_trucks, all, local), rules_, memory_bytes_ / 2);
}

Sequence Decomposition::joined() const {
  Sequence sequence;
  std::vector<bool> taken(view_.trucks.size(), false);
  const auto take = [&](Index truck) {
    if (!taken[truck]) sequence.push_back(truck);
    taken[truck] = true;
  };
  for (const Index truck : halves_[0]->ascent.trucks()) take(halves_[0]->piece.original(truck));
  const Sequence& late_orders = halves_[1]->ascent.trucks();
  for (auto order = late_orders.rbegin(); order != late_orders.rend(); ++order) {
    for (const Index truck : view_.orders.neighbours[halves_[1]->piece.original(*order)]) take(truck);
  }
  return sequence;
}

}  // namespace crossdock::one_door
