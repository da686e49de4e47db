// The search by parts. Some optimal schedule passes through the summit, the set of trucks with the most slack, which
// splits the day in two halves. The trucks up to it are sequenced forwards, and the orders after it in reverse. An
// `Ascent` solves each half, and splits it further.
#pragma once

#include <array>
#include <memory>
#include <optional>

#include "solvers/one_door/ascent.hpp"
#include "solvers/one_door/summit.hpp"

namespace crossdock::one_door {

class Decomposition {
 public:
  Decomposition(View view, const Rules& rules, std::size_t memory_bytes)
      : view_(view), rules_(rules), memory_bytes_(memory_bytes) {}

  /// Raises `bound` as far as it proves that no schedule is shorter. Returns a sequence once it has one that meets
  /// `bound`.
  std::optional<Sequence> advance(Time& bound, Work& budget);
  /// How many operations have their final place.
  Index placed() const;

 private:
  struct Half {
    Half(Piece taken, const Rules& rules, std::size_t memory_bytes)
        : piece(std::move(taken)), ascent(piece.view(), rules, memory_bytes) {}
    Piece piece;
    Ascent ascent;
    Work spent = 0;
  };

  void halve(const Summit& summit);
  Sequence joined() const;

  View view_;
  Rules rules_;
  std::size_t memory_bytes_;
  std::optional<Summit> summit_;
  std::array<std::unique_ptr<Half>, 2> halves_;  // forwards, and in reverse
};

}  // namespace crossdock::one_door
