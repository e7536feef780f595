#pragma once

#include "support/ranking.hpp"

#include <span>
#include <vector>

namespace trunkline {

/// Follows an ordered median while the costs fall. They are kept sorted in blocks, and a cost that
/// falls through a block over whose ranks λ is straight is priced without looking inside.
class SortedCosts {
public:
  /// λ must be non-increasing, at least as long as the costs, and outlive this object.
  SortedCosts(std::span<const double> lambda, std::vector<double> costs, int blockSize = 128);

  /// Lowers the costs from the index `first` on, and returns by how much the ordered median falls.
  /// That is a sum of terms ≥ 0, so it is accurate however small it is. A few costs each take a
  /// block's size, plus the blocks that they pass, or the ranks where λ bends; many take one sort,
  /// which profits from the last.
  double lower(int first, std::span<const double> lowered);

private:
  struct Block {
    int rank = 0;              ///< Of its first cost.
    std::vector<double> costs; ///< From the dearest down; never empty.
    double spread = -1; ///< Σ (first − cost), but for the last; negative until it is needed.
  };

  void arrange(std::span<const Ranked> ranked);
  double lowerOne(double from, double to);
  static void followChange(Block& block, bool isAtEnd, double cost, double sign);
  [[nodiscard]] double fallWithin(Block& block) const;
  double sortAgain();

  std::span<const double> lambda_;
  std::vector<int> straightUntil_; ///< By rank, the last up to which λ falls evenly from it.
  int blockSize_;
  std::vector<double> costs_;
  std::vector<Block> blocks_;
  Ranking ranking_;
};

} // namespace trunkline
