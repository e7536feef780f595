#include "cycles/relaxation/end_rows.hpp"

#include "cycles/relaxation/fractions.hpp"

namespace trunkline::cycles {
namespace {

constexpr double kForkYield = 1;
constexpr double kLeastExcess = 0.02;
constexpr double kIdleRoom = 0.05;
/// Arcs and forks that are at 0 do not yield, so they count for less in a step's length.
constexpr double kIdleWeight = 0.5;

bool alwaysHolds(const EndRow& row) {
  return std::none_of(row.terms.begin(), row.terms.end(),
                      [](const EndRow::Term& term) { return term.factor > 0; });
}

} // namespace

double EndRow::excess(std::span<const double> built) const {
  double total = -limit;
  for (const auto& [arc, factor] : terms) total += factor * built[arc];
  return total;
}

EndRows::EndRows(const Region& region, const EndPrices& earlier, std::span<const double> built,
                 double usualPrice)
    : region_(region), arcs_(region.arcs()), mostForks_(*arcs_.maxEnds() - 2),
      forkPrice_(earlier.ofFork) {
  addPlaces();
  const auto isOfPlace = [&](const EndRow& row) {
    return row.number >= 0 && row.number < arcs_.nodeCount();
  };
  for (const EndRow& row : earlier.rows) {
    if (isOfPlace(row)) rows_[row.number].price = row.price;
  }
  std::erase_if(rows_, alwaysHolds);
  placeCount_ = sizeOf(rows_);
  if (mostForks_ > 0) {
    for (Row& row : rows_) {
      row.lastForks = positivePart(row.excess(built));
      row.forks.yield = kForkYield / usualPrice;
      row.forks.drift = row.lastForks - row.forks.yield * (forkPrice_ - row.price);
    }
  }
  for (EndRow row : earlier.rows) {
    std::erase_if(row.terms, [&](const EndRow::Term& term) { return !region.isOpen(term.arc); });
    if (!isOfPlace(row) && !alwaysHolds(row)) rows_.push_back({std::move(row)});
  }
  renew(built, {});
}

void EndRows::addPlaces() {
  for (int node = 0; node < arcs_.nodeCount(); ++node) rows_.push_back({{node}});
  for (int index = 0; index < arcs_.size(); ++index) {
    if (!region_.isOpen(index)) continue;
    const Arc& arc = arcs_[index];
    const int into = arcs_.placeOf(arc.head);
    if (arc.tail < 0) {
      rows_[into].terms.push_back({index, -2});
    } else if (arcs_.placeOf(arc.tail) != into) {
      rows_[into].terms.push_back({index, -1});
      rows_[arcs_.placeOf(arc.tail)].terms.push_back({index, 1});
    }
  }
}

/// That which enters a node at most once, or that of the set of an arc's two ends.
void EndRows::addRow(int number) {
  const int leaving = number - 2 * arcs_.nodeCount();
  Row& row = rows_.emplace_back(Row{{number, 0, leaving < 0 ? 1.0 : 0.0}});
  const int node = leaving < 0 ? number - arcs_.nodeCount() : arcs_[leaving].tail;
  if (leaving >= 0) row.terms.push_back({leaving, 1});
  for (int arc = arcs_.start(node); arc < arcs_.end(node); ++arc) {
    if (region_.isOpen(arc) && (leaving < 0 || arc != arcs_[leaving].twin))
      row.terms.push_back({arc, leaving < 0 ? 1.0F : -1.0F});
  }
}

void EndRows::renew(std::span<const double> built, std::vector<EndRow> loops) {
  const auto isIdle = [&](const Row& row) {
    return row.price == 0 && row.excess(built) < -kIdleRoom;
  };
  rows_.erase(std::remove_if(rows_.begin() + placeCount_, rows_.end(), isIdle), rows_.end());

  const int count = arcs_.nodeCount();
  std::vector<bool> isKnown(2 * count + arcs_.size());
  for (const Row& row : rows_) {
    if (row.number >= 0) isKnown[row.number] = true;
  }
  for (EndRow& loop : loops) rows_.push_back({std::move(loop)});
  const auto addIfBroken = [&](int number, double excess) {
    if (excess > kLeastExcess && !isKnown[number]) addRow(number);
  };
  const std::vector<double> presence = presenceOf(arcs_, built);
  for (int node = 0; node < count; ++node) addIfBroken(count + node, presence[node] - 1);
  for (int index = 0; index < arcs_.size(); ++index) {
    const Arc& arc = arcs_[index];
    if (arc.tail >= 0 && region_.isOpen(index))
      addIfBroken(2 * count + index, built[index] + built[arc.twin] - presence[arc.tail]);
  }
  termCount_ = 0;
  for (const Row& row : rows_) termCount_ += sizeOf(row.terms);
}

void EndRows::sweep(std::span<Variable> arcs) {
  for (Row& row : rows_) {
    double excess = -row.limit - positivePart(row.forks.drift);
    double curvature = row.forks.yield;
    for (const auto& [arc, factor] : row.terms) {
      const auto [drift, yield] = arcs[arc];
      excess += factor * positivePart(drift);
      curvature += factor * factor * yield * (drift > 0 ? 1 : kIdleWeight);
    }
    if (curvature == 0) continue;
    const double step = std::max(excess / curvature, -row.price);
    if (step == 0) continue;
    row.price += step;
    row.forks.drift += step * row.forks.yield;
    for (const auto& [arc, factor] : row.terms) arcs[arc].drift -= step * factor * arcs[arc].yield;
  }
  if (mostForks_ > 0 && placeCount_ > 0) keepForksWithinLimit();
}

void EndRows::keepForksWithinLimit() {
  constexpr double kIdleForkWeight = 0.1;
  const std::span<Row> places = std::span(rows_).first(placeCount_);
  double excess = -mostForks_;
  double curvature = 0;
  for (const Row& place : places) {
    excess += positivePart(place.forks.drift);
    curvature += place.forks.yield * (place.forks.drift > 0 ? 1 : kIdleForkWeight);
  }
  const double step = std::max(excess / curvature, -forkPrice_);
  forkPrice_ += step;
  for (Row& place : places) {
    place.forks.drift -= step * place.forks.yield;
    place.forks.recentre(place.lastForks, mostForks_ + 1);
  }
}

void EndRows::charge(std::span<double> reduced) const {
  for (const Row& row : rows_) {
    for (const auto& [arc, factor] : row.terms) reduced[arc] += factor * row.price;
  }
}

double EndRows::chargeForBound(std::span<double> reduced) const {
  double dearestFork = 0;
  double moved = 0;
  for (const Row& row : rows_) {
    if (row.limit > 0) continue;
    for (const auto& [arc, factor] : row.terms) reduced[arc] += factor * row.price;
    if (row.forks.yield > 0) dearestFork = std::max(dearestFork, row.price);
    moved += row.price * sizeOf(row.terms);
  }
  // Prices of both signs meet on an arc, so its rounding follows their sizes and not their sum.
  return mostForks_ * dearestFork + kRoundingSlack * moved;
}

EndPrices EndRows::prices() const {
  EndPrices prices{.ofFork = forkPrice_};
  for (const Row& row : rows_) {
    if (row.price > 0) prices.rows.push_back(row);
  }
  return prices;
}

} // namespace trunkline::cycles
