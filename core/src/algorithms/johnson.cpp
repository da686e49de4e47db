// Johnson's rule. Truck i has two times, its own a_i and its share v_i of its orders' work. First go the trucks with
// a_i < v_i, by rising a_i; then the rest, by falling v_i; ties go to the lower index.
// Where each order has one truck of its own, this is the rule for the two-machine flow shop, and optimal.
#include <algorithm>

#include "algorithms/shares.hpp"
#include "crossdock/algorithms.hpp"

namespace crossdock {
namespace {

std::vector<Truck> johnson_sequence(const Instance& instance) {
  const IdVector<Truck, double> share = work_shares(instance);
  std::vector<Truck> sequence = instance.trucks().to_vector();
  const auto rest = std::stable_partition(sequence.begin(), sequence.end(), [&](Truck truck) {
    return static_cast<double>(instance.duration(truck)) < share[truck];
  });
  std::stable_sort(sequence.begin(), rest,
                   [&](Truck left, Truck right) { return instance.duration(left) < instance.duration(right); });
  std::stable_sort(rest, sequence.end(), [&](Truck left, Truck right) { return share[left] > share[right]; });
  return sequence;
}

}  // namespace

ListedAlgorithm johnson_entry() {
  return {.id = "johnson", .make = [](std::string_view) { return Algorithm{johnson_sequence}; }};
}

}  // namespace crossdock
