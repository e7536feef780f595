#include "support/random_problem.hpp"

#include <algorithm>
#include <cmath>
#include <functional>
#include <numeric>
#include <utility>

namespace trunkline::testing {

double Random::amount(Numbers numbers, double largest) {
  switch (numbers) {
  case Numbers::Unit: return 1;
  case Numbers::Small: return integer(0, 4);
  case Numbers::Ordinary: return real(0.5, largest);
  default: return std::pow(10, real(-3, 3));
  }
}

Tree Random::tree(int nodeCount, Shape shape, Numbers numbers) {
  const auto parentOf = [&](int node) {
    switch (shape) {
    case Shape::Random: return integer(0, node - 1);
    case Shape::Deep: return integer(std::max(0, node - 4), node - 1);
    case Shape::Path: return node - 1;
    case Shape::Star: return 0;
    default: return (node - 1) / 2 * 2;
    }
  };
  const auto shuffle = [&](auto& items) {
    for (int i = 1; i < static_cast<int>(items.size()); ++i) {
      std::swap(items[i], items[integer(0, i)]);
    }
  };
  std::vector<int> name(nodeCount);
  std::iota(name.begin(), name.end(), 0);
  shuffle(name);
  std::vector<Edge> edges;
  for (int node = 1; node < nodeCount; ++node) {
    edges.push_back({name[parentOf(node)], name[node], amount(numbers, 20)});
    if (chance(0.5)) std::swap(edges.back().from, edges.back().to);
  }
  shuffle(edges);
  return {nodeCount, std::move(edges)};
}

std::vector<double> Random::weights(int count, Numbers numbers) {
  std::vector<double> weights(count);
  for (double& weight : weights) weight = amount(numbers, 10);
  return weights;
}

Objective Random::objective(int customerCount) {
  const int kind = integer(0, 8);
  switch (kind) {
  case 0: return Median{};
  case 1: return Center{};
  case 2: return KCentrum{integer(1, customerCount)};
  case 3: return Centdian{integer(0, 4) / 4.0};
  case 4: return TwoLevel{integer(1, customerCount), 3, static_cast<double>(integer(0, 3))};
  case 5:
  case 6: return Linear{};
  default:
    std::vector<double> lambda =
        weights(integer(1, customerCount), kind == 7 ? Numbers::Small : Numbers::Ordinary);
    std::sort(lambda.begin(), lambda.end(), std::greater());
    return Custom{lambda};
  }
}

Model Random::model(const Tree& tree, const std::vector<double>& weights, Numbers numbers) {
  const bool isRound = numbers == Numbers::Unit || numbers == Numbers::Small;
  const auto shareOf = [&](double total) {
    const double part = total * 1.1 * std::pow(real(0, 1), numbers == Numbers::Spread ? 6 : 2);
    return isRound ? std::round(2 * part) / 2 : part;
  };
  Model model;
  if (chance(0.3)) model.root = integer(0, tree.nodeCount() - 1);
  if (chance(0.5)) {
    model.budget = chance(0.1) ? 0 : shareOf(tree.totalLength());
    if (chance(0.1)) model.budget = std::max(0.0, tree.totalLength() - model.budget);
  } else {
    model.type = ModelType::Strategic;
    model.alpha = shareOf(std::accumulate(weights.begin(), weights.end(), 0.0) / 2);
  }
  return model;
}

Problem Random::problem(int nodeCount, Numbers numbers) {
  Tree network = tree(nodeCount, shape(), numbers);
  Demand demand{weights(nodeCount, numbers)};
  const Objective chosen = objective(nodeCount);
  const Model setting = model(network, demand.weights, numbers);
  return {std::move(network), std::move(demand), chosen, setting};
}

Problem rescaled(const Problem& problem, double lengthUnit, double weightUnit) {
  std::vector<Edge> edges = problem.network().edges();
  for (Edge& edge : edges) edge.length *= lengthUnit;
  Demand demand = problem.demand();
  for (double& weight : demand.weights) weight *= weightUnit;
  Model model = problem.model();
  model.budget *= lengthUnit;
  model.alpha *= weightUnit;
  return Problem::onNetwork({problem.network().nodeCount(), edges}, demand,
                            General{problem.lambda()}, model);
}

} // namespace trunkline::testing
