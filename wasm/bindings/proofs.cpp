#include "crossdock/proofs.hpp"

#include <array>

#include "convert.hpp"
#include "crossdock/pd2.hpp"

namespace crossdock::wasm {
namespace {

val held_back(const val& packed) {
  return guarded([&] {
    const Instance instance = instance_from(packed);
    const auto held = hold_back(instance);
    if (!held) return val::null();
    return object({{"schedule", to_js(instance, held->schedule)}, {"arcsLeft", numbers(held->arcs_left)}});
  });
}

val line_to_js(const FinishLine& line) {
  return object({{"order", number(line.order)},
                 {"lacked", number(line.lacked)},
                 {"unloaded", number(line.unloaded)},
                 {"left", number(line.left)},
                 {"time", number(line.time())}});
}

val pd2_lines(const val& packed) {
  return guarded([&] {
    const Instance instance = instance_from(packed);
    const std::vector<FinishLine> lines = finish_lines(instance, solve_pd2(instance).schedule.order_sequence);
    return proves_theorem2(instance, lines) ? array_of(lines, line_to_js) : val::null();
  });
}

val branch_to_js(const Branch& branch) {
  constexpr std::array kOutcomes{"tooLate", "seen", "deadEnd", "succeeds"};
  return object({{"parent", number(branch.parent)},
                 {"order", number(branch.order)},
                 {"ready", number(branch.ready)},
                 {"latest", number(branch.latest)},
                 {"outcome", val(kOutcomes.at(static_cast<std::size_t>(branch.outcome)))}});
}

val tree(const val& packed, double deadline) {
  return guarded([&] {
    const SearchTree found = search_tree(instance_from(packed), static_cast<Time>(deadline));
    return object({{"branches", array_of(found.branches, branch_to_js)}, {"meetsDeadline", val(found.meets_deadline)}});
  });
}

}  // namespace

EMSCRIPTEN_BINDINGS(proofs) {
  emscripten::function("holdBack", &held_back);
  emscripten::function("finishLines", &pd2_lines);
  emscripten::function("searchTree", &tree);
}

}  // namespace crossdock::wasm
