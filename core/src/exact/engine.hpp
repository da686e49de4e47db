#pragma once

#include <memory>

#include "crossdock/exact.hpp"

namespace crossdock::exact {

/// What `ExactSolver` drives. There is one for one door a side, and one for several.
class Engine {
 public:
  Engine() = default;
  Engine(const Engine&) = delete;
  Engine& operator=(const Engine&) = delete;
  virtual ~Engine() = default;

  virtual const ExactStatus& status() const = 0;
  virtual Schedule schedule() const = 0;
  virtual void offer(const Schedule& schedule) = 0;
  /// One short piece of work. The pieces are the same however a caller slices its runs.
  virtual void step() = 0;
};

std::unique_ptr<Engine> make_one_door_engine(const Instance& instance, const ExactOptions& options);

}  // namespace crossdock::exact
