#include "projection/distortion.hpp"

#include <cmath>

#include "base/quadrature.hpp"

namespace halfturn {
namespace {

double piece_of(const Profile& profile, double from, double to) {
  return gauss([&](double theta) { return local_error(profile, theta) * std::sin(theta); }, from,
               to);
}

/// Halves the interval until that no longer matters: Q has poles just beyond the widest fields.
double refine(const Profile& profile, double from, double to, double whole, int depth) {
  const double middle = (from + to) / 2;
  const double left = piece_of(profile, from, middle);
  const double right = piece_of(profile, middle, to);
  const bool settled = std::abs(left + right - whole) <= 1e-14 + 1e-9 * whole;
  // Within 1e-6 of a pole the angle's own rounding is larger than that tolerance.
  if (settled || depth == 0) return left + right;
  return refine(profile, from, middle, left, depth - 1) +
         refine(profile, middle, to, right, depth - 1);
}

}  // namespace

Stretch stretch(const Profile& profile, double theta) {
  const auto [radius, slope] = profile(theta);
  return {slope, theta == 0 ? slope : radius / std::sin(theta)};
}

double local_error(const Profile& profile, double theta) {
  const auto [radial, tangential] = stretch(profile, theta);
  return (radial - 1) * (radial - 1) + (tangential - 1) * (tangential - 1);
}

double total_error(const Profile& profile, double limit) {
  constexpr int kMostHalvings = 28;
  double total = 0;
  for (int piece = 0; piece < kBendKnots; ++piece) {  // a bent profile is smooth between its knots
    const double from = limit * piece / kBendKnots;
    const double to = limit * (piece + 1) / kBendKnots;
    total += refine(profile, from, to, piece_of(profile, from, to), kMostHalvings);
  }
  return total;
}

}  // namespace halfturn
