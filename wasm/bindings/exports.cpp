// The Embind exports. Plain values go in and out, so JavaScript has nothing to free.

#include "marshal.hpp"
#include "trunkline/error.hpp"
#include "trunkline/model_text.hpp"
#include "typed_arrays.hpp"

#include <emscripten/bind.h>

#include <functional>
#include <new>
#include <string>

namespace trunkline::bindings {
namespace {

val failure(const std::string& code, const std::string& message) {
  val object = val::object();
  object.set("failure", code);
  object.set("message", message);
  return object;
}

std::string nameOf(ErrorCode code) {
  switch (code) {
  case ErrorCode::InvalidInput: return "invalid-input";
  case ErrorCode::MethodNotApplicable: return "method-not-applicable";
  case ErrorCode::TooLarge: return "too-large";
  }
  return "internal";
}

/// Runs one export on a CoreProblem and its arguments. JavaScript cannot read a C++ exception, so
/// each one is returned as a CoreFailure.
val run(val (*work)(const Problem&, const val&), const val& problem, const val& arguments) {
  try {
    return work(readProblem(problem), arguments);
  } catch (const Error& error) {
    return failure(nameOf(error.code()), error.what());
  } catch (const std::bad_alloc&) {
    return failure("out-of-memory", "The solver ran out of memory. Try a smaller network.");
  } catch (const std::exception& error) {
    return failure("internal", std::string("A fault in Trunkline: ") + error.what());
  }
}

template <auto Work>
val exported(const val& problem, const val& arguments) {
  return run(Work, problem, arguments);
}

Method readMethod(const std::string& name) {
  if (name == "auto") return Method::Auto;
  if (name == "paper-lp") return Method::PaperLp;
  if (name == "paper-submodular") return Method::PaperSubmodular;
  if (name == "paper-dp") return Method::PaperDp;
  throw Error(ErrorCode::InvalidInput, "There is no method \"" + name + "\".");
}

/// The options' onProgress, if they have one. `write` turns a report into its argument.
template <class Report, class Write>
std::function<bool(const Report&)> readListener(const val& options, Write write) {
  if (options["onProgress"].isUndefined()) return {};
  return [&options, write](const Report& report) {
    return options.call<bool>("onProgress", write(report));
  };
}

Options readOptions(const val& source, const Problem& problem) {
  Options options{.method = readMethod(source["method"].as<std::string>()),
                  .timeLimit = source["timeLimit"].as<double>(),
                  .keepsTrace = source["trace"].as<bool>()};
  options.onProgress = readListener<Result>(
      source, [&problem](const Result& result) { return writeResult(problem, result); });
  return options;
}

val solveProblem(const Problem& problem, const val& options) {
  return writeResult(problem, solve(problem, readOptions(options, problem)));
}

val checkMethod(const Problem& problem, const val& method) {
  checkApplies(problem, readMethod(method.as<std::string>()));
  return val::undefined();
}

val traceCurve(const Problem& problem, const val& source) {
  CurveOptions options{.keepsFacilities = source["facilities"].isTrue()};
  if (const val given = source["tolerance"]; given.isNumber())
    options.tolerance = given.as<double>();
  if (const val given = source["maxPoints"]; given.isNumber()) options.maxPoints = given.as<int>();
  if (const val given = source["timeLimit"]; given.isNumber())
    options.timeLimit = given.as<double>();
  options.onProgress = readListener<CurveProgress>(source, writeCurveProgress);
  return writeCurve(tradeOffCurve(problem, options));
}

val writeFit(const Fit& fit) {
  val object = val::object();
  object.set("budget", fit.budget);
  object.set("root", fit.root);
  object.set("wholeEdges", fit.wholeEdges);
  object.set("ends", fit.ends);
  return object;
}

val evaluateFacility(const Problem& problem, const val& source) {
  const Facility facility = unite(problem.network(), readFacility(source), {});
  val object = writeEvaluation(problem, facility, evaluate(problem, facility));
  object.set("fits", writeFit(fitOf(problem, facility)));
  return object;
}

template <auto Operation>
val combine(const Problem& problem, const val& pair) {
  return writeFacility(
      Operation(problem.network(), readFacility(pair["a"]), readFacility(pair["b"])));
}

val repairLengths(const Problem& problem, const val& source) {
  return writeRepair(repair(problem, source["root"].as<int>(), toVector<double>(source["built"])));
}

val writeModel(const Problem& problem, const val& source) {
  const bool isCplex = source["format"].as<std::string>() == "cplex";
  const ModelNames names{source["title"].as<std::string>(),
                         emscripten::vecFromJSArray<std::string>(source["nodes"])};
  return val(modelText(problem, isCplex ? ModelFormat::Cplex : ModelFormat::LpSolve, names));
}

} // namespace

EMSCRIPTEN_BINDINGS(trunkline) {
  emscripten::function("solve", &exported<solveProblem>);
  emscripten::function("checkApplies", &exported<checkMethod>);
  emscripten::function("curve", &exported<traceCurve>);
  emscripten::function("evaluate", &exported<evaluateFacility>);
  emscripten::function("union", &exported<combine<unite>>);
  emscripten::function("intersection", &exported<combine<intersect>>);
  emscripten::function("repair", &exported<repairLengths>);
  emscripten::function("model", &exported<writeModel>);
}

} // namespace trunkline::bindings
