#pragma once

// GLSL. Light, glass, wire and the veil follow core/draw/shading.cpp. Colours leave premultiplied.

namespace halfturn::shaders {

inline constexpr const char* kSolidVertex = R"(#version 300 es
layout(location = 0) in vec3 position;
layout(location = 1) in vec3 normal;
layout(location = 2) in vec4 color;
uniform mat4 toView, toClip;
uniform mat3 normalToView;
out vec3 vPoint, vNormal;
out vec4 vColor;
void main() {
  vec4 point = toView * vec4(position, 1);
  vPoint = point.xyz;
  vNormal = normalToView * normal;
  vColor = color;
  gl_Position = toClip * point;
})";

inline constexpr const char* kSolidFragment = R"(#version 300 es
precision highp float;
in vec3 vPoint, vNormal;
in vec4 vColor;
uniform vec4 tint, backTint, paper;
uniform vec3 veil;  // where dimming starts, where it ends, and the opacity that is left
uniform float convergence;
uniform int shading;  // 0 flat, 1 lit, 2 glass
out vec4 pixel;
void main() {
  vec4 color = vColor * (gl_FrontFacing ? tint : backTint);
  if (shading > 0) {
    vec3 n = normalize(gl_FrontFacing ? vNormal : -vNormal);
    float key = .5 + .5 * dot(n, vec3(-.4, .65, .646));
    float gleam = max(dot(n, vec3(-.22, .358, .907)), 0.);
    if (shading == 1) {
      color.rgb = mix(color.rgb * (.55 + .42 * key * key + .14 * abs(n.z)), vec3(1), .2 * pow(gleam, 40.));
    } else {
      float edge = 1. - abs(dot(n, normalize(vec3(0, 0, 1) - convergence * vPoint)));
      color.a *= .08 + .55 * edge * edge + .5 * (1. - key);
    }
  }
  color.rgb = mix(paper.rgb, color.rgb, mix(veil.z, 1., smoothstep(veil.y, veil.x, vPoint.z)));
  pixel = vec4(color.rgb, 1) * color.a;
})";

inline constexpr const char* kPhotoFragment = R"(#version 300 es
precision highp float;
in vec3 vNormal;
uniform sampler2D photo;
out vec4 pixel;
void main() {
  vec3 n = normalize(vNormal);
  // The level of detail comes from the direction, since longitude leaps at the seam.
  float texels = min(length(dFdx(n)), length(dFdy(n))) * float(textureSize(photo, 0).y) / 3.1416;
  vec2 place = vec2(.5 + atan(n.x, -n.z) / 6.2831853, acos(clamp(n.y, -1., 1.)) / 3.1415927);
  pixel = vec4(textureLod(photo, place, log2(max(texels, 1.))).rgb, 1);
})";

inline constexpr const char* kStrokeVertex = R"(#version 300 es
layout(location = 0) in vec3 position;
layout(location = 1) in vec3 shape;
layout(location = 2) in vec4 color;
uniform mat4 toClip;
out vec4 vShape, vColor;
void main() {
  vShape = vec4(shape, position.z);
  vColor = color;
  gl_Position = toClip * vec4(position, 1);
})";

inline constexpr const char* kWireVertex = R"(#version 300 es
layout(location = 0) in vec3 position;
layout(location = 1) in vec3 heading;
layout(location = 2) in vec4 color;
uniform mat4 toPixel, toClip;
uniform float halfWidth;
out vec4 vShape, vColor;
void main() {
  vec4 point = toPixel * vec4(position, 1), step = toPixel * vec4(heading, 0);
  vec3 seen = point.xyz / point.w + vec3(0, 0, .012);  // lifted as in core/draw/flatten.cpp
  vec2 along = normalize(step.xy - seen.xy * step.w + 1e-9);
  float side = (halfWidth + 1.) * float(gl_VertexID % 2 * 2 - 1);
  vShape = vec4(side, 0, halfWidth, seen.z);
  vColor = color;
  gl_Position = toClip * vec4(seen + side * vec3(-along.y, along.x, 0), 1);
})";

inline constexpr const char* kStrokeFragment = R"(#version 300 es
precision highp float;
in vec4 vShape;  // the offset from the middle of the line, its half-width, and its nearness
in vec4 vColor;
uniform vec4 paper;
uniform float pixelRatio;
uniform bool tube;
out vec4 pixel;
void main() {
  float offset = length(vShape.xy);
  float cover = clamp((vShape.z - offset) * pixelRatio + .5, 0., 1.);
  vec3 color = vColor.rgb;
  if (tube) {
    if (cover < .25) discard;
    float edge = min(offset / vShape.z, 1.);
    color = mix(paper.rgb, color * (1.1 - .45 * edge * edge), .5 + .5 * smoothstep(-.9, .3, vShape.w));
  }
  pixel = vec4(color, 1) * vColor.a * cover;
})";

}  // namespace halfturn::shaders
