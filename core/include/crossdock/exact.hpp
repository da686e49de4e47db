// The anytime exact solver. It always holds a feasible schedule, no longer than Gr's or PD2's, and a valid
// lower bound. docs/internals/solver.md has the method and the argument for each rule, and
// docs/internals/doors.md for several doors and for times.
// With times it holds a plan no worse than the rule `urgent` gives, by the aim of day.hpp.
#pragma once

#include <cstddef>
#include <cstdint>
#include <functional>
#include <memory>
#include <optional>
#include <vector>

#include "crossdock/schedule.hpp"

namespace crossdock {

namespace exact {
class Engine;
}

/// A count of elementary steps, the same on every platform.
using Work = std::int64_t;

/// What the lower bound rests on.
enum class Proof : std::uint8_t {
  kInboundLoad,   // all unloading, then the successors of the last truck
  kOutboundLoad,  // the needs of the first order, then all assembling
  kJohnson,       // Johnson's rule on the instance with some arcs dropped
  kSearch,        // a finished search for a shorter schedule
};

/// Each part can be switched off, which changes the speed and never the optimum.
struct Rules {
  bool merge_twins = true;
  bool johnson_bound = true;
  bool local_search = true;
  bool forward_search = true;
  bool reverse_search = true;
  bool cut_search = true;
  bool remember_failures = true;
  bool minimal_moves = true;  // does nothing
  bool free_moves = true;
  bool flow_bound = true;
  bool regained_sets = true;
  bool solve_parts = true;
  bool probe_parts = true;
  bool sweep = true;
  // With several doors.
  bool merged_doors = true;
  bool first_cut = true;
  bool tighten_caps = true;
  bool fill_doors = true;
  bool overlap_bound = true;
  bool pack_prefixes = true;
  // With one door, or merged doors.
  bool semidefinite_bound = true;
  bool contraction = true;
  // With times.
  bool drop_times = true;
  bool active_packings = true;
  bool pack_stretches = true;
};

/// Two solvers that trade results do best with one on each job.
enum class Focus : std::uint8_t { kBalanced, kProof, kSchedule };

struct ExactOptions {
  std::size_t memory_bytes = std::size_t{256} << 20U;
  std::uint32_t seed = 1;
  Focus focus = Focus::kBalanced;
  Rules rules{};
};

struct ExactStatus {
  Time makespan = 0;
  Time lower_bound = 0;
  Proof proof = Proof::kInboundLoad;
  Work work = 0;
  bool by_parts = false;  // the search that the bound rests on took the instance's parts one at a time
  // With due times. If the worst delay is 0, `lower_bound` holds for the on-time plans, and otherwise for all plans.
  Time worst_delay = 0;
  Time worst_delay_bound = 0;
  Time total_delay = 0;
  bool polishing = false;  // the worst delay is proved least, and the search still tries to lower the total
  /// Nothing is claimed for the total delay.
  bool optimal() const { return worst_delay == worst_delay_bound && (worst_delay > 0 || makespan == lower_bound); }
};

/// A run ends at the first limit reached, or at the optimum. Without `seconds` it is deterministic.
struct Limits {
  std::optional<double> seconds{};
  std::optional<Work> work{};
};

using OnProgress = std::function<void(const ExactStatus&)>;

class ExactSolver {
 public:
  /// `instance` must outlive the solver.
  explicit ExactSolver(const Instance& instance, const ExactOptions& options = {});
  ExactSolver(const ExactSolver&) = delete;
  ExactSolver& operator=(const ExactSolver&) = delete;
  ~ExactSolver();

  /// Goes on from where the last run stopped. `on_progress` hears of each move of a bound, of the makespan or of
  /// a delay, and of `polishing`.
  ExactStatus run(const Limits& limits, const OnProgress& on_progress = {});
  /// Takes another solver's M1 order, if it is better.
  void offer(const std::vector<Truck>& truck_sequence);
  /// With several outbound doors, a schedule is both of its orders.
  void offer(const std::vector<Truck>& truck_sequence, const std::vector<Order>& order_sequence);

  ExactStatus status() const;
  Schedule schedule() const;

 private:
  const Instance& instance_;
  std::unique_ptr<exact::Engine> engine_;
};

struct ExactResult : ExactStatus {
  Schedule schedule;
};

/// One run, with the set-up counted in its time.
ExactResult solve_exact(const Instance& instance, Limits limits = {}, const ExactOptions& options = {},
                        const OnProgress& on_progress = {});

}  // namespace crossdock
