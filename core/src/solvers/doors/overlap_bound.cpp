#include "solvers/doors/overlap_bound.hpp"

#include <algorithm>
#include <bit>
#include <utility>

#include "solvers/doors/tuning.hpp"

namespace crossdock::doors {

using namespace tuning::overlap;

bool OverlapBound::suits(const Instance& instance) {
  return instance.arc_count() > 0 &&
         Work{instance.truck_count()} * instance.order_count() <= kMostPairsPerArc * instance.arc_count();
}

OverlapBound::OverlapBound(const Dock& dock)
    : dock_(dock), searches_{Search(dock[1], dock[0]), Search(dock[0], dock[1])} {}

Time OverlapBound::bound_without(PerSide<Time> gained) const {
  return divided_up((dock_[0].load - gained[0]) * dock_[1].doors + (dock_[1].load - gained[1]) * dock_[0].doors,
                    Time{dock_[0].doors} * dock_[1].doors);
}

bool OverlapBound::may_pass(Time bound) const {
  const auto least = [](const Search& search) { return search.is_done ? search.most_work : search.work_seen; };
  return bound_without({least(searches_[0]), least(searches_[1])}) > bound;
}

void OverlapBound::advance(Work& budget) {
  const Index side = searches_[0].is_done || (!searches_[1].is_done && spent_[1] < spent_[0]) ? 1 : 0;
  Work spent = 0;
  while (spent < budget && !searches_[side].is_done) searches_[side].step(spent);
  spent_[side] += spent;
  budget -= spent;
}

OverlapBound::Search::Search(const Side& many_side, const Side& few_side)
    : many(many_side),
      few(few_side),
      words((many.size() + 63) / 64),
      least_many(many.doors / 2 + 1),
      most_work(few.load),
      groups(std::bit_ceil(few.size() / kFirstGroupSize + 1)),
      common(words, 0) {
  for (Index at = 0; at < many.size(); ++at) common[at / 64] |= std::uint64_t{1} << (at % 64);
  for (Index vertex = 0; vertex < few.size(); ++vertex) {
    strangers.insert(strangers.end(), common.begin(), common.end());
    for (const Index at : few.neighbours[vertex]) strangers[vertex * words + at / 64] ^= std::uint64_t{1} << (at % 64);
  }
  find_greedy_pair();
}

Index OverlapBound::Search::count_strangers(const std::uint64_t* among, Index vertex) const {
  const std::uint64_t* row = &strangers[vertex * words];
  int count = 0;
  for (Index word = 0; word < words; ++word) count += std::popcount(among[word] & row[word]);
  return static_cast<Index>(count);
}

/// On most docks one heavy wide pair shows at once that the bound is no use.
void OverlapBound::Search::find_greedy_pair() {
  std::vector<std::uint64_t> among = common;
  std::vector<Index> rest = IdRange<Index>(few.size()).to_vector();
  Time work = 0;
  for (Index size = 1; !rest.empty() && size <= kMostGreedySteps; ++size) {
    const auto merit = [&](Index vertex) {
      const double count = count_strangers(among.data(), vertex);
      return count * count * count * static_cast<double>(few.duration[vertex]);
    };
    const auto best =
        std::max_element(rest.begin(), rest.end(), [&](Index one, Index other) { return merit(one) < merit(other); });
    const Index count = count_strangers(among.data(), *best);
    if (count < least_many) return;
    work += few.duration[*best];
    if (is_wide(count, size)) work_seen = work;
    for (Index word = 0; word < words; ++word) among[word] &= strangers[*best * words + word];
    rest.erase(best);
  }
}

bool OverlapBound::Search::is_wide(Index of_many, Index of_few) const {
  return std::min(of_many, many.doors) * few.doors + std::min(of_few, few.doors) * many.doors > many.doors * few.doors;
}

/// Goes depth first through the group's sets that have at least `least_many` strangers in common.
void OverlapBound::Search::step(Work& spent) {
  const auto depth = static_cast<Index>(chosen.size());
  const std::uint64_t* so_far = &common[depth * words];
  Index count = 0;
  for (spent += 15; next < few.size(); next += groups) {
    count = count_strangers(so_far, next);
    spent += 2 + words * 2 / 3;
    if (count >= least_many) break;
  }
  if (next < few.size()) {
    common.resize(std::max<std::size_t>(common.size(), (depth + 2) * words));
    for (Index word = 0; word < words; ++word)
      common[(depth + 1) * words + word] = common[depth * words + word] & strangers[next * words + word];
    chosen.push_back(next);
    chosen_work += few.duration[next];
    of_group = {std::max(of_group.size, depth + 1), std::max(of_group.work, chosen_work)};
    if (is_wide(count, depth + 1)) work_seen = std::max(work_seen, chosen_work);
    next += groups;
    spent += 15 + words;
  } else if (depth > 0) {
    chosen_work -= few.duration[chosen.back()];
    next = chosen.back() + groups;
    chosen.pop_back();
  } else {
    end_group();
  }
}

void OverlapBound::Search::end_group() {
  of_round = {of_round.size + of_group.size, of_round.work + of_group.work};
  of_group = {};
  next = ++group;
  if (group < groups) return;

  most_work = std::min(most_work, of_round.work);
  const Index before = least_many;
  while (least_many < many.doors && !is_wide(least_many, of_round.size)) ++least_many;
  is_done = groups == 1 && least_many == before;
  groups = (groups + 1) / 2;
  of_round = {};
  next = group = 0;
}

}  // namespace crossdock::doors
