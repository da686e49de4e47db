// Trucks and orders have index types of their own, so that one cannot stand in for the other.
#pragma once

#include <cstddef>
#include <cstdint>
#include <vector>

namespace crossdock {

using Time = std::int64_t;
using Index = std::uint32_t;

enum class Truck : Index {};
enum class Order : Index {};

template <class Id>
constexpr Index to_index(Id id) {
  return static_cast<Index>(id);
}

/// The ids 0 .. count - 1, for range-based loops.
template <class Id>
class IdRange {
 public:
  struct Iterator {
    Index at;
    Id operator*() const { return static_cast<Id>(at); }
    void operator++() { ++at; }
    bool operator==(const Iterator&) const = default;
  };

  explicit IdRange(Index count) : count_(count) {}
  Iterator begin() const { return {0}; }
  Iterator end() const { return {count_}; }

  std::vector<Id> to_vector() const {
    std::vector<Id> ids;
    ids.reserve(count_);
    for (const Id id : *this) ids.push_back(id);
    return ids;
  }

 private:
  Index count_;
};

/// A vector that only an `Id` can index.
template <class Id, class Value>
class IdVector : public std::vector<Value> {
  using Base = std::vector<Value>;

 public:
  using Base::Base;
  typename Base::reference operator[](Id id) { return Base::operator[](to_index(id)); }
  typename Base::const_reference operator[](Id id) const { return Base::operator[](to_index(id)); }
};

}  // namespace crossdock
