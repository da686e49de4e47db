#include "rules/program.hpp"

#include <algorithm>
#include <limits>

namespace crossdock::rules {
namespace {

using Kind = Instruction::Kind;

double combined(Kind kind, double left, double right) {
  switch (kind) {
    case Kind::kAdd: return left + right;
    case Kind::kSubtract: return left - right;
    case Kind::kMultiply: return left * right;
    case Kind::kDivide: return right == 0 ? 0 : left / right;
    case Kind::kMin: return std::min(left, right);
    default: return std::max(left, right);
  }
}

double finite(double value) {
  constexpr double kLargest = std::numeric_limits<double>::max();
  return std::clamp(value, -kLargest, kLargest);
}

}  // namespace

bool Program::uses(Fact fact) const {
  return std::any_of(instructions.begin(), instructions.end(),
                     [&](const Instruction& each) { return each.kind == Kind::kFact && each.fact == fact; });
}

void Program::evaluate(const Facts& facts, double* values) const {
  // Each value on the stack takes at least a character of the rule, and another to join it to the next.
  std::array<double, kMaxRuleLength / 2 + 1> stack;
  std::size_t size = 0;
  for (const auto& [kind, fact, number] : instructions) {
    if (kind == Kind::kFact) {
      stack[size++] = facts[fact];
    } else if (kind == Kind::kNumber) {
      stack[size++] = finite(number);
    } else if (kind == Kind::kNegate) {
      stack[size - 1] = -stack[size - 1];
    } else {
      --size;
      stack[size - 1] = finite(combined(kind, stack[size - 1], stack[size]));
    }
  }
  // Adding zero turns -0 into 0.
  std::transform(stack.begin(), stack.begin() + value_count, values, [](double value) { return value + 0.0; });
}

}  // namespace crossdock::rules
