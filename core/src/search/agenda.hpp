#pragma once

// The branch and bound behind every discrete method.
//
// A task stands for a set of facilities and has a lower bound on their cost. Running it must leave
// each of them that is cheaper than the cutoff to a task that it adds, or account for it with
// `abandon`. The task with the lowest bound runs first, so the proven bound rises as the search
// goes on. The agenda knows nothing of what the sets are, or of how a method holds its facilities.

#include "search/search.hpp"
#include "support/numeric.hpp"

#include <cstdint>
#include <functional>
#include <vector>

namespace trunkline {

class Agenda {
public:
  /// The search must outlive this object. `bytesPerTask` is about what a waiting task holds on to,
  /// which limits how many may wait.
  Agenda(Search& search, std::size_t bytesPerTask);

  /// A task that is added by another one inherits its bound, if that is higher. The branch is for
  /// the trace.
  void add(double bound, Branch branch, std::function<void()> work);

  /// Lets a long task pass on what it has proven of its own facilities so far.
  void raiseRunningBound(double bound);

  /// The lowest bound of the tasks that have yet to run; infinite if there are none.
  [[nodiscard]] double lowestWaiting() const;

  /// Whether the running task's bound holds for the waiting ones too, so that it may take on
  /// theirs.
  [[nodiscard]] bool isRunningLowest() const { return runningBound_ <= lowestWaiting(); }

  /// Gives up on facilities that cost at least `bound`, which then limits what the search can
  /// prove.
  void abandon(double bound);

  /// Keeps a facility that is known to fit the model, if its value is the lowest so far. Spelling
  /// it out is slow on a large network, so `makeFacility` is called only when someone asks.
  void offer(double value, std::function<Facility()> makeFacility);

  /// Facilities that cost this much or more are of no interest.
  [[nodiscard]] double cutoff() const { return value_ * (1 - tolerance_); }

  /// At first the cutoff leaves only rounding out, so that easy problems get a bound equal to their
  /// value. This widens it to what "optimal" allows.
  void loosenCutoff() { tolerance_ = kOptimalityGap / 2; }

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
  void raiseBound(double ofRunningTask);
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
  std::function<Facility()> makeBest_;
  bool isBestNew_ = false; ///< To the search.
};

} // namespace trunkline
