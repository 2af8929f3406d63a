#include "base/digits.hpp"

#include <array>
#include <cmath>
#include <cstdio>
#include <cstdlib>

namespace halfturn {
namespace {

std::string print(const char* format, int precision, double value) {
  std::array<char, 352> buffer{};  // room for the 309 digits of the largest double
  std::snprintf(buffer.data(), buffer.size(), format, precision, value);
  return buffer.data();
}

}  // namespace

double from_digits(const std::string& text) {
  char* end = nullptr;
  const double value = std::strtod(text.c_str(), &end);
  return *end == '\0' ? value : NAN;
}

std::string shortest_digits(double value) {
  std::string text;
  for (int count = 15; count <= 17; ++count) {
    text = significant_digits(value, count);
    if (from_digits(text) == value) break;
  }
  return text;
}

std::string significant_digits(double value, int count) { return print("%.*g", count, value); }

std::string fixed_digits(double value, int decimals) { return print("%.*f", decimals, value); }

}  // namespace halfturn
