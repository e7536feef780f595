#include "marshal.hpp"
#include "trunkline/error.hpp"
#include "typed_arrays.hpp"

#include <string>

namespace trunkline::bindings {
namespace {

/// As COST_KINDS in wasm/src/solver/to-core.ts.
enum class CostKind { Distance, Power, Cover, Piecewise };

template <typename Number>
std::vector<std::vector<Number>> readRows(const val& source) {
  const auto offsets = toVector<int>(source["offsets"]);
  const auto values = toVector<Number>(source["values"]);
  std::vector<std::vector<Number>> rows(offsets.size() - 1);
  for (std::size_t i = 0; i < rows.size(); ++i) {
    rows[i].assign(values.begin() + offsets[i], values.begin() + offsets[i + 1]);
  }
  return rows;
}

std::vector<Edge> readEdges(const val& network) {
  const auto from = toVector<int>(network["from"]);
  const auto to = toVector<int>(network["to"]);
  const auto lengths = toVector<double>(network["lengths"]);
  std::vector<Edge> edges(lengths.size());
  for (std::size_t j = 0; j < edges.size(); ++j) edges[j] = {from[j], to[j], lengths[j]};
  return edges;
}

CostFunction makeCost(CostKind kind, const std::vector<double>& parameters) {
  if (kind == CostKind::Distance) return DistanceCost{};
  if (kind == CostKind::Power) return PowerCost{parameters.at(0)};
  if (kind == CostKind::Cover) return CoverCost{parameters.at(0)};
  PiecewiseCost cost;
  for (std::size_t i = 0; i + 1 < parameters.size(); i += 2) {
    cost.points.push_back({parameters[i], parameters[i + 1]});
  }
  return cost;
}

Demand readDemand(const val& demand) {
  const auto kinds = toVector<int>(demand["costKinds"]);
  const auto parameters = readRows<double>(demand["costParameters"]);
  std::vector<CostFunction> costs(kinds.size());
  for (std::size_t i = 0; i < kinds.size(); ++i) {
    costs[i] = makeCost(static_cast<CostKind>(kinds[i]), parameters[i]);
  }
  return {.weights = toVector<double>(demand["weights"]),
          .groups = readRows<int>(demand["groups"]),
          .costs = std::move(costs),
          .existing = readFacility(demand["existing"])};
}

Objective readObjective(const val& objective) {
  const auto type = objective["type"].as<std::string>();
  if (type == "median") return Median{};
  if (type == "center") return Center{};
  if (type == "k-centrum") return KCentrum{objective["k"].as<int>()};
  if (type == "centdian") return Centdian{objective["gamma"].as<double>()};
  if (type == "two-level") {
    return TwoLevel{objective["k"].as<int>(), objective["a"].as<double>(),
                    objective["b"].as<double>()};
  }
  if (type == "linear") return Linear{};
  if (type == "custom") return Custom{toVector<double>(objective["lambda"])};
  if (type == "trimmed") return Trimmed{objective["skip"].as<int>(), objective["k"].as<int>()};
  if (type == "general") return General{toVector<double>(objective["lambda"])};
  throw Error(ErrorCode::InvalidInput, "There is no objective \"" + type + "\".");
}

std::optional<int> readOptionalInt(const val& number) {
  return number.isUndefined() ? std::nullopt : std::optional(number.as<int>());
}

Model readModel(const val& model) {
  const bool isTactical = model["type"].as<std::string>() == "tactical";
  return {.type = isTactical ? ModelType::Tactical : ModelType::Strategic,
          .discrete = model["discrete"].as<bool>(),
          .root = readOptionalInt(model["root"]),
          .budget = model["budget"].as<double>(),
          .alpha = model["alpha"].as<double>(),
          .beta = model["beta"].as<double>(),
          .maxEnds = readOptionalInt(model["maxEnds"])};
}

} // namespace

Facility readFacility(const val& facility) {
  const auto edges = toVector<int>(facility["edges"]);
  const auto starts = toVector<double>(facility["starts"]);
  const auto ends = toVector<double>(facility["ends"]);
  std::vector<Segment> segments(edges.size());
  for (std::size_t i = 0; i < edges.size(); ++i) segments[i] = {edges[i], starts[i], ends[i]};
  return {toVector<int>(facility["nodes"]), std::move(segments)};
}

Problem readProblem(const val& problem) {
  const int nodeCount = problem["network"]["nodeCount"].as<int>();
  std::vector<Edge> edges = readEdges(problem["network"]);
  Demand demand = readDemand(problem["demand"]);
  const Objective objective = readObjective(problem["objective"]);
  const Model model = readModel(problem["model"]);
  // Whether cycles are allowed is the format's business, and has been checked.
  if (std::ssize(edges) < nodeCount) {
    return {Tree(nodeCount, std::move(edges)), std::move(demand), objective, model};
  }
  return Problem::onNetwork({nodeCount, std::move(edges)}, std::move(demand), objective, model);
}

} // namespace trunkline::bindings
