#pragma once

// The most profitable plan at a price on length and a price on each spare end: one pass up the
// stretches, and one down for what each other choice would lose. Linear in the knots.

#include "tips/shape/gains.hpp"

#include <array>
#include <vector>

namespace trunkline::tips {

class Profits {
public:
  /// Both must outlive this object.
  Profits(const Opening& opening, const Gains& gains);

  /// Sets the price of length, and with it that of an end. With the best paths from each junction
  /// down ranked by profit, an end costs as much as the last that the spare ends can take. That is
  /// the exact price where gains only fall on the way down, or no end is spare.
  void setPrice(double price);

  /// No plan that has few enough ends makes more.
  [[nodiscard]] double bound() const;

  struct Choice {
    Plan plan;
    double gain = 0;
    double length = 0;
  };

  /// It has few enough ends, and makes `bound` if their price is exact.
  [[nodiscard]] Choice choose() const;

  /// Keeps the facilities that make at most `regret` less than the bound, in the opening's box or
  /// one narrowed from it.
  void keepWithin(double regret, Box& box) const;

private:
  struct Junction {
    std::array<double, 3> profits{}; ///< The three highest of its stretches.
    std::array<int, 2> leaders{};    ///< The stretches with the first two.
    double surplus = 0;              ///< Σ (profit − the price of an end)⁺
  };

  void sumUp(double endPrice);
  [[nodiscard]] double worthOf(int junction) const;
  [[nodiscard]] double passingProfit(int j) const;
  [[nodiscard]] bool hasSlot(int j) const;
  [[nodiscard]] double rentOf(int j) const;
  [[nodiscard]] std::vector<bool> reached() const;
  [[nodiscard]] std::array<double, 2> stopsAbove(int j, double profit) const;

  const Opening& opening_;
  const Gains& gains_;
  double price_ = 0;
  double endPrice_ = 0;
  std::vector<Knot> stops_;     ///< By stretch, the best place to end on it.
  std::vector<double> profits_; ///< By stretch, with those below it.
  std::vector<Junction> junctions_;
};

} // namespace trunkline::tips
