#pragma once

// Improves a region's relaxation in rounds: find the cuts that it breaks, then sweep.
//
// The first cuts are sought close to each customer, and further out only when those are spent. Wide
// cuts that are found too early hug a solution that is about to move, and slow the method tenfold.

#include "cycles/relaxation/cut_program.hpp"

#include <cstdint>
#include <functional>
#include <vector>

namespace trunkline::cycles {

class Cutting {
public:
  /// All but the start must outlive this object.
  Cutting(const Balls& balls, const Region& region, const Rings& rings, const Goal& goal,
          const WarmStart& start, const std::function<bool()>& shouldStop);

  /// One round, which ends early if the bound passes the limit. Returns whether another is likely
  /// to close more of the gap than branching would.
  bool improve(double limit);

  /// Those of the highest bound so far.
  [[nodiscard]] const Penalties& penalties() const { return best_; }
  [[nodiscard]] const CutProgram& program() const { return program_; }
  [[nodiscard]] std::int64_t work() const { return separationWork_ + program_.work(); }
  [[nodiscard]] WarmStart finish() &&;

private:
  void addCuts();
  [[nodiscard]] bool hasRisen(int rounds, double least) const;

  const Balls& balls_;
  const Region& region_;
  const Rings& rings_;
  const std::function<bool()>& shouldStop_;
  CutProgram program_;
  Penalties best_;
  std::vector<double> bounds_; ///< By round.
  bool isCold_;
  int longestSearch_;
  bool wasSearchCutShort_ = true;
  std::int64_t separationWork_ = 0;
};

} // namespace trunkline::cycles
