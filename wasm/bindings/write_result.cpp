#include "marshal.hpp"
#include "typed_arrays.hpp"

#include <algorithm>
#include <functional>

namespace trunkline::bindings {
namespace {

template <typename Number>
val writeColumn(const std::vector<Segment>& segments, Number Segment::*field) {
  std::vector<Number> column(segments.size());
  std::transform(segments.begin(), segments.end(), column.begin(), std::mem_fn(field));
  return toTypedArray(column);
}

val writeCertificate(const Certificate& certificate) {
  val object = val::object();
  object.set("mu", toTypedArray(certificate.mu));
  object.set("alpha", certificate.alpha);
  return object;
}

val writeCustomers(const Evaluation& evaluation) {
  val object = val::object();
  object.set("distances", toTypedArray(evaluation.distances));
  object.set("costs", toTypedArray(evaluation.costs));
  object.set("order", toTypedArray(evaluation.order));
  return object;
}

val writeStatistics(const Statistics& statistics) {
  val object = val::object();
  object.set("iterations", static_cast<double>(statistics.iterations));
  object.set("nodes", static_cast<double>(statistics.nodes));
  object.set("seconds", statistics.seconds);
  return object;
}

val writeCurvePoint(const CurvePoint& point) {
  val object = val::object();
  object.set("length", point.length);
  object.set("cost", point.cost);
  object.set("alpha", point.alpha);
  if (point.facility) object.set("facility", writeFacility(*point.facility));
  return object;
}

const char* nameOf(CurveShape shape) {
  switch (shape) {
  case CurveShape::Convex: return "convex";
  case CurveShape::Staircase: return "staircase";
  case CurveShape::Chain: return "chain";
  case CurveShape::Polyline: return "polyline";
  }
  return "";
}

} // namespace

val writeFacility(const Facility& facility) {
  val object = val::object();
  object.set("nodes", toTypedArray(facility.nodes));
  object.set("edges", writeColumn(facility.segments, &Segment::edge));
  object.set("starts", writeColumn(facility.segments, &Segment::start));
  object.set("ends", writeColumn(facility.segments, &Segment::end));
  return object;
}

val writeEvaluation(const Problem& problem, const Facility& facility,
                    const Evaluation& evaluation) {
  val object = val::object();
  object.set("value", evaluation.value);
  object.set("transportCost", evaluation.transportCost);
  object.set("length", evaluation.length);
  object.set("diameter", evaluation.diameter);
  object.set("ends", evaluation.ends);
  object.set("meanDistance", evaluation.meanDistance);
  object.set("worstDistance", evaluation.worstDistance);
  object.set("facility", writeFacility(facility));
  object.set("customers", writeCustomers(evaluation));
  if (problem.hasCycles()) object.set("ways", toTypedArray(evaluation.ways));
  object.set("lambda", toTypedArray(problem.lambda()));
  return object;
}

val writeResult(const Problem& problem, const Result& result) {
  val object = writeEvaluation(problem, result.facility, result.evaluation);
  object.set("status", val(result.status == Status::Optimal ? "optimal" : "feasible"));
  object.set("lowerBound", result.lowerBound);
  object.set("method", result.method);
  if (result.certificate) object.set("certificate", writeCertificate(*result.certificate));
  object.set("statistics", writeStatistics(result.statistics));
  if (result.trace) object.set("trace", writeTrace(*result.trace));
  return object;
}

val writeCurve(const Curve& curve) {
  val object = val::object();
  object.set("shape", val(nameOf(curve.shape)));
  object.set("error", curve.error);
  object.set("points", toArray(curve.points, writeCurvePoint));
  return object;
}

val writeCurveProgress(const CurveProgress& progress) {
  val object = val::object();
  object.set("solves", progress.solves);
  object.set("error", progress.error);
  object.set("seconds", progress.seconds);
  if (progress.curve) object.set("curve", writeCurve(*progress.curve));
  return object;
}

val writeRepair(const Repair& repair) {
  val object = val::object();
  object.set("pieces", writeFacility({{}, repair.pieces}));
  object.set("costs", toTypedArray(repair.costs));
  object.set("transportCost", repair.transportCost);
  object.set("facility", writeFacility(repair.facility));
  return object;
}

} // namespace trunkline::bindings
