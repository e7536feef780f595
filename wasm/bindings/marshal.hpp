#pragma once

// The core's types to and from the JavaScript shapes declared in wasm/src/solver/core-types.ts.

#include "trunkline/curve.hpp"
#include "trunkline/operations.hpp"
#include "trunkline/solve.hpp"

#include <emscripten/val.h>

namespace trunkline::bindings {

using emscripten::val;

Problem readProblem(const val& problem);
Facility readFacility(const val& facility);

// What these return shares no memory with the heap.
val writeFacility(const Facility& facility);
val writeEvaluation(const Problem& problem, const Facility& facility, const Evaluation& evaluation);
val writeResult(const Problem& problem, const Result& result);
val writeCurve(const Curve& curve);
val writeCurveProgress(const CurveProgress& progress);
val writeRepair(const Repair& repair);
val writeTrace(const Trace& trace);

} // namespace trunkline::bindings
