#include <crossdock/exact.hpp>
#include <crossdock/generators.hpp>
#include <crossdock/greedy.hpp>
#include <iostream>

int main() {
  const crossdock::Instance instance = crossdock::tight_family(4, 4, 3);
  std::cout << crossdock::solve_greedy(instance).schedule.makespan << ' '
            << crossdock::solve_exact(instance, {.seconds = 10}).makespan << '\n';
}
