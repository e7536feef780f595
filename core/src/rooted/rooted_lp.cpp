#include "rooted/rooted_lp.hpp"

#include "support/market_price.hpp"

#include <algorithm>
#include <utility>

namespace trunkline {
namespace {

/// Keeps the limits that only serve scaling well away from the optimum.
constexpr double kHeadroom = 2;

} // namespace

RootedLp::RootedLp(const RootedProblem& rooted, std::vector<Drop> drops, double knownValue)
    : rooted_(&rooted), drops_(std::move(drops)), knownValue_(knownValue),
      costUnit_(knownValue / rooted.lambda().front()), edges_(rooted.tree().size()) {
  chooseUnits();
  addDistances();
  if (rooted.isTactical()) addBudget();
  addOrderedMedian();
}

void RootedLp::chooseUnits() {
  const RootedTree& tree = rooted_->tree();
  std::vector<double> heaviestBelow(tree.size());
  for (const auto& [vertex, weight] : rooted_->customers()) heaviestBelow[vertex] = weight;
  Sum spare(rooted_->budget());
  for (int v = tree.size() - 1; v > 0; --v) {
    heaviestBelow[tree.parent(v)] = std::max(heaviestBelow[tree.parent(v)], heaviestBelow[v]);
    EdgeScale& edge = edges_[v];
    edge.widestGap = tree.length(v);
    if (heaviestBelow[v] == 0) continue;
    const double furthest = kHeadroom * costUnit_ / heaviestBelow[v];
    edge.distanceUnit = std::min(tree.depth(v), furthest);
    edge.range = edge.widestGap = std::min(tree.length(v), furthest);
    spare += -tree.length(v);
    spare += edge.widestGap;
  }
  if (!rooted_->isTactical()) return;
  spareBudget_ = std::max(0.0, spare.value());
  for (EdgeScale& edge : edges_) edge.range = std::min(edge.range, spareBudget_);
}

void RootedLp::addDistances() {
  const RootedTree& tree = rooted_->tree();
  const std::vector<double> mostDemand =
      rooted_->demandBelow(std::vector(rooted_->customers().size(), rooted_->lambda().front()));
  for (int v = 1; v < tree.size(); ++v) {
    EdgeScale& edge = edges_[v];
    const double unit = edge.distanceUnit;
    if (unit == 0) continue;
    edge.distanceVariable = program_.add({});
    LinearProgram::Row row{
        {{edge.distanceVariable, 1}}, edge.widestGap / unit, edge.widestGap / unit};
    if (const EdgeScale& above = edges_[tree.parent(v)]; above.distanceUnit > 0) {
      row.terms.push_back({above.distanceVariable, -above.distanceUnit / unit});
    }
    if (edge.range > 0) {
      // Any price above all demand has the same effect.
      const double price = std::min(rooted_->alpha(), kHeadroom * mostDemand[v]);
      edge.buildVariable = program_.add({.upper = 1, .cost = price * edge.range / knownValue_});
      row.terms.push_back({edge.buildVariable, edge.range / unit});
    }
    program_.rows.push_back(std::move(row));
  }
}

void RootedLp::addBudget() {
  LinearProgram::Row row{{}, -kInfinity, 1};
  for (const EdgeScale& edge : edges_) {
    if (edge.range > 0) row.terms.push_back({edge.buildVariable, edge.range / spareBudget_});
  }
  if (!row.terms.empty()) program_.rows.push_back(std::move(row));
}

void RootedLp::addOrderedMedian() {
  const std::vector<Customer>& customers = rooted_->customers();
  for (int i = 0; i < sizeOf(customers); ++i) {
    if (edges_[customers[i].vertex].distanceUnit > 0) travellers_.push_back(i);
  }
  firstExcessRow_ = sizeOf(program_.rows);
  for (const auto& [k, size] : drops_) {
    const double share = size / rooted_->lambda().front();
    const int threshold = program_.add({.cost = k * share});
    thresholdVariables_.push_back(threshold);
    for (const int i : travellers_) {
      const EdgeScale& edge = edges_[customers[i].vertex];
      const double weight = customers[i].weight * edge.distanceUnit / costUnit_;
      const int excess = program_.add({.cost = share});
      program_.rows.push_back({{{excess, 1}, {threshold, 1}, {edge.distanceVariable, -weight}}, 0});
    }
  }
}

std::vector<double> RootedLp::built(const LpSolution& solution) const {
  std::vector<double> built(edges_.size());
  Sum spent;
  for (int v = 1; v < sizeOf(built); ++v) {
    if (edges_[v].range == 0) continue;
    built[v] = edges_[v].range * std::clamp(solution.values[edges_[v].buildVariable], 0.0, 1.0);
    spent += built[v];
  }
  const bool isOverspent = rooted_->isTactical() && spent.value() > spareBudget_;
  for (int v = 1; v < sizeOf(built); ++v) {
    if (isOverspent) built[v] *= spareBudget_ / spent.value();
    const double length = rooted_->tree().length(v);
    const double gap = edges_[v].widestGap;
    built[v] = gap == length ? built[v] : length - (gap - built[v]);
  }
  return built;
}

std::vector<double> RootedLp::thresholds(const LpSolution& solution) const {
  std::vector<double> thresholds;
  for (const int variable : thresholdVariables_) {
    thresholds.push_back(std::max(0.0, solution.values[variable]) * costUnit_);
  }
  return thresholds;
}

Prices RootedLp::prices(const LpSolution& solution) const {
  // Each drop may give a customer at most its size, and all of them at most k times that.
  Prices prices{std::vector<double>(rooted_->customers().size()), rooted_->alpha()};
  std::vector<double> parts(travellers_.size());
  int row = firstExcessRow_;
  for (const auto& [k, size] : drops_) {
    Sum total;
    for (double& part : parts) {
      part = std::clamp(solution.duals[row++] * rooted_->lambda().front(), 0.0, size);
      total += part;
    }
    const double shrink = total.value() > k * size ? k * size / total.value() : 1;
    for (int i = 0; i < sizeOf(parts); ++i) prices.mu[travellers_[i]] += shrink * parts[i];
  }
  if (rooted_->isTactical()) {
    const std::vector<double> demand = rooted_->demandBelow(prices.mu);
    std::vector<Bid> bids;
    for (int v = 1; v < sizeOf(edges_); ++v) bids.push_back({demand[v], edges_[v].widestGap});
    prices.alpha = marketPrice(bids, spareBudget_);
  }
  return prices;
}

double RootedLp::bound(const Prices& prices) const {
  // A facility with a wider gap costs more than the known one. Leaving those out keeps an error in
  // a heavy customer's μ from being multiplied by the whole length of an edge.
  const std::vector<double> demand = rooted_->demandBelow(prices.mu);
  Sum walked;
  Sum paidLength(-rooted_->budget());
  for (int v = 1; v < sizeOf(edges_); ++v) {
    const double gap = demand[v] < prices.alpha ? edges_[v].widestGap : 0;
    walked += gap * demand[v];
    paidLength += rooted_->tree().length(v);
    paidLength += -gap;
  }
  return std::min(knownValue_, walked.value() + prices.alpha * paidLength.value());
}

} // namespace trunkline
