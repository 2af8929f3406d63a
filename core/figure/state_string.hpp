#pragma once

#include <string>
#include <string_view>

#include "figure/values.hpp"

namespace halfturn {

/// The values that differ from their defaults, as a query string: "turns=3&time=0.5".
std::string to_state(const Values& values);
std::string to_state(const Values& values, const Values& defaults);

/// `values` with the changes in a query string: all of them or, if one is bad, none.
Result<Values> with_state(Values values, std::string_view state);

}  // namespace halfturn
