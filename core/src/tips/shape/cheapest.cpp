#include "tips/shape/cheapest.hpp"

#include "tips/shape/profits.hpp"

#include <algorithm>
#include <optional>
#include <utility>

namespace trunkline::tips {
namespace {

constexpr int kMostPrices = 60;
/// A guess is usually near, so the second price lies this close to it.
constexpr double kSecondStep = 1.15;

} // namespace

void Relaxed::keepBelow(double cutoff, const Opening& opening, Box& box) const {
  if (bound == -kInfinity) return;
  Profits profits(opening, gains);
  profits.setPrice(price);
  profits.keepWithin(cutoff - bound, box);
}

Relaxed cheapest(const Opening& opening, Gains gains, double guess, double precision) {
  Relaxed best{.gains = std::move(gains)};
  const auto [fixed, least, most, room] = opening.tariff();
  const auto valueAt = [&, fixedCost = fixed, base = least, free = room](double price,
                                                                         double profit) {
    const double credit = (price - base) * free;
    return best.gains.start + fixedCost - profit - credit -
           kSumError * (fixedCost + std::abs(credit));
  };
  Profits profits(opening, best.gains);
  Profits::Choice shorter{Plan(opening.size())};
  std::optional<Profits::Choice> longer;
  double price = room < 0 ? most : std::clamp(guess, least, most);
  for (int step = 0; step < kMostPrices; ++step) {
    profits.setPrice(price);
    if (const double bound = valueAt(price, profits.bound()); bound > best.bound) {
      best.bound = bound;
      best.price = price;
    }
    Profits::Choice choice = profits.choose();
    const bool isLong = choice.length > room;
    if (price == (isLong ? most : least)) {
      best.mixture = {{1, std::move(choice.plan)}};
      return best;
    }
    const double length = choice.length;
    const bool isKnown = step > 1 && length == (isLong && longer ? *longer : shorter).length;
    (isLong ? longer.emplace() : shorter) = std::move(choice);
    if (step == 0 && price > 0) {
      price = std::clamp(isLong ? price * kSecondStep : price / kSecondStep, least, most);
    } else if (!longer) {
      price = least;
    } else {
      const double even = (longer->gain - shorter.gain) / (longer->length - shorter.length);
      if (price == std::clamp(even, least, most)) break;
      price = std::clamp(even, least, most);
      const double hope = valueAt(price, shorter.gain - price * shorter.length);
      if (least < price && price < most && (isKnown || hope - best.bound <= precision)) break;
    }
  }
  const double share = longer ? (room - shorter.length) / (longer->length - shorter.length) : 0;
  best.mixture = {{1 - share, std::move(shorter.plan)}};
  if (share > 0) best.mixture.push_back({share, std::move(longer->plan)});
  return best;
}

} // namespace trunkline::tips
