// A priority rule typed as text, such as "releases - duration": arithmetic expressions with commas between them.
// The next truck is the one with the largest first value; later values break ties, and then the lower index.
// docs/reference/algorithms.md has the language. `make_algorithm("rule", text)` reads and runs one.
#pragma once

#include <cstdint>
#include <string>
#include <utility>

#include "crossdock/error.hpp"
#include "crossdock/ids.hpp"

namespace crossdock {

inline constexpr Index kMaxRuleLength = 500;  // characters
inline constexpr Index kMaxRuleDepth = 20;    // brackets and signs within each other
inline constexpr Index kMaxRuleValues = 16;

/// A rule that cannot be read. Its code is "badRule".
class RuleError : public Error {
 public:
  enum class Fault : std::uint8_t {
    kTooLong,  // these three have their limit in `range().most`
    kTooDeep,
    kTooManyValues,
    kUnknownCharacter,
    kUnknownName,
    kMissingValue,     // before the text, or at the end if that is empty
    kMissingOperator,  // before the text
    kUnclosed,
    kUnopened,
    kNeedsTwoValues,  // min or max
  };

  /// `position` counts characters from 1, and `text`, which `subject()` returns, is what stands there.
  RuleError(Fault fault, Index position, const std::string& text, std::string suggestion = {}, Index limit = 0)
      : Error("badRule", text, {.most = limit}),
        fault_(fault),
        position_(position),
        suggestion_(std::move(suggestion)) {}

  Fault fault() const { return fault_; }
  Index position() const { return position_; }
  /// The nearest name, if one is near.
  const std::string& suggestion() const { return suggestion_; }

 private:
  Fault fault_;
  Index position_;
  std::string suggestion_;
};

}  // namespace crossdock
