#pragma once

#include "trunkline/certificate.hpp"
#include "trunkline/evaluation.hpp"
#include "trunkline/facility.hpp"
#include "trunkline/problem.hpp"
#include "trunkline/trace.hpp"

#include <cstdint>
#include <functional>
#include <limits>
#include <optional>
#include <string>

namespace trunkline {

/// An answer is optimal when (value − lowerBound) ≤ kOptimalityGap · value.
inline constexpr double kOptimalityGap = 1e-9;

enum class Method { Auto, PaperLp, PaperSubmodular, PaperDp };

enum class Status {
  Optimal,  ///< Proven.
  Feasible, ///< Stopped early; lowerBound says how far off it can be.
};

struct Statistics {
  std::int64_t iterations = 0;
  std::int64_t nodes = 0; ///< Of a branch-and-bound tree.
  double seconds = 0;
};

struct Result {
  Status status = Status::Feasible;
  Facility facility;
  Evaluation evaluation; ///< Computed afresh from `facility`.
  double lowerBound = 0;
  std::string method;                     ///< The route taken, such as "threshold-search".
  std::optional<Certificate> certificate; ///< For convex continuous ones under Method::Auto.
  Statistics statistics;
  std::optional<Trace> trace; ///< If asked for; never in a progress report.
};

struct Options {
  Method method = Method::Auto;
  double timeLimit = std::numeric_limits<double>::infinity(); ///< In seconds.
  /// Called a few times a second during a long solve with the best answer so far. Returning false
  /// stops the solve as the time limit would.
  std::function<bool(const Result&)> onProgress = {};
  bool keepsTrace = false;
};

/// Throws Error where the method does not apply or the problem is past its size limit.
void checkApplies(const Problem& problem, Method method);

/// Throws as checkApplies does.
[[nodiscard]] Result solve(const Problem& problem, const Options& options = {});

} // namespace trunkline
