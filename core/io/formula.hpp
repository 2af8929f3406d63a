#pragma once

#include <string_view>

#include "base/result.hpp"

namespace halfturn {

/// The value of arithmetic as people type it: "pi/4", "−sqrt(2)/2", "2π/3", "cos(30°)", "1e-3".
/// The functions are sqrt, sin, cos, tan, asin, acos, atan, exp, ln, log and abs, in radians.
/// The error says what is wrong and where. A value that is not finite is an error too.
Result<double> evaluate(std::string_view text);

}  // namespace halfturn
