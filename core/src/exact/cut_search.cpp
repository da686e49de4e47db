#include "exact/cut_search.hpp"

#include <algorithm>
#include <cassert>
#include <limits>
#include <optional>

#include "exact/cut_chooser.hpp"
#include "exact/semidefinite.hpp"

namespace crossdock::exact {
namespace {

using namespace tuning::cut;

/// A few times, spread over the stretch in which the incumbent misses the deadline or nearly does.
std::vector<Time> candidate_cuts(View view, const Sequence& incumbent, Time deadline) {
  const std::vector<Time> profile = view.profile(incumbent);
  const Time tolerance = view.trucks.load / view.trucks.size();
  // Far below the optimum that is most of the schedule, and its flanks are full of covers that lead nowhere.
  const Time height = std::max(deadline, *std::max_element(profile.begin(), profile.end()) - kRidgeDepth * tolerance);
  Time first = deadline;
  Time last = 0;
  Time end = 0;
  for (Index at = 0; at < incumbent.size(); ++at) {
    end += view.trucks.weight[incumbent[at]];
    if (profile[at] + tolerance <= height) continue;
    first = std::min(first, end - 1);
    last = end - 1;
  }
  first = std::min(first, last);
  std::vector<Time> cuts;
  for (const Time twelfths : kCutsInTwelfths) {
    const Time cut = first + (last - first) * twelfths / 12;
    if (std::find(cuts.begin(), cuts.end(), cut) == cuts.end()) cuts.push_back(cut);
  }
  return cuts;
}

[[maybe_unused]] bool is_cover(View view, const Sequence& trucks, const Sequence& orders) {
  std::vector<Time> uncovered = view.need_loads();
  for (const Index truck : trucks) {
    for (const Index order : view.trucks.neighbours[truck]) uncovered[order] -= view.trucks.weight[truck];
  }
  for (const Index order : orders) uncovered[order] = 0;
  return std::count(uncovered.begin(), uncovered.end(), 0) == std::ssize(uncovered);
}

template <class Tree>
class CutSearch final : public Prover {
 public:
  /// With no `bound_bytes` it does without the semidefinite bound.
  CutSearch(const CutSearchParts& parts, const Rules& rules, std::size_t bound_bytes)
      : parts_(parts),
        onward_(parts.view, *parts.failures[0], rules, parts.stack_bytes),
        backward_(parts.view.reversed(), *parts.failures[1], rules, parts.stack_bytes),
        tree_(parts.view, rules.flow_bound),
        chooser_(tree_) {
    if (bound_bytes > 0) bound_.emplace(parts.view, bound_bytes);
  }

  void aim(Time deadline) override {
    // What is refuted stays refuted under an earlier deadline, so the search goes on from where it is.
    const bool resumes = deadline < deadline_ && phase_ != Phase::kChoosing && !stack_.empty();
    deadline_ = deadline;
    if (resumes) {
      phase_ = Phase::kListing;
      return;
    }
    start_choosing(static_cast<Index>(std::clamp(listing_work_ / kListingWorkPerBand, kFewestBands, kMostBands)));
  }

  Outcome advance(Work& budget) override {
    while (budget > 0) {
      Work spent = 0;
      if (phase_ == Phase::kChoosing) {
        choose(spent);
      } else if (phase_ == Phase::kExtending) {
        if (extend(spent)) return Outcome::kFeasible;
      } else if (phase_ == Phase::kBounding) {
        bound(spent);
      } else if (stack_.empty()) {
        return Outcome::kInfeasible;
      } else if (has_chosen_badly()) {
        start_choosing(kMostBands);
      } else {
        list(spent);
        listing_work_ += spent;
      }
      budget -= spent;
    }
    return Outcome::kOpen;
  }

  std::optional<Work> expected_work() const override {
    constexpr double kBeyondAnyLimit = 1e17;
    if (chooser_.best_cost() > kBeyondAnyLimit) return std::nullopt;
    return static_cast<Work>(chooser_.best_cost());
  }

  Sequence witness() const override {
    // The backward search ordered the orders before the cut; the onward one holds every truck.
    const Sequence backward = backward_.witness();
    const auto before_cut = std::ssize(backward) - std::ssize(tree_.members(stack_.back(), 1));
    Sequence sequence = parts_.view.trucks_for(Sequence(backward.rbegin(), backward.rbegin() + before_cut));
    const Sequence onward = onward_.witness();
    sequence.insert(sequence.end(), onward.begin() + std::ssize(sequence), onward.end());
    return sequence;
  }

 private:
  using Node = typename Tree::Node;
  enum class Phase : std::uint8_t { kChoosing, kListing, kBounding, kExtending };

  void start_choosing(Index bands) {
    auto cuts = candidate_cuts(parts_.view, parts_.incumbent, deadline_);
    if (bound_) {
      const auto [first, last] = std::minmax_element(cuts.begin(), cuts.end());
      cuts = {std::clamp(bound_->choose_cut(deadline_), *first, *last)};
    }
    chooser_.start(deadline_, std::move(cuts), bands);
    may_choose_again_ = bands < kMostBands;
    phase_ = Phase::kChoosing;
    listing_work_ = 0;
  }

  /// Coarse samples can miss nearly all of a sparse graph's tree, and then say nothing of which cut is best.
  bool has_chosen_badly() const {
    return may_choose_again_ && listing_work_ > kWorkBeforeChoosingAgain &&
           static_cast<double>(listing_work_) > kMisestimate * chooser_.best_cost();
  }

  void choose(Work& spent) {
    if (!chooser_.done()) {
      chooser_.step(spent);
      return;
    }
    stack_.assign(1, tree_.root());
    phase_ = Phase::kListing;
  }

  /// The top of the stack is the node in hand. Each one below it still owes its second child.
  void list(Work& spent) {
    switch (tree_.settle(stack_.back(), limits(), spent)) {
      case NodeKind::kBranch:
        if (!start_bounding(spent)) branch(spent);
        break;
      case NodeKind::kCover:
        assert(is_cover(parts_.view, tree_.members(stack_.back(), 0), tree_.members(stack_.back(), 1)));
        onward_.aim_from(deadline_, tree_.members(stack_.back(), 0));
        backward_.aim_from(deadline_, tree_.members(stack_.back(), 1));
        phase_ = Phase::kExtending;
        break;
      case NodeKind::kDead: backtrack(spent); break;
    }
  }

  void branch(Work& spent) {
    stack_.push_back(stack_.back());
    tree_.take_vertex(stack_.back(), spent);
  }

  /// False if the node is to be left to the plain rules.
  bool start_bounding(Work& spent) {
    const Node& node = stack_.back();
    if (!bound_ || node.kept[0] <= 0 || node.kept[1] <= 0) return false;
    const PerSide<Sequence> open{tree_.open_vertices(node, 0), tree_.open_vertices(node, 1)};
    if (node.room * static_cast<float>(open[0].size() + open[1].size()) < tuning::semidefinite::kRoomWorthBounding)
      return false;
    bound_->start(open, {node.kept[0], node.kept[1]}, stack_.size(), spent);
    phase_ = Phase::kBounding;
    return true;
  }

  void bound(Work& spent) {
    using Verdict = SemidefiniteBound::Verdict;
    const Verdict verdict = bound_->advance(spent);
    if (verdict == Verdict::kWorking) return;
    phase_ = Phase::kListing;
    if (verdict == Verdict::kRefuted) return backtrack(spent);
    const auto [side, vertex] = bound_->branch_vertex();
    tree_.branch_on(stack_.back(), side, vertex);
    branch(spent);
  }

  void backtrack(Work& spent) {
    do {
      stack_.pop_back();
    } while (!stack_.empty() && !tree_.take_neighbours(stack_.back(), limits(), spent));
  }

  /// Runs both halves by turns, as either may fail at once. True when both have succeeded.
  bool extend(Work& spent) {
    bool both_met = true;
    for (SetSearch* half : {&onward_, &backward_}) {
      Work turn = kShortTurn;
      const Outcome outcome = half->advance(turn);
      spent += kShortTurn - turn;
      if (outcome == Outcome::kInfeasible) {
        phase_ = Phase::kListing;
        backtrack(spent);
        return false;
      }
      both_met = both_met && outcome == Outcome::kFeasible;
    }
    return both_met;
  }

  PerSide<Time> limits() const { return cover_limits(deadline_, chooser_.best_cut()); }

  CutSearchParts parts_;
  SetSearch onward_;
  SetSearch backward_;
  Tree tree_;
  CutChooser<Tree> chooser_;
  std::vector<Node> stack_;
  std::optional<SemidefiniteBound> bound_;
  Phase phase_ = Phase::kChoosing;
  Time deadline_ = 0;
  Work listing_work_ = 0;
  bool may_choose_again_ = false;
};

template <Index Words, class Weight>
std::unique_ptr<Prover> make_if_it_fits(const CutSearchParts& parts, const Rules& rules, bool is_semidefinite) {
  using Tree = CoverTree<Words, Weight>;
  const std::size_t n = parts.view.trucks.size();
  const std::size_t m = parts.view.orders.size();
  if (std::max(n, m) > Bits<Words>::kCapacity ||
      std::max(parts.view.trucks.load, parts.view.orders.load) > std::numeric_limits<Weight>::max())
    return nullptr;
  // The dense rows and the flows, then the stack and the chooser's samples.
  const std::size_t bytes = 16 * n * m + (2 * (n + m) + 1024) * sizeof(typename Tree::Node);
  const std::size_t bound_bytes = is_semidefinite ? parts.memory_bytes - std::min(2 * bytes, parts.memory_bytes) : 0;
  const bool fits = is_semidefinite ? SemidefiniteBound::suits(parts.view, bound_bytes) : bytes <= parts.memory_bytes;
  return fits ? std::make_unique<CutSearch<Tree>>(parts, rules, bound_bytes) : nullptr;
}

}  // namespace

std::unique_ptr<Prover> make_cut_search(const CutSearchParts& parts, const Rules& rules, bool is_semidefinite) {
  // The flow bound multiplies the two loads.
  if (std::max(parts.view.trucks.load, parts.view.orders.load) > std::numeric_limits<std::int32_t>::max() / 2)
    return nullptr;
  // Each of these is a copy of the search's code, and the page has a size budget.
  for (const auto make : {make_if_it_fits<2, std::int16_t>, make_if_it_fits<4, std::int16_t>,
                          make_if_it_fits<4, std::int32_t>, make_if_it_fits<16, std::int32_t>}) {
    if (auto search = make(parts, rules, is_semidefinite)) return search;
  }
  return nullptr;
}

}  // namespace crossdock::exact
