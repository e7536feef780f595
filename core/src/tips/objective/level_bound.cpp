#include "tips/objective/level_bound.hpp"

#include "lp/dense_simplex.hpp"
#include "tips/objective/band_charges.hpp"

#include <algorithm>
#include <numeric>
#include <optional>
#include <utility>

namespace trunkline::tips {
namespace {

constexpr int kMostCuts = 16;
constexpr double kSmoothing = 0.5;
/// In gaps between the floor and the cutoff.
constexpr double kHighestToll = 20;

/// The most that any rates can give, as far as the plans so far tell. Each rate rises from its
/// least in steps, over which its constant falls evenly; the last variable is the sum of charges.
class RateProgram {
public:
  /// By rate, its lines. No charge can be above `scale`.
  RateProgram(const std::vector<std::vector<Line>>& lines, double scale)
      : lines_(lines), scale_(scale), program_(programOf(lines, scale)) {}

  void addPlan(std::span<const double> usage, double lengthCost) {
    std::vector<double> row;
    double atLeastRates = lengthCost;
    forEachStep([&](int index, const Line& low, const Line& high) {
      row.push_back(usage[index] * (high.slope - low.slope) / scale_);
    });
    row.push_back(-1);
    for (int index = 0; index < sizeOf(lines_); ++index)
      atLeastRates += usage[index] * lines_[index].front().slope;
    program_.addRow(row, -atLeastRates / scale_);
  }

  /// Sets the best rates, and returns what they give.
  std::optional<double> solve(std::vector<double>& rates) {
    if (!program_.solve()) return std::nullopt;
    const std::vector<double> steps = program_.values();
    double value = steps.back() * scale_;
    for (int index = 0; index < sizeOf(lines_); ++index) {
      rates[index] = lines_[index].front().slope;
      value += lines_[index].front().constant;
    }
    auto step = steps.begin();
    forEachStep([&](int index, const Line& low, const Line& high) {
      rates[index] += *step * (high.slope - low.slope);
      value += *step++ * (high.constant - low.constant);
    });
    return value;
  }

  [[nodiscard]] std::vector<double> planWeights() const { return program_.duals(); }

private:
  template <class Visit>
  void forEachStep(Visit visit) const {
    for (int index = 0; index < sizeOf(lines_); ++index) {
      for (int step = 1; step < sizeOf(lines_[index]); ++step)
        visit(index, lines_[index][step - 1], lines_[index][step]);
    }
  }

  [[nodiscard]] static DenseSimplex programOf(const std::vector<std::vector<Line>>& lines,
                                              double scale) {
    std::vector<double> costs;
    for (const std::vector<Line>& own : lines) {
      for (int step = 1; step < sizeOf(own); ++step)
        costs.push_back((own[step - 1].constant - own[step].constant) / scale);
    }
    costs.push_back(-1);
    std::vector<double> uppers(costs.size(), 1);
    uppers.back() = 2;
    return {std::move(costs), std::move(uppers)};
  }

  const std::vector<std::vector<Line>>& lines_;
  double scale_;
  DenseSimplex program_;
};

class LevelSearch {
public:
  LevelSearch(const Opening& opening, const Levels& levels, const LambdaTable& table,
              const Target& target)
      : opening_(opening), levels_(levels), table_(table), target_(target),
        bands_(slopeBands(levels, table)), charges_(opening, bands_, levels.gate().cost) {
    for (const SlopeBand& band : bands_) lines_.push_back(band.lines);
    lines_.push_back({{}});
    if (levels.gate().cost == kInfinity) return;
    const double toll = kHighestToll * (target.cutoff - floor());
    lines_.back().push_back({toll, -toll * levels.gate().allowed});
  }

  LevelBound run(const Slopes& earlier, double price) && {
    best_.price = price;
    Mixture mixture = tryRates(firstRates(earlier));
    const auto hasChoice = [](const std::vector<Line>& lines) { return lines.size() > 1; };
    if (best_.bound < target_.cutoff && std::any_of(lines_.begin(), lines_.end(), hasChoice))
      mixture = improve(std::move(mixture));
    best_.mixture = std::move(mixture);

    const std::size_t count = levels_.all().size();
    LevelBound result{std::move(best_), {{}, bestRates_}, std::vector<double>(count), {}};
    for (int index = 0; index < sizeOf(bands_); ++index) {
      result.slopes.starts.push_back(bands_[index].from);
      constantOf(bands_[index], bestRates_[index], levels_, table_, result.heights);
      result.rates.resize(bands_[index].end, bestRates_[index]);
    }
    return result;
  }

private:
  [[nodiscard]] double floor() const { return levels_.floor() + opening_.tariff().fixed; }

  [[nodiscard]] std::vector<double> firstRates(const Slopes& earlier) const {
    std::vector<double> rates;
    for (const SlopeBand& band : bands_) {
      const double middle = (band.from + levels_.all()[band.end - 1].to) / 2;
      const auto after = std::upper_bound(earlier.starts.begin(), earlier.starts.end(), middle);
      rates.push_back(earlier.starts.empty() ? band.chord
                                             : earlier.rates[after - earlier.starts.begin() - 1]);
    }
    rates.push_back(earlier.rates.empty() ? 0 : earlier.rates.back());
    for (int index = 0; index < sizeOf(rates); ++index) {
      rates[index] =
          std::clamp(rates[index], lines_[index].front().slope, lines_[index].back().slope);
    }
    return rates;
  }

  Mixture tryRates(const std::vector<double>& rates) {
    Sum base(-rates.back() * levels_.gate().allowed * (1 + kSumError));
    for (int index = 0; index < sizeOf(bands_); ++index) {
      base += lines_[index].size() == 1 ? lines_[index][0].constant
                                        : constantOf(bands_[index], rates[index], levels_, table_);
    }
    Relaxed found = cheapest(opening_, charges_.gainsAt(rates, base.value()), best_.price,
                             target_.precisionAbove(std::max(floor(), best_.bound)));
    Mixture mixture = std::move(found.mixture);
    if (found.bound > best_.bound || bestRates_.empty()) {
      best_ = std::move(found);
      bestRates_ = rates;
    }
    return mixture;
  }

  [[nodiscard]] std::vector<double> usageOf(const Mixture& mixture) const {
    std::vector<double> usage(lines_.size());
    for (const auto& [share, plan] : mixture) charges_.addUsage(plan, share, usage);
    return usage;
  }

  Mixture improve(Mixture first) {
    std::vector<double> usage = usageOf(first);
    double scale = lengthCostOf(opening_, first);
    for (int index = 0; index < sizeOf(lines_); ++index)
      scale += usage[index] * lines_[index].back().slope;
    RateProgram program(lines_, std::max(scale, target_.cutoff - floor()));
    std::vector<Mixture> mixtures{std::move(first)};
    std::vector<double> rates(lines_.size());
    for (double lastHope = kInfinity;;) {
      program.addPlan(usage, lengthCostOf(opening_, mixtures.back()));
      const std::optional<double> value = program.solve(rates);
      if (!value) return mixtures.back();
      const double hope = *value + opening_.tariff().fixed;
      if (sizeOf(mixtures) == kMostCuts || !target_.isWorthMore(best_.bound, hope)) break;
      const double smoothing = hope < std::exchange(lastHope, hope) ? kSmoothing : 0;
      for (int index = 0; index < sizeOf(rates); ++index)
        rates[index] += smoothing * (bestRates_[index] - rates[index]);
      mixtures.push_back(tryRates(rates));
      usage = usageOf(mixtures.back());
    }
    return blend(mixtures, program.planWeights());
  }

  const Opening& opening_;
  const Levels& levels_;
  const LambdaTable& table_;
  const Target& target_;
  std::vector<SlopeBand> bands_;
  BandCharges charges_;
  std::vector<std::vector<Line>> lines_; ///< By band, and then for the toll.
  Relaxed best_;
  std::vector<double> bestRates_;
};

} // namespace

LevelBound boundByLevels(const Opening& opening, const Levels& levels, const LambdaTable& table,
                         const Slopes& earlier, double price, const Target& target) {
  return LevelSearch(opening, levels, table, target).run(earlier, price);
}

} // namespace trunkline::tips
