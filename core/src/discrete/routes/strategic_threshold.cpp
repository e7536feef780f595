#include "discrete/routes/strategic_threshold.hpp"

#include "discrete/bounds/threshold_cost.hpp"

#include <algorithm>
#include <utility>

namespace trunkline {
namespace {

/// The subtrees that can be best for some range of thresholds.
struct Window {
  Subtree smallest;
  double length; ///< Of the smallest.
  ThresholdCost cost;

  [[nodiscard]] Subtree subtreeOf(const RootedTree& tree, const Selection& selection) const {
    Subtree built = smallest;
    for (int j = 0; j < sizeOf(selection); ++j) {
      if (!selection[j]) continue;
      for (int v = cost.edges()[j].vertex; !built[v]; v = tree.parent(v)) built[v] = true;
    }
    return built;
  }
};

/// The best subtree of a window for one threshold.
struct Sample {
  double threshold;
  double value; ///< h(threshold)
  Selection selection;
  double length; ///< Of its whole subtree.
};

class ThresholdBisection : public std::enable_shared_from_this<ThresholdBisection> {
public:
  ThresholdBisection(Agenda& agenda, SharedProblem problem)
      : agenda_(agenda), problem_(std::move(problem)) {}

  void start(const Lattice& lattice, TwoLevels levels) {
    const double lowest = thresholdOf(problem_->costs(lattice.largest()), levels);
    const double highest = thresholdOf(problem_->costs(lattice.smallest()), levels);
    const Window all{lattice.smallest(), 0, {*problem_, lattice, levels}};
    const Sample low = sampleAt(all, lowest);
    if (lowest < highest) addInterval(all, low, sampleAt(all, highest));
  }

private:
  Sample sampleAt(const Window& window, double threshold) {
    agenda_.countIteration();
    Pricing pricing = priceLength(window.cost.edges(), window.cost.at(threshold, threshold),
                                  problem_->model().alpha);
    const double length = window.length + pricing.length;
    const double value = pricing.cost + pricing.alpha * length;
    if (value < agenda_.cutoff())
      offerSubtree(agenda_, problem_, window.subtreeOf(problem_->tree(), pricing.selection));
    return {threshold, value, std::move(pricing.selection), length};
  }

  /// The samples are those of the outer window.
  void addInterval(const Window& outer, Sample low, Sample high) {
    Window window{
        outer.subtreeOf(problem_->tree(), high.selection), high.length,
        outer.cost.narrowed(high.selection, low.selection, low.threshold, high.threshold)};
    const ThresholdCost& cost = window.cost;
    low.selection.assign(cost.edges().size(), true);
    high.selection.assign(cost.edges().size(), false);

    // Outside these limits h only falls towards them, and at a sample it is known.
    const double first = cost.bestThreshold(low.selection, low.threshold, high.threshold);
    const double last = cost.bestThreshold(high.selection, low.threshold, high.threshold);
    const double middle = first + (last - first) / 2;
    if (!(low.threshold < middle && middle < high.threshold)) return;

    // From either sample, h falls no faster than the other one's subtree lets it.
    const auto boundFrom = [&](const Sample& from, const Sample& other, double best) {
      return from.value * (1 - 4 * kEpsilon) + cost.rise(other.selection, from.threshold, best);
    };
    const double bound = std::max(boundFrom(low, high, last), boundFrom(high, low, first));
    agenda_.add(bound, {Branch::Kind::Thresholds, 0, low.threshold, high.threshold},
                [self = shared_from_this(), window = std::move(window), low, high, middle] {
                  const Sample between = self->sampleAt(window, middle);
                  self->addInterval(window, low, between);
                  self->addInterval(window, between, high);
                });
  }

  Agenda& agenda_;
  SharedProblem problem_;
};

} // namespace

void solveStrategicByThreshold(Agenda& agenda, const SharedProblem& problem, const Lattice& lattice,
                               TwoLevels levels) {
  std::make_shared<ThresholdBisection>(agenda, problem)->start(lattice, levels);
}

} // namespace trunkline
