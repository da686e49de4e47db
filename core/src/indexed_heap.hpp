#pragma once

#include <functional>
#include <utility>
#include <vector>

#include "crossdock/ids.hpp"

namespace crossdock {

/// A heap of the items 0 .. size - 1 whose keys can change. By default the least key is first, and then the lower item.
template <class Key, class Before = std::less<std::pair<Key, Index>>>
class IndexedHeap {
 public:
  explicit IndexedHeap(const std::vector<Key>& keys, Before before = {}) : before_(before), place_(keys.size()) {
    entries_.reserve(keys.size());
    for (Index item = 0; item < keys.size(); ++item) {
      entries_.emplace_back();
      sift_up(item, {keys[item], item});
    }
  }

  bool empty() const { return entries_.empty(); }
  /// A quicker `change`, for a new key that moves the item towards the top.
  void lower(Index item, Key key) { sift_up(place_[item], {key, item}); }

  void change(Index item, Key key) {
    const Entry entry{key, item};
    Index hole = place_[item];
    // An item may have to sink even if its key is the same, as `Before` can read data outside the heap.
    const bool falls = before_(entries_[hole], entry) || entries_[hole].first == key;
    for (Index child = 2 * hole + 1; falls && child < entries_.size(); child = 2 * hole + 1) {
      if (child + 1 < entries_.size() && before_(entries_[child + 1], entries_[child])) ++child;
      if (!before_(entries_[child], entry)) break;
      put(hole, entries_[child]);
      hole = child;
    }
    sift_up(hole, entry);
  }

  Index pop() {
    const Index top = entries_.front().second;
    const Entry last = entries_.back();
    entries_.pop_back();
    if (entries_.empty()) return top;
    Index hole = 0;
    for (Index child = 1; child < entries_.size(); child = 2 * hole + 1) {
      if (child + 1 < entries_.size() && before_(entries_[child + 1], entries_[child])) ++child;
      put(hole, entries_[child]);
      hole = child;
    }
    sift_up(hole, last);
    return top;
  }

 private:
  using Entry = std::pair<Key, Index>;

  void put(Index at, Entry entry) {
    entries_[at] = entry;
    place_[entry.second] = at;
  }

  void sift_up(Index hole, Entry entry) {
    for (; hole > 0 && before_(entry, entries_[(hole - 1) / 2]); hole = (hole - 1) / 2)
      put(hole, entries_[(hole - 1) / 2]);
    put(hole, entry);
  }

  Before before_;
  std::vector<Entry> entries_;
  std::vector<Index> place_;
};

}  // namespace crossdock
