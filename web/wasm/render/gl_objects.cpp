#include "render/gl_objects.hpp"

#include <algorithm>

namespace halfturn {

Program::Program(const char* vertex_source, const char* fragment_source) : id_(glCreateProgram()) {
  const auto attach = [this](GLenum type, const char* source) {
    const GLuint shader = glCreateShader(type);
    glShaderSource(shader, 1, &source, nullptr);
    glCompileShader(shader);
    glAttachShader(id_, shader);
    glDeleteShader(shader);
  };
  attach(GL_VERTEX_SHADER, vertex_source);
  attach(GL_FRAGMENT_SHADER, fragment_source);
  glLinkProgram(id_);
}

GLint Program::changing(const char* name, std::span<const float> value) {
  auto known = std::find_if(uniforms_.begin(), uniforms_.end(),
                            [name](const Uniform& each) { return each.name == name; });
  if (known == uniforms_.end()) {
    known = uniforms_.insert(
        known, {name, glGetUniformLocation(id_, name), {}});  // GL starts them at zero too
  }
  if (std::equal(value.begin(), value.end(), known->value.begin())) return -1;
  std::copy(value.begin(), value.end(), known->value.begin());
  return known->location;
}

void Program::set(const char* name, int value) {
  if (const GLint at = changing(name, std::array{static_cast<float>(value)}); at >= 0)
    glUniform1i(at, value);
}

void Program::set(const char* name, double value) {
  const std::array narrow{static_cast<float>(value)};
  if (const GLint at = changing(name, narrow); at >= 0) glUniform1f(at, narrow[0]);
}

void Program::set(const char* name, const Vec3& value) {
  const Eigen::Vector3f v = value.cast<float>();
  if (const GLint at = changing(name, {v.data(), 3}); at >= 0) glUniform3f(at, v.x(), v.y(), v.z());
}

void Program::set(const char* name, Color value) {
  const auto [r, g, b, a] = value;
  if (const GLint at = changing(name, std::array{r, g, b, a}); at >= 0) glUniform4f(at, r, g, b, a);
}

void Program::set(const char* name, const Mat3& value) {
  const Eigen::Matrix3f m = value.cast<float>();
  if (const GLint at = changing(name, {m.data(), 9}); at >= 0)
    glUniformMatrix3fv(at, 1, GL_FALSE, m.data());
}

void Program::set(const char* name, const Eigen::Matrix4d& value) {
  const Eigen::Matrix4f m = value.cast<float>();
  if (const GLint at = changing(name, {m.data(), 16}); at >= 0)
    glUniformMatrix4fv(at, 1, GL_FALSE, m.data());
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
