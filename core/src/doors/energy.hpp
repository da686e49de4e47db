// What one side's doors allow if an operation may be interrupted. By a time t, an operation must have done all of
// itself that does not fit between t and its cap, and the doors can have done t each. What is left over is the slack.
#pragma once

#include "doors/packer.hpp"

namespace crossdock::doors {

class Energy {
 public:
  Energy(const Side& side, const Side& other);

  Index size() const { return size_; }
  /// The part of an operation that may come after `time`.
  Cap after(const Caps& caps, Index operation, Cap time) const {
    return std::min(std::max(caps[operation] - time, 0), duration_[operation]);
  }
  /// That part of each, and the slack.
  Time after_each(const Caps& caps, Cap time, Caps& parts) const;
  Time slack(const Caps& caps, Cap time) const;

  /// Over the neighbours of `vertex`, which is on the other side.
  Cap sum_over(Index vertex, const Caps& values) const;
  Cap most_over(Index vertex, const Caps& values) const;

  /// False if there is no slack at some time. It notes the tightest times, for `least_reach`.
  bool survey(const Caps& caps, Work& spent);
  /// A cap, from `least` up, such that the neighbours of `vertex` cannot all keep below it.
  Cap least_reach(const Caps& caps, Index vertex, Cap least, Work& spent);

 private:
  struct Tight {
    Time slack;
    Cap time;
  };

  const Cap* mask_of(Index vertex) const { return masks_.data() + std::size_t{vertex} * size_; }
  bool allows(const Caps& caps, Index vertex, Cap cap, Work& spent) const;

  Index size_;
  Time doors_;
  Time load_;
  Caps duration_;
  Caps masks_;  // a row for each vertex of the other side, with all bits set at its neighbours
  std::vector<Tight> tight_;
};

}  // namespace crossdock::doors
