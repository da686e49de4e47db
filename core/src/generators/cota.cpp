#include <random>
#include <utility>

#include "crossdock/error.hpp"
#include "crossdock/generators.hpp"

namespace crossdock {
namespace {

/// The standard fixes what the twister gives, but not what its distributions make of that.
class Twister {
 public:
  explicit Twister(std::uint32_t seed) : engine_(seed) {}

  double fraction() {
    const auto high = static_cast<double>(engine_() >> 5U);
    return (high * 0x1p26 + static_cast<double>(engine_() >> 6U)) * 0x1p-53;
  }
  Index between(Index least, Index most) { return least + static_cast<Index>((most - least + 1) * fraction()); }

  Operations durations(Index count) {
    std::vector<Time> drawn(count);
    for (Time& duration : drawn) duration = between(10, 100);
    return {std::move(drawn)};
  }

 private:
  std::mt19937 engine_;
};

}  // namespace

Instance cota_instance(Index trucks, Index fewest_doors, Index most_doors, std::uint32_t seed) {
  constexpr Index kLargestWithinArcLimit = 1800;
  require_range("trucks", trucks, 1, kLargestWithinArcLimit);
  require_range("doors", most_doors, 1, kMaxDoors);
  require_range("doors", fewest_doors, 1, most_doors);
  Twister twister(seed);
  const Index orders = twister.between(4 * trucks / 5, 6 * trucks / 5);
  const auto draw_doors = [&] {
    return fewest_doors == most_doors ? most_doors : twister.between(fewest_doors, most_doors);
  };
  Doors doors;
  doors.inbound = draw_doors();
  doors.outbound = draw_doors();
  Operations inbound = twister.durations(trucks);
  Operations outbound = twister.durations(orders);
  std::vector<Arc> arcs;
  for (const Truck truck : IdRange<Truck>(trucks)) {
    for (const Order order : IdRange<Order>(orders)) {
      if (twister.fraction() >= 0.5) arcs.push_back({truck, order});
    }
  }
  return {std::move(inbound), std::move(outbound), arcs, doors};
}

}  // namespace crossdock
