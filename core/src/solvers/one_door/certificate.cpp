#include "solvers/one_door/certificate.hpp"

#include <algorithm>
#include <cmath>

namespace crossdock::one_door {
namespace {

/// A sum of up to a few thousand doubles errs by under 1e-12 of its terms' sizes, and so does Cholesky's method.
constexpr double kRoundingAllowance = 1e-10;
/// Straying from the orders' kept weight costs this many times what their own multipliers would make it cost.
constexpr double kFirmness = 1000;

/// A quadratic in the orders' z and a last variable that is always 1, as the upper half of a symmetric matrix.
class Quadratic {
 public:
  explicit Quadratic(Index size) : size_(size), entries_(std::size_t{size} * size, 0) {}

  double* row(Index at) { return entries_.data() + std::size_t{at} * size_; }

  void add_square(double factor, const std::vector<double>& form) {
    for (Index at = 0; at < size_; ++at) add_to_row(at, factor * form[at], form.data());
  }

  /// By Cholesky's method, which uses the matrix up.
  bool is_positive_definite(Work& spent) {
    for (Index at = 0; at < size_; ++at) {
      Index above = 0;
      const auto factor = [&](Index from) { return -row(from)[at] / row(from)[from]; };
      // Four rows at a time, which spares most of the stores.
      for (; above + 4 <= at; above += 4) {
        const std::array factors{factor(above), factor(above + 1), factor(above + 2), factor(above + 3)};
        double* __restrict own = row(at);
        const double* __restrict rows = row(above);
        for (std::size_t column = at, size = size_; column < size; ++column) {
          own[column] += (factors[0] * rows[column] + factors[1] * rows[size + column]) +
                         (factors[2] * rows[2 * size + column] + factors[3] * rows[3 * size + column]);
        }
      }
      for (; above < at; ++above) add_to_row(at, factor(above), row(above));
      spent += Work{at} * (size_ - at + 12) / 4;
      if (!(row(at)[at] > 0)) return false;
    }
    return true;
  }

 private:
  void add_to_row(Index at, double factor, const double* __restrict values) {
    double* __restrict own = row(at);
    for (Index column = at, size = size_; column < size; ++column) own[column] += factor * values[column];
  }

  Index size_;
  std::vector<double> entries_;
};

}  // namespace

// With the orders' z fixed, a truck's terms are d z^2 + 2 h z, where 2 h = (the sum of w z' over its arcs) - d. Over
// all z that keep the weight p, the trucks' terms are least at -sum(h^2 / d) + (p + sum(a h / d))^2 / sum(a^2 / d).
bool certifies(const Uncovered& graph, std::span<const float> of_operation, std::span<const float> of_arc,
               Work& spent) {
  if (!std::all_of(of_operation.begin(), of_operation.end(), [](float multiplier) { return multiplier > 0; }))
    return false;
  const Index one = graph.orders();
  Quadratic least(one + 1);
  double sizes = 0;  // of all the terms, where every z is 1

  std::vector<double> form(one + 1, 0);
  double form_size = form[one] = static_cast<double>(graph.kept[0]);
  double give = 0;
  for (Index truck = 0; truck < graph.trucks; ++truck) {
    const double own = of_operation[truck];
    const auto weight = static_cast<double>(graph.weight[truck]);
    const Index end = graph.first_arc[truck + 1];
    double size = own / 2;
    for (Index arc = graph.first_arc[truck]; arc < end; ++arc) {
      const double half = static_cast<double>(of_arc[arc]) / 2;
      const double factor = half / own / 2;
      double* row = least.row(graph.order_of[arc]);
      for (Index later = arc; later < end; ++later) row[graph.order_of[later]] -= factor * of_arc[later];
      row[one] += half / 2;
      form[graph.order_of[arc]] += weight * half / own;
      size += std::abs(half);
      spent += 8 + (end - arc) * 2 / 3;
    }
    least.row(one)[one] -= own / 4;
    form[one] -= weight / 2;
    give += weight * weight / own;
    sizes += size * size / own;
    form_size += weight * size / own;
  }
  least.add_square(1 / give, form);
  sizes += form_size * form_size / give;

  // Any multiple of (b z - q)^2 may be added, as it is 0 wherever the orders keep their weight q.
  form[one] = -static_cast<double>(graph.kept[1]);
  form_size = -form[one];
  give = 0;
  for (Index order = 0; order < one; ++order) {
    const double own = of_operation[graph.trucks + order];
    least.row(order)[order] += own;
    least.row(order)[one] -= own / 2;
    form_size += form[order] = static_cast<double>(graph.weight[graph.trucks + order]);
    give += form[order] * form[order] / own;
    sizes += 2 * own;
  }
  least.add_square(kFirmness / give, form);
  sizes += kFirmness * form_size * form_size / give;

  // Cholesky's error in an entry is small beside the roots of its two diagonal entries.
  double roots = 0;
  for (Index at = 0; at <= one; ++at) roots += std::sqrt(std::abs(least.row(at)[at]));
  least.row(one)[one] -= kRoundingAllowance * (sizes + roots * roots);
  spent += Work{one} * one;
  return std::isfinite(sizes) && least.is_positive_definite(spent);
}

}  // namespace crossdock::one_door
