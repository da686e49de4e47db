#pragma once

#include <algorithm>
#include <utility>
#include <vector>

#include "crossdock/ids.hpp"

namespace crossdock {

/// A stable sort by a whole number. Every caller shares one `std::sort`, as each further instantiation would add
/// several kilobytes of WebAssembly to the web page.
template <class Item, class Key>
void sort_by(std::vector<Item>& items, const Key& key) {
  std::vector<std::pair<Time, Index>> keyed(items.size());
  for (Index at = 0; at < items.size(); ++at) keyed[at] = {key(items[at]), at};
  std::sort(keyed.begin(), keyed.end());
  const std::vector<Item> before = items;
  for (Index at = 0; at < items.size(); ++at) items[at] = before[keyed[at].second];
}

}  // namespace crossdock
