#pragma once

// The continuous problem in which the facility holds a given point (Puerto and Tamir 2005, sections
// 3.1 and 4.1). A facility is then the length built[v] taken from the top of each edge v.

#include "model/rooted_tree.hpp"
#include "trunkline/certificate.hpp"
#include "trunkline/problem.hpp"

#include <functional>
#include <span>
#include <vector>

namespace trunkline {

/// A certificate whose μ is indexed like RootedProblem::customers.
struct Prices {
  std::vector<double> mu;
  double alpha = 0;
};

struct RootedSolution {
  std::vector<double> built;
  Prices prices;
};

/// Called after each iteration, with a way to get the best so far. False stops the method.
using KeepGoing = std::function<bool(const std::function<RootedSolution()>&)>;

struct Customer {
  int vertex = 0;
  double weight = 0;
};

/// Nodes of weight 0 are no customers here: they always take the last ranks, at no cost.
class RootedProblem {
public:
  /// The problem must have no extensions, and must outlive this object.
  RootedProblem(const Problem& problem, Point root);

  [[nodiscard]] const RootedTree& tree() const { return tree_; }
  /// In preorder.
  [[nodiscard]] const std::vector<Customer>& customers() const { return customers_; }
  [[nodiscard]] std::span<const double> lambda() const {
    return std::span(problem_->lambda()).first(customers_.size());
  }
  [[nodiscard]] bool isTactical() const { return problem_->isTactical(); }
  [[nodiscard]] double budget() const { return problem_->model().budget; }
  /// 0 in the tactical model.
  [[nodiscard]] double alpha() const { return problem_->model().alpha; }

  /// Each customer's weighted distance.
  [[nodiscard]] std::vector<double> costs(std::span<const double> built) const;

  /// By vertex, the demand Σ μᵢwᵢ in its subtree.
  [[nodiscard]] std::vector<double> demandBelow(std::span<const double> mu) const;

  /// The lengths that build all that lies between the root and the customers.
  [[nodiscard]] std::vector<double> spanningLengths() const;

  /// The α that makes the bound greatest; the model's own in the strategic model.
  [[nodiscard]] double bestAlpha(std::span<const double> demand) const;

  /// The bound of certificate.hpp on the facilities that hold the root.
  [[nodiscard]] double bound(std::span<const double> demand, double alpha) const;

  [[nodiscard]] Certificate certificate(const Prices& prices) const;

private:
  const Problem* problem_;
  RootedTree tree_;
  std::vector<Customer> customers_;
};

} // namespace trunkline
