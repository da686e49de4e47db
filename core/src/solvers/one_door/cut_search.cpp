#include "solvers/one_door/cut_search.hpp"

#include <algorithm>
#include <cassert>
#include <limits>
#include <optional>

#include "solvers/one_door/cut_chooser.hpp"
#include "solvers/one_door/semidefinite.hpp"

namespace crossdock::one_door {
namespace {

using namespace tuning::cut;

/// A few times, spread over the stretch in which the incumbent misses the deadline or nearly does.
std::vector<Time> candidate_cuts(View view, const Sequence& incumbent, Time deadline) {
  const std::vector<Time> profile = view.profile(incumbent);
  const Time tolerance = view.trucks.load / view.trucks.size();
  // For a deadline far below the optimum, that stretch is most of the schedule, and its flanks are full of covers that
  // lead nowhere. So only the part near the peak counts.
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
    listing_.stack.reserve(parts.view.operations() + 1);
    if (bound_bytes > 0) bound_.emplace(parts.view, bound_bytes);
  }

  /// What is refuted stays refuted under an earlier deadline, so a listing can go on from where it is. The ladder may
  /// come back to the later one, so a copy is set aside for that.
  void aim(Time deadline) override {
    const bool is_under_way = !listing_.stack.empty();
    if (is_under_way && (listing_.work > set_aside_.work || listing_.deadline > set_aside_.deadline))
      set_aside_ = listing_;
    if (is_under_way && deadline < listing_.deadline) {
      phase_ = Phase::kListing;
    } else if (deadline <= set_aside_.deadline && 2 * set_aside_.work > listing_.work) {
      listing_ = set_aside_;
      phase_ = Phase::kListing;
    } else {
      start_afresh(deadline);
    }
    listing_.deadline = deadline;
  }

  Outcome advance(Work& budget) override {
    while (budget > 0) {
      Work spent = 0;
      const Phase phase = phase_;
      if (phase == Phase::kChoosing) {
        choose(spent);
      } else if (!listing_.stack.empty() && review_is_due()) {
        start_choosing(deadline_work_);
      } else if (phase == Phase::kExtending) {
        if (extend(spent)) return Outcome::kFeasible;
      } else if (phase == Phase::kBounding) {
        bound(spent);
      } else if (listing_.stack.empty()) {
        return Outcome::kInfeasible;
      } else {
        list(spent);
      }
      deadline_work_ += spent;
      if (phase != Phase::kChoosing) listing_.work += spent;
      budget -= spent;
    }
    return Outcome::kOpen;
  }

  std::optional<Work> work_left() const override {
    if (!listing_.estimate) return std::nullopt;
    return std::max(*listing_.estimate - listing_.work, listing_.work / kLeastLeftDivisor);
  }

  Sequence witness() const override {
    // The backward search gives the sequence of the orders before the cut, and the onward search that of the trucks
    // after it.
    const Sequence backward = backward_.witness();
    const auto before_cut = std::ssize(backward) - std::ssize(tree_.members(listing_.stack.back(), 1));
    Sequence sequence = parts_.view.trucks_for(Sequence(backward.rbegin(), backward.rbegin() + before_cut));
    const Sequence onward = onward_.witness();
    sequence.insert(sequence.end(), onward.begin() + std::ssize(sequence), onward.end());
    return sequence;
  }

 private:
  using Node = typename Tree::Node;
  enum class Phase : std::uint8_t { kChoosing, kListing, kBounding, kExtending };
  /// A depth-first walk through the covers at one cut.
  struct Listing {
    Time deadline = 0;
    std::optional<Time> cut;
    std::vector<Node> stack;       // its top is the node in hand, and each one below still owes its second child
    Work work = 0;                 // so far, including the set searches from its covers
    std::optional<Work> estimate;  // of all its work
  };

  void start_afresh(Time deadline) {
    listing_.deadline = deadline;
    const Work last_deadline = std::exchange(deadline_work_, 0);
    listing_.work = 0;
    listing_.stack.clear();
    listing_.estimate.reset();
    if (!bound_) return start_choosing(last_deadline);
    const auto cuts = candidate_cuts(parts_.view, parts_.incumbent, listing_.deadline);
    const auto [first, last] = std::minmax_element(cuts.begin(), cuts.end());
    start_listing(std::clamp(bound_->choose_cut(listing_.deadline), *first, *last));
  }

  /// Starts to compare the candidate cuts, with samples as fine as a listing that costs `scale` can afford.
  void start_choosing(Work scale) {
    auto cuts = candidate_cuts(parts_.view, parts_.incumbent, listing_.deadline);
    if (listing_.cut) {
      std::erase(cuts, *listing_.cut);
      cuts.push_back(*listing_.cut);
    }
    const auto bands = static_cast<Index>(std::clamp(scale / kListingWorkPerBand, kFewestBands, kMostBands));
    chooser_.start(listing_.deadline, std::move(cuts), bands, listing_.work);
    is_finest_ = bands == kMostBands;
    next_review_ = std::max(kWorkBeforeReview, kGrowthToReview * scale);
    phase_ = Phase::kChoosing;
  }

  /// Coarse samples can miss nearly all of a sparse graph's tree, and then say nothing of which cut is best.
  bool review_is_due() const {
    const bool has_overrun = listing_.work > listing_.estimate.value_or(0);
    return !bound_ && deadline_work_ > next_review_ && (has_overrun || !is_finest_);
  }

  void choose(Work& spent) {
    if (!chooser_.done()) return chooser_.step(spent);
    constexpr double kBeyondAnyLimit = 1e17;
    listing_.estimate = static_cast<Work>(std::min(chooser_.best_cost(), kBeyondAnyLimit));
    phase_ = Phase::kListing;
    if (listing_.stack.empty() || chooser_.best_cut() != listing_.cut) start_listing(chooser_.best_cut());
  }

  void start_listing(Time cut) {
    listing_.cut = cut;
    listing_.stack.assign(1, tree_.root());
    listing_.work = 0;
    phase_ = Phase::kListing;
  }

  void list(Work& spent) {
    switch (tree_.settle(listing_.stack.back(), limits(), spent)) {
      case NodeKind::kBranch:
        if (!start_bounding(spent)) branch(spent);
        break;
      case NodeKind::kCover:
        assert(is_cover(parts_.view, tree_.members(listing_.stack.back(), 0), tree_.members(listing_.stack.back(), 1)));
        onward_.aim_from(listing_.deadline, tree_.members(listing_.stack.back(), 0));
        backward_.aim_from(listing_.deadline, tree_.members(listing_.stack.back(), 1));
        phase_ = Phase::kExtending;
        break;
      case NodeKind::kDead: backtrack(spent); break;
    }
  }

  void branch(Work& spent) {
    listing_.stack.push_back(listing_.stack.back());
    tree_.take_vertex(listing_.stack.back(), spent);
  }

  /// False if the node is to be left to the plain rules.
  bool start_bounding(Work& spent) {
    const Node& node = listing_.stack.back();
    // With no room the flow bound is close to ending the subtree, at far less cost.
    if (!bound_ || node.kept[0] <= 0 || node.kept[1] <= 0 || node.room < 0) return false;
    const PerSide<Sequence> open{tree_.open_vertices(node, 0), tree_.open_vertices(node, 1)};
    bound_->start(open, {node.kept[0], node.kept[1]}, listing_.stack.size(), spent);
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
    tree_.branch_on(listing_.stack.back(), side, vertex);
    branch(spent);
  }

  void backtrack(Work& spent) {
    do {
      listing_.stack.pop_back();
    } while (!listing_.stack.empty() && !tree_.take_neighbours(listing_.stack.back(), limits(), spent));
  }

  /// Runs the set searches onwards and backwards from a cover by turns, as either may fail at once. True when both have
  /// succeeded.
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

  PerSide<Time> limits() const { return cover_limits(listing_.deadline, listing_.cut.value()); }

  CutSearchParts parts_;
  SetSearch onward_;
  SetSearch backward_;
  Tree tree_;
  CutChooser<Tree> chooser_;
  std::optional<SemidefiniteBound> bound_;
  Phase phase_ = Phase::kChoosing;
  Listing listing_;
  Listing set_aside_;
  Work deadline_work_ = 0;  // since it last started afresh, with the sampling and the listings given up
  Work next_review_ = 0;
  bool is_finest_ = false;  // whether the last sampling used the most bands
};

template <Index Words, class Weight>
std::unique_ptr<Prover> make_if_it_fits(const CutSearchParts& parts, const Rules& rules, bool is_semidefinite) {
  using Tree = CoverTree<Words, Weight>;
  const std::size_t n = parts.view.trucks.size();
  const std::size_t m = parts.view.orders.size();
  if (std::max(n, m) > Bits<Words>::kCapacity ||
      std::max(parts.view.trucks.load, parts.view.orders.load) > std::numeric_limits<Weight>::max())
    return nullptr;
  // The dense rows and the flows, then the stack, its copy and the chooser's samples.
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

}  // namespace crossdock::one_door
