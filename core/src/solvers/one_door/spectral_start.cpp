#include "solvers/one_door/spectral_start.hpp"

#include <algorithm>
#include <cmath>
#include <utility>

#include "crossdock/random.hpp"
#include "solvers/one_door/tuning.hpp"

namespace crossdock::one_door {

using namespace tuning::spectral;

SpectralStart::SpectralStart(View view)
    : view_(view),
      trucks_(view.trucks.size()),
      earlier_(trucks_),
      averaged_(trucks_),
      orders_(view.orders.size()),
      rough_(kFirstRoughness) {
  Random random(1);
  for (Point& point : trucks_)
    std::generate(point.begin(), point.end(), [&] { return static_cast<float>(random.fraction() - 0.5); });
}

std::optional<Sequence> SpectralStart::advance(Work& spent) {
  spent += 8 * Work{view_.trucks.neighbours.arc_count()} + 20 * std::ssize(trucks_);
  if (is_settled_) {
    spent += 100 * std::ssize(orders_);
    done_ = ++directions_ == kDirections;
    return along(directions_ - 1);
  }
  filter();
  if (++steps_ == kStepsPerRound) end_round();
  return std::nullopt;
}

void SpectralStart::average() {
  const auto gather = [](const Side& side, const std::vector<Point>& from, std::vector<Point>& to) {
    for (Index vertex = 0; vertex < side.size(); ++vertex) {
      Point sum{};
      for (const Index other : side.neighbours[vertex]) {
        for (Index axis = 0; axis < kCoordinates; ++axis) sum[axis] += from[other][axis];
      }
      for (Index axis = 0; axis < kCoordinates; ++axis)
        to[vertex][axis] = sum[axis] / static_cast<float>(side.neighbours.degree(vertex));
    }
  };
  gather(view_.orders, trucks_, orders_);
  gather(view_.trucks, orders_, averaged_);
}

/// A step of Chebyshev's recurrence, which needs about the root of the steps that plain averaging would.
void SpectralStart::filter() {
  average();
  for (Index truck = 0; truck < trucks_.size(); ++truck) {
    for (Index axis = 0; axis < kCoordinates; ++axis) {
      const float stretched = 2 * averaged_[truck][axis] / rough_ - trucks_[truck][axis];
      earlier_[truck][axis] = steps_ == 0 ? stretched : 2 * stretched - earlier_[truck][axis];
    }
  }
  std::swap(trucks_, earlier_);
}

/// Makes the coordinates independent of each other and of a constant, and measures how smooth the last is.
void SpectralStart::end_round() {
  const auto product = [&](const auto& term) {
    double sum = 0;
    for (Index truck = 0; truck < trucks_.size(); ++truck)
      sum += view_.trucks.neighbours.degree(truck) * static_cast<double>(term(truck));
    return sum;
  };
  for (Index axis = 0; axis < kCoordinates; ++axis) {
    const auto mean = static_cast<float>(product([&](Index truck) { return trucks_[truck][axis]; }) /
                                         view_.trucks.neighbours.arc_count());
    for (Point& point : trucks_) point[axis] -= mean;
    for (Index other = 0; other < axis; ++other) {
      const auto shared =
          static_cast<float>(product([&](Index truck) { return trucks_[truck][axis] * trucks_[truck][other]; }));
      for (Point& point : trucks_) point[axis] -= shared * point[other];
    }
    const double length = std::sqrt(product([&](Index truck) { return trucks_[truck][axis] * trucks_[truck][axis]; }));
    for (Point& point : trucks_) point[axis] = length > 0 ? static_cast<float>(point[axis] / length) : 0;
  }
  average();
  const auto smoothness = [&](Index axis) {
    return static_cast<float>(product([&](Index truck) { return trucks_[truck][axis] * averaged_[truck][axis]; }));
  };
  rough_ = std::max(kFirstRoughness, smoothness(kCoordinates - 1));
  steps_ = 0;
  done_ = !(smoothness(0) >= kLeastSmoothness);
  // Under the filter, a coordinate that loses a part e to averaging settles in about 1 / sqrt(e) steps.
  const auto steps = static_cast<float>(++rounds_ * kStepsPerRound);
  is_settled_ = steps * std::sqrt(std::max(0.0F, 1 - rough_)) >= kSettlingTimes || rounds_ == kMostRounds;
}

/// The directions go round a square, as sines would differ between platforms.
Sequence SpectralStart::along(Index direction) const {
  constexpr Index kPerSide = kDirections / 4;
  float x = 1;
  float y = 2 * static_cast<float>(direction % kPerSide) / kPerSide - 1;
  for (Index turn = 0; turn < direction / kPerSide; ++turn) y = std::exchange(x, -y);
  std::vector<std::pair<float, Index>> places(orders_.size());
  for (Index order = 0; order < places.size(); ++order)
    places[order] = {x * orders_[order][0] + y * orders_[order][1], order};
  std::sort(places.begin(), places.end());
  Sequence orders(places.size());
  std::transform(places.begin(), places.end(), orders.begin(), [](const auto& place) { return place.second; });
  return view_.trucks_for(orders);
}

}  // namespace crossdock::one_door
