#pragma once

#include <vector>

namespace trunkline {

/// The queue of a search for shortest paths: a binary heap, nearest first, in which a node may
/// stand more than once. Ties leave in the same order on every platform.
class Frontier {
public:
  struct Entry {
    double distance = 0;
    int node = 0;
  };

  [[nodiscard]] bool isEmpty() const { return heap_.empty(); }
  void clear() { heap_.clear(); }

  void push(double distance, int node) {
    heap_.emplace_back();
    rise(heap_.size() - 1, {distance, node});
  }

  Entry pop() {
    const Entry nearest = heap_.front();
    const Entry last = heap_.back();
    heap_.pop_back();
    if (heap_.empty()) return nearest;
    std::size_t hole = 0;
    for (std::size_t child = 1; child < heap_.size(); child = 2 * hole + 1) {
      if (child + 1 < heap_.size()) {
        child += static_cast<std::size_t>(heap_[child + 1].distance < heap_[child].distance);
      }
      heap_[hole] = heap_[child];
      hole = child;
    }
    rise(hole, last);
    return nearest;
  }

private:
  void rise(std::size_t hole, Entry entry) {
    for (; hole > 0 && entry.distance < heap_[(hole - 1) / 2].distance; hole = (hole - 1) / 2) {
      heap_[hole] = heap_[(hole - 1) / 2];
    }
    heap_[hole] = entry;
  }

  std::vector<Entry> heap_;
};

} // namespace trunkline
