#pragma once

#include "draw/picture.hpp"

namespace halfturn {

/// A small vehicle that stands at a point, with its nose along the first axis and its roof the
/// third.
void add_rover(Panel& panel, const Vec3& at, const Mat3& axes);

}  // namespace halfturn
