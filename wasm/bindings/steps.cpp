// The algorithms' steps, as objects told apart by `kind`.
#include <array>

#include "convert.hpp"

namespace crossdock::wasm {
namespace {

struct StepToJs {
  val operator()(const step::CountDegrees& step) const {
    return object({{"kind", val("countDegrees")},
                   {"degrees", numbers(step.degree)},
                   {"successorDegrees", numbers(step.successor_degrees)}});
  }
  val operator()(const step::RankTruck& step) const {
    constexpr std::array kReasons{"degree", "fraction", "index", "last"};
    return object({{"kind", val("rankTruck")},
                   {"truck", number(step.truck)},
                   {"reason", val(kReasons.at(static_cast<std::size_t>(step.reason)))},
                   {"rival", number(step.rival)},
                   {"allowed", numbers(step.allowed)}});
  }
  val operator()(const step::FindQ& step) const {
    return object({{"kind", val("findQ")},
                   {"q", number(step.q)},
                   {"covered", number(step.covered)},
                   {"threshold", number(step.threshold)}});
  }
  val operator()(const step::ReleaseOrders& /*step*/) const { return object({{"kind", val("releaseOrders")}}); }
  val operator()(const step::PlaceOrder& step) const {
    return object({{"kind", val("placeOrder")},
                   {"order", number(step.order)},
                   {"machineFree", number(step.machine_free)},
                   {"allowed", numbers(step.allowed)}});
  }
  val operator()(const step::TakeReadyOrder& step) const {
    return object({{"kind", val("takeReadyOrder")}, {"order", number(step.order)}, {"allowed", numbers(step.allowed)}});
  }
  val operator()(const step::ChooseOrder& step) const {
    return object({{"kind", val("chooseOrder")},
                   {"order", number(step.order)},
                   {"missing", number(step.missing)},
                   {"block", number(step.block)},
                   {"opensBlock", val(step.opens_block)},
                   {"allowed", numbers(step.allowed)}});
  }
  val operator()(const step::UnloadTruck& step) const {
    return object({{"kind", val("unloadTruck")},
                   {"truck", number(step.truck)},
                   {"order", number(step.order)},
                   {"remaining", numbers(step.remaining)}});
  }
  val operator()(const step::AssembleOrder& step) const {
    return object({{"kind", val("assembleOrder")}, {"order", number(step.order)}});
  }
};

val steps_of(const val& choice, const val& packed) {
  return guarded([&] {
    Steps steps;
    algorithm_from(choice).run(instance_from(packed), &steps);
    return array_of(steps, [](const Step& step) { return std::visit(StepToJs{}, step); });
  });
}

}  // namespace

EMSCRIPTEN_BINDINGS(steps) { emscripten::function("steps", &steps_of); }

}  // namespace crossdock::wasm
