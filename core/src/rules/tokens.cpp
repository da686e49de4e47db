#include "rules/tokens.hpp"

#include <algorithm>
#include <bit>
#include <utility>

#include "crossdock/rule.hpp"

namespace crossdock::rules {
namespace {

struct Character {
  char32_t plain;
  std::string_view typed;
};

/// What a word processor or a phone makes of the signs, and the letters that differ only in case or dots.
char32_t plain_of(char32_t code) {
  constexpr std::u32string_view kFancy = U"−–×·÷ёЁ\u00A0\t\n\r";
  constexpr std::u32string_view kPlain = U"--**/ее    ";
  if (const auto place = kFancy.find(code); place != std::u32string_view::npos) return kPlain[place];
  const bool is_capital = (code >= U'A' && code <= U'Z') || (code >= U'А' && code <= U'Я');
  return is_capital ? code + (U'a' - U'A') : code;
}

std::vector<Character> characters_of(std::string_view text) {
  constexpr char32_t kReplacement = 0xFFFD;
  std::vector<Character> characters;
  while (!text.empty()) {
    if (characters.size() == kMaxRuleLength) {
      throw RuleError(RuleError::Fault::kTooLong, kMaxRuleLength + 1, "", "", kMaxRuleLength);
    }
    // In UTF-8 the first byte has a leading one for each byte of the character, and the others start with 10.
    const auto byte = [&](std::size_t at) { return static_cast<unsigned char>(text[at]); };
    const auto ones = static_cast<std::size_t>(std::countl_one(byte(0)));
    char32_t code = byte(0) & (0x7FU >> ones);
    std::size_t length = 1;
    for (; length < std::min(ones, text.size()) && std::countl_one(byte(length)) == 1; ++length) {
      code = code << 6U | (byte(length) & 0x3FU);
    }
    const bool is_whole = ones == 0 || (ones > 1 && length == ones);
    characters.push_back({is_whole ? plain_of(code) : kReplacement, text.substr(0, length)});
    text.remove_prefix(length);
  }
  return characters;
}

bool is_digit(char32_t code) { return code >= U'0' && code <= U'9'; }
bool is_letter(char32_t code) {
  return (code >= U'a' && code <= U'z') || (code >= U'а' && code <= U'я') || code == U'_';
}

double number_of(std::u32string_view digits) {
  // Exact up to 15 digits, and the same on every platform and in every locale.
  constexpr double kSmallestPlace = 1e22;
  double whole = 0;
  double scale = 1;
  bool is_fraction = false;
  for (const char32_t digit : digits) {
    if (digit == U'.') {
      is_fraction = true;
    } else if (scale < kSmallestPlace) {
      whole = 10 * whole + (digit - U'0');
      scale *= is_fraction ? 10 : 1;
    }
  }
  return whole / scale;
}

}  // namespace

std::vector<Token> tokens_of(std::string_view text) {
  const std::vector<Character> characters = characters_of(text);
  const auto plain_at = [&](std::size_t place) { return place < characters.size() ? characters[place].plain : U' '; };
  std::vector<Token> tokens;
  for (Index at = 0; at < characters.size();) {
    Token token{Token::Kind::kUnknown, at + 1};
    const auto take = [&] {
      token.typed += characters[at].typed;
      token.plain += characters[at++].plain;
    };
    const auto starts_fraction = [&] { return plain_at(at) == U'.' && is_digit(plain_at(at + 1)); };
    if (is_letter(plain_at(at))) {
      token.kind = Token::Kind::kWord;
      while (is_letter(plain_at(at)) || is_digit(plain_at(at))) take();
    } else if (is_digit(plain_at(at)) || starts_fraction()) {
      token.kind = Token::Kind::kNumber;
      while (is_digit(plain_at(at)) || (starts_fraction() && token.typed.find('.') == std::string::npos)) take();
      token.number = number_of(token.plain);
    } else {
      if (std::u32string_view(U"+-*/(),").find(plain_at(at)) != std::u32string_view::npos)
        token.kind = Token::Kind::kSign;
      take();
    }
    if (token.plain != U" ") tokens.push_back(std::move(token));
  }
  tokens.push_back({Token::Kind::kEnd, static_cast<Index>(characters.size() + 1)});
  return tokens;
}

std::u32string plain_word(std::string_view word) { return tokens_of(word).front().plain; }

}  // namespace crossdock::rules
