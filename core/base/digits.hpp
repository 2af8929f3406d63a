#pragma once

#include <string>

// Between doubles and decimal digits, correctly rounded. digits.cpp asks the C library. In wasm,
// web/wasm/hosted/digits.cpp takes its place and asks JavaScript.

namespace halfturn {

/// `text` has only digits, signs, points and exponent marks. Not finite if they make no number.
double from_digits(const std::string& text);

/// The fewest that read back as `value`. A very large or small number gets an exponent.
std::string shortest_digits(double value);

/// As printf's %g.
std::string significant_digits(double value, int count);

/// As printf's %f, though a tie may go either way.
std::string fixed_digits(double value, int decimals);

}  // namespace halfturn
