#pragma once

// Any λ ≥ 0, cut along its levels into bands of consecutive ranks. A band that starts at the top is
// a k-centrum. Any other is the least k-centrum that remains when some customers are left out: so
// fixing who they are gives a convex function that is nowhere below the ordered median.

#include <span>
#include <vector>

namespace trunkline {

/// λ is `height` larger on the ranks skip + 1 … last.
struct LambdaBand {
  int skip = 0;
  int last = 0;
  double height = 0;
};

/// By `skip`, which is 0 or a rank after which λ rises, and then by `last`, after which it drops.
/// There is at most one for each rise and each drop. O(m log m).
[[nodiscard]] std::vector<LambdaBand> bandsOf(std::span<const double> lambda);

} // namespace trunkline
