#pragma once

#include "base/belongings.hpp"
#include "draw/mesh.hpp"
#include "rotation/quaternion.hpp"

namespace halfturn {

inline constexpr Color kAircraftBody = Color::hex(0xdde1e8);
inline constexpr Color kLeftWing = Color::hex(0xf4c430);
inline constexpr Color kRightWing = Color::hex(0x1c8c9c);
inline constexpr Color kAircraftFin = Color::hex(0xc8374b);

/// Nose along x, gold left wing along y, fin along z. It just fits in the unit ball.
const SharedMesh& aircraft_mesh();

/// What a scene turns: the reader's own model, or else the aircraft.
inline const SharedMesh& object_mesh(const Belongings& belongings) {
  return belongings.model ? belongings.model : aircraft_mesh();
}

/// The orientation in which it is best seen: from ahead, above and to its left.
inline UnitQuat three_quarter_view() { return UnitQuat::along(0.372, {-0.232, -0.476, -0.762}); }

}  // namespace halfturn
