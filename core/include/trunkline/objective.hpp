#pragma once

// The ordered median of the costs y is Σ λᵢ·y₍ᵢ₎, where y₍₁₎ ≥ y₍₂₎ ≥ … (Puerto and Tamir 2005,
// section 2). It is convex just when λ₁ ≥ λ₂ ≥ … ≥ 0, which only Trimmed and General can break.

#include <span>
#include <variant>
#include <vector>

namespace trunkline {

/// λ = 1, 1, …, 1
struct Median {};

/// λ = 1, 0, …, 0
struct Center {};

/// λ = k ones, then zeros
struct KCentrum {
  int k = 1;
};

/// λ = 1, 1 − γ, …, 1 − γ
struct Centdian {
  double gamma = 0;
};

/// λ = k times a, then b
struct TwoLevel {
  int k = 1;
  double a = 1;
  double b = 0;
};

/// λ = m/m, (m − 1)/m, …, 1/m
struct Linear {};

/// λ as given, padded with zeros. It must not rise.
struct Custom {
  std::vector<double> lambda;
};

/// λ = `skip` zeros, k ones, then zeros. With k = 1 it is a quantile of the costs.
struct Trimmed {
  int skip = 0;
  int k = 1;
};

/// λ as given, in any order, padded with zeros
struct General {
  std::vector<double> lambda;
};

using Objective =
    std::variant<Median, Center, KCentrum, Centdian, TwoLevel, Linear, Custom, Trimmed, General>;

/// One λ for each rank. Throws Error where a parameter is out of range.
[[nodiscard]] std::vector<double> expandLambda(const Objective& objective, int customerCount);

/// Σ λᵢ·y₍ᵢ₎ for any λ ≥ 0 of the same size as the costs y ≥ 0. O(m log m).
[[nodiscard]] double orderedMedian(std::span<const double> lambda, std::span<const double> costs);

} // namespace trunkline
