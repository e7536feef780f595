#include "export/number_text.hpp"

#include <algorithm>
#include <array>
#include <cmath>
#include <cstdio>
#include <cstdlib>
#include <limits>

namespace trunkline {

std::string numberText(double number) {
  std::array<char, 32> text{};
  for (int digits = 15; digits <= 17; ++digits) {
    std::snprintf(text.data(), text.size(), "%.*g", digits, number);
    if (std::strtod(text.data(), nullptr) == number) break;
  }
  return text.data();
}

double timesPowerOfTen(double number, int exponent) {
  if (exponent == 0 || number == 0 || !std::isfinite(number)) return number;
  std::string text = numberText(number);
  if (const std::size_t mark = text.find('e'); mark != std::string::npos) {
    exponent += std::stoi(text.substr(mark + 1));
    text.resize(mark);
  }
  text += "e" + std::to_string(exponent);
  constexpr double kLargest = std::numeric_limits<double>::max();
  return std::clamp(std::strtod(text.c_str(), nullptr), -kLargest, kLargest);
}

} // namespace trunkline
