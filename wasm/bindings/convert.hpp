// Between C++ values and plain JavaScript ones. wasm/library/core-api/module.ts declares the shapes.
#pragma once

#include <emscripten/bind.h>
#include <emscripten/val.h>

#include <algorithm>
#include <initializer_list>
#include <new>
#include <optional>
#include <span>
#include <string>
#include <type_traits>
#include <utility>
#include <vector>

#include "crossdock/algorithms.hpp"
#include "crossdock/error.hpp"
#include "crossdock/generators.hpp"
#include "crossdock/schedule.hpp"

namespace crossdock::wasm {

using emscripten::val;

/// Times pass 2^32 but not 2^53, so every number crosses as a double.
template <class Number>
double as_double(Number number) {
  if constexpr (std::is_enum_v<Number>) {
    return static_cast<double>(static_cast<std::underlying_type_t<Number>>(number));
  } else {
    return static_cast<double>(number);
  }
}

template <class Number>
val number(Number value) {
  return val(as_double(value));
}

template <class Number>
val number(const std::optional<Number>& value) {
  return value ? number(*value) : val::null();
}

/// Has one of the functions that the module was loaded with copy `values` out of WebAssembly memory.
template <class Number>
val copied(const char* copier, std::span<const Number> values) {
  return val::module_property(copier)(val(emscripten::typed_memory_view(values.size(), values.data())));
}

template <class Number>
val numbers(const std::vector<Number>& values) {
  // JavaScript builds an array of small integers much faster than one of doubles.
  if constexpr (sizeof(Number) == sizeof(std::int32_t)) {
    return copied("toArray", std::span(reinterpret_cast<const std::int32_t*>(values.data()), values.size()));
  } else if (std::all_of(values.begin(), values.end(),
                         [](Time value) { return value == static_cast<std::int32_t>(value); })) {
    return copied<std::int32_t>("toArray", std::vector<std::int32_t>(values.begin(), values.end()));
  } else {
    return copied<double>("toArray", std::vector<double>(values.begin(), values.end()));
  }
}

template <class Items, class Convert>
val array_of(const Items& items, const Convert& convert) {
  val array = val::array();
  for (const auto& item : items) array.call<void>("push", convert(item));
  return array;
}

val object(std::initializer_list<std::pair<const char*, val>> fields);

template <class Number>
Number field(const val& source, const char* name) {
  if constexpr (std::is_enum_v<Number>) {
    return static_cast<Number>(source[name].as<Index>());
  } else {
    return static_cast<Number>(source[name].as<double>());
  }
}

template <class Id>
std::vector<Id> ids_from(const val& array) {
  std::vector<Id> ids(array["length"].as<Index>());
  val(emscripten::typed_memory_view(ids.size(), reinterpret_cast<Index*>(ids.data()))).call<void>("set", array);
  return ids;
}

Instance instance_from(const val& packed);
Algorithm algorithm_from(const val& choice);
Recipe recipe_from(const val& recipe);
val to_js(const Instance& instance);
val to_js(const Instance& instance, const Schedule& schedule);
val to_js(const Error& error);

/// Gives `{value}` or `{error}`, since a C++ exception would reach JavaScript without its fields.
template <class Action>
val guarded(const Action& action) {
  try {
    return object({{"value", action()}});
  } catch (const Error& error) {
    return object({{"error", to_js(error)}});
  } catch (const std::bad_alloc&) {
    return object({{"error", object({{"code", val("outOfMemory")}})}});
  }
}

}  // namespace crossdock::wasm
