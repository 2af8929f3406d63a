#pragma once

#include <span>
#include <string_view>

#include "base/result.hpp"
#include "figure/scene.hpp"

namespace halfturn {

/// In the order of the gallery.
std::span<const Scene> all_scenes();

/// The error lists the scenes that there are.
Result<const Scene*> find_scene(std::string_view id);

}  // namespace halfturn
