#include "render/gl_objects.hpp"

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

GLint Program::location(const char* name) {
  for (const auto& [known, place] : locations_) {
    if (known == name) return place;
  }
  return locations_.emplace_back(name, glGetUniformLocation(id_, name)).second;
}

void Program::set(const char* name, int value) { glUniform1i(location(name), value); }

void Program::set(const char* name, double value) {
  glUniform1f(location(name), static_cast<float>(value));
}

void Program::set(const char* name, const Vec3& value) {
  glUniform3fv(location(name), 1, value.cast<float>().eval().data());
}

void Program::set(const char* name, Color value) {
  glUniform4f(location(name), value.r, value.g, value.b, value.a);
}

void Program::set(const char* name, const Mat3& value) {
  glUniformMatrix3fv(location(name), 1, GL_FALSE, value.cast<float>().eval().data());
}

void Program::set(const char* name, const Eigen::Matrix4d& value) {
  glUniformMatrix4fv(location(name), 1, GL_FALSE, value.cast<float>().eval().data());
}

Texture::Texture() {
  glGenTextures(1, &id_);
  upload({1, 1, {0, 0, 0, 0}});  // browsers warn of a sampler with nothing in it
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
