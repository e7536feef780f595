#include "cycles/relaxation/cut_program.hpp"

#include <algorithm>
#include <cmath>
#include <iterator>
#include <utility>

namespace trunkline::cycles {
namespace {

/// How far a variable moves in a step, for a reduced cost of its own size.
constexpr double kArcYield = 0.7;
constexpr double kRingYield = 2;
/// In usual prices of an edge.
constexpr double kWallPrice = 2;
/// In usual lengths.
constexpr double kStartArcSize = 3;
/// Most arcs of a cut are at 0 and do not yield, so it can take longer steps. At 0.5 they diverge.
constexpr double kCurvatureShare = 0.75;
/// The same for the two rows that hold all arcs.
constexpr double kIdleArcWeight = 0.1;
/// No variable needs to be above 1. The limit keeps a run of bad steps from growing without end.
constexpr double kMostValue = 2;
constexpr double kRoomToSpare = 0.05;
constexpr int kSweepsPerFullSweep = 3;
constexpr int kSweepsPerRepricing = 2;

} // namespace

CutProgram::CutProgram(const Region& region, const Rings& rings, const Goal& goal,
                       const WarmStart& start)
    : region_(region), rings_(rings), goal_(goal),
      rankPrices_(goal.bands, rings, start.rankPrices,
                  kWallPrice * goal.usualPrice * goal.usualLength),
      cuts_(handedDown(start.cuts, region, rings)), arcs_(region.arcs().size()),
      shares_(rings.size()), built_(arcs_.size()), paid_(shares_.size()),
      ringPrices_(shares_.size()), budgetPrice_(goal.budget < kInfinity ? start.budgetPrice : 0),
      startPrice_(region.root() < 0 ? start.startPrice : 0) {
  const Arcs& arcs = region.arcs();
  for (int node = 0; node < arcs.nodeCount(); ++node) {
    if (const int forced = region.forcedArcInto(node); forced >= 0) {
      built_[forced] = arcs_[forced].drift = 1;
      forcedLength_ += arcs[forced].length;
      continue;
    }
    for (int arc = arcs.start(node); arc < arcs.end(node); ++arc) {
      if (!region.isOpen(arc)) continue;
      const double length =
          arcs[arc].tail < 0 ? goal.usualLength * kStartArcSize : arcs[arc].length;
      arcs_[arc].yield = kArcYield / (goal.usualPrice * (length + goal.usualLength) / 2);
      built_[arc] = start.built[arc];
      freeArcs_.push_back(arc);
      if (arcs[arc].tail < 0) freeStarts_.push_back(arc);
    }
  }
  for (int ring = 0; ring < rings.size(); ++ring) {
    if (rings[ring].isHard()) continue;
    const double most = rankPrices_.mostFor(ring);
    // A ring that is too cheap to matter would only make the steps overflow.
    const bool isFree = most <= kEpsilon * goal.usualPrice * goal.usualLength;
    paid_[ring] = isFree ? 1 : 0;
    shares_[ring].yield = isFree ? 0 : kRingYield / (most);
  }
  std::erase_if(cuts_,
                [&](const Cut& cut) { return cut.ring >= 0 && shares_[cut.ring].yield == 0; });
  for (const Cut& cut : cuts_) {
    if (cut.ring >= 0) paid_[cut.ring] += positivePart(cut.need - coverOf(cut));
  }
  if (arcs.maxEnds())
    endRows_.emplace(region, start.endPrices, built_, goal.usualPrice * goal.usualLength);
  followCuts();
}

double CutProgram::coverOf(const Cut& cut) const {
  double cover = cut.ring < 0 ? 0 : paid_[cut.ring];
  for (const auto& [arc, share] : cut.crossings) cover += share * built_[arc];
  return cover;
}

void CutProgram::forgetIdleCuts() {
  std::erase_if(cuts_, [&](const Cut& cut) {
    return cut.price == 0 && coverOf(cut) > cut.need + kRoomToSpare;
  });
}

void CutProgram::renewCuts(std::vector<Cut> cuts, std::vector<EndRow> loops) {
  forgetIdleCuts();
  cuts_.insert(cuts_.end(), std::make_move_iterator(cuts.begin()),
               std::make_move_iterator(cuts.end()));
  if (endRows_) endRows_->renew(built_, std::move(loops));
  followCuts();
}

/// Sets up what depends on the list of cuts.
void CutProgram::followCuts() {
  std::vector<double> yields(shares_.size());
  std::vector<double> demands(shares_.size());
  cutRings_.clear();
  curvatures_.clear();
  crossingCount_ = 0;
  for (const Cut& cut : cuts_) {
    double curvature = 0;
    for (const auto& [arc, share] : cut.crossings) curvature += share * share * arcs_[arc].yield;
    curvatures_.push_back(curvature);
    crossingCount_ += sizeOf(cut.crossings) + 1;
    if (cut.ring < 0) continue;
    if (std::exchange(yields[cut.ring], shares_[cut.ring].yield) == 0)
      cutRings_.push_back(cut.ring);
    demands[cut.ring] += cut.price;
  }
  for (int ring = 0; ring < rings_.size(); ++ring) {
    if (yields[ring] == 0 && shares_[ring].yield > 0) paid_[ring] = 0;
  }
  for (const int ring : cutRings_) {
    ringPrices_[ring] = rankPrices_.priceOf(ring);
    shares_[ring].drift = paid_[ring] - yields[ring] * (ringPrices_[ring] - demands[ring]);
  }
  std::vector<double> reduced = reducedCosts({});
  if (endRows_) endRows_->charge(reduced);
  for (const int arc : freeArcs_) arcs_[arc].drift = built_[arc] - arcs_[arc].yield * reduced[arc];
  rankPrices_.follow(cutRings_, yields);
  work_ += 3 * crossingCount_;
}

/// By arc. The prices of each ring's cuts are scaled, if scales are given.
std::vector<double> CutProgram::reducedCosts(std::span<const double> ringScales) const {
  const Arcs& arcs = region_.arcs();
  std::vector<double> reduced(arcs.size());
  for (int arc = 0; arc < arcs.size(); ++arc) {
    reduced[arc] =
        arcs[arc].tail < 0 ? startPrice_ : (goal_.alpha + budgetPrice_) * arcs[arc].length;
  }
  for (const Cut& cut : cuts_) {
    if (cut.price == 0) continue;
    const double price =
        cut.price * (cut.ring < 0 || ringScales.empty() ? 1 : ringScales[cut.ring]);
    for (const auto& [arc, share] : cut.crossings) reduced[arc] -= share * price;
  }
  return reduced;
}

void CutProgram::sweep() {
  // Most cuts without a price stay so.
  const bool isThorough = sweeps_++ % kSweepsPerFullSweep == 0;
  for (int index = 0; index < sizeOf(cuts_); ++index) {
    if (isThorough || cuts_[index].price > 0) meet(cuts_[index], curvatures_[index]);
  }
  if (endRows_) {
    endRows_->sweep(arcs_);
    work_ += 2 * endRows_->termCount();
  }
  const Arcs& arcs = region_.arcs();
  if (goal_.budget < kInfinity) {
    keepWithin(
        freeArcs_, [&](int arc) { return arcs[arc].length; }, goal_.budget - forcedLength_,
        budgetPrice_);
  }
  keepWithin(
      freeStarts_, [](int) { return 1.0; }, 1, startPrice_);
  if (sweeps_ % kSweepsPerRepricing == 0) reprice();
  recentre();
  work_ += 2 * crossingCount_ + 3 * sizeOf(freeArcs_);
}

/// Moves the cut's price to where it is just met, or to 0.
void CutProgram::meet(Cut& cut, double curvature) {
  double cover = 0;
  for (const auto& [arc, share] : cut.crossings) cover += share * positivePart(arcs_[arc].drift);
  curvature *= kCurvatureShare;
  Variable none;
  Variable& paid = cut.ring < 0 ? none : shares_[cut.ring];
  const double lack = cut.need - cover;
  if (cut.price == 0 && lack <= positivePart(paid.drift)) return;
  // The ring's share bends at 0, and the step is the lesser of those for its two sides.
  double step = (lack - paid.drift) / (curvature + paid.yield);
  if (curvature > 0) step = std::min(step, lack / curvature);
  // No facility meets a cut without arcs or a ring, so any price is right.
  if (curvature + paid.yield == 0) step = cut.price + goal_.usualPrice * goal_.usualLength;
  step = std::max(step, -cut.price);
  cut.price += step;
  paid.drift += step * paid.yield;
  for (const auto& [arc, share] : cut.crossings)
    arcs_[arc].drift += step * share * arcs_[arc].yield;
}

/// A step of Newton's method on the price that keeps the sum of these arcs' sizes within the limit.
template <class Size>
void CutProgram::keepWithin(std::span<const int> arcs, Size sizeOfArc, double limit,
                            double& price) {
  double total = 0;
  double curvature = 0;
  for (const int arc : arcs) {
    const auto [drift, yield] = arcs_[arc];
    const double size = sizeOfArc(arc);
    total += size * positivePart(drift);
    curvature += size * size * yield * (drift > 0 ? 1 : kIdleArcWeight);
  }
  if (curvature == 0) return;
  const double step = std::max((total - limit) / curvature, -price);
  price += step;
  for (const int arc : arcs) arcs_[arc].drift -= step * sizeOfArc(arc) * arcs_[arc].yield;
}

void CutProgram::reprice() {
  std::vector<double> paid(paid_.size());
  for (const int ring : cutRings_) paid[ring] = positivePart(shares_[ring].drift);
  if (!rankPrices_.step(paid)) return;
  for (const int ring : cutRings_) {
    const double before = std::exchange(ringPrices_[ring], rankPrices_.priceOf(ring));
    shares_[ring].drift -= shares_[ring].yield * (ringPrices_[ring] - before);
  }
  work_ += 10 * sizeOf(cutRings_);
}

void CutProgram::recentre() {
  for (const int arc : freeArcs_) arcs_[arc].recentre(built_[arc], kMostValue);
  for (const int ring : cutRings_) shares_[ring].recentre(paid_[ring], kMostValue);
}

Penalties CutProgram::penalties() {
  const Arcs& arcs = region_.arcs();
  Penalties result{
      0, {}, std::vector<double>(arcs.nodeCount()), std::vector<double>(shares_.size())};

  // A ring's cuts may not ask more than its price.
  std::vector<double> scales(shares_.size());
  for (const Cut& cut : cuts_) {
    if (cut.ring >= 0) scales[cut.ring] += cut.price;
  }
  for (int ring = 0; ring < rings_.size(); ++ring) {
    if (rings_[ring].isHard()) continue;
    const double price = rankPrices_.priceOf(ring);
    result.rings[ring] = positivePart(price - scales[ring]);
    scales[ring] = scales[ring] > price ? price / scales[ring] : 1;
  }

  auto [gained, lost] = rankPrices_.base();
  for (const Cut& cut : cuts_)
    gained += cut.need * cut.price * (cut.ring < 0 ? 1 : scales[cut.ring]);
  lost += startPrice_;
  if (goal_.budget < kInfinity) lost += budgetPrice_ * goal_.budget;

  // Each node takes its cheapest arc in, if it must or that pays.
  result.arcs = reducedCosts(scales);
  if (endRows_) lost += endRows_->chargeForBound(result.arcs);
  for (int node = 0; node < arcs.nodeCount(); ++node) {
    double least = region_.isRequired(node) ? kInfinity : 0;
    for (int arc = arcs.start(node); arc < arcs.end(node); ++arc) {
      if (region_.isOpen(arc)) least = std::min(least, result.arcs[arc]);
    }
    for (int arc = arcs.start(node); arc < arcs.end(node); ++arc) result.arcs[arc] -= least;
    result.omissions[node] = positivePart(-least);
    (least > 0 ? gained : lost) += std::abs(least);
  }
  constexpr double kRoundingAllowance = 1e-12;
  result.bound =
      gained.value() * (1 - kRoundingAllowance) - lost.value() * (1 + kRoundingAllowance);
  if (!std::isfinite(result.bound)) result.bound = -kInfinity;
  work_ += 2 * crossingCount_ + rings_.size();
  return result;
}

WarmStart CutProgram::finish() && {
  forgetIdleCuts();
  return {std::move(cuts_),     {built_.begin(), built_.end()},
          rankPrices_.prices(), endRows_ ? endRows_->prices() : EndPrices{},
          budgetPrice_,         startPrice_};
}

} // namespace trunkline::cycles
