#pragma once

#include <string>
#include <string_view>

#include "draw/picture.hpp"

namespace halfturn {

/// The picture as vector graphics. Faces and pieces of line are painted from far to near by their
/// centres, so things that pass through each other overlap only roughly.
std::string to_svg(const Picture& picture, std::string_view title);

}  // namespace halfturn
