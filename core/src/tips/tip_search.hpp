#pragma once

// The exact search on a tree for a facility with few ends, a λ that rises, or both.
//
// A subproblem is a box of facilities (the shape) and ranges for the ranks of the costs (the
// objective). Each of two bounds makes the cost a sum over the customers, which the shape minimises
// within its ends and its budget, and whose regrets narrow the box. What is left is split on a
// place or on a rank. A continuous subproblem ends, once its ends and the standing of its customers
// are decided, as a convex problem. Exponential at worst, as the problem is NP-hard.

#include "tips/finisher.hpp"
#include "tips/narrowing.hpp"
#include "tips/objective/level_bound.hpp"
#include "tips/objective/price_bound.hpp"
#include "tips/splits.hpp"

#include <memory>

namespace trunkline::tips {

/// Without guesses only the relaxations' own plans are offered, lest an early optimum hide a wrong
/// bound from the tests.
enum class Guessing { On, Off };

class TipSearch {
public:
  /// The problem needs a customer. It and the agenda must outlive this object, and this the run.
  TipSearch(Agenda& agenda, const SubtreeProblem& problem, Guessing guessing);

  /// Accounts for the facilities of the box, from within a task of the agenda.
  void cover(Box box);

private:
  /// Where the relaxations of the parent ended.
  struct Hints {
    double price = 0;
    std::vector<double> costs;
    Slopes slopes;
  };

  struct Fallback;

  struct Subproblem {
    Box box;
    RankRanges ranks;
    std::shared_ptr<const Hints> hints;
    int countSplits = 0;                     ///< On the way to it.
    std::shared_ptr<Fallback> fallback = {}; ///< That of the nearest ancestor with one.
    /// Whether it is split on ends and standings alone, of which there are finitely many.
    bool isEnumerated = false;
  };

  struct Visit;

  void add(Branch branch, Subproblem part);
  void explore(Subproblem part);
  [[nodiscard]] bool fallsBack(const Subproblem& part);
  [[nodiscard]] bool isFinished(Visit& visit);
  [[nodiscard]] bool isSolvedOutright(const Opening& opening);
  [[nodiscard]] bool isPassedOn(Visit& visit, const Relaxed& relaxed);
  void guessFrom(const Opening& opening, const Mixture& mixture);
  void branch(Visit& visit);
  void branchOnCount(Subproblem part, const CountSplit& split);
  void branchOnPlace(Subproblem part, const Opening& opening, PlaceSplit split);

  Agenda& agenda_;
  bool guesses_;
  double budget_;
  LambdaTable table_;
  Incumbent incumbent_;
  PriceBound priceBound_;
  CostSorter sorter_;
  std::function<bool()> shouldStop_;
  Finisher finisher_;
};

} // namespace trunkline::tips
