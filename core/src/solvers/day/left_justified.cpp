#include "solvers/day/left_justified.hpp"

#include <algorithm>
#include <cassert>
#include <iterator>
#include <map>
#include <utility>

#include "sort_by.hpp"

namespace crossdock::day {
namespace {

/// How many of a side's doors are free, over time.
class Profile {
 public:
  explicit Profile(Index doors) { steps_[0].free = doors; }

  /// The first start, from `release` on, that leaves the operation a door for all of its duration.
  Time first_room(Time release, Time duration) {
    passed_.clear();
    Time start = release;
    for (;;) {
      const auto step = std::prev(steps_.upper_bound(start));
      const Time next = next_to_try(step, start, duration);
      if (next == start) break;
      if (step->first >= release) passed_.push_back(&step->second);
      start = next;
    }
    for (Step* step : passed_) *step = {step->free, duration, start};
    return start;
  }

  void occupy(Time start, Time end) {
    const auto last = step_at(end);
    for (auto step = step_at(start); step != last;) {
      // Full steps are merged, so that a busy stretch is passed at once.
      const bool continues_full =
          --step->second.free == 0 && step != steps_.begin() && std::prev(step)->second.free == 0;
      step = continues_full ? steps_.erase(step) : std::next(step);
    }
    if (last->second.free == 0 && std::prev(last)->second.free == 0) steps_.erase(last);
  }

 private:
  struct Step {
    Index free = 0;
    // No operation that lasts `too_long` or more can start between this step and `until`. Without that note, each long
    // operation would try every short gap.
    Time too_long = 0;
    Time until = 0;
  };
  using Steps = std::map<Time, Step>;

  /// `start` itself if the operation fits there, and otherwise the next time worth trying. `start` lies in `step`.
  Time next_to_try(Steps::iterator step, Time start, Time duration) {
    if (step->second.too_long <= duration && step->second.until > start) return step->second.until;
    for (; step != steps_.end() && step->first < start + duration; ++step) {
      if (step->second.free == 0) return std::next(step)->first;
    }
    return start;
  }

  Steps::iterator step_at(Time time) {
    const auto after = steps_.upper_bound(time);
    return steps_.emplace_hint(after, time, Step{std::prev(after)->second.free});
  }

  Steps steps_;
  std::vector<Step*> passed_;
};

/// Moves each operation of one side as early as it can go. They are taken by their old starts, so each finds at least
/// its old place free.
template <class Id, class Release>
void justify(const Instance& instance, std::vector<Id> sequence, Index doors, const Release& release,
             IdVector<Id, Time>& starts) {
  sort_by(sequence, [&](Id id) { return starts[id]; });
  Profile profile(doors);
  for (const Id id : sequence) {
    const Time start = profile.first_room(release(id), instance.duration(id));
    assert(start <= starts[id]);
    profile.occupy(starts[id] = start, start + instance.duration(id));
  }
}

}  // namespace

Schedule schedule_by_starts(const Instance& instance, const IdVector<Truck, Time>& truck_start,
                            const IdVector<Order, Time>& order_start) {
  std::vector<Truck> trucks = instance.trucks().to_vector();
  std::vector<Order> orders = instance.orders().to_vector();
  sort_by(trucks, [&](Truck truck) { return truck_start[truck]; });
  sort_by(orders, [&](Order order) { return order_start[order]; });
  return schedule_for(instance, std::move(trucks), orders);
}

Schedule left_justified(const Instance& instance, const Schedule& schedule) {
  IdVector<Truck, Time> truck_start = schedule.truck_start;
  IdVector<Order, Time> order_start = schedule.order_start;
  const auto arrival = [&](Truck truck) { return instance.arrival(truck); };
  const auto release = [&](Order order) {
    Time time = 0;
    for (const Truck truck : instance.needs(order))
      time = std::max(time, truck_start[truck] + instance.duration(truck));
    return time;
  };
  justify(instance, schedule.truck_sequence, instance.doors().inbound, arrival, truck_start);
  justify(instance, schedule.order_sequence, instance.doors().outbound, release, order_start);
  Schedule result = schedule_by_starts(instance, truck_start, order_start);
  assert(result.truck_start == truck_start && result.order_start == order_start);
  return result;
}

}  // namespace crossdock::day
