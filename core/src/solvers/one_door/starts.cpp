#include "solvers/one_door/starts.hpp"

#include <algorithm>
#include <tuple>
#include <utility>

#include "indexed_heap.hpp"
#include "solvers/one_door/tuning.hpp"

namespace crossdock::one_door {
namespace {

constexpr Work kWorkPerHeapUpdate = 15;

class NearestRelease final : public Construction {
 public:
  NearestRelease(View view, const Sequence& start, std::vector<double> durations)
      : view_(view),
        durations_(std::move(durations)),
        missing_(view.orders.size()),
        unloaded_(view.trucks.size(), false),
        key_(first_keys(start)),
        waiting_(key_) {}

  Work extend(Sequence& sequence) override {
    Index next = waiting_.pop();
    while (unloaded_[next]) next = waiting_.pop();
    unloaded_[next] = true;
    sequence.push_back(next);
    Work updates = 4;
    for (const Index order : view_.trucks.neighbours[next]) {
      const Index left = --missing_[order];
      if (left == 0 || left >= tuning::kPullHorizon) continue;
      const double growth = pull(order, left) - pull(order, left + 1);
      for (const Index truck : view_.orders.neighbours[order]) {
        if (!unloaded_[truck]) waiting_.lower(truck, key_[truck] -= growth / durations_[truck]);
      }
      updates += left;
    }
    return kWorkPerHeapUpdate * updates + view_.trucks.neighbours.degree(next);
  }

 private:
  double pull(Index order, Index missing) const {
    const double distance = std::min(missing, tuning::kPullHorizon);
    return static_cast<double>(view_.orders.weight[order]) / (distance * distance * distance);
  }

  std::vector<double> first_keys(const Sequence& start) {
    for (const Index truck : start) {
      unloaded_[truck] = true;
      for (const Index order : view_.trucks.neighbours[truck]) --missing_[order];
    }
    std::vector<double> keys(view_.trucks.size(), 0);
    for (Index order = 0; order < view_.orders.size(); ++order) {
      missing_[order] += view_.orders.neighbours.degree(order);
      if (missing_[order] == 0) continue;
      const double strength = pull(order, missing_[order]);
      for (const Index truck : view_.orders.neighbours[order]) keys[truck] -= strength;
    }
    for (Index truck = 0; truck < keys.size(); ++truck) keys[truck] /= durations_[truck];
    return keys;
  }

  View view_;
  std::vector<double> durations_;
  std::vector<Index> missing_;
  std::vector<bool> unloaded_;
  std::vector<double> key_;
  IndexedHeap<double> waiting_;
};

class CheapestOrder final : public Construction {
 public:
  explicit CheapestOrder(View view)
      : view_(view), missing_(view.need_loads()), waiting_(first_prices()), unloaded_(view.trucks.size(), false) {}

  Work extend(Sequence& sequence) override {
    const Index next = waiting_.pop();
    Work updates = 4;
    for (const Index truck : view_.orders.neighbours[next]) {
      if (unloaded_[truck]) continue;
      unloaded_[truck] = true;
      sequence.push_back(truck);
      for (const Index order : view_.trucks.neighbours[truck]) {
        missing_[order] -= view_.trucks.weight[truck];
        if (order != next) waiting_.lower(order, price(order));
      }
      updates += view_.trucks.neighbours.degree(truck);
    }
    return kWorkPerHeapUpdate * updates;
  }

 private:
  double price(Index order) const {
    return static_cast<double>(missing_[order]) / static_cast<double>(view_.orders.weight[order]);
  }

  std::vector<double> first_prices() const {
    std::vector<double> prices(view_.orders.size());
    for (Index order = 0; order < prices.size(); ++order) prices[order] = price(order);
    return prices;
  }

  View view_;
  std::vector<Time> missing_;
  IndexedHeap<double> waiting_;
  std::vector<bool> unloaded_;
};

}  // namespace

std::unique_ptr<Construction> nearest_release(View view) {
  return nearest_release_after(view, {}, {view.trucks.weight.begin(), view.trucks.weight.end()});
}

std::unique_ptr<Construction> nearest_release_after(View view, const Sequence& start, std::vector<double> durations) {
  return std::make_unique<NearestRelease>(view, start, std::move(durations));
}

std::unique_ptr<Construction> cheapest_order(View view) { return std::make_unique<CheapestOrder>(view); }

Relaxation johnson_relaxation(View view) {
  const auto& work = view.orders.weight;
  // Any choice of arcs gives a bound. Levelling the orders' unloading tends to give a high one.
  std::vector<Time> unloading(view.orders.size(), 0);
  for (Index truck = 0; truck < view.trucks.size(); ++truck) {
    const auto successors = view.trucks.neighbours[truck];
    const Index order = *std::min_element(successors.begin(), successors.end(), [&](Index left, Index right) {
      return unloading[left] - work[left] < unloading[right] - work[right];
    });
    unloading[order] += view.trucks.weight[truck];
  }

  std::vector<std::tuple<bool, Time, Index>> jobs;
  jobs.reserve(view.orders.size());
  for (Index order = 0; order < view.orders.size(); ++order) {
    const bool loses = unloading[order] > work[order];
    jobs.emplace_back(loses, loses ? -work[order] : unloading[order], order);
  }
  std::sort(jobs.begin(), jobs.end());

  Sequence orders;
  orders.reserve(jobs.size());
  Time inbound_end = 0;
  Time outbound_end = 0;
  for (const auto& [loses, key, order] : jobs) {
    orders.push_back(order);
    inbound_end += unloading[order];
    outbound_end = std::max(outbound_end, inbound_end) + work[order];
  }
  return {outbound_end, view.trucks_for(orders)};
}

}  // namespace crossdock::one_door
