#include "solvers/doors/by_doors.hpp"

#include <algorithm>
#include <bit>
#include <utility>

#include "crossdock/random.hpp"
#include "sort_by.hpp"

namespace crossdock::doors {
namespace {

using Set = std::uint64_t;

Set only(Index member) { return Set{1} << member; }
Index first_of(Set set) { return static_cast<Index>(std::countr_zero(set)); }
Set from(Index member) { return member < 64 ? ~Set{0} << member : 0; }

}  // namespace

ByDoors::ByDoors(const Side& side, bool remembers, std::size_t memory_bytes)
    : side_(side),
      remembers_(remembers),
      failed_(kMostOperations, memory_bytes),
      original_(IdRange<Index>(side.size()).to_vector()),
      duration_(side.size()),
      deadline_(side.size()),
      due_by_(side.size()) {}

void ByDoors::aim(const ShortTimes& deadlines, Work& spent) {
  const Index size = side_.size();
  sort_by(original_, [&](Index operation) { return deadlines[operation] - (side_.duration[operation] << 32U); });
  for (Index at = 0; at < size; ++at) {
    duration_[at] = static_cast<ShortTime>(side_.duration[original_[at]]);
    deadline_[at] = deadlines[original_[at]];
  }
  for (Index at = 0; at < size; ++at) {
    due_by_[at] = 0;
    for (Index other = 0; other < size; ++other) due_by_[at] |= deadline_[other] <= deadline_[at] ? only(other) : 0;
  }
  doors_.assign(1, {~from(size), 1, 1});
  is_packed_ = false;
  round_ += kMostOperations + 1;
  spent += size * (40 + size);
}

Outcome ByDoors::advance(Work allowed, Work& spent) {
  while (spent_ < allowed && !is_packed_ && !doors_.empty()) step();
  spent += std::exchange(spent_, 0);
  if (is_packed_) return Outcome::kFeasible;
  return doors_.empty() ? Outcome::kInfeasible : Outcome::kOpen;
}

/// Goes on to the last door's next filling. `next` is past the end once a filling has been tried.
void ByDoors::step() {
  Door& door = doors_.back();
  const auto doors_after = static_cast<Index>(side_.doors - doors_.size());
  spent_ += 10;
  if (door.next > kMostOperations) {
    if (std::has_single_bit(door.chosen)) {
      // The number of doors stands in for the table's deadline: what does not fit so many doors does not fit fewer.
      if (remembers_) failed_.add(mix_bits(door.left), {&door.left, 1}, round_ + doors_after + 1);
      doors_.pop_back();
      return;
    }
    door.next = static_cast<Index>(std::bit_width(door.chosen));
    door.chosen ^= only(door.next - 1);
  }
  for (Set rest = door.left & from(door.next); rest != 0; rest &= rest - 1) {
    if (fits(door.chosen | only(first_of(rest)))) door.chosen |= only(first_of(rest));
  }
  door.next = kMostOperations + 1;
  const Set left = door.left ^ door.chosen;
  is_packed_ = left == 0;
  if (is_packed_ || is_beaten(door) || !may_fit(left, doors_after)) return;
  if (remembers_ && failed_.fails(mix_bits(left), {&left, 1}, round_ + doors_after)) return;
  doors_.push_back({left, only(first_of(left)), first_of(left) + 1});
}

ShortTime ByDoors::load(Set set) const {
  ShortTime sum = 0;
  for (; set != 0; set &= set - 1) sum += duration_[first_of(set)];
  return sum;
}

bool ByDoors::fits(Set set) {
  for (Set rest = set; rest != 0; rest &= rest - 1) {
    spent_ += 10;
    if (load(set & due_by_[first_of(rest)]) > deadline_[first_of(rest)]) return false;
  }
  return true;
}

/// Whether this filling can be skipped for a better one: the door could take one more operation, or trade one for
/// another that is no shorter and has no later deadline.
bool ByDoors::is_beaten(const Door& door) {
  const Set outside = door.left ^ door.chosen;
  for (Set members = door.chosen; members != 0; members &= members - 1) {
    const Index member = first_of(members);
    for (Set harder = outside & due_by_[member] & ~from(member); harder != 0; harder &= harder - 1) {
      if (fits(door.chosen ^ only(member) ^ only(first_of(harder)))) return true;
    }
  }
  for (Set rest = outside; rest != 0; rest &= rest - 1) {
    if (fits(door.chosen | only(first_of(rest)))) return true;
  }
  return false;
}

/// By each deadline, the work that cannot wait must fit the doors.
bool ByDoors::may_fit(Set left, Index doors) {
  std::array<ShortTime, kMostOperations> duration{};
  for (Set rest = left; rest != 0; rest &= rest - 1) duration[first_of(rest)] = duration_[first_of(rest)];
  const ShortTime total = load(left);
  for (Set rest = left; rest != 0; rest &= rest - 1) {
    const ShortTime time = deadline_[first_of(rest)];
    if (Time{time} * doors >= total) continue;
    ShortTime due = 0;
    for (Index at = 0; at < side_.size(); ++at) due += std::max(duration[at] - std::max(deadline_[at] - time, 0), 0);
    spent_ += 10 + side_.size() / 2;
    if (due > Time{time} * doors) return false;
  }
  return true;
}

ShortTimes ByDoors::completions() const {
  ShortTimes completions(side_.size());
  for (const Door& door : doors_) {
    std::vector<Index> members;
    for (Set rest = door.chosen; rest != 0; rest &= rest - 1) members.push_back(first_of(rest));
    sort_by(members, [&](Index member) { return deadline_[member]; });
    ShortTime completion = 0;
    for (const Index member : members) completions[original_[member]] = completion += duration_[member];
  }
  return completions;
}

}  // namespace crossdock::doors
