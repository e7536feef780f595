#include "trunkline/problem.hpp"

#include "model/facility_geometry.hpp"
#include "model/ordered_median.hpp"
#include "model/rooted_tree.hpp"
#include "support/checks.hpp"
#include "support/numeric.hpp"

#include <algorithm>
#include <utility>

namespace trunkline {
namespace {

void checkModel(const Model& model, const Network& network) {
  if (!isAmount(model.budget)) rejectAmount("the budget");
  if (!isAmount(model.alpha)) rejectAmount("alpha");
  if (!isAmount(model.beta)) rejectAmount("beta");
  if (model.type == ModelType::Tactical && (model.alpha > 0 || model.beta > 0)) {
    rejectInput("alpha and beta belong to the strategic model");
  }
  if (model.maxEnds && *model.maxEnds < 2) rejectInput("maxEnds must be at least 2, for a path");
  if (model.root) checkOnNetwork(network, {{*model.root}, {}}, "the root");
}

void checkCost(const CostFunction& function, const std::string& name) {
  if (const auto* power = std::get_if<PowerCost>(&function)) {
    if (!isAmount(power->exponent) || power->exponent == 0) {
      rejectInput("the exponent of " + name + " must be a finite number above 0");
    }
  } else if (const auto* cover = std::get_if<CoverCost>(&function)) {
    if (!isAmount(cover->radius)) rejectAmount("the radius of " + name);
  } else if (const auto* piecewise = std::get_if<PiecewiseCost>(&function)) {
    const std::vector<CostPoint>& points = piecewise->points;
    if (points.empty()) rejectInput(name + " needs at least one point");
    for (int i = 0; i < sizeOf(points); ++i) {
      const auto [distance, cost] = points[i];
      if (!isAmount(distance) || !isAmount(cost)) {
        rejectAmount("each coordinate of " + numbered("point", i) + " of " + name);
      }
      if (i > 0 && (distance <= points[i - 1].distance || cost < points[i - 1].cost)) {
        rejectInput(numbered("point", i) + " of " + name +
                    " must be further than the one before it, and cost no less");
      }
    }
  }
}

/// Tells whether sets of nodes are connected by the edges between their own members.
class Cohesion {
public:
  /// The problem must outlive this object.
  explicit Cohesion(const Problem& problem)
      : network_(&problem.network()), lastSet_(network_->nodeCount(), -1) {
    if (!problem.hasCycles()) rooted_.emplace(problem.tree(), Point::atNode(0));
  }

  [[nodiscard]] bool isConnected(const std::vector<int>& nodes) {
    ++set_;
    for (const int node : nodes) lastSet_[node] = set_;
    return rooted_ ? hasOneTop(nodes) : isReachedFromFirst(nodes);
  }

private:
  /// On a tree, just one member has no parent in the set. This never scans a hub's edges.
  [[nodiscard]] bool hasOneTop(const std::vector<int>& nodes) const {
    int top = -1;
    for (const int node : nodes) {
      const int v = rooted_->vertexOf(node);
      if (v > 0 && lastSet_[rooted_->node(rooted_->parent(v))] == set_) continue;
      if (top >= 0 && top != v) return false;
      top = v;
    }
    return true;
  }

  [[nodiscard]] bool isReachedFromFirst(const std::vector<int>& nodes) {
    std::vector<int> reached{nodes.front()};
    lastSet_[nodes.front()] = -1;
    for (int next = 0; next < sizeOf(reached) && reached.size() < nodes.size(); ++next) {
      for (const Neighbour& neighbour : network_->neighbours(reached[next])) {
        if (std::exchange(lastSet_[neighbour.node], -1) == set_) reached.push_back(neighbour.node);
      }
    }
    return std::none_of(nodes.begin(), nodes.end(), [&](int v) { return lastSet_[v] == set_; });
  }

  const Network* network_;
  std::optional<RootedTree> rooted_;
  std::vector<int> lastSet_; ///< By node.
  int set_ = 0;
};

void checkGroups(const Problem& problem) {
  const std::vector<std::vector<int>>& groups = problem.demand().groups;
  if (groups.empty()) return;
  Cohesion cohesion(problem);
  for (int index = 0; index < sizeOf(groups); ++index) {
    const std::string name = numbered("customer", index);
    checkOnNetwork(problem.network(), {groups[index], {}}, name);
    if (groups[index].empty()) rejectInput(name + " has no nodes");
    if (!cohesion.isConnected(groups[index])) {
      rejectInput("the nodes of " + name + " are not connected");
    }
  }
}

void checkDemand(const Problem& problem) {
  const Demand& demand = problem.demand();
  const int count = demand.groups.empty() ? problem.network().nodeCount() : sizeOf(demand.groups);
  if (sizeOf(demand.weights) != count) rejectInput("there must be one weight for each customer");
  for (int i = 0; i < count; ++i) {
    if (!isAmount(demand.weights[i])) rejectAmount("the weight of " + numbered("customer", i));
  }
  if (sizeOf(demand.costs) > 1 && sizeOf(demand.costs) != count) {
    rejectInput("there must be one cost function for all, or one for each customer");
  }
  for (int i = 0; i < sizeOf(demand.costs); ++i) checkCost(demand.costs[i], numbered("cost", i));
  checkGroups(problem);
  checkOnNetwork(problem.network(), demand.existing, "the existing facility");
}

/// Leaves room for the sums and products that the solvers form.
void checkMagnitude(const Problem& problem) {
  constexpr double kLargest = 1e300;
  const double span = problem.network().totalLength();
  double total = 0;
  for (int i = 0; i < problem.customerCount(); ++i) {
    total += problem.cost(i, span) + problem.weights()[i];
  }
  const Model& model = problem.model();
  const double heaviest = *std::max_element(problem.lambda().begin(), problem.lambda().end());
  if (!(total * std::max(1.0, heaviest) + (model.alpha + model.beta) * span < kLargest)) {
    rejectInput("the costs are too large to compute with; use larger units for lengths or weights");
  }
}

} // namespace

Problem::Problem(Tree tree, Demand demand, const Objective& objective, Model model)
    : Problem(std::move(demand), objective, model, std::move(tree)) {}

Problem Problem::onNetwork(Network network, Demand demand, const Objective& objective,
                           Model model) {
  if (network.hasCycles()) return {std::move(demand), objective, model, std::move(network)};
  return {Tree(network.nodeCount(), network.edges()), std::move(demand), objective, model};
}

Problem::Problem(Demand demand, const Objective& objective, Model model, Ground ground)
    : ground_(std::move(ground)), demand_(std::move(demand)), model_(model) {
  checkDemand(*this);
  checkModel(model_, network());
  lambda_ = expandLambda(objective, sizeOf(demand_.weights));
  lambdaRises_ = rises(lambda_);
  checkMagnitude(*this);
}

const Tree& Problem::tree() const {
  if (const Tree* tree = std::get_if<Tree>(&ground_)) return *tree;
  throw Error(ErrorCode::MethodNotApplicable, "This needs a tree, and the network has cycles. "
                                              "Take a spanning tree of it.");
}

bool Problem::hasExtensions() const {
  return model_.beta > 0 || !demand_.groups.empty() || !demand_.costs.empty() ||
         demand_.existing != Facility{};
}

double Problem::cost(int customer, double distance) const {
  const std::vector<CostFunction>& costs = demand_.costs;
  const double weight = demand_.weights[customer];
  if (costs.empty()) return weight * distance;
  return weight * costAt(costs[costs.size() == 1 ? 0 : customer], distance);
}

Problem Problem::withModel(const Model& model) const {
  return {demand_, General{lambda_}, model, ground_};
}

void checkExtensionsAreDiscrete(const Problem& problem) {
  if (problem.model().discrete || !problem.hasExtensions()) return;
  const Demand& demand = problem.demand();
  const char* extension = problem.model().beta > 0 ? "a price on the diameter (beta)"
                          : !demand.groups.empty() ? "group customers"
                          : !demand.costs.empty()  ? "cost functions"
                                                   : "existing facilities";
  throw Error(ErrorCode::MethodNotApplicable, std::string("Continuous models cannot have ") +
                                                  extension + ". Switch to a discrete model.");
}

void checkModelSuitsCycles(const Problem& problem) {
  if (!problem.hasCycles()) return;
  if (!problem.model().discrete) {
    throw Error(ErrorCode::MethodNotApplicable,
                "On a network with cycles the facility is made of whole edges. Switch to a "
                "discrete model, or take a spanning tree of the network.");
  }
  if (problem.model().beta > 0) {
    throw Error(ErrorCode::MethodNotApplicable,
                "A network with cycles cannot have a price on the diameter (beta). Set beta to 0, "
                "or take a spanning tree of the network.");
  }
}

} // namespace trunkline
