#pragma once

#include <cmath>

namespace halfturn {

/// A function of u and v at one point, with its first and second derivatives. Arithmetic on jets
/// is forward automatic differentiation: exact up to rounding, with no step size.
struct Jet {
  double value = 0;
  double u = 0;
  double v = 0;
  double uu = 0;
  double uv = 0;
  double vv = 0;

  bool constant() const { return u == 0 && v == 0 && uu == 0 && uv == 0 && vv == 0; }
  bool finite() const { return std::isfinite(value + u + v + uu + uv + vv); }

  /// The chain rule, given f, f′ and f″ at `value`.
  Jet through(double f, double slope, double bend) const {
    if (constant()) return {f};  // even where the slope is infinite, as for sqrt(0)
    return {f,
            slope * u,
            slope * v,
            slope * uu + bend * u * u,
            slope * uv + bend * u * v,
            slope * vv + bend * v * v};
  }
};

inline Jet operator+(const Jet& a, const Jet& b) {
  return {a.value + b.value, a.u + b.u, a.v + b.v, a.uu + b.uu, a.uv + b.uv, a.vv + b.vv};
}

inline Jet operator*(double k, const Jet& a) {
  return {k * a.value, k * a.u, k * a.v, k * a.uu, k * a.uv, k * a.vv};
}

inline Jet operator-(const Jet& a, const Jet& b) { return a + -1 * b; }

inline Jet operator*(const Jet& a, const Jet& b) {
  return {a.value * b.value,
          a.u * b.value + a.value * b.u,
          a.v * b.value + a.value * b.v,
          a.uu * b.value + 2 * a.u * b.u + a.value * b.uu,
          a.uv * b.value + a.u * b.v + a.v * b.u + a.value * b.uv,
          a.vv * b.value + 2 * a.v * b.v + a.value * b.vv};
}

Jet operator/(const Jet& a, const Jet& b);
Jet pow(const Jet& base, const Jet& exponent);
Jet sqrt(const Jet& x);
Jet exp(const Jet& x);
Jet log(const Jet& x);
Jet sin(const Jet& x);
Jet cos(const Jet& x);
Jet tan(const Jet& x);
Jet asin(const Jet& x);
Jet acos(const Jet& x);
Jet atan(const Jet& x);
Jet sinh(const Jet& x);
Jet cosh(const Jet& x);
Jet tanh(const Jet& x);
Jet abs(const Jet& x);

}  // namespace halfturn
