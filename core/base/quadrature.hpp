#pragma once

#include <cmath>

namespace halfturn {

/// Three-point Gauss-Legendre quadrature, which is exact up to the fifth degree.
template <class Function>
double gauss(const Function& f, double from, double to) {
  const double middle = (from + to) / 2;
  const double offset = std::sqrt(0.6) * (to - middle);
  return (to - from) * (8 * f(middle) + 5 * (f(middle - offset) + f(middle + offset))) / 18;
}

}  // namespace halfturn
