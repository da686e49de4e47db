#include <memory>

#include "convert.hpp"
#include "crossdock/comparison.hpp"
#include "crossdock/exercises.hpp"
#include "crossdock/worst_case.hpp"

namespace crossdock::wasm {
namespace {

val trial(const val& base, Index sweep, double value, Index sample, double work) {
  return guarded([&] {
    const Recipe recipe = trial_recipe(recipe_from(base), static_cast<Sweep>(sweep), value, sample);
    const Trial result = run_trial(generate(recipe), static_cast<Work>(work));
    return object({{"orders", number(recipe.orders)},
                   {"density", number(recipe.density)},
                   {"seed", number(recipe.seed)},
                   {"greedy", number(result.greedy)},
                   {"pd2", number(result.pd2)},
                   {"best", number(result.best)},
                   {"lowerBound", number(result.lower_bound)},
                   {"guarantee", number(result.guarantee)},
                   {"proved", val(result.proved())}});
  });
}

val spread_to_js(const std::optional<Spread>& spread) {
  if (!spread) return val::null();
  return object({{"mean", number(spread->mean)},
                 {"least", number(spread->least)},
                 {"lowerQuartile", number(spread->lower_quartile)},
                 {"median", number(spread->median)},
                 {"upperQuartile", number(spread->upper_quartile)},
                 {"most", number(spread->most)},
                 {"optimal", number(spread->optimal)}});
}

std::vector<Trial> trials_from(const val& list) {
  std::vector<Trial> trials;
  for (const val& item : emscripten::vecFromJSArray<val>(list)) {
    trials.push_back({field<Time>(item, "greedy"), field<Time>(item, "pd2"), field<Time>(item, "best"),
                      field<Time>(item, "lowerBound")});
    if (!item["guarantee"].isNull()) trials.back().guarantee = field<double>(item, "guarantee");
  }
  return trials;
}

val spread(const val& trials, const val& makespans) {
  return guarded([&] {
    const std::vector<double> given = emscripten::vecFromJSArray<double>(makespans);
    return spread_to_js(spread_over(trials_from(trials), std::vector<Time>(given.begin(), given.end())));
  });
}

val summary(const val& list) {
  return guarded([&] {
    const Summary result = summarise(trials_from(list));
    return object({{"count", number(result.trials)},
                   {"proved", number(result.proved)},
                   {"greedy", spread_to_js(result.greedy)},
                   {"pd2", spread_to_js(result.pd2)},
                   {"meanGuarantee", number(result.mean_guarantee)}});
  });
}

val worst_to_js(const WorstCase& worst) {
  return object(
      {{"instance", to_js(worst.instance)}, {"makespan", number(worst.makespan)}, {"optimum", number(worst.optimum)}});
}

val start_worst_case(const val& choice, Index trucks, Index orders, std::uint32_t seed) {
  return guarded([&] { return val(std::make_shared<WorstCaseSearch>(algorithm_from(choice), trucks, orders, seed)); });
}

val advance_worst_case(WorstCaseSearch& search, Index tries) {
  return guarded([&] {
    search.advance(tries);
    return worst_to_js(search.worst());
  });
}

val shrink_instance(const val& choice, const val& packed) {
  return guarded([&] { return worst_to_js(shrink(algorithm_from(choice), instance_from(packed))); });
}

val start_exercises(Index kind, Index count, Index trucks, Index orders, std::uint32_t seed) {
  return guarded([&] {
    return val(std::make_shared<ExerciseSearch>(static_cast<ExerciseKind>(kind), count, trucks, orders, seed));
  });
}

val advance_exercises(ExerciseSearch& search, Index tries) {
  return guarded([&] {
    const ExerciseSearch::State state = search.advance(tries);
    return object({{"state", number(state)},
                   {"instances", array_of(search.found(), [](const Instance& found) { return to_js(found); })}});
  });
}

}  // namespace

EMSCRIPTEN_BINDINGS(experiments) {
  emscripten::function("trial", &trial);
  emscripten::function("spread", &spread);
  emscripten::function("summarise", &summary);
  emscripten::class_<WorstCaseSearch>("WorstCaseSearch")
      .smart_ptr<std::shared_ptr<WorstCaseSearch>>("WorstCaseSearchPointer")
      .function("advance", &advance_worst_case);
  emscripten::function("startWorstCase", &start_worst_case);
  emscripten::function("shrink", &shrink_instance);
  emscripten::class_<ExerciseSearch>("ExerciseSearch")
      .smart_ptr<std::shared_ptr<ExerciseSearch>>("ExerciseSearchPointer")
      .function("advance", &advance_exercises);
  emscripten::function("startExercises", &start_exercises);
}

}  // namespace crossdock::wasm
