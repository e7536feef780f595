#pragma once

#include "trunkline/cost.hpp"
#include "trunkline/facility.hpp"
#include "trunkline/objective.hpp"
#include "trunkline/tree.hpp"

#include <optional>
#include <variant>
#include <vector>

namespace trunkline {

enum class ModelType {
  Tactical,  ///< Minimise the ordered median, with length ≤ budget.
  Strategic, ///< Minimise the ordered median + α·length + β·diameter.
};

struct Model {
  ModelType type = ModelType::Tactical;
  bool discrete = false;        ///< The facility ends at nodes.
  std::optional<int> root = {}; ///< A node that the facility must contain.
  double budget = 0;            ///< Tactical only.
  double alpha = 0;             ///< Strategic only.
  double beta = 0;              ///< Strategic only.
  /// The most ends that the facility may have, at least 2, which makes it a path.
  std::optional<int> maxEnds = {};
};

/// Who is served, and what they pay.
struct Demand {
  /// One for each customer.
  std::vector<double> weights = {};
  /// Each customer's connected set of nodes. Empty: customer i is node i.
  std::vector<std::vector<int>> groups = {};
  /// Empty: everyone pays by distance. One: it holds for all. Otherwise one for each customer.
  std::vector<CostFunction> costs = {};
  /// Facilities already there, not necessarily connected.
  Facility existing = {};
};

/// A validated, immutable problem.
class Problem {
public:
  /// Throws Error, naming the node, customer or field at fault.
  Problem(Tree tree, Demand demand, const Objective& objective, Model model);

  /// The same on any connected network. One without cycles is taken as the tree that it is.
  [[nodiscard]] static Problem onNetwork(Network network, Demand demand, const Objective& objective,
                                         Model model);

  [[nodiscard]] bool hasCycles() const { return std::holds_alternative<Network>(ground_); }
  [[nodiscard]] const Network& network() const {
    return hasCycles() ? std::get<Network>(ground_) : std::get<Tree>(ground_);
  }
  /// Throws Error if the network has cycles.
  [[nodiscard]] const Tree& tree() const;
  [[nodiscard]] const Demand& demand() const { return demand_; }
  [[nodiscard]] const Model& model() const { return model_; }
  [[nodiscard]] const std::vector<double>& weights() const { return demand_.weights; }
  [[nodiscard]] const std::vector<double>& lambda() const { return lambda_; }
  [[nodiscard]] int customerCount() const { return static_cast<int>(lambda_.size()); }
  [[nodiscard]] bool isTactical() const { return model_.type == ModelType::Tactical; }

  /// Whether some λ is larger than the one before it, so that the objective is not convex.
  [[nodiscard]] bool lambdaRises() const { return lambdaRises_; }
  /// Whether the paper's results hold for its objective and its facilities: λ never rises, and the
  /// ends are not limited.
  [[nodiscard]] bool isConvex() const { return !lambdaRises_ && !model_.maxEnds; }

  /// The same network, demand and objective under another model.
  [[nodiscard]] Problem withModel(const Model& model) const;

  /// Whether it has β, groups, cost functions or existing facilities (sections 4.3 and 4.4).
  [[nodiscard]] bool hasExtensions() const;

  /// What the customer pays when it is served at this distance.
  [[nodiscard]] double cost(int customer, double distance) const;

private:
  using Ground = std::variant<Tree, Network>;

  Problem(Demand demand, const Objective& objective, Model model, Ground ground);

  Ground ground_;
  Demand demand_;
  Model model_;
  std::vector<double> lambda_;
  bool lambdaRises_ = false;
};

/// Throws Error, saying to switch to a discrete model, if a continuous problem has extensions.
void checkExtensionsAreDiscrete(const Problem& problem);

/// Throws Error, naming the way on, if a network with cycles has a continuous model or β.
void checkModelSuitsCycles(const Problem& problem);

} // namespace trunkline
