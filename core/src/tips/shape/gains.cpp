#include "tips/shape/gains.hpp"

namespace trunkline::tips {

double Gains::at(int j, double along) const {
  Knot last;
  for (const Knot& knot : of(j)) {
    if (knot.along > along) {
      return last.gain + (knot.gain - last.gain) * (along - last.along) / (knot.along - last.along);
    }
    last = knot;
  }
  return last.gain;
}

Gains straightGains(const Opening& opening, double floor, std::span<const double> losses) {
  Gains gains;
  Sum total(floor);
  for (int j = 1; j < opening.size(); ++j) {
    total += losses[j];
    gains.knots.push_back({opening.length(j), losses[j]});
    gains.firsts.push_back(j);
  }
  gains.start = total.value() * (1 - kSumError);
  return gains;
}

std::vector<double> lossesAtPrices(const Opening& opening, std::span<const double> mu) {
  if (!opening.site().problem().isLinear()) {
    return lossesByWalking(opening, [&](int i, double cost) { return mu[i] * cost; });
  }
  std::vector<double> losses(opening.size());
  for (const int i : opening.doubtful()) {
    losses[opening.anchor(i)] += mu[i] * opening.site().weight(i);
  }
  for (int j = opening.size() - 1; j > 0; --j) {
    losses[opening.parent(j)] += losses[j];
    losses[j] *= opening.length(j);
  }
  losses[0] = 0;
  return losses;
}

} // namespace trunkline::tips
