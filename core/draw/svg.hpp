#pragma once

#include <string>
#include <string_view>

#include "draw/picture.hpp"

namespace halfturn {

/// The picture as vector graphics. Faces and lines are cut where others hide them, so things that
/// pass through each other overlap as they do on the screen. Each face has one colour.
std::string to_svg(const Picture& picture, std::string_view title);

}  // namespace halfturn
