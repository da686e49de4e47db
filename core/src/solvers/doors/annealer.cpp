#include "solvers/doors/annealer.hpp"

#include <algorithm>
#include <bit>
#include <utility>

#include "solvers/doors/tuning.hpp"
#include "sort_by.hpp"

namespace crossdock::doors {
namespace {

using namespace tuning::annealing;
using Change = DoorSequences::Change;

/// The random bits that pick an operation and the distance to its partner. With 5 for the kind of change and its
/// direction, and those for the span, they fit one word.
constexpr Index kBitsForOperation = 24;
constexpr Index kBitsForPlaces = 16;
static_assert(kBitsForOperation + kBitsForPlaces + kMostSpanDoublings + 5 <= 64);

template <class Id>
std::vector<Index> indices_of(const std::vector<Id>& ids) {
  std::vector<Index> indices(ids.size());
  std::transform(ids.begin(), ids.end(), indices.begin(), to_index<Id>);
  return indices;
}

}  // namespace

/// One random word, dealt out a few bits at a time. A word for each choice would cost as much as pricing the change.
class Annealer::Dice {
 public:
  explicit Dice(std::uint64_t word) : word_(word) {}

  Index take(Index bits) { return static_cast<Index>(std::exchange(word_, word_ >> bits) & ((1U << bits) - 1)); }
  Index below(Index bound, Index bits) { return static_cast<Index>(std::uint64_t{take(bits)} * bound >> bits); }
  int heads_in_a_row(Index most) { return std::countr_zero(take(most) | (1U << most)); }

 private:
  std::uint64_t word_;
};

template <class Key>
void Annealer::Ranking::sort_by(const Key& key) {
  crossdock::sort_by(operations, key);
  rank.resize(operations.size());
  for (Index at = 0; at < operations.size(); ++at) rank[operations[at]] = at;
}

Annealer::Annealer(const Dock& dock, std::uint32_t seed)
    : dock_(dock),
      random_(seed),
      sequences_{DoorSequences(dock[0]), DoorSequences(dock[1])},
      mean_duration_(static_cast<double>(dock[0].load + dock[1].load) / (dock[0].size() + dock[1].size())) {
  for (Index side = 0; side < 2; ++side) {
    by_completion_[side].operations = by_duration_[side].operations = IdRange<Index>(dock[side].size()).to_vector();
    by_duration_[side].sort_by([&](Index operation) { return dock[side].duration[operation]; });
  }
}

void Annealer::begin_run(const Schedule& start) {
  sequences_[0].load(indices_of(start.truck_sequence), start.truck_door);
  std::vector<Index> orders = indices_of(start.order_sequence);
  std::reverse(orders.begin(), orders.end());
  sequences_[1].load(orders, start.order_door);
  level_ = start.makespan;
  ++runs_;
  turns_left_ = turns_in_run_ = kShortestRun << std::min(std::countr_zero(runs_), kMostRunDoublings);
  first_heat_ = runs_ == 1 ? 0 : kLeastHeat + (kMostHeat - kLeastHeat) * random_.fraction();
  moves_left_ = 0;
}

std::optional<Completions> Annealer::advance(Work& budget, Time to_beat) {
  std::optional<Completions> best;
  for (; budget > 0 && turns_left_ > 0; budget -= std::exchange(spent_, 0)) {
    if (moves_left_ == 0) begin_turn();
    if (try_change()) {
      const Time makespan = std::max(sequences_[side_].makespan(), opposite_peak_);
      if (makespan < to_beat) {
        to_beat = makespan;
        best = Completions{sequences_[0].completions(), sequences_[1].completions()};
        spent_ += 2 * (dock_[0].size() + dock_[1].size());
      }
    }
    if (--moves_left_ > 0) continue;
    --turns_left_;
    level_ = std::max(sequences_[side_].makespan(), opposite_peak_);
  }
  return best;
}

void Annealer::begin_turn() {
  side_ = 1 - side_;
  const double left = static_cast<double>(turns_left_) / static_cast<double>(turns_in_run_);
  const double warmth = power_of_two(first_heat_ * left);
  const double softness = mean_duration_ * kFinalSoftness * power_of_two(first_heat_ * left * kSoftening);
  tolerance_ = mean_duration_ * kFinalTemperature * warmth / softness * 2 / (dock_[0].doors + dock_[1].doors);

  DoorSequences& sequences = sequences_[side_];
  const DoorSequences& other = sequences_[1 - side_];
  sequences.face(other, softness, level_);
  cost_ = sequences.cost();
  by_completion_[side_].sort_by([&](Index operation) { return sequences.completion(operation); });
  opposite_peak_ = 0;
  for (Index operation = 0; operation < dock_[1 - side_].size(); ++operation)
    opposite_peak_ = std::max(opposite_peak_, other.completion(operation));

  const Work size = dock_[side_].size();
  const Work arcs = dock_[side_].neighbours.arc_count();
  per_door_ = dock_[side_].size() / dock_[side_].doors;
  tolerance_ /= 1 + static_cast<double>(size) / kSizeToCool;
  moves_left_ = 1 + kMovesPerOperation * size + arcs / kArcsPerMove;
  spent_ += 3 * arcs + 60 * size;
}

/// The second operation of a change. It mostly ends at about the same time as `operation`, or lasts about as long, as
/// other changes seldom pay.
Index Annealer::partner_of(Index operation, bool is_by_duration, Dice& dice) const {
  const Index size = dock_[side_].size();
  const Ranking& ranking = (is_by_duration ? by_duration_ : by_completion_)[side_];
  const Index shortest_span = is_by_duration ? kSpanByDuration : kSpanBeyondDoors + dock_[side_].doors;
  const Index span = shortest_span << dice.heads_in_a_row(kMostSpanDoublings);
  const Index places = 1 + dice.below(std::min(span, size - 1), kBitsForPlaces);
  const Index target = ranking.rank[operation] + (dice.take(1) == 0 ? places : size - places);
  return ranking.operations[target >= size ? target - size : target];
}

bool Annealer::try_change() {
  spent_ += 30;
  if (dock_[side_].size() < 2) return false;
  Dice dice(random_.next());
  const Index one = dice.below(dock_[side_].size(), kBitsForOperation);
  // A quarter are swaps by duration and a quarter swaps by completion. The rest are any of the four changes.
  const Index quarter = dice.take(2);
  const Change change = quarter < 2 ? Change::kSwap : static_cast<Change>(dice.take(2));
  const Index other = partner_of(one, quarter == 0, dice);
  const double price = sequences_[side_].price(change, one, other);
  const double allowed = cost_ * tolerance_;
  if (price > 0 && (price > kMostVariate * allowed || price > allowed * random_.exponential())) return false;
  // On long doors making a change takes far longer than pricing it, so most changes that gain little are passed over.
  if (price > -allowed && per_door_ > kShortSequence && random_.below(per_door_) >= kShortSequence) return false;
  spent_ += sequences_[side_].apply(change, one, other) + 2 * dock_[side_].doors;
  cost_ = sequences_[side_].cost();
  return true;
}

}  // namespace crossdock::doors
