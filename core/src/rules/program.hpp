// A parsed rule: instructions for a stack machine, which leave the rule's values on the stack.
#pragma once

#include <array>
#include <cstdint>
#include <string_view>
#include <vector>

#include "crossdock/rule.hpp"

namespace crossdock::rules {

enum class Fact : std::uint8_t { kDuration, kSuccessors, kWork, kNeeds, kShare, kReleases, kMissing, kArrival, kDue };
inline constexpr std::size_t kFactCount = 9;

/// What a rule can ask of one truck.
class Facts {
 public:
  double& operator[](Fact fact) { return values_[static_cast<std::size_t>(fact)]; }
  double operator[](Fact fact) const { return values_[static_cast<std::size_t>(fact)]; }

 private:
  std::array<double, kFactCount> values_{};
};

struct Instruction {
  enum class Kind : std::uint8_t { kNumber, kFact, kNegate, kAdd, kSubtract, kMultiply, kDivide, kMin, kMax };
  Kind kind;
  Fact fact{};
  double number = 0;
};

struct Program {
  std::vector<Instruction> instructions;
  Index value_count = 0;

  bool uses(Fact fact) const;
  /// Writes `value_count` values. Division by zero gives 0 and overflow the largest number, so all are finite.
  void evaluate(const Facts& facts, double* values) const;
};

/// Throws `RuleError`.
Program parse(std::string_view text);

}  // namespace crossdock::rules
