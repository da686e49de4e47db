#pragma once

#include <cstdint>

namespace crossdock::exact {

/// Whether a deadline can be met. It is open until a search has found a schedule, or has shown that there is none.
enum class Outcome : std::uint8_t { kOpen, kFeasible, kInfeasible };

}  // namespace crossdock::exact
