#pragma once

#include <optional>
#include <string_view>

#include "surface/surface.hpp"

namespace halfturn {

enum class SurfaceKind { plane, sphere, paraboloid, torus, saddle, hills, formula };

/// The graphs that are drawn reach this far in u and v.
inline constexpr double kSheetReach = 5;

/// `height` is used only for a formula, and must have passed `height_fault`.
Surface make_surface(SurfaceKind kind, std::string_view height);

/// Why this text is no height over the whole sheet, if it is not.
std::optional<Error> height_fault(std::string_view height);

}  // namespace halfturn
