#pragma once

// The branch and bound behind every discrete method.
//
// A task stands for a set of facilities and has a lower bound on their cost. Running it must leave
// each of them that is cheaper than the cutoff to a task that it adds, or account for it with
// `abandon`. The task with the lowest bound runs first, so the proven bound rises as the search
// goes on.

#include "rooted/subtree_problem.hpp"
#include "search/search.hpp"
#include "support/numeric.hpp"

#include <cstdint>
#include <functional>
#include <memory>
#include <vector>

namespace trunkline {

/// Tasks outlive the calls that add them, so they share their problem.
using SharedProblem = std::shared_ptr<const SubtreeProblem>;

class Agenda {
public:
  /// The search must outlive this object.
  explicit Agenda(Search& search);

  /// A task that is added by another one inherits its bound, if that is higher. The branch is for
  /// the trace.
  void add(double bound, Branch branch, std::function<void()> work);

  /// Gives up on facilities that cost at least `bound`, which then limits what the search can
  /// prove.
  void abandon(double bound);

  /// Keeps the subtree if it fits the budget and is the cheapest so far.
  void offer(const SharedProblem& problem, Subtree built);

  /// The same, for a subtree that is known to fit and whose value is known.
  void offer(const SharedProblem& problem, Subtree built, double value);

  /// Facilities that cost this much or more are of no interest.
  [[nodiscard]] double cutoff() const { return value_ * (1 - tolerance_); }

  /// At first the cutoff leaves only rounding out, so that easy problems get a bound equal to their
  /// value. This widens it to what "optimal" allows.
  void loosenCutoff() { tolerance_ = kOptimalityGap / 2; }

  /// What is left of the budget after these edges, with its allowance for rounding. In the
  /// strategic model it is minus their length, so that Pricing::bound pays for them.
  [[nodiscard]] static double roomAfter(const SubtreeProblem& problem, const Subtree& built);

  void countIteration() { ++search_->statistics().iterations; }

  /// Once this is true, the running task may return without accounting for anything.
  bool shouldStop();

  /// Runs the tasks until none is left or the search stops. Something must have been offered.
  void run();

private:
  struct Task {
    double bound;
    std::int64_t number;
    std::int64_t parent; ///< Its number; 0 if there is none.
    Branch branch;
    std::function<void()> work;
    double lowestBeneath = 0; ///< In the dive: the lowest bound of this task and those under it.
  };

  static bool runsLater(const Task& a, const Task& b);
  Task takeNext();
  void runTask(const Task& task);
  void record(const Task& task, BranchStep::Fate fate, bool hasImproved);
  void raiseBound();
  void handOverBest();

  Search* search_;
  std::size_t largestQueue_;
  std::vector<Task> queue_; ///< A heap.
  std::vector<Task> dive_;  ///< A stack, which takes over while the queue is full.
  std::int64_t added_ = 0;
  std::int64_t running_ = 0; ///< The number of the task.
  double runningBound_ = 0;
  double abandoned_ = kInfinity;
  double tolerance_ = kRoundingSlack / 2;

  double value_ = kInfinity;
  SharedProblem bestProblem_;
  Subtree best_;
  bool isBestNew_ = false; ///< To the search.
};

} // namespace trunkline
