// From a day's products to its arcs.
#pragma once

#include "crossdock/allocation.hpp"
#include "model.hpp"

namespace crossdock::wasm {

/// One lot at each place of the three lists.
struct Lots {
  std::vector<Index> owners;
  std::vector<Index> products;
  std::vector<double> quantities;

  template <class Id>
  std::vector<Lot<Id>> of() const {
    std::vector<Lot<Id>> lots(owners.size());
    for (Index at = 0; at < lots.size(); ++at) lots[at] = {Id{owners[at]}, products.at(at), quantities.at(at)};
    return lots;
  }
};
template <>
inline constexpr auto kShape<Lots> = shape("Lots", field("owners", &Lots::owners), field("products", &Lots::products),
                                           field("quantities", &Lots::quantities));

struct PackedGoods {
  Index product_count;
  Lots brought;
  Lots wanted;
  bool has_quantities;
};
template <>
inline constexpr auto kShape<PackedGoods> = shape("Goods", field("productCount", &PackedGoods::product_count),
                                                  field("brought", &PackedGoods::brought),
                                                  field("wanted", &PackedGoods::wanted),
                                                  field("hasQuantities", &PackedGoods::has_quantities));

template <>
struct StandIn<Goods> {
  using Type = PackedGoods;
  static Goods in(const PackedGoods& goods) {
    return {goods.product_count, goods.brought.of<Truck>(), goods.wanted.of<Order>(), goods.has_quantities};
  }
};

template <>
inline constexpr auto kShape<Allocation> =
    shape("Allocation", field("arcs", [](const Allocation& allocation) { return ends_of(allocation.arcs); }),
          field("shortage", &Allocation::shortage));

template <class Calls>
void list_allocation_calls(Calls& calls) {
  calls.function("allocate", kCall<&allocate>);
}

}  // namespace crossdock::wasm
