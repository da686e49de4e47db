#include "solvers/day/interval_reasoning.hpp"

#include <algorithm>
#include <cassert>
#include <limits>

#include "solvers/day/tuning.hpp"
#include "solvers/doors/tuning.hpp"
#include "sort_by.hpp"

namespace crossdock::day {

using doors::ShortTime;
using namespace tuning::search;

IntervalReasoning::IntervalReasoning(const doors::Side& side, Time most_spare)
    : doors_(side.doors),
      most_spare_(static_cast<ShortTime>(most_spare)),
      spare_floor_(kSpareFloor * static_cast<double>(side.load + 1) / (side.size() + 1)),
      by_head_(IdRange<Index>(side.size()).to_vector()) {
  for (Index at = 0; at < side.size(); ++at) {
    operations_.push_back({static_cast<ShortTime>(side.head(at)), static_cast<ShortTime>(side.duration[at]), 0, 0});
    longest_ = std::max(longest_, operations_.back().duration);
  }
  sort_by(by_head_, [&](Index at) { return operations_[at].head; });
  choose_origins();
}

/// If there are too many heads for each to be an origin, keeps those with the least backlog: the work that came earlier
/// and cannot be done by then. An interval that starts with a backlog mostly has more to spare than one that starts
/// before it.
void IntervalReasoning::choose_origins() {
  std::vector<std::pair<ShortTime, Time>> backlogs;
  Time backlog = 0;
  for (const Index at : by_head_) {
    const ShortTime head = operations_[at].head;
    if (backlogs.empty() || head > backlogs.back().first) {
      backlog = backlogs.empty() ? -doors_ * kMaxMoment : backlog - doors_ * (head - backlogs.back().first);
      backlogs.emplace_back(head, backlog);
    }
    backlog = std::max<Time>(backlog, 0) + operations_[at].duration;
  }
  sort_by(backlogs, [](const auto& each) { return each.second; });
  backlogs.resize(std::min<std::size_t>(backlogs.size(), kMostOrigins));
  for (const auto& each : backlogs) origins_.push_back(each.first);
  sort_by(origins_, [](ShortTime origin) { return origin; });
}

ShortTime IntervalReasoning::work_in(const Interval& interval, const Operation& operation, ShortTime deadline) {
  const ShortTime part = std::min(operation.duration, operation.head + operation.duration - interval.origin);
  return std::max(std::min(part, interval.end - std::max(deadline - operation.duration, interval.origin)), 0);
}

bool IntervalReasoning::survey(const ShortTimes& deadlines, const ShortTimes& asked, Work& spent) {
  for (Index at = 0; at < operations_.size(); ++at) {
    Operation& operation = operations_[at];
    operation.deadline = deadlines[at];
    if (operation.head + operation.duration > operation.deadline) return false;
  }
  choose_columns(asked, spent);
  if (!fill_table(spent)) return false;
  list_tight_intervals(spent);
  return true;
}

void IntervalReasoning::choose_columns(const ShortTimes& asked, Work& spent) {
  // Each time is doubled, and 1 is added unless it is a deadline.
  ShortTimes marks;
  for (const Operation& operation : operations_) marks.push_back(2 * operation.deadline);
  for (const ShortTime time : asked) marks.push_back(2 * std::max(time, 0) + 1);
  const ShortTime latest = marks.empty() ? 0 : *std::max_element(marks.begin(), marks.end());
  if (latest > doors::tuning::search::kTimesPerOperationToCount * std::ssize(marks)) {
    sort_by(marks, [](ShortTime mark) { return mark; });
    spent += 50 * std::ssize(marks);
  } else {
    std::vector<std::uint8_t> is_marked(latest + 1, 0);
    for (const ShortTime mark : marks) is_marked[mark] = 1;
    spent += 3 * std::ssize(marks) + 2 * latest;
    marks.clear();
    for (ShortTime mark = 0; mark <= latest; ++mark) {
      if (is_marked[mark] != 0) marks.push_back(mark);
    }
  }
  marks.erase(
      std::unique(marks.begin(), marks.end(), [](ShortTime one, ShortTime next) { return one / 2 == next / 2; }),
      marks.end());
  columns_.clear();
  is_deadline_.clear();
  const std::size_t stride = marks.size() / kMostColumns + 1;
  for (std::size_t at = (marks.size() + stride - 1) % stride; at < marks.size(); at += stride) {
    columns_.push_back(marks[at] / 2);
    is_deadline_.push_back(marks[at] % 2 == 0 ? 1 : 0);
  }
  for (Operation& operation : operations_) {
    const ShortTime latest_start = operation.deadline - operation.duration;
    Index column = 0;
    for (auto count = static_cast<Index>(columns_.size()); count > 1; count -= count / 2)
      column += columns_[column + count / 2 - 1] <= latest_start ? count / 2 : 0;
    operation.first_column = column;
  }
  spent += 200 + 20 * std::ssize(operations_);
}

/// Adds the work that the operation must do after `origin`. `rises` holds how much the work grows from each column to
/// the next.
void IntervalReasoning::add_work(const Operation& operation, ShortTime origin, ShortTimes& rises, Work& spent) const {
  const ShortTime part = std::min(operation.duration, operation.head + operation.duration - origin);
  const ShortTime start = std::max(operation.deadline - operation.duration, origin);
  ShortTime done = 0;
  for (Index column = operation.first_column; done < part && column < columns_.size(); ++column, spent += 2) {
    const ShortTime work = std::clamp(columns_[column] - start, 0, part);
    rises[column] += work - done;
    done = work;
  }
  spent += 8;
}

bool IntervalReasoning::fill_table(Work& spent) {
  const std::size_t width = columns_.size();
  spare_.resize(origins_.size() * width);
  ShortTimes whole(width, 0);  // of the operations whose heads are at the origin or later
  ShortTimes rises;
  std::size_t earlier = by_head_.size();
  std::size_t first = width;
  for (std::size_t row = origins_.size(); row-- > 0;) {
    const ShortTime origin = origins_[row];
    for (; earlier > 0 && operations_[by_head_[earlier - 1]].head >= origin; --earlier)
      add_work(operations_[by_head_[earlier - 1]], 0, whole, spent);
    rises = whole;
    for (std::size_t at = earlier; at > 0 && operations_[by_head_[at - 1]].head + longest_ > origin; --at)
      add_work(operations_[by_head_[at - 1]], origin, rises, spent);
    while (first > 0 && columns_[first - 1] > origin) --first;
    ShortTime* spare = spare_.data() + row * width;
    std::fill_n(spare, first, most_spare_);
    Time work = 0;
    for (std::size_t column = first; column < width; ++column) {
      const Time left = doors_ * (columns_[column] - origin) - (work += rises[column]);
      if (left < 0) return false;
      spare[column] = static_cast<ShortTime>(std::min<Time>(left, most_spare_));
    }
    spent += static_cast<Work>(30 + width / 2 + 2 * (width - first));
  }
  return true;
}

/// An interval is left out if one with the same end starts earlier, and so holds more, and has no more to spare.
void IntervalReasoning::list_tight_intervals(Work& spent) {
  at_deadlines_.clear();
  at_asked_.clear();
  for (std::size_t column = 0; column < columns_.size(); ++column) {
    auto& intervals = is_deadline_[column] != 0 ? at_deadlines_ : at_asked_;
    ShortTime least = most_spare_;
    for (std::size_t row = 0; row < origins_.size() && origins_[row] < columns_[column]; ++row, ++spent) {
      const ShortTime spare = spare_[row * columns_.size() + column];
      if (spare < least) intervals.push_back({origins_[row], columns_[column], least = spare});
    }
  }
  spent += 8 * (std::ssize(at_deadlines_) + std::ssize(at_asked_) + std::ssize(columns_));
}

/// The work that the movers would add to the interval, if they had to complete by `deadline`.
ShortTime IntervalReasoning::added(const Interval& interval, ShortTime deadline) const {
  ShortTime sum = 0;
  for (const Operation& mover : movers_)
    sum += work_in(interval, mover, std::min(deadline, mover.deadline)) - work_in(interval, mover, mover.deadline);
  return sum;
}

/// Calls `visit` with each interval that the new deadline may add work to, and with the most that it could add.
template <class Visit>
void IntervalReasoning::for_each_touched(Operations operations, ShortTime deadline, const Visit& visit, Work& spent) {
  movers_.clear();
  ShortTime most = 0;
  ShortTime first_start = deadline;
  ShortTime last_deadline = 0;
  ShortTime last_end = 0;  // if each starts at its head
  for (const Index at : operations) {
    const Operation& operation = operations_[at];
    if (operation.deadline <= deadline) continue;
    movers_.push_back(operation);
    most += std::min(operation.duration, operation.deadline - deadline);
    first_start = std::min(first_start, deadline - operation.duration);
    last_deadline = std::max(last_deadline, operation.deadline);
    last_end = std::max(last_end, operation.head + operation.duration);
  }
  spent += 10 + 4 * std::ssize(operations);
  if (movers_.empty()) return;
  const auto visit_between = [&](const std::vector<Interval>& intervals, ShortTime after, ShortTime before) {
    auto interval = std::partition_point(intervals.begin(), intervals.end(),
                                         [&](const Interval& each) { return each.end <= after; });
    for (spent += 25; interval != intervals.end() && interval->end < before; ++interval, spent += 2) {
      if (interval->origin < last_end) visit(*interval, most);
    }
  };
  visit_between(at_asked_, deadline - 1, deadline + 1);
  visit_between(at_deadlines_, first_start, last_deadline);
}

ShortTime IntervalReasoning::least_completion(Operations operations, ShortTime least, Work& spent) {
  for (const Index at : operations) least = std::max(least, operations_[at].head + operations_[at].duration);
  const auto raise = [&](const Interval& interval, ShortTime most) {
    if (most <= interval.spare) return;
    const auto fits = [&](ShortTime deadline) {
      spent += 5 + 4 * std::ssize(movers_);
      return added(interval, deadline) <= interval.spare;
    };
    if (fits(least)) return;
    // With this deadline nothing need be done within the interval.
    ShortTime enough = interval.end + longest_;
    while (enough - least > 1) {
      const ShortTime middle = least + (enough - least) / 2;
      (fits(middle) ? enough : least) = middle;
    }
    least = enough;
  };
  for_each_touched(operations, least, raise, spent);
  return least;
}

double IntervalReasoning::pressure(Operations operations, ShortTime deadline, Work& spent) {
  double largest = 0;
  const auto weigh = [&](const Interval& interval, ShortTime most) {
    const double room = interval.spare + spare_floor_;
    if (most <= largest * room) return;
    largest = std::max(largest, added(interval, deadline) / room);
    spent += 10 + 4 * std::ssize(movers_);
  };
  for_each_touched(operations, deadline, weigh, spent);
  return largest;
}

}  // namespace crossdock::day
