// The native build's answers for a generated instance, as JSON, to set beside the WebAssembly build's.
// Usage: native_reference FAMILY TRUCKS ORDERS DENSITY DURATIONS SEED WORK INBOUND OUTBOUND, with the two kinds as
// numbers.
#include <algorithm>
#include <chrono>
#include <iostream>
#include <limits>
#include <string>

#include "crossdock/bounds.hpp"
#include "crossdock/exact.hpp"
#include "crossdock/generators.hpp"
#include "crossdock/greedy.hpp"
#include "crossdock/pd2.hpp"

namespace crossdock {
namespace {

template <class Numbers>
void print(const char* name, const Numbers& numbers) {
  std::cout << '"' << name << "\":[";
  const char* separator = "";
  for (const Time number : numbers) {
    std::cout << separator << number;
    separator = ",";
  }
  std::cout << "],";
}

/// The best of five, from the list of arcs to the schedule, its gaps and the bound: what one `solve` call does.
template <class Solve>
double seconds_for(const Instance& instance, const Solve& solve) {
  const std::vector<Arc> arcs = instance.arcs();
  double best = std::numeric_limits<double>::infinity();
  for (int round = 0; round < 5; ++round) {
    const auto start = std::chrono::steady_clock::now();
    const Instance built = Instance::unit(instance.truck_count(), instance.order_count(), arcs);
    idle_gaps(built, solve(built, nullptr).schedule);
    lower_bound(built);
    best = std::min(best, std::chrono::duration<double>(std::chrono::steady_clock::now() - start).count());
  }
  return best;
}

void report(const std::vector<std::string>& words) {
  const auto whole = [&](std::size_t at) { return static_cast<Index>(std::stoul(words.at(at))); };
  const Instance instance = generate({static_cast<Family>(whole(1)),
                                      whole(2),
                                      whole(3),
                                      std::stod(words.at(4)),
                                      static_cast<Durations>(whole(5)),
                                      whole(6),
                                      {whole(8), whole(9)}});
  const ExactResult exact = solve_exact(instance, {.work = whole(7)});
  std::cout << '{';
  print("greedy", solve_greedy(instance).schedule.order_start);
  print("pd2", solve_pd2(instance).schedule.order_start);
  print("exact", exact.schedule.order_start);
  print("status", std::vector<Time>{exact.makespan, exact.lower_bound, exact.work});
  std::cout << "\"greedySeconds\":" << seconds_for(instance, solve_greedy)
            << ",\"pd2Seconds\":" << seconds_for(instance, solve_pd2) << "}\n";
}

}  // namespace
}  // namespace crossdock

int main(int count, char** words) {
  try {
    crossdock::report({words, words + count});
    return 0;
  } catch (const std::exception& error) {
    std::cerr << error.what() << '\n';
    return 2;
  }
}
