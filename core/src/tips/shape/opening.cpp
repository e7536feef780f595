#include "tips/shape/opening.hpp"

#include <algorithm>
#include <numeric>
#include <utility>

namespace trunkline::tips {
namespace {

constexpr double kMostStepsToWalk = 5e6;

} // namespace

Opening::Opening(Box box, double budget) : box_(std::move(box)) {
  placeCustomers(findStretches());
  setTariff(budget);
  areEndsFree_ = fitsEnds(whole());
}

/// Returns by place the stretch at or above it.
std::vector<int> Opening::findStretches() {
  std::vector<int> degrees(box_.size());
  std::vector<int> stretchAt(box_.size());
  for (int place = 1; place < box_.size(); ++place) {
    const Limits& limits = box_[place];
    if (limits.isEntered()) {
      ++degrees[place];
      ++degrees[limits.parent];
    }
    if (limits.built() == limits.high) continue;
    const int above = stretchAt[limits.parent];
    const double length = limits.high - limits.built();
    stretchAt[place] = size();
    stretches_.push_back({place, above, above, stretches_[above].level + 1,
                          stretches_[above].depth + length, length});
  }

  // No facility has more ends than the site has vertices.
  spareEnds_ = std::min(site().problem().model().maxEnds.value_or(site().size()), site().size());
  spareEnds_ = std::max(spareEnds_, 2) - 2;
  for (const int degree : degrees) spareEnds_ -= std::max(0, degree - 2);

  slots_.assign(size(), 1);
  std::vector<int> junctionAt(box_.size());
  for (int j = 1; j < size(); ++j) {
    if (parent(j) > 0) continue;
    const int place = limitsOf(j).isEntered() ? stretches_[j].place : limitsOf(j).parent;
    if (junctionAt[place] == 0) {
      junctionAt[place] = sizeOf(slots_);
      slots_.push_back(std::max(0, 2 - degrees[place]));
    }
    stretches_[j].junction = junctionAt[place];
  }
  return stretchAt;
}

void Opening::placeCustomers(const std::vector<int>& stretchAt) {
  const Site& where = site();
  std::vector<int> lowest(where.size()); // By vertex, the place at or above it.
  for (int place = 1; place < box_.size(); ++place) lowest[box_[place].vertex] = place;
  for (int v = 1; v < where.size(); ++v) {
    if (lowest[v] == 0) lowest[v] = lowest[where.parent(v)];
  }
  std::vector<int> tops(size());
  for (int j = 1; j < size(); ++j) tops[j] = parent(j) == 0 ? j : tops[parent(j)];

  const auto costAt = [&](int i, const Limits& limits, double along) {
    if (along == 0 && limits.vertex > 0) return where.cost(i, where.parent(limits.vertex));
    return where.cost(i, limits.vertex) + where.weight(i) * (where.length(limits.vertex) - along);
  };
  const int count = where.customerCount();
  anchors_.resize(count);
  floors_.resize(count);
  ceilings_.resize(count);
  std::vector<int> firsts(size() + 1);
  double steps = 0;
  for (int i = 0; i < count; ++i) {
    const int place = lowest[where.home(i)];
    ceilings_[i] = floors_[i] = costAt(i, box_[place], box_[place].high);
    const int j = stretchAt[place];
    if (j == 0) continue;
    const Limits& top = limitsOf(tops[j]);
    ceilings_[i] = std::max(floors_[i], costAt(i, top, top.built()));
    if (ceilings_[i] == floors_[i]) continue;
    anchors_[i] = j;
    ++firsts[j + 1];
    steps += stretches_[j].level;
  }
  isShallow_ = steps <= kMostStepsToWalk;
  std::partial_sum(firsts.begin(), firsts.end(), firsts.begin());
  doubtful_.resize(firsts.back());
  for (int i = 0; i < count; ++i) {
    if (anchors_[i] > 0) doubtful_[firsts[anchors_[i]]++] = i;
  }
}

void Opening::setTariff(double budget) {
  const Model& model = site().problem().model();
  const std::vector<double> byPlace = builtByPlace(Plan(size()));
  const double built = lengthOf(byPlace);
  if (model.type == ModelType::Tactical) {
    tariff_ = {0, 0, kInfinity, (site().overlap() - built) + budget};
  } else if (site().isInsideEdge()) {
    tariff_ = {0, 0, model.alpha, site().overlap() - built};
  } else {
    tariff_ = {model.alpha * built, model.alpha, model.alpha, 0};
  }
  if (model.beta == 0) return;
  // A tree with k ends is at most k/2 times as long as its diameter.
  const double halfOfEnds = model.maxEnds.value_or(site().size() + 1) / 2.0;
  builtDiameter_ = box_.diameterOf(byPlace);
  tariff_.fixed += model.beta * builtDiameter_;
  tariff_.most += model.beta / halfOfEnds;
  tariff_.room = std::max(0.0, halfOfEnds * builtDiameter_ - built);
}

bool Opening::fitsEnds(const Plan& plan) const {
  std::vector<int> left = slots_;
  int spare = spareEnds_;
  for (int j = 1; j < size(); ++j) {
    if (plan[j] > 0 && --left[stretches_[j].junction] < 0) --spare;
  }
  return spare >= 0;
}

std::vector<double> Opening::costs(const Plan& plan) const {
  std::vector<double> costs = floors_;
  if (site().problem().isLinear()) {
    std::vector<double> unbuilt(size());
    for (int j = 1; j < size(); ++j) unbuilt[j] = unbuilt[parent(j)] + (length(j) - plan[j]);
    for (const int i : doubtful_) costs[i] += site().weight(i) * unbuilt[anchors_[i]];
    return costs;
  }
  std::vector<int> firstUnbuilt(size());
  for (int j = 1; j < size(); ++j) {
    firstUnbuilt[j] = firstUnbuilt[parent(j)] > 0 || plan[j] > 0 ? firstUnbuilt[parent(j)] : j;
  }
  for (const int i : doubtful_) {
    if (const int j = firstUnbuilt[anchors_[i]]; j > 0) costs[i] = costFromTop(i, j);
  }
  return costs;
}

Plan Opening::whole() const {
  Plan plan(size());
  for (int j = 1; j < size(); ++j) plan[j] = length(j);
  return plan;
}

std::vector<double> Opening::builtByPlace(const Plan& plan) const {
  std::vector<double> built(box_.size());
  for (int place = 1; place < box_.size(); ++place) built[place] = box_[place].built();
  for (int j = 1; j < size(); ++j) {
    double& along = built[stretches_[j].place];
    along = plan[j] == length(j) ? limitsOf(j).high : std::min(limitsOf(j).high, along + plan[j]);
  }
  return built;
}

double lengthOf(const Plan& plan) {
  Sum length;
  for (const double part : plan) length += part;
  return length.value();
}

} // namespace trunkline::tips
