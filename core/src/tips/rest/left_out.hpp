#pragma once

// Where λ is zeros and then never rises, as for a trimmed mean, naming those who are left out
// leaves a convex problem of the others. Its own methods take any number of open lengths in their
// stride.

#include "trunkline/solve.hpp"

#include <functional>
#include <map>
#include <optional>
#include <vector>

namespace trunkline::tips {

class LeftOut {
public:
  /// Both must outlive this object.
  LeftOut(const Problem& problem, const std::function<bool()>& shouldStop);

  /// Whether λ is of that kind, with partial edges and any number of ends.
  [[nodiscard]] bool applies() const { return count_ > 0; }
  [[nodiscard]] int count() const { return count_; }

  struct Outcome {
    double bound = 0;
    std::optional<Facility> facility; ///< Nothing if these nodes were asked about before.
  };

  /// The bound is on every facility under which those who pay most are among these nodes.
  [[nodiscard]] Outcome solveWithout(std::vector<int> nodes);

private:
  const Problem& problem_;
  const std::function<bool()>& shouldStop_;
  int count_ = 0;
  std::map<std::vector<int>, double> bounds_;
};

} // namespace trunkline::tips
