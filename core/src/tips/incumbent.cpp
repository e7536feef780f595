#include "tips/incumbent.hpp"

#include "rooted/trimming.hpp"
#include "tips/tidying.hpp"

#include <utility>

namespace trunkline::tips {
namespace {

Facility facilityOf(const Site& site, std::span<const double> built) {
  const SubtreeProblem& problem = site.problem();
  if (!problem.model().discrete) return tidied(problem.base(), site.facility(built));
  std::vector<int> vertices;
  for (int v = 1; v < site.size(); ++v) {
    if (built[v] > 0) vertices.push_back(site.origin(v));
  }
  return trimmedFacility(problem, problem.spanning(vertices));
}

} // namespace

bool Incumbent::fits(const Opening& opening, const Plan& plan) {
  const Site& site = opening.site();
  const double size = site.problem().model().budget + site.overlap();
  const double blur = (opening.isDiscrete() ? kRoundingSlack / 8 : 4 * kEpsilon) * size;
  const Tariff& tariff = opening.tariff();
  return opening.fitsEnds(plan) && (!tariff.isBudget() || lengthOf(plan) <= tariff.room + blur);
}

std::optional<std::vector<int>> Incumbent::offer(const Problem& problem, Facility facility) {
  Evaluation evaluation = evaluate(problem, facility);
  if (evaluation.value >= value_) return std::nullopt;
  value_ = evaluation.value;
  agenda_.offer(value_, [&problem, best = std::move(facility)] { return tidied(problem, best); });
  return std::move(evaluation.order);
}

bool Incumbent::offer(const Opening& opening, const Plan& plan) {
  if (!fits(opening, plan)) return false;
  double value = objective_.value(opening.costs(plan));
  if (value >= value_) return false;

  const Box& box = opening.box();
  const Model& model = box.site().problem().model();
  const std::vector<double> byPlace = opening.builtByPlace(plan);
  value += model.alpha * std::max(0.0, lengthOf(byPlace) - box.site().overlap());
  if (model.beta > 0) value += model.beta * box.diameterOf(byPlace);
  if (value >= value_) return false;

  std::vector<double> built(box.site().size());
  for (int place = 1; place < box.size(); ++place) built[box[place].vertex] = byPlace[place];
  value_ = value;
  agenda_.offer(value, [site = box.sharedSite(), best = std::move(built)] {
    return facilityOf(*site, best);
  });
  return true;
}

} // namespace trunkline::tips
