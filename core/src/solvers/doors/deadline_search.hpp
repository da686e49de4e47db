// Decides whether the day on several doors can end by a given time, its horizon. A node gives each operation a
// deadline, which makes the two sides packing problems of their own. If the two packings together miss the horizon, it
// branches on an operation (a vertex) and a time: either the vertex completes by then, or its neighbours must complete
// earlier.
#pragma once

#include <memory>
#include <optional>

#include "solvers/doors/conflicts.hpp"
#include "solvers/doors/packings.hpp"
#include "solvers/doors/tightener.hpp"

namespace crossdock::doors {

class DeadlineSearch {
 public:
  /// The unit of time that it works in: `divisor`, which divides every duration, unless the loads are too large for
  /// that. It then rounds the durations down, which can only make a horizon easier to meet.
  static Time unit_for(const Instance& instance, Time divisor);
  DeadlineSearch(const Instance& instance, Time unit, const Rules& rules, std::size_t memory_bytes);

  /// Factories for the tightener and the packers, so that the solver for days can supply ones that know heads.
  struct Parts {
    std::unique_ptr<Tightener> (*make_tightener)(const Dock& dock);
    Packers (*make_packers)(const Side& side, const Rules& rules, std::size_t memory_bytes);
  };
  /// `dock` is in `unit`s. If it has heads, the packers must keep to them.
  DeadlineSearch(Dock dock, Time unit, const Parts& parts, const Rules& rules, std::size_t memory_bytes);

  /// A packing of each side, in units, near which the search should look first.
  void suggest(const PerSide<ShortTimes>& completions);
  void aim(Time makespan);
  Outcome advance(Work& budget);
  /// After `kFeasible`: the completions that the search found, in the instance's own time.
  Completions witness() const;

 private:
  struct Node {
    PerSide<ShortTimes> deadlines;
    bool is_covered = false;  // every arc has an end whose deadline is within the first cut, or that rule is off
    Branch branch{};
    /// Whether the branch's first child has failed, and the search is in its second.
    bool is_in_second = false;
    Work first_child = 0;  // counted in nodes
  };

  Node& node() { return stack_[depth_]; }
  void open_node();
  bool repeats_a_failure();
  void start_packing(Index side);
  void on_packed(Outcome outcome);
  void branch_on_packings();
  void descend(const Branch& branch);
  void backtrack();

  Time unit_;
  Dock dock_;
  Rules rules_;
  std::unique_ptr<Tightener> tightener_;
  Conflicts conflicts_;
  PerSide<Packings> packings_;
  std::size_t most_depth_;
  /// In a dense graph the search first makes all its branches at this one time, in the middle of the day.
  ShortTime first_cut_ = 0;

  std::vector<Node> stack_;
  std::size_t depth_ = 0;
  Work nodes_ = 0;
  std::optional<Branch> last_conflict_;

  std::optional<Index> packing_side_;
  Work packing_allowed_ = 0;
  /// The work after which a node gives up a packing, unless `must_pack_`.
  Work patience_ = 0;
  PerSide<Work> given_up_{};      // how many of each side's packings in a row were given up
  PerSide<Work> next_packing_{};  // counted in nodes
  bool must_pack_ = false;
  PerSide<bool> is_packed_{};
  PerSide<ShortTimes> completions_;  // of each side's packing; its deadlines, where none was found in time
  Outcome outcome_ = Outcome::kOpen;
  Work spent_ = 0;
};

}  // namespace crossdock::doors
