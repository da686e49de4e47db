#pragma once

#include <numeric>
#include <span>
#include <vector>

#include "crossdock/ids.hpp"

namespace crossdock {

/// One view of a bipartite graph: the neighbours of each `From`, in compressed rows.
template <class From, class To>
class Adjacency {
 public:
  /// Groups the pairs that `for_each(emit)` passes to `emit(from, to)`, keeping their order within a row.
  template <class ForEach>
  static Adjacency group(Index rows, const ForEach& for_each) {
    Adjacency result;
    auto& offsets = result.offsets_;
    offsets.assign(std::size_t{rows} + 2, 0);
    for_each([&](From from, To /*to*/) { ++offsets[to_index(from) + 2]; });
    std::partial_sum(offsets.begin(), offsets.end(), offsets.begin());
    result.items_.resize(offsets.back());
    for_each([&](From from, To to) { result.items_[offsets[to_index(from) + 1]++] = to; });
    offsets.pop_back();
    return result;
  }

  /// The other view. Its rows are sorted and free of repeats, whatever this one's are.
  Adjacency<To, From> transposed(Index columns) const {
    std::vector<Index> last_row;
    return Adjacency<To, From>::group(columns, [&](const auto& emit) {
      last_row.assign(columns, rows());
      for (const From from : IdRange<From>(rows())) {
        for (const To to : (*this)[from]) {
          if (last_row[to_index(to)] != to_index(from)) emit(to, from);
          last_row[to_index(to)] = to_index(from);
        }
      }
    });
  }

  std::span<const To> operator[](From from) const { return {items_.data() + offsets_[to_index(from)], degree(from)}; }
  Index degree(From from) const { return offsets_[to_index(from) + 1] - offsets_[to_index(from)]; }
  Index rows() const { return static_cast<Index>(offsets_.size() - 1); }
  Index arc_count() const { return static_cast<Index>(items_.size()); }

 private:
  std::vector<Index> offsets_{0};
  std::vector<To> items_;
};

}  // namespace crossdock
