#include "cycles/solve_cycles.hpp"

#include "cycles/branch_and_cut.hpp"
#include "trunkline/error.hpp"

#include <array>
#include <string>

namespace trunkline {
namespace {

constexpr int kMostNodes = 20'000;
constexpr int kMostEdges = 60'000;
constexpr int kMostCustomers = 20'000;

/// "20,000"
std::string grouped(int count) {
  std::string digits = std::to_string(count);
  for (int place = sizeOf(digits) - 3; place > 0; place -= 3)
    digits.insert(digits.begin() + place, ',');
  return digits;
}

void checkCount(int count, int most, const std::string& noun) {
  if (count <= most) return;
  throw Error(ErrorCode::TooLarge,
              "A network with cycles may have at most " + grouped(most) + " " + noun +
                  ", and this one has " + grouped(count) +
                  ". Use a part of it, or take a spanning tree, which may be far larger.");
}

} // namespace

void checkCyclesApply(const Problem& problem, Method method) {
  if (method != Method::Auto) {
    throw Error(ErrorCode::MethodNotApplicable,
                "The paper's methods need a tree, and the network has cycles. Use the method auto, "
                "or take a spanning tree of the network.");
  }
  checkModelSuitsCycles(problem);
  checkCount(problem.network().nodeCount(), kMostNodes, "nodes");
  checkCount(problem.network().edgeCount(), kMostEdges, "edges");
  checkCount(problem.customerCount(), kMostCustomers, "customers");
}

void solveWithCycles(Search& search) {
  using namespace cycles;
  search.takeRoute(Route::BranchAndCut);
  const NetworkProblem problem(search.problem());
  const std::optional<int> root = problem.model().root;
  const Arcs arcs(problem);
  Agenda agenda(search, 20 * arcs.size() + 1000 * problem.customerCount());
  // A first-order method seldom closes the last digits of a gap.
  agenda.loosenCutoff();
  Incumbent incumbent(agenda, problem);
  Region region(arcs);
  if (root) region.require(*root);

  incumbent.offer(
      std::array{root.value_or(problem.customerCount() > 0 ? problem.homesOf(0)[0] : 0)});
  // Where length costs nothing, nothing beats the whole network, if that fits.
  if (incumbent.value() == 0 || (problem.isBudgeted() && incumbent.offer(region.possibleNodes()))) {
    return agenda.run();
  }
  branchAndCut(agenda, problem, incumbent, region);
}

} // namespace trunkline
