#include "solvers/day/warped_doors.hpp"

#include <algorithm>
#include <array>
#include <bit>
#include <cassert>

#include "solvers/day/tuning.hpp"
#include "sort_by.hpp"

namespace crossdock::day {
namespace {

using namespace tuning::moves;

/// One random word is dealt out a few bits at a time. A word for each choice would cost as much as pricing the move.
Index roll(std::uint64_t& dice, Index bits) {
  const auto value = static_cast<Index>(dice & ((1U << bits) - 1));
  dice >>= bits;
  return value;
}

/// 0 with chance 1/2, 1 with chance 1/4, and so on.
Index roll_small(std::uint64_t& dice, Index most) {
  return static_cast<Index>(std::countr_zero(roll(dice, most) | (1U << most)));
}

/// Mostly small, and now and then up to 63.
Index roll_distance(std::uint64_t& dice) { return roll(dice, 6) >> (5 - roll_small(dice, 5)); }

}  // namespace

WarpedDoors::WarpedDoors(const doors::Side& side) : side_(side), mean_duration_(mean_duration(side)) {}

void WarpedDoors::load(const std::vector<Time>& ends) {
  std::vector<Index> operations = IdRange<Index>(side_.size()).to_vector();
  sort_by(operations, [&](Index operation) { return ends[operation] - side_.duration[operation]; });
  doors_.assign(side_.doors, Door(1));
  std::vector<Time> free_at(side_.doors, 0);
  for (const Index operation : operations) {
    const auto door = std::min_element(free_at.begin(), free_at.end());
    *door = ends[operation];
    doors_[door - free_at.begin()].push_back({operation, side_.duration[operation]});
  }
  for (Door& door : doors_) door.emplace_back();
  warp_ = 0;
}

void WarpedDoors::set_windows(const std::vector<Window>& windows, bool counts_tardiness, Work& spent) {
  counts_tardiness_ = counts_tardiness;
  for (Door& door : doors_) {
    const auto last = static_cast<Index>(door.size() - 1);
    for (Index place = 1; place < last; ++place) {
      Window& window = door[place].window = windows[door[place].operation];
      window.deadline = std::max(window.deadline, window.release + door[place].duration);
    }
    settle(door, 1, last, spent);
  }
  spent += 4 * side_.size();
}

void WarpedDoors::pass(Progress& progress, const Visit& visit) {
  const Time end = std::max(progress.time, visit.window.release) + visit.duration;
  progress.time = std::min(end, visit.window.deadline);
  progress.warp += end - progress.time;
  progress.tardiness += visit.window.weight * std::max<Time>(progress.time - visit.window.due, 0);
}

WarpedDoors::Progress WarpedDoors::passed(Progress progress, const Segment& segment) {
  for (Index place = segment.first; place < segment.last; ++place) pass(progress, (*segment.door)[place]);
  return progress;
}

Time WarpedDoors::warp_of(const Progress& progress, const Visit& next) {
  return progress.warp + std::max<Time>(progress.time - next.latest_start, 0) + next.warp_from_here;
}

/// A door's tardiness if `progress` is followed by its visits from `next` on. The walk stops once the times are the
/// same as before the move.
Time WarpedDoors::tardiness_of(Progress progress, const Door& door, Index next, Work& spent) {
  for (; next + 1 < door.size() && progress.time != door[next - 1].after.time; ++next, spent += 5)
    pass(progress, door[next]);
  return progress.tardiness + door.back().after.tardiness - door[next - 1].after.tardiness;
}

/// Brings a door up to date, where only the places from `first` up to `last` are new.
void WarpedDoors::settle(Door& door, Index first, Index last, Work& spent) {
  Progress progress = door[first - 1].after;
  for (Index place = first; place < door.size(); ++place) {
    pass(progress, door[place]);
    door[place].after = progress;
  }
  warp_ += progress.warp - door.front().warp_from_here;
  for (Index place = last; place-- > 0;) {
    Visit& visit = door[place];
    const Time start = std::min(door[place + 1].latest_start, visit.window.deadline) - visit.duration;
    visit.latest_start = std::max(start, visit.window.release);
    visit.warp_from_here = door[place + 1].warp_from_here + visit.latest_start - start;
  }
  assert(door.front().warp_from_here == progress.warp);
  spent += 20 + 6 * (std::ssize(door) - first + last);
}

Index WarpedDoors::last_ended_by(const Door& door, Time time) {
  Index place = 0;
  for (auto count = static_cast<Index>(door.size() - 1); count > 1; count -= count / 2)
    place += door[place + count / 2].after.time <= time ? count / 2 : 0;
  return place;
}

Index WarpedDoors::heat(Stretch stretch, double inside, double outside) {
  stretch_ = stretch;
  inside_ = inside;
  outside_ = outside;
  heated_.clear();
  Index count = 0;
  for (const Door& door : doors_) {
    const Index first = last_ended_by(door, stretch.from) + 1;
    count += heated_.emplace_back(first, last_ended_by(door, stretch.to) + 1 - first).second;
  }
  return count;
}

bool WarpedDoors::try_move(Random& random, Work& spent) {
  spent += 70;
  std::uint64_t dice = random.next();
  Segment one = pick_place(random, dice);
  if (one.first == one.last) return false;
  const Time time = (*one.door)[one.first].after.time;
  const double heat = stretch_.from < time && time <= stretch_.to ? inside_ : outside_;
  const auto end_of = [](const Door& door) { return static_cast<Index>(door.size() - 1); };
  Door& door = doors_[random.below(side_.doors)];
  if (&door == one.door || roll(dice, 3) == 0) {
    const Index length = 1 + std::max(roll_distance(dice), Index{1});
    if (roll(dice, 1) == 0) one.first -= std::min(one.first - 1, length - 1);
    one.last = std::min(one.first + length, end_of(*one.door));
    return try_within(one, dice, random, heat, spent);
  }
  // The other segment starts at about the same time, as other moves seldom pay.
  Index place = last_ended_by(door, (*one.door)[one.first - 1].after.time);
  const bool swaps_tails = roll(dice, 3) == 0;
  const Index distance = swaps_tails ? 0 : roll_distance(dice);
  place = std::min(roll(dice, 1) == 0 ? place + 2 + distance : place + 1 - std::min(place, distance), end_of(door));
  one.last = std::min(one.last + roll_small(dice, 2), end_of(*one.door));
  const Index length = roll(dice, 2) == 0 ? 0 : 1 + roll_small(dice, 2);
  return try_between(one, {&door, place, std::min(place + length, end_of(door))}, swaps_tails, random, heat, spent);
}

/// An operation at or before a missed deadline, if there is one, and else in the stretch. The segment is empty if the
/// door drawn has no such operation.
WarpedDoors::Segment WarpedDoors::pick_place(Random& random, std::uint64_t& dice) {
  Index at = random.below(side_.doors);
  if (warp_ > 0) {
    while (doors_[at].back().after.warp == 0) at = at + 1 == side_.doors ? 0 : at + 1;
    Door& door = doors_[at];
    const auto warp = static_cast<Time>(random.fraction() * static_cast<double>(door.back().after.warp));
    const auto is_before = [&](const Visit& visit) { return visit.after.warp <= warp; };
    auto place = static_cast<Index>(std::partition_point(door.begin(), door.end(), is_before) - door.begin());
    place -= std::min(place - 1, roll_distance(dice));
    return {&door, place, place + 1};
  }
  Door& door = doors_[at];
  const Index place = heated_[at].first + random.below(heated_[at].second);
  return {&door, place, place + 1 < door.size() ? place + 1 : place};
}

bool WarpedDoors::accepts(std::span<const Progress> fronts, std::span<const Segment> rests, Random& random, double heat,
                          Work& spent) const {
  Time price = 0;
  for (Index at = 0; at < fronts.size(); ++at) {
    const Door& door = *rests[at].door;
    price += warp_of(fronts[at], door[rests[at].last]) - door.back().after.warp;
  }
  const double temperature = heat * mean_duration_;
  if (counts_tardiness_) {
    price *= kWarpWeight;
    // Spares the walk. So much more time warp could pay off only by hiding tardiness, as it moves operations back in
    // time.
    if (static_cast<double>(price) > kMostVariate * temperature + mean_duration_) return false;
    for (Index at = 0; at < fronts.size(); ++at) {
      const Door& door = *rests[at].door;
      price += tardiness_of(fronts[at], door, rests[at].last, spent) - door.back().after.tardiness;
    }
  }
  const auto rise = static_cast<double>(price);
  return price <= 0 || (rise < kMostVariate * temperature && rise < temperature * random.exponential());
}

/// Moves the segment's first operation to its end, or its last to its start, or swaps the two.
bool WarpedDoors::try_within(Segment segment, std::uint64_t dice, Random& random, double heat, Work& spent) {
  const auto [door, first, last] = segment;
  if (last - first < 2) return false;
  const Index kind = roll(dice, 2);
  const bool delays_first = kind != 0;
  const bool advances_last = kind != 1;
  Progress progress = (*door)[first - 1].after;
  if (advances_last) pass(progress, (*door)[last - 1]);
  progress = passed(progress, {door, first + (delays_first ? 1 : 0), last - (advances_last ? 1 : 0)});
  if (delays_first) pass(progress, (*door)[first]);
  spent += 3 * (last - first);
  if (!accepts({&progress, 1}, {&segment, 1}, random, heat, spent)) return false;
  const auto begin = door->begin() + first;
  const auto end = door->begin() + last;
  if (delays_first && advances_last) {
    std::iter_swap(begin, end - 1);
  } else {
    std::rotate(begin, delays_first ? begin + 1 : end - 1, end);
  }
  settle(*door, first, last, spent);
  return true;
}

/// Tries to exchange two doors' segments or, with `swaps_tails`, everything from each segment's start on.
bool WarpedDoors::try_between(Segment one, Segment other, bool swaps_tails, Random& random, double heat, Work& spent) {
  spent += 25;
  if (swaps_tails) {
    one.last = one.first;
    other.last = other.first;
  }
  const std::array fronts{passed((*one.door)[one.first - 1].after, other),
                          passed((*other.door)[other.first - 1].after, one)};
  if (!accepts(fronts, swaps_tails ? std::array{other, one} : std::array{one, other}, random, heat, spent))
    return false;
  if (swaps_tails) {
    one.last = static_cast<Index>(one.door->size() - 1);
    other.last = static_cast<Index>(other.door->size() - 1);
  }
  const auto replace = [&](const Segment& old, const Visit* visits, Index count) {
    Door& door = *old.door;
    const Index kept = std::min(count, old.last - old.first);
    std::copy_n(visits, kept, door.begin() + old.first);
    door.insert(door.erase(door.begin() + old.first + kept, door.begin() + old.last), visits + kept, visits + count);
    settle(door, old.first, old.first + count, spent);
    spent += 30 + (count == old.last - old.first ? 0 : 2 * (std::ssize(door) - old.first));
  };
  moved_.assign(one.door->begin() + one.first, one.door->begin() + one.last);
  replace(one, other.door->data() + other.first, other.last - other.first);
  replace(other, moved_.data(), one.last - one.first);
  return true;
}

void WarpedDoors::find_earliest_ends(const std::vector<Window>& windows, Time most_overrun,
                                     std::vector<Time>& ends) const {
  ends.resize(side_.size());
  for (const Door& door : doors_) {
    Time time = 0;
    for (std::size_t place = 1; place + 1 < door.size(); ++place) {
      const Visit& visit = door[place];
      time = std::max(time, windows[visit.operation].release) + visit.duration;
      ends[visit.operation] = std::min(time, visit.after.time + most_overrun);
    }
  }
}

void WarpedDoors::find_latest_starts(const std::vector<Window>& windows, Time most_overrun,
                                     std::vector<Time>& starts) const {
  starts.resize(side_.size());
  for (const Door& door : doors_) {
    Time time = kNever;
    for (std::size_t place = door.size() - 2; place > 0; --place) {
      const Visit& visit = door[place];
      time = std::min(time, windows[visit.operation].deadline) - visit.duration;
      starts[visit.operation] = std::max(time, visit.latest_start - most_overrun);
    }
  }
}

}  // namespace crossdock::day
