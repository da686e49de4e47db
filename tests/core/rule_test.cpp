// Typed rules: the language, its errors, and the choice of trucks against a plain working-out.
#include "crossdock/rule.hpp"

#include <algorithm>
#include <array>
#include <cmath>

#include "catch.hpp"
#include "crossdock/algorithms.hpp"
#include "crossdock/greedy.hpp"
#include "crossdock/random.hpp"
#include "support.hpp"

namespace crossdock::test {
namespace {

using Fault = RuleError::Fault;

std::vector<double> values_of(const std::string& rule) {
  // A1 takes 2, and is the only truck of B1, which takes 3.
  const Instance instance({{2}}, {{3}}, std::vector<Arc>{{Truck{0}, Order{0}}});
  return make_algorithm("rule", rule).run(instance).values;
}

std::optional<RuleError> fault_of(const std::string& rule) {
  try {
    make_algorithm("rule", rule);
  } catch (const RuleError& error) {
    return error;
  }
  return std::nullopt;
}

/// duration, successors, work, needs, releases and missing, straight from their definitions.
std::array<double, 6> facts_of(const Instance& instance, Truck truck, const std::vector<Truck>& unloaded) {
  std::array<double, 6> facts{static_cast<double>(instance.duration(truck)),
                              static_cast<double>(instance.degree(truck))};
  for (const Order order : instance.successors(truck)) {
    const auto needs = instance.needs(order);
    const auto lacks = static_cast<double>(std::count_if(needs.begin(), needs.end(), [&](Truck other) {
      return std::find(unloaded.begin(), unloaded.end(), other) == unloaded.end();
    }));
    facts[2] += static_cast<double>(instance.duration(order));
    facts[3] += instance.degree(order);
    facts[4] += lacks == 1 ? static_cast<double>(instance.duration(order)) : 0;
    facts[5] = facts[5] == 0 ? lacks : std::min(facts[5], lacks);
  }
  return facts;
}

}  // namespace

TEST_CASE("a rule's arithmetic") {
  using Values = std::vector<double>;
  CHECK(values_of("1 + 2 * 3 - 4 / 8, (1 + 2) * -3, 8 / 4 / 2, 5 - 2 - 1, .5 + 1.25") == Values{6.5, -9, 1, 2, 1.75});
  CHECK(values_of("min(work, 9, duration), max(-1, min(1, 2)), work / (needs - 1), - -1") == Values{2, 1, 0, 1});
  CHECK(values_of("Share − DURATION, Доля × 2 ÷ 3, макс(недостает, НЕДОСТАЁТ), освобождает") == Values{1, 2, 1, 3});
  const std::string huge(200, '9');
  CHECK(std::isfinite(values_of(huge + " * " + huge + " * 0 - " + std::string(80, '9')).front()));
  CHECK(std::isfinite(values_of(std::string(450, '9') + " * 0").front()));
}

TEST_CASE("an error gives the position, the cause and the nearest name") {
  struct Case {
    std::string rule;
    Fault fault;
    Index position;
    std::string suggestion{};
  };
  const auto nested = [](Index depth) { return std::string(depth, '(') + "1" + std::string(depth, ')'); };
  const std::vector<Case> cases{
      {"", Fault::kMissingValue, 1},
      {"work -", Fault::kMissingValue, 7},
      {"work,, 1", Fault::kMissingValue, 6},
      {"2 work", Fault::kMissingOperator, 3},
      {"work(2)", Fault::kMissingOperator, 5},
      {"1.2.3", Fault::kMissingOperator, 4},
      {"1 + (work, 2)", Fault::kUnclosed, 5},
      {"max(1, 2", Fault::kUnclosed, 4},
      {"work)", Fault::kUnopened, 5},
      {"min(work)", Fault::kNeedsTwoValues, 1},
      {"доля ^ 2", Fault::kUnknownCharacter, 6},
      {"releases - duraton", Fault::kUnknownName, 12, "duration"},
      {"succ", Fault::kUnknownName, 1, "successors"},
      {"доля + длителность", Fault::kUnknownName, 8, "длительность"},
      {"zzz", Fault::kUnknownName, 1},
      {nested(kMaxRuleDepth + 1), Fault::kTooDeep, kMaxRuleDepth + 1},
      {std::string(400, '-') + "1", Fault::kTooDeep, kMaxRuleDepth + 1},
      {"1,1,1,1,1,1,1,1,1,1,1,1,1,1,1,1,1", Fault::kTooManyValues, 33},
      {std::string(1'000'000, '('), Fault::kTooLong, kMaxRuleLength + 1},
  };
  for (const auto& [rule, fault, position, suggestion] : cases) {
    INFO(rule.substr(0, 40));
    const RuleError error = fault_of(rule).value_or(RuleError(fault, 0, ""));
    CHECK(error.fault() == fault);
    CHECK(error.position() == position);
    CHECK(error.suggestion() == suggestion);
  }
  CHECK_FALSE(fault_of(nested(kMaxRuleDepth)));
  CHECK_FALSE(fault_of(std::string(kMaxRuleLength - 1, ' ') + "1"));
}

TEST_CASE("any bytes are a rule with finite values, or an error within them") {
  const std::array<std::string, 16> pieces{"work", "missing", "min(", "max(", "(", ")", ",", "+",
                                           "-",    "*",       "/",    "0",    "7", ".", " ", "доля"};
  Random random(1);
  int read = 0;
  for (int round = 0; round < 20'000; ++round) {
    std::string rule;
    for (Index count = random.between(1, 9); count > 0; --count) {
      rule += random.below(20) == 0 ? std::string(1, static_cast<char>(random.below(256))) : pieces[random.below(16)];
    }
    if (const auto error = fault_of(rule)) {
      REQUIRE((error->position() >= 1 && error->position() <= rule.size() + 1));
    } else {
      ++read;
      for (const double value : values_of(rule)) REQUIRE(std::isfinite(value));
    }
  }
  CHECK(read > 500);
}

TEST_CASE("Gr written as a rule gives Gr's order, and a share is exact") {
  const Algorithm rule = make_algorithm("rule", "successors, successors / needs");
  for (std::uint32_t seed = 1; seed <= 2000; ++seed) {
    const Instance instance = random_instance(seed, 30);
    REQUIRE(rule.sequence(instance) == solve_greedy(instance).schedule.truck_sequence);
  }
  // Ten tenths are 1, which is not more than a duration of 1.
  const Instance tenths = from_needs(11, Needs(10, {2, 3, 4, 5, 6, 7, 8, 9, 10, 11}));
  CHECK(make_algorithm("rule", "share").run(tenths).values.front() == 1);
}

TEST_CASE("scoring only what changes picks the trucks that scoring everything would") {
  const std::array<std::string, 6> names{"duration", "successors", "work", "needs", "releases", "missing"};
  Random random(2);
  for (std::uint32_t seed = 1; seed <= 1500; ++seed) {
    const Instance instance = random_instance(seed, 14);
    const std::array picks{random.between(3, 5), random.below(6), random.below(6)};
    const double sign = seed % 2 == 0 ? 1 : -1;
    const std::string rule = (sign < 0 ? "-" : "") + names[picks[0]] + " + " + names[picks[1]] +
                             (seed % 3 == 0 ? ", 0, -" : ", -") + names[picks[2]];

    std::vector<Truck> sequence;
    std::vector<double> values;
    for (std::vector<Truck> left = instance.trucks().to_vector(); !left.empty(); std::erase(left, sequence.back())) {
      const auto score = [&](Truck truck) {
        const auto facts = facts_of(instance, truck, sequence);
        return std::pair(sign * facts[picks[0]] + facts[picks[1]], -facts[picks[2]]);
      };
      const Truck best =
          *std::max_element(left.begin(), left.end(), [&](Truck a, Truck b) { return score(a) < score(b); });
      values.push_back(score(best).first);
      if (seed % 3 == 0) values.push_back(0);
      values.push_back(score(best).second);
      sequence.push_back(best);
    }
    const Explained result = make_algorithm("rule", rule).run(instance);
    REQUIRE(result.schedule.truck_sequence == sequence);
    REQUIRE(result.values == values);
  }
}

}  // namespace crossdock::test
