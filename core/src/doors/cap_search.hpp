// Decides whether a deadline can be met on several doors. A node caps each operation's reach, which makes the two sides
// packing problems of their own. It branches on a vertex and a time, as a search for a vertex cover does.
#pragma once

#include <optional>

#include "doors/packings.hpp"
#include "doors/tightener.hpp"

namespace crossdock::doors {

class CapSearch {
 public:
  /// It keeps dense rows.
  static bool suits(const Dock& dock);
  CapSearch(const Dock& dock, const Rules& rules, std::size_t memory_bytes);

  void aim(Time deadline);
  Outcome advance(Work& budget);
  /// After `kFeasible`.
  Reaches witness() const;

 private:
  struct Node {
    PerSide<Caps> caps;
    bool is_covered = false;  // every arc is settled at the first cut
    Branch branch{};
    bool is_in_second = false;
    Work first_child = 0;  // counted in nodes
  };

  Node& node() { return stack_[depth_]; }
  void open_node();
  void start_packing(Index side);
  void on_packed(Outcome outcome);
  void branch_on_packings();
  void descend(const Branch& branch);
  void backtrack();

  const Dock& dock_;
  Rules rules_;
  Tightener tightener_;
  PerSide<Packings> packings_;
  Cap first_cut_ = 0;

  std::vector<Node> stack_;
  std::size_t depth_ = 0;
  Work nodes_ = 0;
  std::optional<Branch> last_conflict_;

  std::optional<Index> packing_side_;
  Work packing_allowed_ = 0;
  Work patience_ = 0;
  bool must_pack_ = false;
  PerSide<bool> is_packed_{};
  PerSide<Caps> reaches_;  // of each side's packing; its caps, where none was found in time
  Outcome outcome_ = Outcome::kOpen;
  Work spent_ = 0;
};

}  // namespace crossdock::doors
