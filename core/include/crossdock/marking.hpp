// Whether an order of the trucks is one that the paper's rules allow. Both rules leave ties open, and PD2 also the
// order among one order's trucks, so there are many right answers beside the one that `solve_greedy` or `solve_pd2`
// gives.
#pragma once

#include <optional>
#include <vector>

#include "crossdock/instance.hpp"

namespace crossdock {

/// The first place, from 0, whose truck the rule could not have taken after those before it; none if it allows them
/// all. Both throw `Error` unless the sequence holds each truck once.
std::optional<Index> departure_from_greedy(const Instance& instance, const std::vector<Truck>& sequence);
std::optional<Index> departure_from_pd2(const Instance& instance, const std::vector<Truck>& sequence);

}  // namespace crossdock
