#pragma once

#include <cstdint>
#include <string>
#include <string_view>
#include <vector>

#include "crossdock/ids.hpp"

namespace crossdock::rules {

struct Token {
  enum class Kind : std::uint8_t { kNumber, kWord, kSign, kUnknown, kEnd };
  Kind kind;
  Index position;       // in characters, from 1
  std::string typed{};  // as it stands in the rule
  /// The token as the parser compares it: a word in lower case, and a typographic sign as its ASCII equivalent.
  std::u32string plain{};
  double number = 0;
};

/// The last token is `kEnd`. Throws `RuleError` past `kMaxRuleLength`, without reading further.
std::vector<Token> tokens_of(std::string_view text);

/// A word as `Token::plain` has it.
std::u32string plain_word(std::string_view word);

}  // namespace crossdock::rules
