#include "base/jet.hpp"

namespace halfturn {

Jet operator/(const Jet& a, const Jet& b) {
  const double inverse = 1 / b.value;
  Jet quotient = a * b.through(inverse, -inverse * inverse, 2 * inverse * inverse * inverse);
  quotient.value = a.value / b.value;
  return quotient;
}

Jet pow(const Jet& base, const Jet& exponent) {
  if (!exponent.constant()) return exp(exponent * log(base));
  const double n = exponent.value;
  if (n == 2) return base * base;
  const auto term = [&](double factor, double power) {
    return factor == 0 ? 0 : factor * std::pow(base.value, power);
  };
  return base.through(term(1, n), term(n, n - 1), term(n * (n - 1), n - 2));
}

Jet sqrt(const Jet& x) {
  const double root = std::sqrt(x.value);
  return x.through(root, 0.5 / root, -0.25 / (root * x.value));
}

Jet exp(const Jet& x) {
  const double e = std::exp(x.value);
  return x.through(e, e, e);
}

Jet log(const Jet& x) {
  return x.through(std::log(x.value), 1 / x.value, -1 / (x.value * x.value));
}

Jet sin(const Jet& x) {
  const double s = std::sin(x.value);
  return x.through(s, std::cos(x.value), -s);
}

Jet cos(const Jet& x) {
  const double c = std::cos(x.value);
  return x.through(c, -std::sin(x.value), -c);
}

Jet tan(const Jet& x) {
  const double t = std::tan(x.value);
  return x.through(t, 1 + t * t, 2 * t * (1 + t * t));
}

Jet asin(const Jet& x) {
  const double slope = 1 / std::sqrt(1 - x.value * x.value);
  return x.through(std::asin(x.value), slope, x.value * slope * slope * slope);
}

Jet acos(const Jet& x) {
  Jet angle = -1 * asin(x);
  angle.value = std::acos(x.value);
  return angle;
}

Jet atan(const Jet& x) {
  const double slope = 1 / (1 + x.value * x.value);
  return x.through(std::atan(x.value), slope, -2 * x.value * slope * slope);
}

Jet sinh(const Jet& x) {
  return x.through(std::sinh(x.value), std::cosh(x.value), std::sinh(x.value));
}

Jet cosh(const Jet& x) {
  return x.through(std::cosh(x.value), std::sinh(x.value), std::cosh(x.value));
}

Jet tanh(const Jet& x) {
  const double t = std::tanh(x.value);
  return x.through(t, 1 - t * t, -2 * t * (1 - t * t));
}

Jet abs(const Jet& x) { return x.value < 0 ? -1 * x : x; }

}  // namespace halfturn
