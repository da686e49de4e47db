// How a C++ type looks in JavaScript. Each type that crosses is described once, beside the calls that use it. From that
// values.hpp converts it, and declare.cpp writes its TypeScript type.
#pragma once

#include <array>
#include <cstddef>
#include <functional>
#include <memory>
#include <optional>
#include <string>
#include <string_view>
#include <tuple>
#include <type_traits>
#include <utility>
#include <variant>
#include <vector>

#include "crossdock/ids.hpp"

namespace crossdock::wasm {

/// An empty `std::optional` is null. An empty `Omissible` is undefined, and its field is left out of an object.
template <class Value>
struct Omissible : std::optional<Value> {
  using std::optional<Value>::optional;
};

template <class Value>
Omissible<Value> given_if(bool is_given, Value value) {
  return is_given ? Omissible<Value>(std::move(value)) : Omissible<Value>();
}

/// `access` is a pointer to a member. For a type that only goes out, it may be any function of the struct.
template <class Access>
struct Field {
  const char* name;
  Access access;

  template <class Struct>
  using Value = std::remove_cvref_t<std::invoke_result_t<Access, const Struct&>>;
};

template <class Access>
constexpr Field<Access> field(const char* name, Access access) {
  return {name, access};
}

template <class... Fields>
struct Shape {
  const char* name;
  std::tuple<Fields...> fields;

  template <class Visit>
  constexpr void for_each(const Visit& visit) const {
    std::apply([&](const Fields&... each) { (visit(each), ...); }, fields);
  }
};

template <class... Fields>
constexpr Shape<Fields...> shape(const char* name, Fields... fields) {
  return {name, {fields...}};
}

/// A struct crosses as a plain object with the fields that are listed here for it.
template <class Struct>
inline constexpr auto kShape = nullptr;

/// A class crosses as the struct `Type`, into which `out` turns it and from which `in` makes it.
template <class Class>
struct StandIn {};

/// An object that stays in C++ crosses as a `std::shared_ptr`, and JavaScript knows its class by this name.
template <class Class>
inline constexpr const char* kClassName = nullptr;

/// A function that JavaScript may call. For a method, its first parameter is the object.
template <auto Function, class Signature = decltype(Function)>
struct Call {};
template <auto Function>
inline constexpr Call<Function> kCall;

template <class Type, template <class...> class Template>
inline constexpr bool kIsA = false;
template <template <class...> class Template, class... Arguments>
inline constexpr bool kIsA<Template<Arguments...>, Template> = true;

/// Times pass 2^32 but not 2^53, so every number crosses as a double.
template <class Type>
concept Number = (std::is_arithmetic_v<Type> && !std::is_same_v<Type, bool>) || std::is_same_v<Type, Truck> ||
                 std::is_same_v<Type, Order>;
template <class Type>
concept Named = std::is_enum_v<Type> && !Number<Type>;
template <class Type>
concept Optional = kIsA<Type, std::optional> || kIsA<Type, Omissible>;
template <class Type>
concept List = kIsA<Type, std::vector> || kIsA<Type, IdVector>;
template <class Type>
concept Described = kIsA<std::remove_const_t<decltype(kShape<Type>)>, Shape>;
template <class Type>
concept HasStandIn = requires {
  typename StandIn<Type>::Type;
};

inline std::string with_small_initial(std::string_view name) {
  return static_cast<char>(name.front() - 'A' + 'a') + std::string(name.substr(1));
}

/// "Random" for `Family::kRandom`, and empty for a number that is no enumerator. GCC and Clang spell a function's
/// template arguments in its name, as "[... Value = Family::kRandom]" or "[... Value = (Family)8]".
template <auto Value>
constexpr auto spelling_of() {
  constexpr std::string_view kFunction = __PRETTY_FUNCTION__;
  constexpr std::string_view kTail = kFunction.substr(kFunction.find_last_of(":)") + 1);
  constexpr std::string_view kName = kTail.front() == 'k' ? kTail.substr(1, kTail.size() - 2) : "";
  // A copy, so that the module does not hold the function's whole name.
  std::array<char, kName.size() + 1> copy{};
  for (std::size_t at = 0; at < kName.size(); ++at) copy[at] = kName[at];
  return copy;
}

template <auto Value>
inline constexpr auto kSpelling = spelling_of<Value>();

/// An enumerator crosses as its own name, such as "random" for `Family::kRandom`. So no list mirrors an enum.
template <Named Enum, std::size_t... Numbers>
constexpr auto spellings_of() {
  constexpr auto kNext = static_cast<Enum>(sizeof...(Numbers));
  if constexpr (kSpelling<kNext>.size() > 1) {
    return spellings_of<Enum, Numbers..., sizeof...(Numbers)>();
  } else {
    return std::array{kSpelling<static_cast<Enum>(Numbers)>.data()...};
  }
}

template <Named Enum>
inline constexpr auto kSpellings = spellings_of<Enum>();

template <Named Enum>
std::optional<Enum> enumerator_named(std::string_view name) {
  for (std::size_t at = 0; at < kSpellings<Enum>.size(); ++at) {
    if (with_small_initial(kSpellings<Enum>[at]) == name) return static_cast<Enum>(at);
  }
  return std::nullopt;
}

}  // namespace crossdock::wasm
