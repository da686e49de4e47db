#pragma once

#include <array>

namespace crossdock::one_door {

/// Four floats that are worked on at once. The SIMD form and the portable form round alike.
class Quad {
 public:
  Quad() : Quad(0) {}
  explicit Quad(float all) : Quad(all, all, all, all) {}
  Quad(float first, float second, float third, float fourth) : values_{first, second, third, fourth} {}

  float first() const { return values_[0]; }
  float sum() const { return (values_[0] + values_[2]) + (values_[1] + values_[3]); }

#ifdef __GNUC__
  friend Quad operator+(Quad left, Quad right) { return Quad(left.values_ + right.values_); }
  friend Quad operator*(Quad left, Quad right) { return Quad(left.values_ * right.values_); }

 private:
  using Values = float __attribute__((vector_size(4 * sizeof(float))));
  explicit Quad(Values values) : values_(values) {}
#else
  friend Quad operator+(Quad left, Quad right) {
    for (int at = 0; at < 4; ++at) left.values_[at] += right.values_[at];
    return left;
  }
  friend Quad operator*(Quad left, Quad right) {
    for (int at = 0; at < 4; ++at) left.values_[at] *= right.values_[at];
    return left;
  }

 private:
  using Values = std::array<float, 4>;
#endif
  Values values_;
};

}  // namespace crossdock::one_door
