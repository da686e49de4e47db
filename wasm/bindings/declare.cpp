// A native program that prints the TypeScript types of the calls, as wasm/library/core-api/bindings.ts holds them.
#include <iostream>
#include <map>

#include "calls.hpp"

namespace crossdock::wasm {
namespace {

/// A list that goes into the core may be a typed array, or frozen. One that comes out is a plain array.
enum class Way : std::uint8_t { kIn, kOut };

std::string joined(const std::vector<std::string>& parts, const char* separator) {
  std::string text;
  for (const std::string& part : parts) text += (text.empty() ? "" : separator) + part;
  return text;
}

class Declarer {
 public:
  template <auto Function, class Result, class... Parameters>
  void function(const char* name, Call<Function, Result (*)(Parameters...)> /*call*/) {
    const std::string line = signature<Result, Parameters...>(name);
    interfaces_["Module"] += line;
  }

  template <auto Function, class Result, class Class, class... Parameters>
  void method(const char* name, Call<Function, Result (*)(Class&, Parameters...)> /*call*/) {
    const std::string line = signature<Result, Parameters...>(name);
    interfaces_.try_emplace(kClassName<Class>, "  delete(): void;\n").first->second += line;
  }

  void print() {
    std::cout
        << "// Written by `npm run bindings` from wasm/bindings. Do not edit it; a test compares it with the C++.\n\n"
        << "export type Reply<Value> = { value: Value } | { error: " << type<Refusal>(Way::kOut) << " | "
        << type<RuleError>(Way::kOut) << " };\n";
    interfaces_["Module"] += "  heapBytes(): number;\n";
    for (const auto& [name, body] : interfaces_) std::cout << "\nexport interface " << name << " {\n" << body << "}\n";
  }

 private:
  template <class Result, class... Parameters>
  std::string signature(const std::string& name) {
    const std::string given = joined({type<std::remove_cvref_t<Parameters>>(Way::kIn)...}, ", ");
    return "  " + name + (given.empty() ? "()" : "(...given: [" + given + "])") + ": Reply<" +
           type<std::remove_cvref_t<Result>>(Way::kOut) + ">;\n";
  }

  /// A struct that goes both ways is declared as it goes in, which allows more.
  template <class Struct>
  std::string interface_of(Way way, std::string body = "") {
    kShape<Struct>.for_each([&]<class Access>(const Field<Access>& field) {
      using Value = typename Field<Access>::template Value<Struct>;
      if constexpr (kIsA<Value, Omissible>) {
        body += std::string("  ") + field.name + "?: " + type<typename Value::value_type>(way) + ";\n";
      } else {
        body += std::string("  ") + field.name + ": " + type<Value>(way) + ";\n";
      }
    });
    if (way == Way::kIn || !interfaces_.contains(kShape<Struct>.name)) interfaces_[kShape<Struct>.name] = body;
    return kShape<Struct>.name;
  }

  template <class... Structs>
  std::string union_of(Way way, const std::variant<Structs...>* /*variant*/) {
    return joined({interface_of<Structs>(way, "  kind: '" + with_small_initial(kShape<Structs>.name) + "';\n")...},
                  " | ");
  }

  template <class Item>
  std::string list_of(Way way) {
    const std::string item = type<Item>(way);
    if (way == Way::kIn) return "ArrayLike<" + item + ">";
    return (item.find(' ') == std::string::npos ? item : "(" + item + ")") + "[]";
  }

  template <class Type>
  std::string type(Way way) {
    if constexpr (Number<Type>) {
      return "number";
    } else if constexpr (Named<Type>) {
      std::vector<std::string> names;
      names.reserve(kSpellings<Type>.size());
      for (const char* spelling : kSpellings<Type>) names.push_back("'" + with_small_initial(spelling) + "'");
      return joined(names, " | ");
    } else if constexpr (Optional<Type>) {
      return type<typename Type::value_type>(way) + (kIsA<Type, Omissible> ? " | undefined" : " | null");
    } else if constexpr (List<Type>) {
      return list_of<typename Type::value_type>(way);
    } else if constexpr (kIsA<Type, std::variant>) {
      return union_of(way, static_cast<const Type*>(nullptr));
    } else if constexpr (kIsA<Type, std::shared_ptr>) {
      return kClassName<typename Type::element_type>;
    } else if constexpr (HasStandIn<Type>) {
      return type<typename StandIn<Type>::Type>(way);
    } else if constexpr (Described<Type>) {
      return interface_of<Type>(way);
    } else if constexpr (std::is_void_v<Type>) {
      return "undefined";
    } else {
      static_assert(std::is_same_v<Type, bool> || std::is_same_v<Type, std::string>, "Give this type a kShape");
      return std::is_same_v<Type, bool> ? "boolean" : "string";
    }
  }

  std::map<std::string, std::string> interfaces_;  // each one's members, by its name
};

}  // namespace
}  // namespace crossdock::wasm

int main() {
  crossdock::wasm::Declarer declarer;
  crossdock::wasm::list_calls(declarer);
  declarer.print();
}
