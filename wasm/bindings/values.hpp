// Between C++ values and plain JavaScript ones, by their shapes.
#pragma once

#include <emscripten/bind.h>
#include <emscripten/val.h>

#include <algorithm>
#include <cstdint>
#include <limits>
#include <vector>

#include "shape.hpp"

namespace crossdock::wasm {

using emscripten::val;

template <class Type>
val to_js(const Type& value);

template <class Element>
val view_of(const Element* first, std::size_t count) {
  return val(emscripten::typed_memory_view(count, first));
}

/// `toArray` and `toRecords`, which the module is loaded with, copy numbers out of its memory in one call.
template <class Element>
val array_of(const std::vector<Element>& numbers) {
  if constexpr (sizeof(Element) == sizeof(std::int32_t)) {
    return val::module_property("toArray")(
        view_of(reinterpret_cast<const std::int32_t*>(numbers.data()), numbers.size()));
  } else if constexpr (std::is_same_v<Element, double>) {
    return val::module_property("toArray")(view_of(numbers.data(), numbers.size()));
  } else {
    // JavaScript builds an array of small integers much faster than one of doubles.
    const auto is_small = [](Element number) { return number == static_cast<std::int32_t>(number); };
    return std::all_of(numbers.begin(), numbers.end(), is_small)
               ? array_of(std::vector<std::int32_t>(numbers.begin(), numbers.end()))
               : array_of(std::vector<double>(numbers.begin(), numbers.end()));
  }
}

template <class Type>
concept Cell = Number<Type> ||(Optional<Type>&& Number<typename Type::value_type>);

/// As `toRecords` reads it: NaN is null, and infinity a field that is left out.
template <Cell Type>
double as_double(const Type& cell) {
  if constexpr (Optional<Type>) {
    if (cell) return as_double(*cell);
    return kIsA<Type, Omissible> ? std::numeric_limits<double>::infinity() : std::numeric_limits<double>::quiet_NaN();
  } else if constexpr (std::is_enum_v<Type>) {
    return to_index(cell);
  } else {
    return static_cast<double>(cell);
  }
}

template <class Struct, class... Fields>
constexpr bool holds_only_cells(const Shape<Fields...>& /*shape*/) {
  return (Cell<typename Fields::template Value<Struct>> && ...);
}

/// A schedule may have 200,000 gaps or late orders, and a call into JavaScript for each field would take too long.
template <class Struct>
val records_of(const std::vector<Struct>& items) {
  val names = val::array();
  kShape<Struct>.for_each([&](const auto& field) { names.call<void>("push", val(field.name)); });
  std::vector<double> cells;
  for (const Struct& item : items)
    kShape<Struct>.for_each([&](const auto& field) { cells.push_back(as_double(std::invoke(field.access, item))); });
  return val::module_property("toRecords")(names, view_of(cells.data(), cells.size()));
}

template <class Item>
val list_to_js(const std::vector<Item>& items) {
  if constexpr (Number<Item>) {
    return array_of(items);
  } else if constexpr (requires { requires Described<Item> && holds_only_cells<Item>(kShape<Item>); }) {
    return records_of(items);
  } else {
    val array = val::array();
    for (const Item& item : items) array.call<void>("push", to_js(item));
    return array;
  }
}

inline void put(val& object, const char* name, const val& value) {
  if (!value.isUndefined()) object.set(name, value);
}

template <class Struct>
val with_fields(val object, const Struct& value) {
  kShape<Struct>.for_each([&](const auto& field) { put(object, field.name, to_js(std::invoke(field.access, value))); });
  return object;
}

/// A variant's alternatives are told apart by `kind`.
template <class Struct>
val alternative_to_js(const Struct& value) {
  val object = val::object();
  put(object, "kind", val(with_small_initial(kShape<Struct>.name)));
  return with_fields(object, value);
}

template <class Type>
val to_js(const Type& value) {
  if constexpr (Number<Type>) {
    return val(as_double(value));
  } else if constexpr (Named<Type>) {
    return val(with_small_initial(kSpellings<Type>.at(static_cast<std::size_t>(value))));
  } else if constexpr (Optional<Type>) {
    if (value) return to_js(*value);
    return kIsA<Type, Omissible> ? val::undefined() : val::null();
  } else if constexpr (List<Type>) {
    return list_to_js(value);
  } else if constexpr (kIsA<Type, std::variant>) {
    return std::visit([](const auto& alternative) { return alternative_to_js(alternative); }, value);
  } else if constexpr (HasStandIn<Type>) {
    return to_js(StandIn<Type>::out(value));
  } else if constexpr (Described<Type>) {
    return with_fields(val::object(), value);
  } else {
    static_assert(std::is_same_v<Type, bool> || std::is_same_v<Type, std::string> || kIsA<Type, std::shared_ptr>,
                  "Give this type a kShape");
    return val(value);
  }
}

template <class Type>
Type from_js(const val& source);

template <List Items>
Items list_from_js(const val& source) {
  using Item = typename Items::value_type;
  Items items;
  const auto count = source["length"].as<Index>();
  if constexpr (std::is_same_v<Item, Time>) {
    const auto wide = list_from_js<std::vector<double>>(source);
    items.assign(wide.begin(), wide.end());
  } else if constexpr (Number<Item>) {
    using Element = std::conditional_t<std::is_enum_v<Item>, Index, Item>;
    items.resize(count);
    view_of(reinterpret_cast<const Element*>(items.data()), count).template call<void>("set", source);
  } else {
    for (Index at = 0; at < count; ++at) items.push_back(from_js<Item>(source[at]));
  }
  return items;
}

/// The library has checked what its user gave it, and the type checker the library. So `source` has the right shape.
template <class Type>
Type from_js(const val& source) {
  if constexpr (Number<Type>) {
    return static_cast<Type>(source.as<double>());
  } else if constexpr (Named<Type>) {
    return enumerator_named<Type>(source.as<std::string>()).value_or(Type{});
  } else if constexpr (Optional<Type>) {
    return source.isNull() || source.isUndefined() ? Type() : Type(from_js<typename Type::value_type>(source));
  } else if constexpr (List<Type>) {
    return list_from_js<Type>(source);
  } else if constexpr (HasStandIn<Type>) {
    return StandIn<Type>::in(from_js<typename StandIn<Type>::Type>(source));
  } else if constexpr (Described<Type>) {
    Type value{};
    kShape<Type>.for_each([&]<class Access>(const Field<Access>& field) {
      value.*field.access = from_js<typename Field<Access>::template Value<Type>>(source[field.name]);
    });
    return value;
  } else {
    return source.as<Type>();
  }
}

}  // namespace crossdock::wasm
