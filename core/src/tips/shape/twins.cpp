#include "tips/shape/twins.hpp"

#include <algorithm>
#include <span>

namespace trunkline::tips {

std::vector<int> twinsOf(const Opening& opening, int stretch) {
  const Site& site = opening.site();
  const auto isLast = [&](int j) { return j + 1 == opening.size() || opening.parent(j + 1) != j; };
  if (!isLast(stretch) || !site.problem().isLinear() || site.problem().model().beta > 0)
    return {stretch};

  std::vector<std::span<const int>> customers(opening.size());
  const std::vector<int>& doubtful = opening.doubtful();
  for (auto first = doubtful.begin(), last = first; first != doubtful.end(); first = last) {
    while (last != doubtful.end() && opening.anchor(*last) == opening.anchor(*first)) ++last;
    customers[opening.anchor(*first)] =
        std::span(doubtful).subspan(first - doubtful.begin(), last - first);
  }
  const auto payAlike = [&](int a, int b) {
    return site.weight(a) == site.weight(b) && opening.floors()[a] == opening.floors()[b];
  };
  const bool isEntered = opening.limitsOf(stretch).isEntered();
  const std::span<const int> own = customers[stretch];
  std::vector<int> twins;
  for (int j = 1; j < opening.size(); ++j) {
    const bool takesSameEnd =
        opening[j].junction == opening[stretch].junction || isEntered || opening.areEndsFree();
    if (isLast(j) && takesSameEnd && opening.parent(j) == opening.parent(stretch) &&
        opening.limitsOf(j).isEntered() == isEntered &&
        opening.length(j) == opening.length(stretch) &&
        std::equal(customers[j].begin(), customers[j].end(), own.begin(), own.end(), payAlike)) {
      twins.push_back(j);
    }
  }
  return twins;
}

} // namespace trunkline::tips
