#include "solvers/doors/packings.hpp"

#include <algorithm>
#include <functional>

#include "solvers/doors/by_doors.hpp"
#include "solvers/doors/by_operations.hpp"
#include "solvers/doors/by_prefixes.hpp"
#include "solvers/doors/by_swaps.hpp"
#include "solvers/doors/tuning.hpp"

namespace crossdock::doors {

using namespace tuning::packing;

constexpr Work kOutOfTheRace = Work{1} << 50U;

Packers packers_for(const Side& side, const Rules& rules, std::size_t memory_bytes) {
  Packers packers;
  if (side.size() == 0) return packers;
  const auto fills_doors_with = [&](Index per_door) {
    return rules.fill_doors && side.size() <= std::min(ByDoors::kMostOperations, per_door * side.doors);
  };
  const bool remembers = rules.remember_failures;
  const std::size_t table_bytes = memory_bytes / 3;
  if (fills_doors_with(kMostADoorToFill)) packers.push_back(std::make_unique<ByDoors>(side, remembers, table_bytes));
  if (Work{side.size()} * side.doors <= kMostRooms) {
    if (!fills_doors_with(kFewADoor)) packers.push_back(std::make_unique<ByOperations>(side, remembers, table_bytes));
    if (rules.pack_prefixes) packers.push_back(std::make_unique<ByPrefixes>(side, remembers, table_bytes));
  }
  if (packers.empty() || rules.local_search) packers.push_back(std::make_unique<BySwaps>(side));
  return packers;
}

Packings::Packings(const Side& side, Packers packers) {
  if (side.size() == 0) recent_.emplace_back();
  for (auto& packer : packers) racers_.push_back({std::move(packer)});
}

void Packings::suggest(const ShortTimes& completions) {
  for (Racer& racer : racers_) racer.packer->suggest(completions);
  recent_.assign(1, completions);
}

Outcome Packings::start(const ShortTimes& deadlines, Work& spent) {
  const auto known = std::find_if(recent_.begin(), recent_.end(), [&](const ShortTimes& completions) {
    return std::equal(completions.begin(), completions.end(), deadlines.begin(), std::less_equal<>());
  });
  spent += std::ssize(deadlines) + 10 * (known - recent_.begin());
  if (known != recent_.end()) {
    std::rotate(recent_.begin(), known, known + 1);
    return Outcome::kFeasible;
  }
  deadlines_ = &deadlines;
  for (Racer& racer : racers_) racer.spent = 0;
  return Outcome::kOpen;
}

Outcome Packings::advance(Work& spent) {
  Racer& racer = *std::min_element(racers_.begin(), racers_.end(), [](const Racer& left, const Racer& right) {
    return (left.spent + kTurn) * right.weight < (right.spent + kTurn) * left.weight;
  });
  const Work before = spent;
  if (racer.spent == 0) racer.packer->aim(*deadlines_, spent);
  const Outcome outcome = racer.packer->advance(kTurn, spent);
  racer.spent += spent - before;
  if (racer.packer->has_given_up()) racer.spent = kOutOfTheRace;
  if (outcome == Outcome::kOpen) return outcome;

  const Work promoted = std::min<Work>(racer.weight + 1, kMaxWeight);
  for (Racer& other : racers_) other.weight = std::max<Work>(other.weight - 1, 1);
  racer.weight = promoted;
  if (outcome == Outcome::kFeasible) {
    recent_.insert(recent_.begin(), racer.packer->completions());
    recent_.resize(std::min<std::size_t>(recent_.size(), kRemembered));
  }
  return outcome;
}

}  // namespace crossdock::doors
