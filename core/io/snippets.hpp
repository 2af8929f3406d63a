#pragma once

#include <string>

#include "rotation/quaternion.hpp"

namespace halfturn {

enum class Language { numpy, scipy, eigen, three, matlab, latex };

/// Source text that makes the rotation `q`, with its order of components spelt out. Code has 15
/// decimals, and LaTeX four.
std::string snippet(Language language, const UnitQuat& q);

}  // namespace halfturn
