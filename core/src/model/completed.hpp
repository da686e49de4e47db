#pragma once

#include "crossdock/schedule.hpp"

namespace crossdock {

/// Fills in the releases and the makespan of a schedule that came from outside with only its sequences, starts and
/// doors. It moves no job and judges nothing, which is for `check_schedule`. Throws `Error` if a job has no start.
Schedule completed(const Instance& instance, Schedule jobs);

}  // namespace crossdock
