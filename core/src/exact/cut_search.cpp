#include "exact/cut_search.hpp"

#include <algorithm>
#include <limits>

#include "exact/cut_chooser.hpp"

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

template <class Tree>
class CutSearch final : public Prover {
 public:
  CutSearch(const CutSearchParts& parts, const Rules& rules)
      : parts_(parts), tree_(parts.view, rules.flow_bound), chooser_(tree_) {}

  void aim(Time deadline) override {
    // What is refuted stays refuted under an earlier deadline, so the search goes on from where it is.
    const bool resumes = deadline < deadline_ && phase_ != Phase::kChoosing && !stack_.empty();
    deadline_ = deadline;
    if (resumes) {
      phase_ = Phase::kListing;
      return;
    }
    const auto bands =
        static_cast<Index>(std::clamp<Work>(listing_work_ / kListingWorkPerBand, kFewestBands, kMostBands));
    chooser_.start(deadline, candidate_cuts(parts_.view, parts_.incumbent, deadline), bands);
    phase_ = Phase::kChoosing;
    listing_work_ = 0;
  }

  Outcome advance(Work& budget) override {
    while (budget > 0) {
      Work spent = 0;
      if (phase_ == Phase::kChoosing) {
        choose(spent);
      } else if (phase_ == Phase::kExtending) {
        if (extend(spent)) return Outcome::kFeasible;
      } else if (stack_.empty()) {
        return Outcome::kInfeasible;
      } else {
        list(spent);
        listing_work_ += spent;
      }
      budget -= spent;
    }
    return Outcome::kOpen;
  }

  Sequence witness() const override {
    // The backward search ordered the orders before the cut; the onward one holds every truck.
    const Sequence backward = parts_.backward.witness();
    const auto before_cut = std::ssize(backward) - std::ssize(tree_.members(stack_.back(), 1));
    Sequence sequence = parts_.view.trucks_for(Sequence(backward.rbegin(), backward.rbegin() + before_cut));
    const Sequence onward = parts_.onward.witness();
    sequence.insert(sequence.end(), onward.begin() + std::ssize(sequence), onward.end());
    return sequence;
  }

 private:
  using Node = typename Tree::Node;
  enum class Phase : std::uint8_t { kChoosing, kListing, kExtending };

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
        stack_.push_back(stack_.back());
        tree_.take_vertex(stack_.back(), spent);
        break;
      case NodeKind::kCover:
        parts_.onward.aim_from(deadline_, tree_.members(stack_.back(), 0));
        parts_.backward.aim_from(deadline_, tree_.members(stack_.back(), 1));
        phase_ = Phase::kExtending;
        break;
      case NodeKind::kDead: backtrack(spent); break;
    }
  }

  void backtrack(Work& spent) {
    do {
      stack_.pop_back();
    } while (!stack_.empty() && !tree_.take_neighbours(stack_.back(), limits(), spent));
  }

  /// Runs both halves by turns, as either may fail at once. True when both have succeeded.
  bool extend(Work& spent) {
    bool both_met = true;
    for (SetSearch* half : {&parts_.onward, &parts_.backward}) {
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
  Tree tree_;
  CutChooser<Tree> chooser_;
  std::vector<Node> stack_;
  Phase phase_ = Phase::kChoosing;
  Time deadline_ = 0;
  Work listing_work_ = 0;
};

template <Index Words, class Weight>
std::unique_ptr<Prover> make_if_it_fits(const CutSearchParts& parts, const Rules& rules, std::size_t memory_bytes) {
  using Tree = CoverTree<Words, Weight>;
  const std::size_t n = parts.view.trucks.size();
  const std::size_t m = parts.view.orders.size();
  // The dense rows and the flows, then the stack and the chooser's samples.
  const bool fits = std::max(n, m) <= Bits<Words>::kCapacity &&
                    std::max(parts.view.trucks.load, parts.view.orders.load) <= std::numeric_limits<Weight>::max() &&
                    16 * n * m + (2 * (n + m) + 1024) * sizeof(typename Tree::Node) <= memory_bytes;
  return fits ? std::make_unique<CutSearch<Tree>>(parts, rules) : nullptr;
}

}  // namespace

std::unique_ptr<Prover> make_cut_search(const CutSearchParts& parts, const Rules& rules, std::size_t memory_bytes) {
  // The flow bound multiplies the two loads.
  if (std::max(parts.view.trucks.load, parts.view.orders.load) > std::numeric_limits<std::int32_t>::max() / 2)
    return nullptr;
  // Each of these is a copy of the search's code, and the page has a size budget.
  for (const auto make : {make_if_it_fits<2, std::int16_t>, make_if_it_fits<4, std::int16_t>,
                          make_if_it_fits<4, std::int32_t>, make_if_it_fits<16, std::int32_t>}) {
    if (auto search = make(parts, rules, memory_bytes)) return search;
  }
  return nullptr;
}

}  // namespace crossdock::exact
