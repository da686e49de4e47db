// The generators, the comparison, and the searches for worst cases and for exercises.
#pragma once

#include "algorithms.hpp"
#include "crossdock/comparison.hpp"
#include "crossdock/exercises.hpp"
#include "crossdock/generators.hpp"
#include "crossdock/worst_case.hpp"

namespace crossdock::wasm {

template <>
inline constexpr auto kShape<Recipe> = shape("Recipe", field("family", &Recipe::family),
                                             field("trucks", &Recipe::trucks), field("orders", &Recipe::orders),
                                             field("density", &Recipe::density), field("durations", &Recipe::durations),
                                             field("seed", &Recipe::seed), field("doors", &Recipe::doors));
template <>
inline constexpr auto kShape<Trial> = shape("Trial", field("greedy", &Trial::greedy), field("pd2", &Trial::pd2),
                                            field("best", &Trial::best), field("lowerBound", &Trial::lower_bound),
                                            field("guarantee", &Trial::guarantee));
template <>
inline constexpr auto kShape<Spread> = shape("Spread", field("mean", &Spread::mean), field("least", &Spread::least),
                                             field("lowerQuartile", &Spread::lower_quartile),
                                             field("median", &Spread::median),
                                             field("upperQuartile", &Spread::upper_quartile),
                                             field("most", &Spread::most), field("optimal", &Spread::optimal));
template <>
inline constexpr auto kShape<Summary> = shape("Summary", field("count", &Summary::trials),
                                              field("proved", &Summary::proved), field("greedy", &Summary::greedy),
                                              field("pd2", &Summary::pd2),
                                              field("meanGuarantee", &Summary::mean_guarantee));

struct TrialRun {
  Recipe recipe;
  Trial trial;
  bool proved;
};
template <>
inline constexpr auto kShape<TrialRun> = shape("TrialRun", field("recipe", &TrialRun::recipe),
                                               field("trial", &TrialRun::trial), field("proved", &TrialRun::proved));

inline TrialRun trial_of(const Recipe& base, Sweep sweep, double value, Index sample, Work work_limit) {
  const Recipe recipe = trial_recipe(base, sweep, value, sample);
  const Trial trial = run_trial(generate(recipe), work_limit);
  return {recipe, trial, trial.proved()};
}

inline Summary summary_of(const std::vector<Trial>& trials) { return summarise(trials); }

inline std::optional<Spread> spread_of(const std::vector<Trial>& trials, const std::vector<Time>& makespans) {
  return spread_over(trials, makespans);
}

template <>
inline constexpr auto kShape<WorstCase> = shape("WorstCase", field("instance", &WorstCase::instance),
                                                field("makespan", &WorstCase::makespan),
                                                field("optimum", &WorstCase::optimum));
template <>
inline constexpr const char* kClassName<WorstCaseSearch> = "WorstCaseSearch";

inline std::shared_ptr<WorstCaseSearch> start_worst_case(const Algorithm& algorithm, Index trucks, Index orders,
                                                         std::uint32_t seed) {
  return std::make_shared<WorstCaseSearch>(algorithm, trucks, orders, seed);
}

inline const WorstCase& advance_worst_case(WorstCaseSearch& search, Index tries) {
  search.advance(tries);
  return search.worst();
}

inline WorstCase shrunk(const Algorithm& algorithm, const Instance& instance) { return shrink(algorithm, instance); }

struct ExerciseProgress {
  ExerciseSearch::State state;
  std::vector<Instance> instances;
};
template <>
inline constexpr auto kShape<ExerciseProgress> = shape("ExerciseProgress", field("state", &ExerciseProgress::state),
                                                       field("instances", &ExerciseProgress::instances));
template <>
inline constexpr const char* kClassName<ExerciseSearch> = "ExerciseSearch";

inline std::shared_ptr<ExerciseSearch> start_exercises(ExerciseKind kind, Index count, Index trucks, Index orders,
                                                       std::uint32_t seed) {
  return std::make_shared<ExerciseSearch>(kind, count, trucks, orders, seed);
}

inline ExerciseProgress advance_exercises(ExerciseSearch& search, Index tries) {
  return {search.advance(tries), search.found()};
}

template <class Calls>
void list_experiment_calls(Calls& calls) {
  calls.function("generate", kCall<&generate>);
  calls.function("tightFamily", kCall<&tight_family>);
  calls.function("doublingFamily", kCall<&doubling_family>);
  calls.function("cotaInstance", kCall<&cota_instance>);
  calls.function("trial", kCall<&trial_of>);
  calls.function("summarise", kCall<&summary_of>);
  calls.function("spread", kCall<&spread_of>);
  calls.function("startWorstCase", kCall<&start_worst_case>);
  calls.method("advance", kCall<&advance_worst_case>);
  calls.function("shrink", kCall<&shrunk>);
  calls.function("startExercises", kCall<&start_exercises>);
  calls.method("advance", kCall<&advance_exercises>);
}

}  // namespace crossdock::wasm
