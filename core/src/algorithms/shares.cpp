#include "algorithms/shares.hpp"

#include <array>
#include <cstdint>

namespace crossdock {
namespace {

constexpr unsigned kDigitBits = 32;
constexpr std::uint64_t kBase = std::uint64_t{1} << kDigitBits;

/// The whole part, then three digits in base 2^32. A digit has room for the carries of a sum.
using Fixed = std::array<std::uint64_t, 4>;

Fixed quotient(std::uint64_t dividend, std::uint64_t divisor) {
  Fixed result{};
  for (std::uint64_t& digit : result) {
    digit = dividend / divisor;
    dividend = (dividend % divisor) << kDigitBits;
  }
  return result;
}

/// The last digit holds the divisions' errors, and is rounded away.
double rounded(Fixed sum) {
  sum[3] += kBase / 2;
  for (std::size_t at = 3; at > 0; --at) {
    sum[at - 1] += sum[at] >> kDigitBits;
    sum[at] %= kBase;
  }
  const auto fraction = static_cast<double>(sum[1] << kDigitBits | sum[2]);
  return static_cast<double>(sum[0]) + fraction / kBase / kBase;
}

}  // namespace

IdVector<Truck, double> work_shares(const Instance& instance) {
  IdVector<Order, Fixed> part(instance.order_count());
  for (const Order order : instance.orders()) {
    if (instance.degree(order) > 0) part[order] = quotient(instance.duration(order), instance.degree(order));
  }
  IdVector<Truck, double> shares(instance.truck_count());
  for (const Truck truck : instance.trucks()) {
    Fixed sum{};
    for (const Order order : instance.successors(truck)) {
      for (std::size_t at = 0; at < sum.size(); ++at) sum[at] += part[order][at];
    }
    shares[truck] = rounded(sum);
  }
  return shares;
}

}  // namespace crossdock
