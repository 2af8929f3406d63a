#pragma once

#include <array>

#include "figure/parameter.hpp"
#include "rotation/euler.hpp"

namespace halfturn {

/// An index into `kEulerOptions`.
enum class EulerChoice {};

#define HALFTURN_BOTH(moving, fixed) \
  {moving, moving ", moving axes"}, { fixed, fixed ", fixed axes" }
inline constexpr auto kEulerOptions = std::to_array<Option>({
    HALFTURN_BOTH("XYZ", "xyz"),
    HALFTURN_BOTH("XZY", "xzy"),
    HALFTURN_BOTH("YXZ", "yxz"),
    HALFTURN_BOTH("YZX", "yzx"),
    HALFTURN_BOTH("ZXY", "zxy"),
    HALFTURN_BOTH("ZYX", "zyx"),
    HALFTURN_BOTH("XYX", "xyx"),
    HALFTURN_BOTH("XZX", "xzx"),
    HALFTURN_BOTH("YXY", "yxy"),
    HALFTURN_BOTH("YZY", "yzy"),
    HALFTURN_BOTH("ZXZ", "zxz"),
    HALFTURN_BOTH("ZYZ", "zyz"),
});
#undef HALFTURN_BOTH

inline constexpr Param<EulerChoice> kEulerSequence{{.name = "sequence",
                                                    .label = "Euler order",
                                                    .initial = "ZYX",
                                                    .options = kEulerOptions,
                                                    .placement = Placement::essential}};

inline EulerSequence sequence_of(EulerChoice choice) {
  return *EulerSequence::parse(kEulerOptions[static_cast<size_t>(choice)].name);
}

}  // namespace halfturn
