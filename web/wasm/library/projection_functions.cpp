#include <array>
#include <cmath>

#include "library/functions.hpp"
#include "projection/distortion.hpp"

namespace halfturn {
namespace {

constexpr auto kNames = std::to_array<std::string_view>(
    {"linear", "stereographic", "equidistant", "equal-area", "airy"});

double polar_angle(Arguments& in, std::string_view name) {
  return in.number(name, 0, std::nextafter(kPi, 0.0), "in radians, at least 0 and less than π");
}

Profile airy_profile(Arguments& in) { return airy(in.omitted() ? 0 : polar_angle(in, "beta")); }

struct ProfileAt {
  Profile profile;
  double angle;
};

/// The arguments (projection, angle, beta = 0).
ProfileAt profile_at(Arguments& in, std::string_view angle_name) {
  const size_t index = in.choice("projection", kNames);
  const double angle = index == 0 ? in.number(angle_name, 0, std::nextafter(kPi / 2, 0.0),
                                              "at least 0 and less than π/2 in linear perspective")
                                  : polar_angle(in, angle_name);
  const std::array<Profile, kNames.size()> profiles{linear, stereographic, equidistant, equal_area,
                                                    airy_profile(in)};
  return {profiles[index], angle};
}

constexpr auto kFunctions = std::to_array<Function>({
    {"airyRadius",
     [](Arguments& in) {
       const double theta = polar_angle(in, "theta");
       return to_js(airy_profile(in)(theta).radius);
     }},
    {"projectionRadius",
     [](Arguments& in) {
       const auto [profile, theta] = profile_at(in, "theta");
       return to_js(profile(theta).radius);
     }},
    {"projectionStretch",
     [](Arguments& in) {
       const auto [profile, theta] = profile_at(in, "theta");
       const auto [radial, tangential] = stretch(profile, theta);
       return object({{"radial", to_js(radial)}, {"tangential", to_js(tangential)}});
     }},
    {"localError",
     [](Arguments& in) {
       const auto [profile, theta] = profile_at(in, "theta");
       return to_js(local_error(profile, theta));
     }},
    {"totalError",
     [](Arguments& in) {
       const auto [profile, limit] = profile_at(in, "limit");
       return to_js(total_error(profile, limit));
     }},
});

}  // namespace

std::span<const Function> projection_functions() { return kFunctions; }

}  // namespace halfturn
