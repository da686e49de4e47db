#include "doors/packings.hpp"

#include <algorithm>
#include <functional>

#include "doors/by_doors.hpp"
#include "doors/by_operations.hpp"
#include "doors/tuning.hpp"

namespace crossdock::doors {

using namespace tuning::packing;

Packings::Packings(const Side& side, const Rules& rules, std::size_t memory_bytes) {
  if (side.size() == 0) {
    recent_.emplace_back();
  } else if (rules.fill_doors && side.size() <= std::min(ByDoors::kMostOperations, kFewADoor * side.doors)) {
    packer_ = std::make_unique<ByDoors>(side, rules.remember_failures, memory_bytes);
  } else {
    packer_ = std::make_unique<ByOperations>(side, rules.remember_failures, memory_bytes);
  }
}

Outcome Packings::start(const Times& deadlines, Work& spent) {
  const auto known = std::find_if(recent_.begin(), recent_.end(), [&](const Times& completions) {
    return std::equal(completions.begin(), completions.end(), deadlines.begin(), std::less_equal<>());
  });
  spent += std::ssize(deadlines) + 10 * (known - recent_.begin());
  if (known == recent_.end()) {
    packer_->aim(deadlines, spent);
    return Outcome::kOpen;
  }
  std::rotate(recent_.begin(), known, known + 1);
  return Outcome::kFeasible;
}

Outcome Packings::advance(Work allowed, Work& spent) {
  const Outcome outcome = packer_->advance(allowed, spent);
  if (outcome == Outcome::kFeasible) {
    recent_.insert(recent_.begin(), packer_->completions());
    recent_.resize(std::min<std::size_t>(recent_.size(), kRemembered));
  }
  return outcome;
}

}  // namespace crossdock::doors
