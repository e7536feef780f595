#pragma once

// What a method did, step by step, for a page to replay. Sections are those of Puerto and Tamir
// (2005).

#include "trunkline/facility.hpp"

#include <optional>
#include <variant>
#include <vector>

namespace trunkline {

/// The optimal point, from which nestedness lets a method start (sections 5.1 and 5.2).
struct PointStep {
  Facility point;
  double value = 0;
};

/// The best facility of one subproblem.
struct CandidateStep {
  enum class Kind { Root, Subedge };
  Kind kind = Kind::Root;
  int index = 0; ///< The node that it must hold, or the edge that it must lie within.
  Facility facility;
  double value = 0;
  bool isBest = false; ///< Whether it beats all before it.
};

/// A rooted LP's solution, and the connected facility made from it (section 3.1).
struct LpStep {
  Facility root;               ///< A node, or a point inside an edge.
  std::vector<Segment> pieces; ///< The xⱼ > 0, each from its edge's end that is nearer the root.
  std::vector<double> costs;   ///< The yᵢ, by node.
  std::vector<int> ranks;      ///< The k at which λ drops, and so has a threshold.
  std::vector<double> thresholds; ///< The tₖ, like `ranks`.
  double value = 0;
  Facility repaired;
};

/// One iterate of submodular minimisation over the subtrees that hold a root (section 4.3).
struct SubmodularStep {
  int root = 0;
  Facility facility; ///< The best so far for this root.
  double value = 0;
  double lowerBound = 0; ///< For this root.
};

/// The points that are made nodes, so that the discrete method solves the continuous model
/// (section 5.4).
struct DominatingSetStep {
  std::vector<Segment> points; ///< Each has start = end.
};

/// One vertex's tables in the dynamic program, for the winning r (section 5.3). Children come
/// first.
struct TableStep {
  int vertex = 0;            ///< In the binarised tree.
  std::vector<int> children; ///< Likewise.
  Facility place;            ///< The node, or the point of the dominating set, at which it lies.
  bool isCopy = false;       ///< Whether it was added only to make the tree binary.
  double r = 0;
  int critical = 0; ///< The node whose cost is r, and the k-th largest.
  /// G(q, r) by q; infinite where there is no such subtree, so throughout unless `critical` is at
  /// or below this vertex.
  std::vector<double> g;
  std::vector<double> gPlus; ///< G⁺(q, r) by q; empty where G is the table in use, as at the root.
  std::vector<int> firstShares; ///< By q, how many of them the best choice gives the first child.
  std::vector<bool> buildsEdge; ///< By q, whether the parent, giving it q, builds the edge to it.
  std::optional<int> chosenQ;   ///< The optimum's entry, unless the facility ends further up.
};

/// What sets a node of a branch-and-bound tree apart from its parent.
struct Branch {
  enum class Kind {
    Same,       ///< Nothing: it goes on with more effort, or with edges decided by their prices.
    Part,       ///< The facility lies in the part of the tree around the node `index`.
    Root,       ///< It holds the node `index`.
    Build,      ///< It has the edge `index`.
    Omit,       ///< It lacks the edge `index`.
    Thresholds, ///< Its k-th largest cost is between `low` and `high`.
    Counts,     ///< It has between `low` and `high` of the undecided edges.
    Visit,      ///< It holds the node `index`, as it does those chosen before.
    Avoid,      ///< It lacks the node `index`.
    Rank,       ///< Its `index`-th largest cost is between `low` and `high`, which may be infinite.
    Reach,      ///< It enters the edge `index` from the root's side, for between `low` and `high`.
    Inside,     ///< It lies within the edge `index`.
    Dearer,     ///< The customer `index` is among the `low` who pay most.
    Cheaper,    ///< The customer `index` is not among the `low` who pay most.
  };
  Kind kind = Kind::Same;
  int index = 0;
  double low = 0;
  double high = 0;
};

/// A node of a branch-and-bound tree, once its fate is known. Parents come first.
struct BranchStep {
  enum class Fate {
    Branched,
    Settled, ///< It was searched, and holds nothing better than the best so far.
    Pruned,  ///< Its bound alone ruled it out.
    Stopped,
  };
  int id = 0;
  std::optional<int> parent;
  Branch branch;
  double bound = 0;
  Fate fate = Fate::Settled;
  double bestValue = 0;          ///< Of all facilities so far.
  std::optional<Facility> found; ///< If this node improved on them.
};

/// Why a continuous optimum is one: an edge is built where the demand that would cross it exceeds
/// α.
struct DemandStep {
  std::vector<double> demands; ///< By edge, under the certificate's μ.
  double alpha = 0;
};

using Step = std::variant<PointStep, CandidateStep, LpStep, SubmodularStep, DominatingSetStep,
                          TableStep, BranchStep, DemandStep>;

struct Trace {
  /// A trace holds at most this many steps, and stops growing at about this many numbers.
  static constexpr int kMostSteps = 5000;
  static constexpr int kMostNumbers = 2'000'000;

  std::vector<Step> steps;
  bool isTruncated = false; ///< Whether steps were left out for those limits.
};

} // namespace trunkline
