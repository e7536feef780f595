// Each step becomes a CoreStep, whose names are those of wasm/src/solver/trace-types.ts.

#include "marshal.hpp"
#include "typed_arrays.hpp"

namespace trunkline::bindings {
namespace {

val ofType(const char* type) {
  val object = val::object();
  object.set("type", val(type));
  return object;
}

val write(const PointStep& step) {
  val object = ofType("point");
  object.set("facility", writeFacility(step.point));
  object.set("value", step.value);
  return object;
}

val write(const CandidateStep& step) {
  const bool isRoot = step.kind == CandidateStep::Kind::Root;
  val object = ofType(isRoot ? "root" : "subedge");
  object.set(isRoot ? "node" : "edge", step.index);
  object.set("facility", writeFacility(step.facility));
  object.set("value", step.value);
  object.set("isBest", step.isBest);
  return object;
}

val write(const LpStep& step) {
  val object = ofType("lp");
  object.set("root", writeFacility(step.root));
  object.set("pieces", writeFacility({{}, step.pieces}));
  object.set("costs", toTypedArray(step.costs));
  object.set("ranks", toTypedArray(step.ranks));
  object.set("thresholds", toTypedArray(step.thresholds));
  object.set("value", step.value);
  object.set("repaired", writeFacility(step.repaired));
  return object;
}

val write(const SubmodularStep& step) {
  val object = ofType("submodular");
  object.set("node", step.root);
  object.set("facility", writeFacility(step.facility));
  object.set("value", step.value);
  object.set("lowerBound", step.lowerBound);
  return object;
}

val write(const DominatingSetStep& step) {
  val object = ofType("dominating-set");
  object.set("points", writeFacility({{}, step.points}));
  return object;
}

val write(const TableStep& step) {
  val object = ofType("table");
  object.set("vertex", step.vertex);
  object.set("children", toTypedArray(step.children));
  object.set("place", writeFacility(step.place));
  object.set("isCopy", step.isCopy);
  object.set("r", step.r);
  object.set("critical", step.critical);
  object.set("g", toTypedArray(step.g));
  object.set("gPlus", toTypedArray(step.gPlus));
  object.set("firstShares", toTypedArray(step.firstShares));
  object.set("buildsEdge",
             toTypedArray(std::vector<int>(step.buildsEdge.begin(), step.buildsEdge.end())));
  if (step.chosenQ) object.set("chosenQ", *step.chosenQ);
  return object;
}

val write(const Branch& branch) {
  const auto at = [&branch](const char* type, const char* place) {
    val object = ofType(type);
    object.set(place, branch.index);
    return object;
  };
  const auto between = [&branch](const char* type) {
    val object = ofType(type);
    object.set("low", branch.low);
    object.set("high", branch.high);
    return object;
  };
  switch (branch.kind) {
  case Branch::Kind::Same: break;
  case Branch::Kind::Part: return at("part", "node");
  case Branch::Kind::Root: return at("root", "node");
  case Branch::Kind::Build: return at("build", "edge");
  case Branch::Kind::Omit: return at("omit", "edge");
  case Branch::Kind::Thresholds: return between("thresholds");
  case Branch::Kind::Counts: return between("counts");
  case Branch::Kind::Visit: return at("visit", "node");
  case Branch::Kind::Avoid: return at("avoid", "node");
  case Branch::Kind::Rank: {
    val object = between("rank");
    object.set("k", branch.index);
    return object;
  }
  case Branch::Kind::Reach: {
    val object = between("reach");
    object.set("edge", branch.index);
    return object;
  }
  case Branch::Kind::Inside: return at("inside", "edge");
  case Branch::Kind::Dearer:
  case Branch::Kind::Cheaper: {
    val object = at(branch.kind == Branch::Kind::Dearer ? "dearer" : "cheaper", "customer");
    object.set("k", branch.low);
    return object;
  }
  }
  return ofType("same");
}

const char* nameOf(BranchStep::Fate fate) {
  switch (fate) {
  case BranchStep::Fate::Branched: return "branched";
  case BranchStep::Fate::Settled: return "settled";
  case BranchStep::Fate::Pruned: return "pruned";
  case BranchStep::Fate::Stopped: return "stopped";
  }
  return "";
}

val write(const BranchStep& step) {
  val object = ofType("branch");
  object.set("id", step.id);
  if (step.parent) object.set("parent", *step.parent);
  object.set("branch", write(step.branch));
  object.set("bound", step.bound);
  object.set("fate", val(nameOf(step.fate)));
  object.set("bestValue", step.bestValue);
  if (step.found) object.set("found", writeFacility(*step.found));
  return object;
}

val write(const DemandStep& step) {
  val object = ofType("demand");
  object.set("demands", toTypedArray(step.demands));
  object.set("alpha", step.alpha);
  return object;
}

val writeStep(const Step& step) {
  return std::visit([](const auto& chosen) { return write(chosen); }, step);
}

} // namespace

val writeTrace(const Trace& trace) {
  val object = val::object();
  object.set("steps", toArray(trace.steps, writeStep));
  object.set("isTruncated", trace.isTruncated);
  return object;
}

} // namespace trunkline::bindings
