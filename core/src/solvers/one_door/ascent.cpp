#include "solvers/one_door/ascent.hpp"

#include <algorithm>

#include "solvers/one_door/tuning.hpp"

namespace crossdock::one_door {

using namespace tuning::parts;

namespace {
constexpr Work kWorkPerArc = 12;
constexpr Work kWorkPerQueueEntry = 40;
}  // namespace

Ascent::Search::Search(Piece taken, const Rules& rules, std::size_t memory_bytes)
    : piece(std::move(taken)),
      failed(piece.view().trucks.size(), memory_bytes - memory_bytes / kStackDivisor),
      sets(piece.view(), failed, rules, memory_bytes / kStackDivisor) {}

Ascent::Ascent(View view, const Rules& rules, std::size_t memory_bytes)
    : view_(view),
      rules_(rules),
      memory_bytes_(memory_bytes),
      trail_(view),
      best_subset_(view),
      local_(view.trucks.size(), 0),
      probed_in_(view.orders.size(), 0),
      order_seen_(view.orders.size(), 0),
      truck_seen_(view.trucks.size(), 0) {
  split(IdRange<Index>(view.orders.size()).to_vector(), 0);
}

void Ascent::advance(Time& reserve, Work& budget) {
  for (; budget > 0 && !done(); budget -= std::exchange(spent_, 0)) {
    const Time slack = reserve + trail_.balance();
    if (!part_) {
      take_part(reserve);
    } else if (search_) {
      advance_search();
    } else if (!seeds_.empty() && seeds_.top().first <= slack) {
      try_seed(slack);
    } else {
      end_probing(slack);
    }
  }
}

/// The connected part of `first`: the orders linked to it through trucks that are not yet unloaded. Marks them and
/// those trucks as seen.
Sequence Ascent::part_around(Index first, Sequence& trucks_met) {
  Sequence members{first};
  order_seen_[first] = 1;
  for (std::size_t at = 0; at < members.size(); ++at) {
    for (const Index truck : view_.orders.neighbours[members[at]]) {
      spent_ += 2 * kWorkPerArc;
      if (trail_.has(truck) || std::exchange(truck_seen_[truck], 1) != 0) continue;
      trucks_met.push_back(truck);
      for (const Index order : view_.trucks.neighbours[truck]) {
        if (std::exchange(order_seen_[order], 1) == 0) members.push_back(order);
      }
    }
  }
  return members;
}

/// Splits the `orders` that are not done into connected parts, and queues each in `stuck_`.
void Ascent::split(const Sequence& orders, Index effort) {
  Sequence trucks_met;
  for (const Index first : orders) {
    if (order_seen_[first] != 0 || trail_.missing(first) == 0) continue;
    Sequence members = part_around(first, trucks_met);
    Time least_missing = trail_.missing(first);
    for (const Index order : members) least_missing = std::min(least_missing, trail_.missing(order));
    if (unused_parts_.empty()) {
      unused_parts_.push_back(static_cast<Index>(parts_.size()));
      parts_.emplace_back();
    }
    parts_[unused_parts_.back()] = {std::move(members), effort};
    stuck_.emplace(least_missing, unused_parts_.back());
    unused_parts_.pop_back();
    spent_ += 4 * kWorkPerQueueEntry;
  }
  for (const Index order : orders) order_seen_[order] = 0;
  for (const Index truck : trucks_met) truck_seen_[truck] = 0;
}

void Ascent::take_part(Time& reserve) {
  if (ready_.empty()) reserve = std::max(reserve, stuck_.top().first - trail_.balance());
  for (; !stuck_.empty() && stuck_.top().first <= reserve + trail_.balance(); stuck_.pop()) {
    ready_.emplace(parts_[stuck_.top().second].effort, stuck_.top().second);
    spent_ += 2 * kWorkPerQueueEntry;
  }
  const Index part = ready_.top().second;
  ready_.pop();
  part_ = part;
  trucks_before_part_ = trail_.trucks().size();
  probing_work_ = 0;
  ++pass_;
  std::vector<Keyed> seeds;
  if (rules_.probe_parts) {
    for (const Index order : parts_[part].orders) seeds.emplace_back(trail_.missing(order), order);
  }
  spent_ += kWorkPerQueueEntry * (1 + std::ssize(seeds));
  seeds_ = Queue(std::greater<>(), std::move(seeds));
}

void Ascent::try_seed(Time slack) {
  const auto [missing, seed] = seeds_.top();
  seeds_.pop();
  spent_ += kWorkPerQueueEntry;
  if (missing != trail_.missing(seed)) return;
  const std::size_t mark = trail_.trucks().size();
  if (missing <= view_.orders.weight[seed]) {
    // The order pays for all of its trucks, so no subset of them is better.
    trail_.serve(seed);
  } else if (probed_in_[seed] != pass_ && probe(seed, slack)) {
    commit_since(mark);
  }
  for (const Index truck : trail_.since(mark)) {
    for (const Index order : view_.trucks.neighbours[truck]) {
      spent_ += kWorkPerQueueEntry;
      probed_in_[order] = 0;
      if (trail_.missing(order) > 0) seeds_.emplace(trail_.missing(order), order);
    }
  }
  probing_work_ += spent_;
}

/// Grows a set from one order, each time by the neighbouring order that loses least. True if the slack gets back to
/// where it began; otherwise it undoes the set.
bool Ascent::probe(Index seed, Time slack) {
  const std::size_t mark = trail_.trucks().size();
  const Time level = trail_.balance();
  const Index effort = parts_[part_.value()].effort;
  const auto loss = [&](Index order) { return trail_.missing(order) - view_.orders.weight[order]; };
  Queue near;
  near.emplace(loss(seed), seed);
  for (Work moves_left = kProbeDepth << effort; moves_left > 0 && !near.empty();) {
    const auto [key, order] = near.top();
    near.pop();
    const Time missing = trail_.missing(order);
    if (key != loss(order) || missing == 0 || missing > slack + trail_.balance() - level) continue;
    const std::size_t before = trail_.trucks().size();
    trail_.serve(order);
    if (trail_.balance() >= level) return true;
    --moves_left;
    // A deep probe from a neighbour would mostly go the same way.
    if (effort > 0) probed_in_[order] = pass_;
    for (const Index truck : trail_.since(before)) {
      for (const Index other : view_.trucks.neighbours[truck]) {
        spent_ += kWorkPerQueueEntry;
        if (trail_.missing(other) > 0) near.emplace(loss(other), other);
      }
    }
  }
  trail_.undo_to(mark);
  return false;
}

void Ascent::commit_since(std::size_t mark) {
  const Sequence best = best_subset_.of(
      trail_.since(mark), [&](Index order) { return trail_.missing(order) == 0; }, spent_);
  trail_.undo_to(mark);
  for (const Index truck : best) trail_.unload(truck);
}

void Ascent::end_probing(Time slack) {
  const Index index = part_.value();
  if (trail_.trucks().size() > trucks_before_part_) {
    const Part part = std::move(parts_[index]);
    unused_parts_.push_back(index);
    part_.reset();
    split(part.orders, part.effort > 0 ? part.effort - 1 : 0);
    return;
  }
  Piece piece(
      view_, parts_[index].orders, [&](Index truck) { return !trail_.has(truck); }, local_);
  spent_ += 1500 + 4 * kWorkPerArc * piece.view().trucks.neighbours.arc_count();
  search_ = std::make_unique<Search>(std::move(piece), rules_, memory_bytes_);
  search_->slack = slack;
  search_->allowed = probing_work_ + (kSearchWork << parts_[index].effort);
  search_->sets.aim_at_commitment(slack);
}

void Ascent::advance_search() {
  Work turn = tuning::race::kTurn;
  const Outcome outcome = search_->sets.advance(turn);
  spent_ += tuning::race::kTurn - turn;
  search_->allowed -= tuning::race::kTurn - turn;
  if (outcome == Outcome::kFeasible) {
    for (const Index truck : search_->sets.witness()) trail_.unload(search_->piece.original(truck));
    search_.reset();
    commit_since(trucks_before_part_);
    seeds_ = {};
  } else if (outcome == Outcome::kInfeasible) {
    leave_part(stuck_, search_->slack + search_->sets.least_shortfall());
  } else if (search_->allowed <= 0) {
    Index& effort = parts_[part_.value()].effort;
    effort = std::min(effort + 1, kMostEffort);
    leave_part(ready_, effort);
  }
}

void Ascent::leave_part(Queue& queue, Time key) {
  queue.emplace(key, part_.value());
  part_.reset();
  search_.reset();
}

}  // namespace crossdock::one_door
