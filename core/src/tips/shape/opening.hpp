#pragma once

// What a box leaves open, as a tree of stretches that hangs from the part that is built.
//
// A facility has 2 + Σ (degree − 2)⁺ ends. So each junction lets a number of stretches leave it for
// nothing, its slots, and every further one takes one of the spare ends.

#include "tips/shape/box.hpp"

#include <vector>

namespace trunkline::tips {

/// By stretch, the length built from its top.
using Plan = std::vector<double>;

/// What further length l costs: least·l + (most − least)·(l − room)⁺. With a budget, `most` is
/// infinite.
struct Tariff {
  double fixed = 0; ///< For what is built already.
  double least = 0;
  double most = 0;
  double room = 0;

  [[nodiscard]] bool isBudget() const { return most == kInfinity; }
  /// Without `fixed`, and taking a budget as met.
  [[nodiscard]] double costOf(double length) const {
    return least * length + (isBudget() ? 0 : (most - least) * std::max(0.0, length - room));
  }
};

/// Stretch 0 stands for the built part, and the others follow in preorder.
class Opening {
public:
  struct Stretch {
    int place = 0; ///< In the box.
    int parent = -1;
    int junction = 0; ///< At its top. That at a stretch's bottom has the stretch's number.
    int level = 0;    ///< The stretches down to its bottom,
    double depth = 0; ///< and their length.
    double length = 0;
  };

  /// The box must be settled. `budget` holds any allowance for rounding. O(n + m).
  Opening(Box box, double budget);

  [[nodiscard]] const Box& box() const { return box_; }
  [[nodiscard]] const Site& site() const { return box_.site(); }
  [[nodiscard]] bool isDiscrete() const { return site().problem().model().discrete; }

  [[nodiscard]] int size() const { return sizeOf(stretches_); }
  [[nodiscard]] const Stretch& operator[](int j) const { return stretches_[j]; }
  [[nodiscard]] int parent(int j) const { return stretches_[j].parent; }
  [[nodiscard]] double length(int j) const { return stretches_[j].length; }
  [[nodiscard]] const Limits& limitsOf(int j) const { return box_[stretches_[j].place]; }

  /// By junction.
  [[nodiscard]] const std::vector<int>& slots() const { return slots_; }
  /// Negative if the built part has too many ends.
  [[nodiscard]] int spareEnds() const { return spareEnds_; }
  [[nodiscard]] bool fitsEnds(const Plan& plan) const;
  /// Whether every plan does.
  [[nodiscard]] bool areEndsFree() const { return areEndsFree_; }

  /// With β it is only a lower bound.
  [[nodiscard]] const Tariff& tariff() const { return tariff_; }
  [[nodiscard]] double builtDiameter() const { return builtDiameter_; }

  /// The customers whose costs are in doubt, in order of their anchors.
  [[nodiscard]] const std::vector<int>& doubtful() const { return doubtful_; }
  /// The lowest stretch on a customer's way.
  [[nodiscard]] int anchor(int i) const { return anchors_[i]; }
  /// By customer, its cost with all stretches built, and with none.
  [[nodiscard]] const std::vector<double>& floors() const { return floors_; }
  [[nodiscard]] const std::vector<double>& ceilings() const { return ceilings_; }
  /// In a discrete model, what it pays from the top of a stretch on its way.
  [[nodiscard]] double costFromTop(int i, int j) const {
    return site().cost(i, site().parent(limitsOf(j).vertex));
  }
  /// Whether there is time to visit each stretch on each customer's way.
  [[nodiscard]] bool isShallow() const { return isShallow_; }

  /// By customer. Without extensions the plan need not be connected: all that is not built is paid.
  [[nodiscard]] std::vector<double> costs(const Plan& plan) const;
  [[nodiscard]] Plan whole() const;
  /// The facility's lengths by place in the box.
  [[nodiscard]] std::vector<double> builtByPlace(const Plan& plan) const;

private:
  [[nodiscard]] std::vector<int> findStretches();
  void setTariff(double budget);
  void placeCustomers(const std::vector<int>& stretchAt);

  Box box_;
  std::vector<Stretch> stretches_{{}};
  std::vector<int> slots_;
  int spareEnds_ = 0;
  bool areEndsFree_ = true;
  Tariff tariff_;
  double builtDiameter_ = 0;
  std::vector<int> doubtful_, anchors_;
  std::vector<double> floors_, ceilings_;
  bool isShallow_ = true;
};

[[nodiscard]] double lengthOf(const Plan& plan);

} // namespace trunkline::tips
