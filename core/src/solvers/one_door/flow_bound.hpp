// Refutes a node of the cover tree by a flow. Give each vertex a capacity. A flow across a bipartite graph passes
// through every vertex cover, so no cover has less capacity than the flow.
#pragma once

#include <algorithm>
#include <array>
#include <span>
#include <vector>

#include "crossdock/exact.hpp"
#include "solvers/one_door/bits.hpp"

namespace crossdock::one_door {

template <Index Words, class Weight>
class FlowBound {
 public:
  using Set = Bits<Words>;

  /// The vertices of one side that take part. Each has the capacity `price * weight[vertex]`.
  struct Shore {
    Set vertices;
    std::span<const Weight> weight;
    Time price;
  };

  /// `sinks_of` gives each source's neighbours.
  FlowBound(std::span<const Set> sinks_of, Index sinks)
      : sinks_of_(sinks_of), flow_(sinks_of.size() * sinks), sinks_(sinks) {}

  /// Whether a flow exists that leaves less than `spare` of the sources' capacity unused.
  bool routes_all_but(const Shore& sources, const Shore& sinks, Time spare, Work& spent) {
    with_room_ = sinks.vertices;
    sinks.vertices.for_each([&](Index sink) {
      room_[sink] = sinks.price * sinks.weight[sink];
      senders_[sink] = {};
    });
    Set left_over;
    Time unrouted = 0;
    sources.vertices.for_each([&](Index source) {
      Time supply = sources.price * sources.weight[source];
      (sinks_of_[source] & with_room_).any_of([&](Index sink) {
        const Time amount = std::min(supply, room_[sink]);
        flow(source, sink) = amount;
        senders_[sink].add(source);
        fill(sink, amount);
        return (supply -= amount) == 0;
      });
      supply_[source] = supply;
      unrouted += supply;
      if (supply > 0) left_over.add(source);
      spent += 14 + Words;
    });

    live_sinks_ = sinks.vertices;
    Time stranded = 0;
    left_over.any_of([&](Index source) {
      while (unrouted >= spare && supply_[source] > 0) {
        const Time amount = augment(source, spent);
        if (amount == 0) break;
        supply_[source] -= amount;
        unrouted -= amount;
      }
      stranded += supply_[source];
      return unrouted < spare || stranded >= spare;
    });
    return unrouted < spare;
  }

 private:
  /// How the search for an augmenting path reached a source: `from` can take over that source's flow into `sink`.
  struct Link {
    Index from;
    Index sink;
  };

  Time& flow(Index source, Index sink) { return flow_[source * sinks_ + sink]; }

  void fill(Index sink, Time amount) {
    if ((room_[sink] -= amount) == 0) with_room_.remove(sink);
  }

  void send(Index source, Index sink, Time amount) {
    flow(source, sink) = amount + (senders_[sink].has(source) ? flow(source, sink) : 0);
    senders_[sink].add(source);
  }

  /// Routes more of `root`'s supply along a shortest path, and returns how much.
  Time augment(Index root, Work& spent) {
    Set unseen_sinks = live_sinks_;
    Set seen_sources;
    seen_sources.add(root);
    queue_[0] = root;
    Index tail = 1;
    bool found = false;
    for (Index head = 0; head < tail && !found; ++head) {
      const Index from = queue_[head];
      const Set reached = sinks_of_[from] & unseen_sinks;
      unseen_sinks = unseen_sinks - reached;
      found = reached.any_of([&](Index sink) {
        return (senders_[sink] - seen_sources).any_of([&](Index source) {
          seen_sources.add(source);
          link_[source] = {from, sink};
          queue_[tail++] = source;
          return !(sinks_of_[source] & with_room_).empty();
        });
      });
    }
    spent += 20 + Work{tail} * (6 + Words);
    if (found) return push_along(root, queue_[tail - 1]);
    live_sinks_ = unseen_sinks;  // what a failed search saw can never lead to room
    return 0;
  }

  Time push_along(Index root, Index last) {
    const Index target = (sinks_of_[last] & with_room_).first();
    Time amount = std::min(supply_[root], room_[target]);
    for (Index at = last; at != root; at = link_[at].from) amount = std::min(amount, flow(at, link_[at].sink));
    send(last, target, amount);
    fill(target, amount);
    for (Index at = last; at != root; at = link_[at].from) {
      const auto [from, sink] = link_[at];
      if ((flow(at, sink) -= amount) == 0) senders_[sink].remove(at);
      send(from, sink, amount);
    }
    return amount;
  }

  std::span<const Set> sinks_of_;
  std::vector<Time> flow_;  // an entry counts only while `senders_` lists it, so none is ever cleared
  Index sinks_;
  Set with_room_;
  Set live_sinks_;
  std::array<Set, Set::kCapacity> senders_{};
  std::array<Time, Set::kCapacity> room_{};
  std::array<Time, Set::kCapacity> supply_{};
  std::array<Link, Set::kCapacity> link_{};
  std::array<Index, Set::kCapacity> queue_{};
};

}  // namespace crossdock::one_door
