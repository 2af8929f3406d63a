#pragma once

#include <span>

#include "library/arguments.hpp"

// The library's functions, by subject. web/library/core.ts documents each and gives its types.

namespace halfturn {

struct Function {
  const char* name;
  val (*call)(Arguments&);
};

std::span<const Function> rotation_functions();
std::span<const Function> algebra_functions();
std::span<const Function> motion_functions();
std::span<const Function> frame_functions();
std::span<const Function> surface_functions();
std::span<const Function> projection_functions();
std::span<const Function> reading_functions();

}  // namespace halfturn
