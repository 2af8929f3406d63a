#include "draw/palette.hpp"

namespace halfturn {

Color Palette::operator[](Ink ink) const {
  if (forced && ink == Ink::paper) return forced->paper;
  if (forced && (ink == Ink::text || ink == Ink::muted)) return forced->text;
  if (forced && ink == Ink::rule) return mix(forced->paper, forced->text, 0.4);
  using Inks = std::array<uint32_t, kInkNames.size()>;
  constexpr Inks kLight{0xfcfaf6, 0x22262e, 0x636a76, 0xdcd8cf, 0x6f93b8,
                        0x0a68b4, 0xb84a00, 0x00795a, 0xa3448c};
  constexpr Inks kDark{0x14171d, 0xe9e7e2, 0xa0a7b3, 0x333944, 0x7fa3cc,
                       0x5cb6f2, 0xf5a142, 0x3fd0a2, 0xe794cc};
  return Color::hex((dark ? kDark : kLight)[static_cast<size_t>(ink)]);
}

}  // namespace halfturn
