// What holds for every listed algorithm, whatever it is.
#include "crossdock/algorithms.hpp"

#include "catch.hpp"
#include "crossdock/worst_case.hpp"
#include "support.hpp"

namespace crossdock::test {

TEST_CASE("every listed algorithm gives a feasible schedule, for the sequence that it names") {
  for (const ListedAlgorithm& listed : list_algorithms()) {
    const Algorithm algorithm = make_algorithm(listed.id, "releases - duration, missing");
    for (std::uint32_t seed = 1; seed <= 300; ++seed) {
      const Instance instance = random_instance(seed, 9);
      Steps steps;
      const Explained result = algorithm.run(instance, &steps);
      REQUIRE_FALSE(check_schedule(instance, result.schedule));
      REQUIRE(result.schedule.truck_sequence == algorithm.sequence(instance));
      REQUIRE(result.schedule.makespan >= brute_force(instance));
      REQUIRE(result.schedule.makespan <= result.upper_bound.value_or(result.schedule.makespan));
      if (instance.truck_count() > 0) REQUIRE(steps.empty() != listed.has_steps);
    }
  }
  CHECK(error_of([] { make_algorithm("best"); }) == "unknownAlgorithm: best");
}

TEST_CASE("the worst-case search takes any function from an instance to a sequence") {
  const Algorithm as_listed{[](const Instance& instance) { return instance.trucks().to_vector(); }};
  WorstCaseSearch search(as_listed, 5, 5, 1);
  search.advance(5000);
  const WorstCase small = shrink(as_listed, search.worst().instance);
  CHECK(small.makespan == as_listed.run(small.instance).schedule.makespan);
  CHECK(2 * small.makespan >= 3 * brute_force(small.instance));
}

}  // namespace crossdock::test
