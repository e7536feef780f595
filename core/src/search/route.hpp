#pragma once

namespace trunkline {

/// The algorithm that a solve took.
enum class Route {
  SpanningSubtree,
  PointSearch,
  ThresholdSearch,
  Splitting,
  MinNormPoint,
  CenterSearch,
  BranchAndBound,
  BranchAndCut,
  TipSearch,
  PaperLp,
  PaperSubmodular,
  PaperDp,
};

/// As results give it.
[[nodiscard]] constexpr const char* nameOf(Route route) {
  switch (route) {
  case Route::SpanningSubtree: return "spanning-subtree";
  case Route::PointSearch: return "point-search";
  case Route::ThresholdSearch: return "threshold-search";
  case Route::Splitting: return "splitting";
  case Route::MinNormPoint: return "min-norm-point";
  case Route::CenterSearch: return "center-search";
  case Route::BranchAndBound: return "branch-and-bound";
  case Route::BranchAndCut: return "branch-and-cut";
  case Route::TipSearch: return "tip-search";
  case Route::PaperLp: return "paper-lp";
  case Route::PaperSubmodular: return "paper-submodular";
  case Route::PaperDp: return "paper-dp";
  }
  return "";
}

} // namespace trunkline
