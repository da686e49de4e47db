#include "crossdock/algorithms.hpp"
#include "crossdock/error.hpp"

namespace crossdock {

#define ALGORITHM(entry) ListedAlgorithm entry();
#include "algorithms/list.inc"
#undef ALGORITHM

const std::vector<ListedAlgorithm>& list_algorithms() {
  static const std::vector<ListedAlgorithm> list{
#define ALGORITHM(entry) entry(),
#include "algorithms/list.inc"
#undef ALGORITHM
  };
  return list;
}

Algorithm make_algorithm(std::string_view id, std::string_view rule) {
  for (const ListedAlgorithm& listed : list_algorithms()) {
    if (listed.id == id) return listed.make(rule);
  }
  throw Error("unknownAlgorithm", std::string(id));
}

}  // namespace crossdock
