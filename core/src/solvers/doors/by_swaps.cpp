#include "solvers/doors/by_swaps.hpp"

#include <algorithm>
#include <utility>

#include "solvers/doors/tuning.hpp"
#include "sort_by.hpp"

namespace crossdock::doors {

using namespace tuning::packing;

void BySwaps::aim(const ShortTimes& deadlines, Work& spent) {
  std::vector<Job> jobs;
  for (Index at = 0; at < side_.size(); ++at)
    jobs.push_back({deadlines[at], static_cast<ShortTime>(side_.duration[at]), at});
  sort_by(jobs, [](const Job& job) { return job.deadline; });

  // Neighbouring nodes of a search have nearly the same deadlines, so the doors of the last packing are often the
  // better start.
  std::vector<Index> last_door(side_.size(), 0);
  for (Index door = 0; door < doors_.size(); ++door) {
    for (const Job& job : doors_[door].jobs) last_door[job.operation] = door;
  }
  const auto tardiness_of = [](const std::vector<Door>& doors) {
    Time sum = 0;
    for (const Door& door : doors) sum += door.tardiness;
    return sum;
  };
  doors_ = dealt(jobs, last_door);
  if (auto fresh = dealt(jobs, doors_by_list_rule(deadlines)); tardiness_of(fresh) < tardiness_of(doors_))
    doors_ = std::move(fresh);
  list_late_doors();
  spent += 200 + Work{side_.size()} * (130 + side_.doors);
}

std::vector<BySwaps::Door> BySwaps::dealt(const std::vector<Job>& jobs, const std::vector<Index>& door_of) const {
  std::vector<Door> doors(side_.doors);
  ShortTimes load(side_.doors, 0);
  for (const Job& job : jobs) {
    const Index door = door_of[job.operation];
    doors[door].jobs.push_back(job);
    doors[door].tardiness += std::max((load[door] += job.duration) - job.deadline, 0);
  }
  return doors;
}

/// The operation that must start soonest takes the door that is free first.
std::vector<Index> BySwaps::doors_by_list_rule(const ShortTimes& deadlines) const {
  std::vector<Index> operations = IdRange<Index>(side_.size()).to_vector();
  sort_by(operations, [&](Index operation) { return deadlines[operation] - side_.duration[operation]; });
  std::vector<Index> door_of(side_.size());
  std::vector<Time> load(side_.doors, 0);
  for (const Index operation : operations) {
    door_of[operation] = static_cast<Index>(std::min_element(load.begin(), load.end()) - load.begin());
    load[door_of[operation]] += side_.duration[operation];
  }
  return door_of;
}

void BySwaps::list_late_doors() {
  late_doors_.clear();
  for (Index door = 0; door < side_.doors; ++door) {
    if (doors_[door].tardiness > 0) late_doors_.push_back(door);
  }
}

Outcome BySwaps::advance(Work allowed, Work& spent) {
  for (const Work stop = spent + allowed; !late_doors_.empty(); try_trade(spent)) {
    if (spent >= stop) return Outcome::kOpen;
  }
  return Outcome::kFeasible;
}

/// Writes to `result` the door without `leaving` and with `coming`. Either job may be null.
void BySwaps::trade(const Door& door, const Job* leaving, const Job* coming, Door& result) {
  result.jobs.clear();
  result.tardiness = 0;
  ShortTime load = 0;
  const auto append = [&](const Job& job) {
    result.jobs.push_back(job);
    result.tardiness += std::max((load += job.duration) - job.deadline, 0);
  };
  for (const Job& job : door.jobs) {
    if (coming != nullptr && coming->deadline < job.deadline) append(*std::exchange(coming, nullptr));
    if (&job != leaving) append(job);
  }
  if (coming != nullptr) append(*coming);
}

void BySwaps::try_trade(Work& spent) {
  // Trades between doors that are on time move their room about, to where a late one can use it.
  const Index first = random_.below(kSwapsPerWander) == 0
                          ? random_.below(side_.doors)
                          : late_doors_[random_.below(static_cast<Index>(late_doors_.size()))];
  Door& one = doors_[first];
  Door& other = doors_[random_.below(side_.doors)];
  spent += 20;
  if (&one == &other || one.jobs.empty()) return;
  const Job* given = &one.jobs[random_.below(static_cast<Index>(one.jobs.size()))];
  // Draws a few of the other door's jobs, and takes back the nearest in duration. Taking nothing back counts as a job
  // of no duration.
  const Job* taken = nullptr;
  const auto distance = [&](const Job* job) {
    return std::abs(given->duration - (job == nullptr ? 0 : job->duration));
  };
  const auto size = static_cast<Index>(other.jobs.size());
  for (Index draw = 0, draws = 1 + random_.below(size + 1); draw < draws; ++draw, spent += 6) {
    const Index at = random_.below(size + 1);
    const Job* drawn = at == size ? nullptr : &other.jobs[at];
    if (draw == 0 || distance(drawn) < distance(taken)) taken = drawn;
  }
  const Time before = one.tardiness + other.tardiness;
  const auto allowed =
      before + static_cast<Time>(kSwapHeat * static_cast<double>(side_.load) / side_.size() * random_.exponential());
  trade(other, taken, given, traded_[1]);
  spent += 15 + 4 * size;
  if (traded_[1].tardiness > allowed) return;
  trade(one, given, taken, traded_[0]);
  spent += 10 + 4 * std::ssize(one.jobs);
  if (traded_[0].tardiness + traded_[1].tardiness > allowed) return;
  std::swap(one, traded_[0]);
  std::swap(other, traded_[1]);
  if ((one.tardiness > 0) == (traded_[0].tardiness > 0) && (other.tardiness > 0) == (traded_[1].tardiness > 0)) return;
  list_late_doors();
  spent += side_.doors;
}

ShortTimes BySwaps::completions() const {
  ShortTimes completions(side_.size());
  for (const Door& door : doors_) {
    ShortTime load = 0;
    for (const Job& job : door.jobs) completions[job.operation] = load += job.duration;
  }
  return completions;
}

}  // namespace crossdock::doors
