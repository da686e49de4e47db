#pragma once

#include "crossdock/instance.hpp"

namespace crossdock {

/// v_i, the sum of b_j / |T_j| over the successors of each truck: every order's work, shared equally among its trucks.
/// It is summed to 96 binary places and rounded once, so that equal sums, such as ten tenths and 1, come out equal.
IdVector<Truck, double> work_shares(const Instance& instance);

}  // namespace crossdock
