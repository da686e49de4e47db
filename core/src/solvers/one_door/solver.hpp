#pragma once

#include <memory>
#include <vector>

#include "solvers/shared/engine.hpp"

namespace crossdock::one_door {

/// The exact solver for one door a side. It begins from the sequence `start` if there is one, and otherwise from Gr and
/// PD2.
std::unique_ptr<exact::Engine> make_solver(const Instance& instance, const ExactOptions& options,
                                           const std::vector<Truck>* start = nullptr);

}  // namespace crossdock::one_door
