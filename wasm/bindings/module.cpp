// Hands the calls to embind.
#include <emscripten/heap.h>

#include <new>

#include "calls.hpp"
#include "values.hpp"

namespace crossdock::wasm {
namespace {

val reply(const char* outcome, const val& content) {
  val object = val::object();
  object.set(outcome, content);
  return object;
}

/// For the exception in flight. One that is not about the input is a fault in the program, and goes on.
val error_to_js() {
  try {
    throw;
  } catch (const RuleError& error) {
    return to_js(error);
  } catch (const Error& error) {
    const std::optional<Refusal::Code> code = enumerator_named<Refusal::Code>(error.code());
    if (!code) throw;
    return to_js(Refusal{error.range(), *code, error.subject()});
  } catch (const std::bad_alloc&) {
    return to_js(Refusal{{}, Refusal::Code::kOutOfMemory, ""});
  }
}

/// Gives `{value}` or `{error}`, since a C++ exception would reach JavaScript without its fields.
template <class Action>
val guarded(const Action& action) {
  try {
    if constexpr (std::is_void_v<decltype(action())>) {
      action();
      return reply("value", val::undefined());
    } else {
      return reply("value", to_js(action()));
    }
  } catch (...) {
    return reply("error", error_to_js());
  }
}

template <class Parameter>
using Given = const val&;

template <auto Function, class... Parameters>
val call_function(Given<Parameters>... given) {
  return guarded([&] { return Function(from_js<std::remove_cvref_t<Parameters>>(given)...); });
}

template <auto Function, class Class, class... Parameters>
val call_method(Class& object, Given<Parameters>... given) {
  return guarded([&] { return Function(object, from_js<std::remove_cvref_t<Parameters>>(given)...); });
}

/// Embind refuses a class that is registered twice.
template <class Class>
const emscripten::class_<Class>& registered() {
  static const emscripten::class_<Class> kClass =
      emscripten::class_<Class>(kClassName<Class>).template smart_ptr<std::shared_ptr<Class>>(kClassName<Class>);
  return kClass;
}

struct Binder {
  template <auto Function, class Result, class... Parameters>
  void function(const char* name, Call<Function, Result (*)(Parameters...)> /*call*/) {
    emscripten::function(name, &call_function<Function, Parameters...>);
  }

  template <auto Function, class Result, class Class, class... Parameters>
  void method(const char* name, Call<Function, Result (*)(Class&, Parameters...)> /*call*/) {
    registered<Class>().function(name, &call_method<Function, Class, Parameters...>);
  }
};

}  // namespace

EMSCRIPTEN_BINDINGS(crossdock) {
  Binder binder;
  list_calls(binder);
  emscripten::function("heapBytes", &emscripten_get_heap_size);
}

}  // namespace crossdock::wasm
