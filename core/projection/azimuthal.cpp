#include "projection/azimuthal.hpp"

#include <algorithm>
#include <cmath>

namespace halfturn {
namespace {

/// -2 ln cos(θ/2) / tan²(θ/2), as ln(1 + T²)/T² with T = tan(θ/2), which keeps its digits at 0.
double log_ratio(double tangent) {
  const double square = tangent * tangent;
  return square == 0 ? 1 : std::log1p(square) / square;
}

}  // namespace

Radial linear(double theta) {
  const double tangent = std::tan(theta);
  return {tangent, 1 + tangent * tangent};
}

Radial stereographic(double theta) {
  const double tangent = std::tan(theta / 2);
  return {2 * tangent, 1 + tangent * tangent};
}

Radial equidistant(double theta) { return {theta, 1}; }

Radial equal_area(double theta) { return {2 * std::sin(theta / 2), std::cos(theta / 2)}; }

Profile airy(double beta) {
  return [constant = log_ratio(std::tan(beta / 2))](double theta) -> Radial {
    const double tangent = std::tan(theta / 2);
    const double ratio = log_ratio(tangent);
    return {(constant + ratio) * tangent, 1 + (constant - ratio) * (1 + tangent * tangent) / 2};
  };
}

Profile bent(const std::array<double, kBendKnots>& slopes, double limit) {
  // Cubic Hermite pieces. A knot's slope is the harmonic mean of its neighbours', and never more
  // than twice either, so the curve cannot turn back (Fritsch and Butland).
  const double width = limit / kBendKnots;
  std::array<Radial, kBendKnots + 1> knots{};
  knots[0] = {0, slopes[0]};
  for (size_t i = 0; i < slopes.size(); ++i) {
    const double next = slopes[std::min(i + 1, slopes.size() - 1)];
    knots[i + 1] = {knots[i].radius + width * slopes[i], 2 * slopes[i] * next / (slopes[i] + next)};
  }
  knots.back().slope = 2 * slopes.back() - knots[kBendKnots - 1].slope;
  return [knots, slopes, width](double theta) -> Radial {
    const size_t piece = std::min(static_cast<size_t>(theta / width), slopes.size() - 1);
    const double t = theta / width - static_cast<double>(piece);
    const double start = knots[piece].slope;
    const double end = knots[piece + 1].slope;
    const double square = 3 * slopes[piece] - 2 * start - end;
    const double cube = start + end - 2 * slopes[piece];
    return {knots[piece].radius + width * t * (start + t * (square + t * cube)),
            start + t * (2 * square + 3 * t * cube)};
  };
}

}  // namespace halfturn
