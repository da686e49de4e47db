#pragma once

#include <memory>

#include "crossdock/exact.hpp"

namespace crossdock::exact {

/// The base of the three solvers behind `ExactSolver`: for one door a side, for several doors, and for a day with
/// times. An engine always holds a schedule and a lower bound, and each step tries to bring them closer.
class Engine {
 public:
  /// Starts with the bound of bounds.hpp.
  explicit Engine(const Instance& instance);
  Engine(const Engine&) = delete;
  Engine& operator=(const Engine&) = delete;
  virtual ~Engine() = default;

  const ExactStatus& status() const { return status_; }
  virtual Schedule schedule() const = 0;
  virtual void offer(const Schedule& schedule) = 0;
  /// One short piece of work. The pieces are the same however a caller slices its runs.
  virtual void step() = 0;

 protected:
  /// The shorter of the schedules of Gr and PD2.
  Schedule paper_schedule(const Instance& instance) const;
  /// It rounds `bound` up to a whole number of units.
  void raise_bound(Time bound, Proof proof = Proof::kSearch, bool by_parts = false);

  ExactStatus status_;
  /// The greatest common divisor of the durations and times, and so a divisor of the optimum.
  Time unit_ = 0;
};

/// The engine that suits the instance's doors and times.
std::unique_ptr<Engine> make_engine(const Instance& instance, const ExactOptions& options);

}  // namespace crossdock::exact
