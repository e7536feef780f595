#include "tips/shape/site.hpp"

#include "trunkline/operations.hpp"

#include <algorithm>
#include <utility>

namespace trunkline::tips {

Site::Site(SharedProblem problem) : problem_(std::move(problem)) {
  const RootedTree& tree = problem_->tree();
  std::vector<int> merged(tree.size());
  for (int v = 1; v < tree.size(); ++v) {
    merged[v] = merged[tree.parent(v)];
    if (tree.length(v) == 0) continue;
    vertices_.push_back({merged[v], v, tree.length(v)});
    merged[v] = size() - 1;
  }
  for (const auto& customer : problem_->customers()) homes_.push_back(merged[customer.home]);
}

Site::Site(SharedProblem problem, int child)
    : problem_(std::move(problem)), overlap_(problem_->tree().length(child)) {
  vertices_.push_back({0, 0, overlap_});
  vertices_.push_back({0, child, overlap_});
  for (const auto& customer : problem_->customers()) {
    homes_.push_back(problem_->tree().covers(child, customer.home) ? 2 : 1);
  }
}

Facility Site::facility(std::span<const double> built) const {
  const RootedTree& tree = problem_->tree();
  if (isInsideEdge()) {
    // Parts that do not meet leave a point between them, which is no further from anyone.
    const double near = tree.offsetAt(origin(2), std::min(built[2], overlap_ - built[1]));
    const double far = tree.offsetAt(origin(2), built[2]);
    Segment segment{tree.edge(origin(2)), std::min(near, far), std::max(near, far)};
    if (problem_->base().isTactical())
      segment.end = std::min(segment.end, segment.start + problem_->model().budget);
    return unite(tree.base(), {{}, {segment}}, {});
  }
  std::vector<double> lengths(tree.size());
  for (int v = 1; v < size(); ++v) lengths[origin(v)] = built[v];
  return tree.facility(lengths);
}

} // namespace trunkline::tips
