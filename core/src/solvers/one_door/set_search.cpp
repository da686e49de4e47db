#include "solvers/one_door/set_search.hpp"

#include <algorithm>
#include <cassert>
#include <tuple>
#include <utility>

#include "crossdock/random.hpp"
#include "solvers/one_door/tuning.hpp"

namespace crossdock::one_door {

SetSearch::SetSearch(View view, exact::FailedSets& failed, const Rules& rules, std::size_t stack_bytes)
    : view_(view),
      failed_(failed),
      rules_(rules),
      // A vector doubles, and its earlier buffers add up to as much again.
      max_moves_(std::max<std::size_t>(stack_bytes / sizeof(Move) / 4, tuning::memory::kFewestMoves)),
      best_subset_(view),
      missing_(view.orders.size()),
      unloaded_((view.trucks.size() + 63) / 64, 0),
      affordable_(view.orders.size()) {
  for (Index truck = 0; truck < view.trucks.size(); ++truck) {
    const std::uint64_t hash = mix_bits(truck);
    for (const Index order : view.trucks.neighbours[truck]) {
      missing_[order].weight += view.trucks.weight[truck];
      missing_[order].hash += hash;
    }
  }
}

void SetSearch::aim_from(Time deadline, std::span<const Index> unloaded) {
  undo_to(0);
  assert(balance_ == 0 && hash_ == 0);
  for (const Index truck : unloaded) unload(truck);
  deadline_ = deadline;
  frames_.clear();
  moves_.clear();
  at_new_set_ = !failed_.fails(mix_bits(hash_), unloaded_, deadline);
}

void SetSearch::aim_at_commitment(Time slack) {
  seeks_commitment_ = true;
  aim(view_.orders.load + slack);
}

bool SetSearch::is_at_goal() const {
  return seeks_commitment_ ? balance_ >= 0 && !trail_.empty() : trail_.size() == view_.trucks.size();
}

Outcome SetSearch::advance(Work& budget) {
  for (; budget > 0; budget -= std::exchange(spent_, 0)) {
    if (at_new_set_) {
      if (is_at_goal()) return Outcome::kFeasible;
      if (rules_.regained_sets && make_commitment()) continue;
      if (moves_.size() > max_moves_) drop_moves();
      expand();
    } else if (frames_.empty()) {
      return Outcome::kInfeasible;
    } else if (const Frame frame = frames_.back(); moves_.size() > frame.first_move) {
      undo_to(frame.trail_size);
      const Move move = moves_.back();
      moves_.pop_back();
      at_new_set_ = !known_to_fail(move);
      if (at_new_set_) serve(move.order);
    } else if (frame.dropped_moves > 0) {
      // The listing is the same each time, and the moves are tried from its end.
      undo_to(frame.trail_size);
      list_moves();
      moves_.resize(frame.first_move + std::exchange(frames_.back().dropped_moves, 0));
    } else {
      undo_to(frame.trail_size);
      if (rules_.remember_failures) failed_.add(mix_bits(hash_), unloaded_, deadline_);
      frames_.pop_back();
      spent_ += 30 + 8 * std::ssize(unloaded_);
    }
  }
  return Outcome::kOpen;
}

void SetSearch::unload(Index truck) {
  const Need part{view_.trucks.weight[truck], mix_bits(truck)};
  const auto successors = view_.trucks.neighbours[truck];
  Time gain = -part.weight;
  for (const Index order : successors) {
    Need& need = missing_[order];
    need.weight -= part.weight;
    need.hash -= part.hash;
    if (need.weight == 0) gain += view_.orders.weight[order];
  }
  balance_ += gain;
  hash_ += part.hash;
  unloaded_[truck / 64] |= std::uint64_t{1} << (truck % 64);
  trail_.push_back(truck);
  spent_ += 16 + 2 * std::ssize(successors);  // pays for the undo too
}

void SetSearch::undo_to(std::size_t trail_size) {
  for (; trail_.size() > trail_size; trail_.pop_back()) {
    const Index truck = trail_.back();
    const Need part{view_.trucks.weight[truck], mix_bits(truck)};
    Time gain = -part.weight;
    for (const Index order : view_.trucks.neighbours[truck]) {
      Need& need = missing_[order];
      if (need.weight == 0) gain += view_.orders.weight[order];
      need.weight += part.weight;
      need.hash += part.hash;
    }
    balance_ -= gain;
    hash_ -= part.hash;
    unloaded_[truck / 64] &= ~(std::uint64_t{1} << (truck % 64));
  }
}

void SetSearch::serve(Index order) {
  for (const Index truck : view_.orders.neighbours[order]) {
    if (!is_unloaded(truck)) unload(truck);
  }
  spent_ += view_.orders.neighbours.degree(order);
}

/// If the slack is back at that of an earlier set, that set's untried moves are needless. Goes back to that set, drops
/// them, and unloads the best subset of the trucks added since. False if there is no such set.
bool SetSearch::make_commitment() {
  std::size_t earliest = frames_.size();
  std::size_t end_of_moves = moves_.size();
  for (std::size_t at = frames_.size(); at-- > 0; end_of_moves = frames_[at].first_move, ++spent_) {
    if (end_of_moves == frames_[at].first_move && frames_[at].dropped_moves == 0) continue;
    if (frames_[at].balance > balance_) break;
    earliest = at;
  }
  if (earliest == frames_.size()) return false;
  frames_.resize(earliest + 1);
  Frame& frame = frames_.back();
  moves_.resize(frame.first_move);
  frame.dropped_moves = 0;
  const Sequence best = best_subset_.of(
      std::span(trail_).subspan(frame.trail_size), [&](Index order) { return missing_[order].weight == 0; }, spent_);
  undo_to(frame.trail_size);
  for (const Index truck : best) unload(truck);
  at_new_set_ = !failed_.fails(mix_bits(hash_), unloaded_, deadline_);
  return true;
}

void SetSearch::expand() {
  const Frame frame{static_cast<Index>(trail_.size()), static_cast<Index>(moves_.size()), 0, balance_};
  frames_.push_back(frame);
  list_moves();
  at_new_set_ = false;
  if (rules_.free_moves && take_free_moves(frame.first_move)) {
    moves_.resize(frame.first_move);
    at_new_set_ = !failed_.fails(mix_bits(hash_), unloaded_, deadline_);
  }
}

void SetSearch::drop_moves() {
  auto end = static_cast<Index>(moves_.size());
  for (auto frame = frames_.rbegin(); end > 0; ++frame) {
    frame->dropped_moves += end - frame->first_move;
    end = std::exchange(frame->first_move, 0);
  }
  moves_.clear();
}

void SetSearch::list_moves() {
  const Time slack = std::max<Time>(deadline_ - view_.orders.load + balance_, 0);
  Index count = 0;
  for (Index order = 0; order < missing_.size(); ++order) {
    affordable_[count] = order;
    // One unsigned comparison tests 0 < weight <= slack.
    count += static_cast<std::uint64_t>(missing_[order].weight - 1) < static_cast<std::uint64_t>(slack) ? 1 : 0;
  }
  if (seeks_commitment_) {
    for (const Need& need : missing_) {
      if (need.weight > slack) least_shortfall_ = std::min(least_shortfall_, need.weight - slack);
    }
  }
  const auto first = std::ssize(moves_);
  for (const Index order : std::span(affordable_).first(count))
    moves_.push_back({missing_[order], view_.orders.weight[order], order});
  std::sort(moves_.begin() + first, moves_.end(), [](const Move& left, const Move& right) {
    return std::tie(left.need.weight, left.need.hash, left.order) >
           std::tie(right.need.weight, right.need.hash, right.order);
  });
  // Orders that miss the same trucks are now adjacent. The last of a run, which is tried first, gets the
  // whole gain; the others then lead to a set that is known to fail.
  for (auto at = static_cast<std::size_t>(first) + 1; at < moves_.size(); ++at) {
    if (moves_[at].need.hash == moves_[at - 1].need.hash) moves_[at].gain += moves_[at - 1].gain;
  }
  spent_ += 20 + std::ssize(missing_) + Work{6} * count + 30 * (std::ssize(moves_) - first);
}

bool SetSearch::take_free_moves(Index first_move) {
  const std::size_t trail_before = trail_.size();
  for (const Move& move : std::span(moves_).subspan(first_move)) {
    if (move.gain < move.need.weight) continue;
    const std::size_t mark = trail_.size();
    const Time balance_before = balance_;
    serve(move.order);
    if (balance_ < balance_before) undo_to(mark);  // the gain came from a hash collision
  }
  return trail_.size() > trail_before;
}

bool SetSearch::known_to_fail(const Move& move) {
  const std::uint64_t hash = mix_bits(hash_ + move.need.hash);
  spent_ += 25;
  if (!failed_.may_fail(hash, deadline_)) return false;
  child_key_ = unloaded_;
  for (const Index truck : view_.orders.neighbours[move.order])
    child_key_[truck / 64] |= std::uint64_t{1} << (truck % 64);
  spent_ += 25 + view_.orders.neighbours.degree(move.order) + 2 * std::ssize(unloaded_);
  return failed_.fails(hash, child_key_, deadline_);
}

}  // namespace crossdock::one_door
