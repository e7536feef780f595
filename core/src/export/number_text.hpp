#pragma once

#include <string>

namespace trunkline {

/// With no more digits than it takes to read back the same.
[[nodiscard]] std::string numberText(double number);

/// Moves the decimal point of the number's text, so 4703.3 becomes 4.7033 and gains no digits by
/// rounding. A finite number stays finite.
[[nodiscard]] double timesPowerOfTen(double number, int exponent);

} // namespace trunkline
