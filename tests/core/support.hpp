#pragma once

#include <functional>
#include <string>
#include <vector>

#include "crossdock/checker.hpp"

namespace crossdock::test {

using Needs = std::vector<std::vector<Index>>;

/// A unit instance from each order's needs, numbered from 1 as in the paper.
Instance from_needs(Index trucks, const Needs& needs);
Instance worked_example();
/// Of any family and kind of duration, with up to `most` operations a side.
Instance random_instance(std::uint32_t seed, Index most);

/// With every duration multiplied by `factor`.
Instance scaled(const Instance& instance, Time factor);

/// The optimum by dynamic programming over every subset of trucks. It uses nothing of the solver's.
Time brute_force(const Instance& instance);
/// The optimum by simulating every order of the trucks, to check the above.
Time try_all_orders(const Instance& instance);
/// The optimum on several doors, from every order of the trucks with every order of the orders.
Time brute_force_on_doors(const Instance& instance);

/// Calls `visit` with each non-decreasing list of `length` numbers below `kinds`.
void for_each_multiset(Index kinds, Index length, const std::function<void(const std::vector<Index>&)>& visit);

/// "code: subject" of the error that `action` throws.
std::string error_of(const std::function<void()>& action);

template <class Id>
std::string names(const Instance& instance, const std::vector<Id>& ids) {
  std::string text;
  for (const Id id : ids) text += (text.empty() ? "" : " ") + instance.name(id);
  return text;
}

}  // namespace crossdock::test
