// The released headers, used as a program would use them. If this file stops compiling, so does someone's program.
#include <cstddef>
#include <memory>
#include <optional>
#include <string_view>
#include <variant>
#include <vector>

#include "catch.hpp"
#include "crossdock/adjacency.hpp"
#include "crossdock/algorithms.hpp"
#include "crossdock/allocation.hpp"
#include "crossdock/bounds.hpp"
#include "crossdock/checker.hpp"
#include "crossdock/comparison.hpp"
#include "crossdock/day.hpp"
#include "crossdock/error.hpp"
#include "crossdock/exact.hpp"
#include "crossdock/exercises.hpp"
#include "crossdock/generators.hpp"
#include "crossdock/greedy.hpp"
#include "crossdock/ids.hpp"
#include "crossdock/instance.hpp"
#include "crossdock/marking.hpp"
#include "crossdock/pd2.hpp"
#include "crossdock/proofs.hpp"
#include "crossdock/random.hpp"
#include "crossdock/rule.hpp"
#include "crossdock/schedule.hpp"
#include "crossdock/steps.hpp"
#include "crossdock/worst_case.hpp"

using namespace crossdock;

namespace {

/// Whether these are the struct's first fields, with no other between them.
template <class Struct, class... Fields>
bool begins_with(Fields Struct::*... fields) {
  alignas(Struct) const std::byte bytes[sizeof(Struct)]{};
  const auto* object = reinterpret_cast<const Struct*>(bytes);
  std::size_t end = 0;
  const auto comes_next = [&]<class Field>(const Field& field) {
    const std::size_t place = (end + alignof(Field) - 1) / alignof(Field) * alignof(Field);
    end = place + sizeof(Field);
    return reinterpret_cast<const std::byte*>(std::addressof(field)) == bytes + place;
  };
  return (comes_next(object->*fields) && ...);
}

template <class... Enum>
constexpr bool count_from_zero(Enum... values) {
  int next = 0;
  return ((static_cast<int>(values) == next++) && ...);
}

}  // namespace

TEST_CASE("released: instances, the paper's algorithms and their proofs") {
  const std::vector<Arc> arcs{{Truck{0}, Order{0}}, {Truck{0}, Order{1}}};
  const Instance named(Operations{{2}, {"Milk"}}, Operations{{1, 3}}, arcs, Doors{1, 2});
  CHECK(named.name(Truck{0}) == "Milk");
  CHECK(named.reversed().doors() == Doors{.inbound = 2, .outbound = 1});
  CHECK(named.with_merged_doors().doors().are_single());
  CHECK_THROWS_AS(require_single_doors(named), Error);
  const Schedule plan = schedule_for(named, {Truck{0}}, {Order{1}, Order{0}});
  CHECK(plan.order_door[Order{0}] == 1);
  CHECK(idle_gaps(named, plan).back().door == 1);
  CHECK_FALSE(check_schedule(named, plan));

  const Instance unit = Instance::unit(1, 2, arcs).with_doors({});
  Steps steps;
  const GreedyResult greedy = solve_greedy(unit, &steps);
  CHECK(greedy.upper_bound == 3);
  CHECK(solve_pd2(unit, &steps).blocks.front().tail == 2);
  CHECK(lower_bound(unit).value == 3);
  CHECK(printed_lower_bound(unit) == 4);
  CHECK(lemma1_bound(unit) == 3);
  CHECK(test_d2(unit).holds());
  CHECK(hold_back(unit).value_or(HeldBack{}).arcs_left == std::vector<Index>{2, 0});
  CHECK(search_tree(unit, 3).branches.front().outcome == Branch::Outcome::kSucceeds);
  CHECK_FALSE(departure_from_greedy(unit, greedy.schedule.truck_sequence));
  CHECK_FALSE(departure_from_pd2(unit, greedy.schedule.truck_sequence));
}

TEST_CASE("released: the list of algorithms, and the experiments") {
  const Instance instance = doubling_family(2);
  CHECK(list_algorithms().front().theorem == 1);
  for (const std::string_view id : {"greedy", "pd2", "johnson", "rule"}) {
    const Explained explained = make_algorithm(id, "releases").run(instance);
    CHECK(explained.schedule.makespan >= 10);
  }
  CHECK_THROWS_AS(make_algorithm("rule", "("), RuleError);

  const Recipe recipe{Family::kSparse, 6, 6, 0.3, Durations::kShort, 1, Doors{}};
  const std::vector<Trial> trials{run_trial(generate(trial_recipe(recipe, Sweep::kOrdersPerTruck, 1, 0)), 1'000'000)};
  CHECK(summarise(trials).proved == 1);
  CHECK(spread_over(trials, std::vector<Time>{trials.front().best}).value_or(Spread{}).optimal == 1);
  CHECK(cota_instance(20, 2, 2, 17).doors() == Doors{2, 2});

  WorstCaseSearch by_name(Heuristic::kPd2, 4, 4, 1);
  WorstCaseSearch by_function(make_algorithm("pd2"), 4, 4, 1);
  by_name.advance(100);
  by_function.advance(100);
  CHECK(shrink(Heuristic::kPd2, by_name.worst().instance).makespan ==
        shrink(make_algorithm("pd2"), by_function.worst().instance).makespan);
  ExerciseSearch exercises(ExerciseKind::kNeitherOptimal, 1, 6, 7, 1);
  CHECK(exercises.advance(1'000'000) == ExerciseSearch::State::kComplete);
}

TEST_CASE("released: the exact solver takes each of its switches") {
  const Rules none{.merge_twins = false,
                   .johnson_bound = false,
                   .local_search = false,
                   .forward_search = true,
                   .reverse_search = false,
                   .cut_search = false,
                   .remember_failures = false,
                   .minimal_moves = false,
                   .free_moves = false,
                   .flow_bound = false,
                   .regained_sets = false,
                   .solve_parts = false,
                   .probe_parts = false,
                   .sweep = false,
                   .merged_doors = false,
                   .first_cut = false,
                   .tighten_caps = false,
                   .fill_doors = false,
                   .overlap_bound = false,
                   .pack_prefixes = false,
                   .semidefinite_bound = false,
                   .contraction = false,
                   .drop_times = false,
                   .active_packings = false,
                   .pack_stretches = false};
  const Instance instance = tight_family(2, 2, 3);
  ExactSolver solver(instance, {.memory_bytes = 1U << 20U, .seed = 1, .focus = Focus::kProof, .rules = none});
  const Schedule greedy = solve_greedy(instance).schedule;
  solver.offer(greedy.truck_sequence);
  solver.offer(greedy.truck_sequence, greedy.order_sequence);
  CHECK(solver.run({.seconds = std::nullopt, .work = 1'000'000}, [](const ExactStatus&) {}).optimal());
  CHECK_FALSE(solver.status().by_parts);
  CHECK(solver.schedule().makespan == 8);
  CHECK(solve_exact(instance).schedule.makespan == 8);
}

TEST_CASE("released: a day with times, and its goods") {
  const Instance plain(Operations{{2, 2}}, Operations{{3}}, std::vector<Arc>{{Truck{1}, Order{0}}});
  const Instance day = plain.with_times(Times{.arrivals = {0, 5}, .due = {8}});
  CHECK((day.has_times() && day.has_arrivals() && day.has_due_times() && !day.is_as_in_paper()));
  CHECK(day.arrival(Truck{1}) == 5);
  CHECK(day.due(Order{0}) == 8);
  CHECK_THROWS_AS(require_as_in_paper(day), Error);
  CHECK(lower_bound(day).worst_delay == 2);

  const ExactResult best = solve_exact(day, Limits{}, ExactOptions{}, OnProgress{});
  CHECK(best.worst_delay_bound == 2);
  CHECK(delays_of(day, best.schedule) == Delays{.worst = 2, .total = 2});
  CHECK(late_orders(day, make_algorithm("urgent").run(day).schedule).front().truck == Truck{1});

  const Goods goods{.product_count = 1,
                    .brought = {{.owner = Truck{0}, .product = 0, .quantity = 2}},
                    .wanted = {Lot<Order>{Order{0}, 0, 3}},
                    .has_quantities = true};
  const Allocation allocation = allocate(day, goods);
  CHECK(allocation.arcs == std::vector<Arc>{{.truck = Truck{0}, .order = Order{0}}});
  CHECK(allocation.shortage == std::vector<double>{1});
}

TEST_CASE("released: what an instance tells, and the steps and lines of the proofs") {
  const Instance instance = Instance::unit(1, 2, std::vector<Arc>{{Truck{0}, Order{0}}, {Truck{0}, Order{1}}});
  CHECK(instance.truck_count() + instance.order_count() + instance.arc_count() == 5);
  CHECK(instance.inbound_load() + instance.outbound_load() == 3);
  CHECK(instance.duration(Truck{0}) == instance.duration(Order{0}));
  CHECK(instance.has_unit_durations());
  CHECK(instance.name(Order{1}) == "B2");
  CHECK(instance.successors(Truck{0}).size() == instance.degree(Truck{0}));
  CHECK(instance.needs(Order{0}).size() == instance.degree(Order{0}));
  CHECK(instance.arcs().size() == 2);
  CHECK(schedule_for(instance, instance.trucks().to_vector()).makespan == 3);

  const std::vector<FinishLine> lines = finish_lines(instance, instance.orders().to_vector());
  CHECK(lines.front().time() == 3);
  CHECK(proves_theorem2(instance, lines));
  Steps steps;
  make_algorithm("greedy").explain(instance, &steps);
  CHECK(std::get<step::RankTruck>(steps.at(1)).truck == make_algorithm("greedy").sequence(instance).front());
  CHECK(run_trial(instance, 1000).proved());
  CHECK(ExerciseSearch(ExerciseKind::kD2, 1, 2, 2, 1).found().empty());
}

TEST_CASE("released: errors, ids, adjacency and random numbers") {
  const Error error("outOfRange", "doors", Error::Range{.value = 0, .least = 1, .most = 100});
  CHECK(error.code() + error.subject() == "outOfRangedoors");
  CHECK(error.range().most == 100);
  CHECK_THROWS_AS(require_range("doors", 0, 1, 100), std::invalid_argument);
  const RuleError in_rule(RuleError::Fault::kUnknownName, 3, "wrok", "work", 0);
  CHECK((in_rule.fault() == RuleError::Fault::kUnknownName && in_rule.position() == 3));
  CHECK(in_rule.suggestion() == "work");

  const auto successors = Adjacency<Truck, Order>::group(1, [](const auto& emit) { emit(Truck{0}, Order{1}); });
  const Adjacency<Order, Truck> needs = successors.transposed(2);
  CHECK((needs.rows() == 2 && needs.arc_count() == 1 && needs.degree(Order{1}) == 1));
  CHECK(to_index(needs[Order{1}].front()) == 0);

  Random random(1);
  std::vector<Index> items = IdRange<Index>(3).to_vector();
  random.shuffle(items);
  CHECK(random.next() != mix_bits(1));
  CHECK((random.below(3) < 3 && random.between(4, 5) >= 4 && random.fraction() < 1 && random.exponential() >= 0));
}

// A program may list a struct's fields in their sequence, or store an enumerator as its number. So new ones go last.
TEST_CASE("released: each field and each enumerator keeps its place") {
  CHECK(begins_with(&Arc::truck, &Arc::order));
  CHECK(begins_with(&Operations::durations, &Operations::names));
  CHECK(begins_with(&Doors::inbound, &Doors::outbound));
  CHECK(begins_with(&Times::arrivals, &Times::due));
  CHECK(begins_with(&Schedule::truck_sequence, &Schedule::order_sequence, &Schedule::truck_start,
                    &Schedule::order_start, &Schedule::release, &Schedule::makespan, &Schedule::truck_door,
                    &Schedule::order_door));
  CHECK(begins_with(&IdleGap::start, &IdleGap::end, &IdleGap::order, &IdleGap::truck, &IdleGap::door));
  CHECK(begins_with(&Violation::kind, &Violation::machine, &Violation::operation));
  CHECK(begins_with(&Error::Range::value, &Error::Range::least, &Error::Range::most));
  CHECK(begins_with(&LowerBound::inbound_load, &LowerBound::least_tail, &LowerBound::outbound_load,
                    &LowerBound::least_head, &LowerBound::value, &LowerBound::by_inbound, &LowerBound::worst_delay));
  CHECK(begins_with(&D2Test::unit_durations, &D2Test::wrong_degree));
  CHECK(begins_with(&GreedyResult::schedule, &GreedyResult::q, &GreedyResult::upper_bound));
  CHECK(begins_with(&Block::level, &Block::first_truck, &Block::truck_count, &Block::first_order, &Block::order_count,
                    &Block::head, &Block::tail, &Block::length));
  CHECK(begins_with(&Pd2Result::schedule, &Pd2Result::blocks, &Pd2Result::start_in_block));
  CHECK(begins_with(&Explained::schedule, &Explained::q, &Explained::upper_bound, &Explained::blocks,
                    &Explained::start_in_block, &Explained::values));
  CHECK(begins_with(&Algorithm::sequence, &Algorithm::explain));
  CHECK(begins_with(&ListedAlgorithm::id, &ListedAlgorithm::make, &ListedAlgorithm::takes_rule,
                    &ListedAlgorithm::has_steps, &ListedAlgorithm::theorem, &ListedAlgorithm::is_for_times));
  CHECK(begins_with(&Delays::worst, &Delays::total));
  CHECK(begins_with(&LateOrder::order, &LateOrder::delay, &LateOrder::least_delay, &LateOrder::truck,
                    &LateOrder::truck_wait, &LateOrder::order_wait));
  CHECK(begins_with(&Lot<Truck>::owner, &Lot<Truck>::product, &Lot<Truck>::quantity));
  CHECK(begins_with(&Goods::product_count, &Goods::brought, &Goods::wanted, &Goods::has_quantities));
  CHECK(begins_with(&Allocation::arcs, &Allocation::shortage));
  CHECK(begins_with(&ExactOptions::memory_bytes, &ExactOptions::seed, &ExactOptions::focus, &ExactOptions::rules));
  CHECK(begins_with(&ExactStatus::makespan, &ExactStatus::lower_bound, &ExactStatus::proof, &ExactStatus::work,
                    &ExactStatus::by_parts, &ExactStatus::worst_delay, &ExactStatus::worst_delay_bound,
                    &ExactStatus::total_delay, &ExactStatus::polishing));
  CHECK(begins_with(&Limits::seconds, &Limits::work));
  CHECK(begins_with(&Recipe::family, &Recipe::trucks, &Recipe::orders, &Recipe::density, &Recipe::durations,
                    &Recipe::seed, &Recipe::doors));
  CHECK(begins_with(&Trial::greedy, &Trial::pd2, &Trial::best, &Trial::lower_bound, &Trial::guarantee));
  CHECK(begins_with(&Spread::mean, &Spread::least, &Spread::lower_quartile, &Spread::median, &Spread::upper_quartile,
                    &Spread::most, &Spread::optimal));
  CHECK(begins_with(&Summary::trials, &Summary::proved, &Summary::greedy, &Summary::pd2, &Summary::mean_guarantee));
  CHECK(begins_with(&WorstCase::instance, &WorstCase::makespan, &WorstCase::optimum));
  CHECK(begins_with(&HeldBack::schedule, &HeldBack::arcs_left));
  CHECK(begins_with(&FinishLine::order, &FinishLine::lacked, &FinishLine::unloaded, &FinishLine::left));
  CHECK(begins_with(&Branch::parent, &Branch::order, &Branch::ready, &Branch::latest, &Branch::outcome));
  CHECK(begins_with(&SearchTree::branches, &SearchTree::meets_deadline));
  CHECK(begins_with(&step::CountDegrees::degree, &step::CountDegrees::successor_degrees));
  CHECK(begins_with(&step::RankTruck::truck, &step::RankTruck::reason, &step::RankTruck::rival,
                    &step::RankTruck::allowed));
  CHECK(begins_with(&step::FindQ::q, &step::FindQ::covered, &step::FindQ::threshold));
  CHECK(begins_with(&step::PlaceOrder::order, &step::PlaceOrder::machine_free, &step::PlaceOrder::allowed));
  CHECK(begins_with(&step::TakeReadyOrder::order, &step::TakeReadyOrder::allowed));
  CHECK(begins_with(&step::ChooseOrder::order, &step::ChooseOrder::missing, &step::ChooseOrder::block,
                    &step::ChooseOrder::opens_block, &step::ChooseOrder::allowed));
  CHECK(begins_with(&step::UnloadTruck::truck, &step::UnloadTruck::order, &step::UnloadTruck::remaining));
  CHECK(begins_with(&step::AssembleOrder::order));

  static_assert(count_from_zero(Violation::Kind::kWrongSize, Violation::Kind::kNegativeStart, Violation::Kind::kOverlap,
                                Violation::Kind::kPrecedence, Violation::Kind::kWrongMakespan,
                                Violation::Kind::kNoSuchDoor, Violation::Kind::kBeforeArrival));
  static_assert(count_from_zero(Sweep::kDensity, Sweep::kOrdersPerTruck));
  static_assert(count_from_zero(Proof::kInboundLoad, Proof::kOutboundLoad, Proof::kJohnson, Proof::kSearch));
  static_assert(count_from_zero(Focus::kBalanced, Focus::kProof, Focus::kSchedule));
  static_assert(count_from_zero(ExerciseKind::kD2, ExerciseKind::kGreedyNotOptimal, ExerciseKind::kTieBreakMatters,
                                ExerciseKind::kNeitherOptimal));
  static_assert(count_from_zero(ExerciseSearch::State::kSearching, ExerciseSearch::State::kComplete,
                                ExerciseSearch::State::kNoMoreExist, ExerciseSearch::State::kGaveUp));
  static_assert(count_from_zero(Family::kRandom, Family::kD2, Family::kMixed, Family::kHalf, Family::kTenth,
                                Family::kSparse, Family::kFanout3, Family::kFanout5));
  static_assert(count_from_zero(Durations::kUnit, Durations::kShort, Durations::kLong));
  static_assert(count_from_zero(Branch::Outcome::kTooLate, Branch::Outcome::kSeen, Branch::Outcome::kDeadEnd,
                                Branch::Outcome::kSucceeds));
  static_assert(count_from_zero(RuleError::Fault::kTooLong, RuleError::Fault::kTooDeep,
                                RuleError::Fault::kTooManyValues, RuleError::Fault::kUnknownCharacter,
                                RuleError::Fault::kUnknownName, RuleError::Fault::kMissingValue,
                                RuleError::Fault::kMissingOperator, RuleError::Fault::kUnclosed,
                                RuleError::Fault::kUnopened, RuleError::Fault::kNeedsTwoValues));
  static_assert(count_from_zero(step::RankTruck::Reason::kDegree, step::RankTruck::Reason::kFraction,
                                step::RankTruck::Reason::kIndex, step::RankTruck::Reason::kLast));
  static_assert(count_from_zero(Heuristic::kGreedy, Heuristic::kPd2));
  static_assert(std::is_same_v<std::variant_alternative_t<3, Step>, step::ReleaseOrders>);
}

// No limit falls.
static_assert(kMaxOperations >= 200'000 && kMaxArcs >= 2'000'000 && kMaxDuration >= 1'000'000);
static_assert(kMaxDoors >= 100 && kMaxMoment >= 10'000'000 && kMaxTracedOperations >= 1000);
static_assert(kMaxExerciseSide >= 20 && kMaxTreeSide >= 12 && kMaxWorstCaseSide >= 30);
static_assert(kMaxRuleLength >= 500 && kMaxRuleDepth >= 20 && kMaxRuleValues >= 16);
