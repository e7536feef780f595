#include "trunkline/model_text.hpp"

#include "export/cost_rows.hpp"
#include "export/flow_rows.hpp"
#include "export/labels.hpp"
#include "export/scaling.hpp"
#include "export/writers.hpp"
#include "model/lambda_bands.hpp"
#include "support/checks.hpp"
#include "support/numeric.hpp"
#include "trunkline/solve.hpp"

#include <algorithm>
#include <cstdint>
#include <span>
#include <utility>

namespace trunkline {
namespace {

/// Some tens of megabytes of text, which a browser can still hold.
constexpr std::int64_t kMostTerms = 2'000'000;

constexpr std::int64_t kTermsPerNode = 20;
constexpr std::int64_t kTermsPerRankRow = 4;
constexpr std::int64_t kTermsPerRise = 7;

std::int64_t termsPerNode(const Model& model) { return kTermsPerNode * (model.maxEnds ? 2 : 1); }

/// For each customer, to rank the costs of this many.
std::int64_t rankTermsOf(const Problem& problem, std::int64_t customers) {
  std::int64_t terms = 0;
  int skip = 0;
  for (const LambdaBand& band : bandsOf(std::span(problem.lambda()).first(customers))) {
    terms += kTermsPerRankRow + (std::exchange(skip, band.skip) < band.skip ? kTermsPerRise : 0);
  }
  return terms;
}

void checkTerms(std::int64_t terms, const std::string& advice) {
  if (terms <= kMostTerms) return;
  throw Error(ErrorCode::TooLarge, "The model is too large to export: it could have " +
                                       std::to_string(terms) + " terms, and the limit is " +
                                       std::to_string(kMostTerms) + ". " + advice);
}

void addTreeModel(NamedProgram& program, const Problem& problem,
                  const std::vector<std::string>& labels) {
  const int n = problem.tree().nodeCount();
  const std::int64_t termsPerCustomer =
      rankTermsOf(problem, problem.customerCount()) + (needsCostsByEdge(problem) ? n : 0);
  checkTerms(termsPerNode(problem.model()) * n + termsPerCustomer * problem.customerCount(),
             "Use a smaller tree, fewer different values of lambda, or no extensions.");

  const RootedTree tree(problem.tree(), Point::atNode(problem.model().root.value_or(0)));
  addTransportCost(program, problem, tree, labels, addFacility(program, problem, tree, labels));
}

void addNetworkModel(NamedProgram& program, const Problem& problem,
                     const std::vector<std::string>& labels) {
  constexpr std::int64_t kTermsPerFlow = 4; // For each arc and each node.
  UsefulArcs useful = usefulArcsOf(problem);
  const std::int64_t size = sizeOf(useful.nodes) + sizeOf(useful.arcs);
  const std::vector<double>& weights = problem.weights();
  const std::int64_t payers = sizeOf(weights) - std::count(weights.begin(), weights.end(), 0.0);
  checkTerms(termsPerNode(problem.model()) * size +
                 (kTermsPerFlow * size + rankTermsOf(problem, payers)) * payers,
             "With cycles each customer needs a flow on every edge. Use fewer customers, a part of "
             "the network, or a spanning tree of it.");

  addFlowCost(program, problem, addArborescence(program, problem, std::move(useful), labels),
              labels);
}

std::vector<std::string> idsOf(const Network& network, const ModelNames& names) {
  if (sizeOf(names.nodes) == network.nodeCount()) return names.nodes;
  if (!names.nodes.empty()) rejectInput("there must be one name for each node");
  std::vector<std::string> ids(network.nodeCount());
  for (int node = 0; node < sizeOf(ids); ++node) ids[node] = std::to_string(node);
  return ids;
}

std::vector<std::string> headingOf(const Problem& problem, const std::string& title,
                                   const std::vector<std::string>& labels) {
  const Model& model = problem.model();
  std::vector<std::string> lines;
  if (!title.empty()) lines.push_back("Title: " + title);
  lines.push_back(std::string("The ") + (model.discrete ? "discrete " : "continuous ") +
                  (problem.isTactical() ? "tactical" : "strategic") +
                  " ordered median subtree problem, written by Trunkline.");
  lines.push_back(std::string("It minimises the ordered median of the customers' costs") +
                  (problem.isTactical() ? "" : " + alpha * length") +
                  (model.beta > 0 ? " + beta * diameter." : "."));
  if (model.root) lines.push_back("The facility holds the node " + labels[*model.root] + ".");
  if (model.maxEnds) {
    lines.push_back("The facility has at most " + std::to_string(*model.maxEnds) + " ends.");
  }
  if (problem.lambdaRises()) {
    lines.emplace_back("Lambda rises, and weighs the costs from the largest down.");
  }
  if (!model.discrete) {
    lines.emplace_back(
        "The built parts of a solution may lie apart; a connected facility is as good.");
  }
  if (problem.hasCycles()) {
    lines.insert(
        lines.end(),
        {"The network has cycles. Left out is what no optimum needs: all but the shortest of "
         "parallel",
         "edges, dead ends where nobody lives, and what a budget cannot reach.",
         "Built edges that lie apart from the start serve nobody, and are no part of the facility.",
         "serve_C.A serves the customer C at the node A, and flow_C.A.B is its flow from A to B."});
  }
  lines.emplace_back("Every variable is at least 0.");
  return lines;
}

} // namespace

std::string modelText(const Problem& problem, ModelFormat format, const ModelNames& names) {
  checkApplies(problem, Method::Auto);
  const std::vector<std::string> ids = idsOf(problem.network(), names);
  const std::vector<std::string> labels = safeLabels(ids);

  NamedProgram program;
  program.heading = headingOf(problem, names.title, labels);
  problem.hasCycles() ? addNetworkModel(program, problem, labels)
                      : addTreeModel(program, problem, labels);
  scale(program);
  for (int node = 0; node < sizeOf(ids); ++node) {
    if (labels[node] == ids[node]) continue;
    program.heading.push_back("Node " + labels[node] + " is: " + ids[node]);
  }
  return format == ModelFormat::LpSolve ? inLpSolveFormat(program) : inCplexFormat(program);
}

} // namespace trunkline
