#include "render/gl_objects.hpp"

#include <emscripten.h>

#include <algorithm>

// clang-format off
EM_JS(void, use_program, (halfturn::Shader shader), { Module["programs"]["use"](shader); });
EM_JS(int, locate_uniform, (halfturn::Shader shader, const char* name), {
  return Module["programs"]["locate"](shader, UTF8ToString(name));
});
EM_JS(void, set_uniform, (int location, const float* values, size_t count), {
  Module["programs"]["set"](location, HEAPF32, values >> 2, count);
});
// clang-format on

namespace halfturn {

void Program::use() const { use_program(shader_); }

void Program::send(const char* name, std::span<const float> value) {
  auto known = std::find_if(uniforms_.begin(), uniforms_.end(),
                            [name](const Uniform& each) { return each.name == name; });
  if (known == uniforms_.end()) {
    // GL starts them at zero too.
    known = uniforms_.insert(known, {name, locate_uniform(shader_, name), {}});
  }
  if (std::equal(value.begin(), value.end(), known->value.begin())) return;
  std::copy(value.begin(), value.end(), known->value.begin());
  set_uniform(known->location, value.data(), value.size());
}

void Program::set(const char* name, double value) {
  send(name, std::array{static_cast<float>(value)});
}

void Program::set(const char* name, const Vec3& value) {
  send(name, {value.cast<float>().eval().data(), 3});
}

void Program::set(const char* name, Color value) {
  send(name, std::array{value.r, value.g, value.b, value.a});
}

void Program::set(const char* name, const Mat3& value) {
  send(name, {value.cast<float>().eval().data(), 9});
}

void Program::set(const char* name, const Eigen::Matrix4d& value) {
  send(name, {value.cast<float>().eval().data(), 16});
}

Texture::Texture() {
  glGenTextures(1, &id_);
  glBindTexture(GL_TEXTURE_2D, id_);
  glTexParameteri(GL_TEXTURE_2D, GL_TEXTURE_MIN_FILTER, GL_LINEAR_MIPMAP_LINEAR);
  glTexParameteri(GL_TEXTURE_2D, GL_TEXTURE_WRAP_T, GL_CLAMP_TO_EDGE);
}

void Texture::upload(const Photo& photo) const {
  glBindTexture(GL_TEXTURE_2D, id_);
  glTexImage2D(GL_TEXTURE_2D, 0, GL_RGBA, static_cast<GLsizei>(photo.width),
               static_cast<GLsizei>(photo.height), 0, GL_RGBA, GL_UNSIGNED_BYTE,
               photo.pixels.data());
  glGenerateMipmap(GL_TEXTURE_2D);
}

Triangles::Triangles() {
  glGenVertexArrays(1, &array_);
  glGenBuffers(2, buffers_.data());
  glBindVertexArray(array_);
  glBindBuffer(GL_ARRAY_BUFFER, buffers_[0]);
  glBindBuffer(GL_ELEMENT_ARRAY_BUFFER, buffers_[1]);
  for (GLuint attribute = 0; attribute < 3; ++attribute) {
    // NOLINTNEXTLINE(performance-no-int-to-ptr): OpenGL takes a buffer offset as a pointer
    const auto* offset = reinterpret_cast<const void*>(3 * sizeof(float) * attribute);
    glEnableVertexAttribArray(attribute);
    glVertexAttribPointer(attribute, attribute < 2 ? 3 : 4, GL_FLOAT, GL_FALSE, kStride, offset);
  }
}

Triangles::~Triangles() {
  glDeleteBuffers(2, buffers_.data());
  glDeleteVertexArrays(1, &array_);
}

void Triangles::upload(std::span<const std::byte> vertices, std::span<const uint32_t> indices,
                       GLenum usage) {
  count_ = static_cast<GLsizei>(indices.size());
  if (count_ == 0) return;
  glBindVertexArray(array_);
  glBindBuffer(GL_ARRAY_BUFFER, buffers_[0]);
  glBufferData(GL_ARRAY_BUFFER, static_cast<GLsizeiptr>(vertices.size()), vertices.data(), usage);
  glBufferData(GL_ELEMENT_ARRAY_BUFFER, static_cast<GLsizeiptr>(indices.size_bytes()),
               indices.data(), usage);
}

void Triangles::draw() const {
  if (count_ == 0) return;
  glBindVertexArray(array_);
  glDrawElements(GL_TRIANGLES, count_, GL_UNSIGNED_INT, nullptr);
}

}  // namespace halfturn
