// Decides whether a day can keep to a given worst delay or makespan, by turning its times into heads (earliest starts)
// for the deadline search. A truck's head is its arrival. An order's head, on the clock that runs back from the
// horizon, is how long before the horizon it must end.
#pragma once

#include <optional>

#include "solvers/doors/deadline_search.hpp"

namespace crossdock::day {

class Prover {
 public:
  enum class Question : std::uint8_t {
    kWorstDelay,  // can every order end within the given delay of its due time?
    kMakespan,    // can every order be on time, and the day end by the given time?
  };

  /// `unit` comes from `DeadlineSearch::unit_for`. `best` must outlive the prover, which reads the caller's latest best
  /// schedule from it.
  Prover(const Instance& instance, Question question, const Schedule& best, Time unit, const Rules& rules,
         std::size_t memory_bytes);

  /// `value` is the worst delay or the makespan to ask about.
  void aim(Time value);
  doors::Outcome advance(Work& budget);
  /// After `kFeasible`: the schedule that the search found.
  Schedule witness() const;

 private:
  doors::Dock dock() const;
  void suggest_best();
  void begin_run();

  const Instance& instance_;
  Question question_;
  const Schedule& best_;
  Time unit_;
  Rules rules_;
  std::size_t memory_bytes_;
  // The operations that the search sees. For the worst delay these are the orders that are due, and the trucks that
  // they need; for the makespan, all. Any that is shorter than `unit_` is left out.
  std::vector<Truck> trucks_;
  std::vector<Order> orders_;
  Time last_due_ = 0;

  Time horizon_ = 0;
  doors::Dock dock_;
  std::optional<doors::DeadlineSearch> search_;
  Index runs_ = 0;
  Work left_in_run_ = 0;
  Work spent_ = 0;
};

}  // namespace crossdock::day
