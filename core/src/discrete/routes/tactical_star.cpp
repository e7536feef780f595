#include "discrete/routes/tactical_star.hpp"

#include "discrete/routes/star.hpp"

#include <algorithm>
#include <utility>

namespace trunkline {
namespace {

constexpr int kLeastSpokes = 12;
constexpr double kLargestTable = 4e6;
constexpr std::int64_t kMostWalks = 1 << 24;
constexpr double kAllowanceGrowth = 2;

/// Where a few edges dwarf the rest, branching on those is the better way.
bool hasEvenLengths(OpenEdges edges) {
  constexpr double kLargestRatio = 10;
  std::sort(edges.begin(), edges.end(),
            [](const auto& a, const auto& b) { return a.length < b.length; });
  return edges.back().length <= kLargestRatio * edges[edges.size() / 2].length;
}

class StarSearch : public std::enable_shared_from_this<StarSearch> {
public:
  StarSearch(Agenda& agenda, SharedProblem problem, const Lattice& lattice, Star star,
             std::function<void()> fallBack)
      : agenda_(agenda), problem_(std::move(problem)), lattice_(lattice), star_(std::move(star)),
        room_(roomAfter(*problem_, lattice.smallest())), fallBack_(std::move(fallBack)) {}

  void addCounts(double bound, int fewest, int most) {
    const Branch branch{Branch::Kind::Counts, 0, static_cast<double>(fewest),
                        static_cast<double>(most)};
    agenda_.add(bound, branch,
                [self = shared_from_this(), fewest, most] { self->split(fewest, most); });
  }

private:
  void split(int fewest, int most) {
    if (!fallBack_) return;
    const double bound = star_.price(fewest, most, room_).bound(room_);
    if (fewest == most) return addSearch(bound, most, (agenda_.cutoff() - bound) / 256);
    addCounts(bound, fewest, (fewest + most) / 2);
    addCounts(bound, (fewest + most) / 2 + 1, most);
  }

  void addSearch(double bound, int count, double allowance) {
    agenda_.add(bound, {},
                [self = shared_from_this(), count, allowance] { self->search(count, allowance); });
  }

  void search(int count, double allowance) {
    if (!fallBack_) return;
    const Star::Priced priced = star_.price(count, count, room_);
    const double limit = std::min(agenda_.cutoff(), priced.bound(room_) + allowance);
    const Star::Outcome outcome = star_.search(priced, room_, limit, kMostWalks);
    if (!outcome.isComplete) return std::exchange(fallBack_, nullptr)();
    if (outcome.best) offerSubtree(agenda_, problem_, lattice_.subtreeOf(*outcome.best));
    addSearch(limit, count, allowance * kAllowanceGrowth);
  }

  Agenda& agenda_;
  SharedProblem problem_;
  Lattice lattice_;
  Star star_;
  double room_;
  std::function<void()> fallBack_; ///< Empty once it has taken over.
};

} // namespace

bool solveIfStar(Agenda& agenda, const SharedProblem& problem, const Lattice& lattice, double bound,
                 std::function<void()> fallBack) {
  const OpenEdges edges = lattice.openEdges();
  const double table = static_cast<double>(edges.size()) * sizeOf(problem->customers());
  if (sizeOf(edges) < kLeastSpokes || table > kLargestTable || !hasEvenLengths(edges)) return false;
  std::optional<Star> star = Star::of(*problem, lattice, edges);
  if (!star) return false;
  std::make_shared<StarSearch>(agenda, problem, lattice, std::move(*star), std::move(fallBack))
      ->addCounts(bound, 0, sizeOf(edges));
  return true;
}

} // namespace trunkline
