#include <array>
#include <chrono>

#include "crossdock/exact.hpp"
#include "solvers/day/solver.hpp"
#include "solvers/doors/solver.hpp"
#include "solvers/one_door/solver.hpp"

namespace crossdock {
namespace {

using Clock = std::chrono::steady_clock;

double seconds_since(Clock::time_point start) { return std::chrono::duration<double>(Clock::now() - start).count(); }

/// The fields of a status whose changes are reported as progress.
auto progress_of(const ExactStatus& status) {
  return std::array{status.makespan,          status.lower_bound, status.worst_delay,
                    status.worst_delay_bound, status.total_delay, status.polishing ? Time{1} : Time{0}};
}

}  // namespace

std::unique_ptr<exact::Engine> exact::make_engine(const Instance& instance, const ExactOptions& options) {
  if (instance.is_as_in_paper()) return one_door::make_solver(instance, options);
  if (instance.has_times()) return std::make_unique<day::Solver>(instance, options);
  return std::make_unique<doors::Solver>(instance, options);
}

ExactSolver::ExactSolver(const Instance& instance, const ExactOptions& options)
    : instance_(instance), engine_(exact::make_engine(instance, options)) {}
ExactSolver::~ExactSolver() = default;

ExactStatus ExactSolver::status() const { return engine_->status(); }
Schedule ExactSolver::schedule() const { return engine_->schedule(); }

void ExactSolver::offer(const std::vector<Truck>& truck_sequence) {
  engine_->offer(schedule_for(instance_, truck_sequence));
}

void ExactSolver::offer(const std::vector<Truck>& truck_sequence, const std::vector<Order>& order_sequence) {
  engine_->offer(schedule_for(instance_, truck_sequence, order_sequence));
}

ExactStatus ExactSolver::run(const Limits& limits, const OnProgress& on_progress) {
  const Clock::time_point start = Clock::now();
  const ExactStatus& now = engine_->status();
  const Work work_before = now.work;
  while ((!now.optimal() || now.polishing) && (!limits.work || now.work - work_before < *limits.work) &&
         (!limits.seconds || seconds_since(start) < *limits.seconds)) {
    const auto before = progress_of(now);
    engine_->step();
    if (on_progress && progress_of(now) != before) on_progress(now);
  }
  return now;
}

ExactResult solve_exact(const Instance& instance, Limits limits, const ExactOptions& options,
                        const OnProgress& on_progress) {
  const Clock::time_point start = Clock::now();
  ExactSolver solver(instance, options);
  if (limits.seconds) *limits.seconds -= seconds_since(start);
  const ExactStatus status = solver.run(limits, on_progress);
  return {status, solver.schedule()};
}

}  // namespace crossdock
