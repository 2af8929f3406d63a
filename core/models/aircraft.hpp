#pragma once

#include "draw/mesh.hpp"

namespace halfturn {

/// Nose along x, gold left wing along y, fin along z. It just fits in the unit ball.
const SharedMesh& aircraft_mesh();

}  // namespace halfturn
