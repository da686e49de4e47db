// Energetic reasoning for a side with heads. Within an interval of time, an operation must do all of itself that fits
// neither before nor after, and the doors can do the interval's length each. What is left over is the interval's spare
// capacity. An interval's start, its origin, is always some operation's head (earliest start). The spare capacities
// form a table, with a row for each origin and a column for each end.
#pragma once

#include <span>
#include <vector>

#include "solvers/doors/packer.hpp"

namespace crossdock::day {

class IntervalReasoning {
 public:
  using ShortTime = doors::ShortTime;
  using ShortTimes = doors::ShortTimes;
  using Operations = std::span<const Index>;

  struct Interval {
    ShortTime origin;
    ShortTime end;
    ShortTime spare;
  };

  /// Only tight intervals are recorded: those with a spare capacity below `most_spare`.
  IntervalReasoning(const doors::Side& side, Time most_spare);

  /// Computes the spare capacities, which the other methods read. False if an operation does not fit its window, or
  /// some spare capacity is negative. The intervals end at the deadlines and at the times `asked`.
  bool survey(const ShortTimes& deadlines, const ShortTimes& asked, Work& spent);
  /// After `survey`: the tight intervals that end at deadlines, by rising end.
  const std::vector<Interval>& intervals() const { return at_deadlines_; }
  /// Returns `least`, or a later time if it can show that the `operations` cannot all complete before that time.
  ShortTime least_completion(Operations operations, ShortTime least, Work& spent);
  /// The largest share of an interval's spare capacity that the `operations` would take, if they had to complete by
  /// `deadline`.
  double pressure(Operations operations, ShortTime deadline, Work& spent);

 private:
  struct Operation {
    ShortTime head;
    ShortTime duration;
    ShortTime deadline;
    Index first_column;  // the first column of the table that is past its latest start
  };

  static ShortTime work_in(const Interval& interval, const Operation& operation, ShortTime deadline);
  void choose_origins();
  void choose_columns(const ShortTimes& asked, Work& spent);
  void add_work(const Operation& operation, ShortTime origin, ShortTimes& rises, Work& spent) const;
  bool fill_table(Work& spent);
  void list_tight_intervals(Work& spent);
  template <class Visit>
  void for_each_touched(Operations operations, ShortTime deadline, const Visit& visit, Work& spent);
  ShortTime added(const Interval& interval, ShortTime deadline) const;

  Time doors_;
  ShortTime most_spare_;
  double spare_floor_;
  ShortTime longest_ = 0;
  std::vector<Operation> operations_;
  std::vector<Index> by_head_;
  ShortTimes origins_;  // rising

  ShortTimes columns_;  // the intervals' ends, rising
  std::vector<std::uint8_t> is_deadline_;
  ShortTimes spare_;  // a row for each origin, and no more than `most_spare_`
  std::vector<Interval> at_deadlines_;
  std::vector<Interval> at_asked_;
  std::vector<Operation> movers_;  // the operations last asked about whose deadlines would fall
};

}  // namespace crossdock::day
