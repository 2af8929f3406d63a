#pragma once

#include <memory>

namespace halfturn {

struct Mesh;
struct Photo;
class Recording;

/// What a reader has brought in files. No link can carry these.
struct Belongings {
  std::shared_ptr<const Mesh> model;
  std::shared_ptr<const Recording> recording;
  std::shared_ptr<const Photo> photo;

  bool operator==(const Belongings&) const = default;
};

/// In the order of the members above.
enum class FileKind { model, recording, photo };

}  // namespace halfturn
