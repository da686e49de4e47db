// All that JavaScript can call, and how a call can fail. module.cpp binds these calls, and declare.cpp declares them.
#pragma once

#include "algorithms.hpp"
#include "allocation.hpp"
#include "crossdock/rule.hpp"
#include "experiments.hpp"
#include "proofs.hpp"
#include "search.hpp"

namespace crossdock::wasm {

/// An `Error` of the core. The other codes of error.hpp are for input that the library has already refused.
struct Refusal : Error::Range {
  enum class Code : std::uint8_t {
    kOutOfRange,
    kNotAnOrdering,
    kRuleTooSlow,
    kNeedsOneDoor,
    kNeedsNoTimes,
    kOutOfMemory
  };
  Code code;
  std::string subject;
};
template <>
inline constexpr auto kShape<Refusal> = shape("Refusal", field("code", &Refusal::code),
                                              field("subject", &Refusal::subject), field("value", &Refusal::value),
                                              field("least", &Refusal::least), field("most", &Refusal::most));

enum class RuleCode : std::uint8_t { kBadRule };
template <>
inline constexpr auto kShape<RuleError> =
    shape("BadRule", field("code", [](const RuleError& /*error*/) { return RuleCode::kBadRule; }),
          field("fault", &RuleError::fault), field("position", &RuleError::position),
          field("text", &RuleError::subject), field("suggestion", &RuleError::suggestion),
          field("most", [](const RuleError& error) { return error.range().most; }));

template <class Calls>
void list_calls(Calls& calls) {
  list_algorithm_calls(calls);
  list_allocation_calls(calls);
  list_experiment_calls(calls);
  list_proof_calls(calls);
  list_search_calls(calls);
}

}  // namespace crossdock::wasm
