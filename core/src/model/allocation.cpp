#include "crossdock/allocation.hpp"

#include <algorithm>
#include <cmath>

#include "crossdock/error.hpp"
#include "sort_by.hpp"

namespace crossdock {
namespace {

/// What is left of a lot counts as nothing below this share of it. Otherwise 0.1 + 0.2 would not fit into 0.3,
/// and an order would wait for another truck to bring a rounding error.
constexpr double kNegligibleShare = 1e-11;

template <class Id>
void check_lots(const std::vector<Lot<Id>>& lots, Index owners, Index products) {
  for (const Lot<Id>& lot : lots) {
    require_range("owner", to_index(lot.owner), 0, Time{owners} - 1);
    require_range("product", lot.product, 0, Time{products} - 1);
    if (!std::isfinite(lot.quantity) || lot.quantity < 0) throw Error("outOfRange", "quantity");
  }
}

/// The lots of one product, in the sequence in which orders take from them.
struct Supply {
  std::vector<Lot<Truck>> lots;
  /// The first lot that is not used up, and how much has been taken from it.
  Index next = 0;
  double taken = 0;
};

std::vector<Supply> supplies_of(const Instance& day, const Goods& goods) {
  std::vector<Lot<Truck>> brought = goods.brought;
  sort_by(brought,
          [&](const Lot<Truck>& lot) { return day.arrival(lot.owner) * kMaxOperations + to_index(lot.owner); });
  std::vector<Supply> supplies(goods.product_count);
  for (const Lot<Truck>& lot : brought) {
    if (!goods.has_quantities || lot.quantity > 0) supplies[lot.product].lots.push_back(lot);
  }
  return supplies;
}

/// Adds an arc for each truck that the order takes from, and returns what it still lacks.
double take_quantity(Supply& supply, const Lot<Order>& want, std::vector<Arc>& arcs) {
  double lacking = want.quantity;
  while (lacking > 0 && supply.next < supply.lots.size()) {
    const Lot<Truck>& lot = supply.lots[supply.next];
    const double negligible = kNegligibleShare * std::max(lot.quantity, want.quantity);
    const double share = std::min(lacking, lot.quantity - supply.taken);
    arcs.push_back({lot.owner, want.owner});
    lacking = lacking - share > negligible ? lacking - share : 0;
    supply.taken += share;
    if (lot.quantity - supply.taken <= negligible) {
      ++supply.next;
      supply.taken = 0;
    }
  }
  return lacking;
}

double take_first_truck(const Supply& supply, const Lot<Order>& want, std::vector<Arc>& arcs) {
  if (supply.lots.empty()) return 1;
  arcs.push_back({supply.lots.front().owner, want.owner});
  return 0;
}

}  // namespace

Allocation allocate(const Instance& day, const Goods& goods) {
  check_lots(goods.brought, day.truck_count(), goods.product_count);
  check_lots(goods.wanted, day.order_count(), goods.product_count);
  std::vector<Supply> supplies = supplies_of(day, goods);
  std::vector<Lot<Order>> wanted = goods.wanted;
  sort_by(wanted, [&](const Lot<Order>& lot) {
    return day.due(lot.owner).value_or(kMaxMoment + 1) * kMaxOperations + to_index(lot.owner);
  });

  Allocation allocation{.arcs = {}, .shortage = std::vector<double>(goods.product_count)};
  for (const Lot<Order>& want : wanted) {
    Supply& supply = supplies[want.product];
    allocation.shortage[want.product] += goods.has_quantities ? take_quantity(supply, want, allocation.arcs)
                                                              : take_first_truck(supply, want, allocation.arcs);
  }
  return allocation;
}

}  // namespace crossdock
