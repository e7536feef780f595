#pragma once

#include "cycles/relaxation/cut_program.hpp"

#include <memory>
#include <utility>
#include <vector>

namespace trunkline::cycles {

/// Keeps the warm starts of waiting subproblems within a limit on memory. The oldest lose their
/// cuts, which are then found again.
class StartStore {
public:
  explicit StartStore(std::size_t mostBytes) : mostBytes_(mostBytes) {}

  [[nodiscard]] std::shared_ptr<const WarmStart> keep(WarmStart start) {
    std::size_t bytes = sizeof(WarmStart);
    for (const EndRow& row : start.endPrices.rows)
      bytes += sizeof(EndRow) + row.terms.capacity() * sizeof(EndRow::Term);
    for (const Cut& cut : start.cuts)
      bytes += sizeof(Cut) + cut.crossings.capacity() * sizeof(Crossing);
    auto shared = std::make_shared<WarmStart>(std::move(start));
    kept_.push_back({shared, bytes});
    bytes_ += bytes;
    if (bytes_ > mostBytes_) makeRoom();
    return shared;
  }

private:
  struct Kept {
    std::weak_ptr<WarmStart> start;
    std::size_t bytes;
  };

  /// Frees a quarter, so that it is not needed again at once. The newest always stays.
  void makeRoom() {
    std::vector<Kept> left;
    bytes_ = 0;
    for (auto kept = kept_.rbegin(); kept != kept_.rend(); ++kept) {
      const std::shared_ptr<WarmStart> start = kept->start.lock();
      if (!start) continue;
      if (left.empty() || bytes_ + kept->bytes <= mostBytes_ / 4 * 3) {
        bytes_ += kept->bytes;
        left.push_back(*kept);
      } else {
        *start = {.built = std::move(start->built), .budgetPrice = start->budgetPrice};
      }
    }
    kept_.assign(left.rbegin(), left.rend());
  }

  std::size_t mostBytes_;
  std::size_t bytes_ = 0; ///< Also of those that have gone since room was last made.
  std::vector<Kept> kept_;
};

} // namespace trunkline::cycles
