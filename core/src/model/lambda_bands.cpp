#include "model/lambda_bands.hpp"

#include "support/numeric.hpp"

#include <algorithm>
#include <utility>

namespace trunkline {

std::vector<LambdaBand> bandsOf(std::span<const double> lambda) {
  const auto at = [&](int rank) {
    return rank >= 1 && rank <= sizeOf(lambda) ? lambda[rank - 1] : 0;
  };
  std::vector<LambdaBand> bands;
  std::vector<int> openRises;
  for (int rank = 1; rank <= sizeOf(lambda); ++rank) {
    if (at(rank) > at(rank - 1)) openRises.push_back(rank - 1);
    for (double top = at(rank); top > at(rank + 1);) {
      const int skip = openRises.back();
      const double bottom = std::max(at(rank + 1), at(skip));
      bands.push_back({skip, rank, top - bottom});
      if (bottom == at(skip)) openRises.pop_back();
      top = bottom;
    }
  }
  std::sort(bands.begin(), bands.end(), [](const LambdaBand& a, const LambdaBand& b) {
    return std::pair(a.skip, a.last) < std::pair(b.skip, b.last);
  });
  return bands;
}

} // namespace trunkline
