// Decides a deadline by depth-first search over the set U of unloaded trucks. The slack is how much longer assembly may
// stand idle. With done(U) the orders whose needs lie in U, a and b the total durations of trucks and of orders, and B
// that of all orders,
//   slack(U) = deadline - B + b(done(U)) - a(U),
// and a move adds the missing needs of one order, if they weigh no more than the slack.
#pragma once

#include <cstdint>
#include <limits>
#include <vector>

#include "solvers/one_door/best_subset.hpp"
#include "solvers/one_door/prover.hpp"
#include "solvers/shared/failed_sets.hpp"

namespace crossdock::one_door {

class SetSearch final : public Prover {
 public:
  /// Searches over one view may share `failed`. Moves that outgrow `stack_bytes` are listed again when wanted.
  SetSearch(View view, exact::FailedSets& failed, const Rules& rules, std::size_t stack_bytes);

  void aim(Time deadline) override { aim_from(deadline, {}); }
  /// Starts with `unloaded` already done, however that came about.
  void aim_from(Time deadline, std::span<const Index> unloaded);
  /// Looks only for a commitment: some trucks after which the slack is back at `slack` or above. `failed` must be
  /// empty.
  void aim_at_commitment(Time slack);
  /// After that search has failed: the least extra slack that would allow a new move.
  Time least_shortfall() const { return least_shortfall_; }
  Outcome advance(Work& budget) override;
  Sequence witness() const override { return trail_; }

 private:
  /// An order's missing needs: their weight, and the sum of their hashes.
  struct Need {
    Time weight = 0;
    std::uint64_t hash = 0;
  };
  struct Move {
    Need need;
    Time gain;  // the weight of the orders that miss just these trucks
    Index order;
  };
  struct Frame {
    Index trail_size;
    Index first_move;
    Index dropped_moves;  // still to try, but no longer stored
    Time balance;
  };

  void unload(Index truck);
  void serve(Index order);
  void undo_to(std::size_t trail_size);
  bool is_unloaded(Index truck) const { return ((unloaded_[truck / 64] >> (truck % 64)) & 1U) != 0; }

  bool is_at_goal() const;
  bool make_commitment();
  void expand();
  void drop_moves();
  void list_moves();
  bool take_free_moves(Index first_move);
  bool known_to_fail(const Move& move);

  View view_;
  exact::FailedSets& failed_;
  Rules rules_;
  std::size_t max_moves_;
  BestSubset best_subset_;

  std::vector<Need> missing_;
  std::vector<std::uint64_t> unloaded_;
  std::vector<std::uint64_t> child_key_;
  std::uint64_t hash_ = 0;
  Sequence trail_;
  Time balance_ = 0;  // b(done(U)) - a(U)
  Time deadline_ = 0;

  std::vector<Frame> frames_;
  std::vector<Move> moves_;  // of all frames, each with its next move last
  std::vector<Index> affordable_;
  bool at_new_set_ = false;
  bool seeks_commitment_ = false;
  Time least_shortfall_ = std::numeric_limits<Time>::max();
  Work spent_ = 0;
};

}  // namespace crossdock::one_door
