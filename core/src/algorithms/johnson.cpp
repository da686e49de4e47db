// Johnson's rule. Truck i has two times, its own a_i and its share v_i of its orders' work. First go the trucks with
// a_i < v_i, by rising a_i; then the rest, by falling v_i; ties go to the lower index.
// Where each order has one truck of its own, this is the rule for the two-machine flow shop, and optimal.
#include <cstring>
#include <limits>

#include "algorithms/shares.hpp"
#include "crossdock/algorithms.hpp"
#include "sort_by.hpp"

namespace crossdock {
namespace {

std::vector<Truck> johnson_sequence(const Instance& instance) {
  const IdVector<Truck, double> share = work_shares(instance);
  std::vector<Truck> sequence = instance.trucks().to_vector();
  sort_by(sequence, [&](Truck truck) {
    const Time duration = instance.duration(truck);
    // Numbers that are not negative order as their bits do.
    Time bits = 0;
    std::memcpy(&bits, &share[truck], sizeof bits);
    return static_cast<double>(duration) < share[truck] ? std::numeric_limits<Time>::min() + duration : -bits;
  });
  return sequence;
}

}  // namespace

ListedAlgorithm johnson_entry() {
  return {.id = "johnson", .make = [](std::string_view) { return Algorithm{johnson_sequence}; }};
}

}  // namespace crossdock
