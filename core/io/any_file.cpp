#include "io/any_file.hpp"

#include "base/text.hpp"
#include "io/model_reader.hpp"
#include "io/photo_reader.hpp"
#include "io/recording_reader.hpp"

namespace halfturn {
namespace {

std::optional<ModelReader::Format> model_format(const std::string& name, double size,
                                                std::string_view start) {
  using Format = ModelReader::Format;
  // Many a binary STL starts with "solid" too, but its length gives it away.
  if (ModelReader::binary_size(start) == size) return Format::binary_stl;
  std::optional<Format> format;
  Lines lines([&format](std::string_view line) -> std::optional<Error> {
    const std::string words = lower_case(trimmed(line));
    if (words.starts_with("v ") || words.starts_with("v\t") || words.starts_with("mtllib "))
      format = Format::obj;
    if (words.starts_with("facet") || contains(words, "outer loop")) format = Format::text_stl;
    return format ? std::optional(Error{}) : std::nullopt;  // enough has been seen
  });
  const bool stopped = lines.feed(start.substr(0, 65536)) || lines.finish();
  if (format) return format;
  if (name.ends_with(".stl")) return stopped ? Format::binary_stl : Format::text_stl;
  if (name.ends_with(".obj")) return Format::obj;
  return std::nullopt;
}

}  // namespace

Result<std::shared_ptr<Reader>> reader_for(std::string_view name, double size,
                                           std::string_view start, std::string_view choices) {
  using Shared = std::shared_ptr<Reader>;
  if (auto error = check_file_size(size)) return *error;
  if (PhotoReader::recognises(start)) return Shared(std::make_shared<PhotoReader>(size));
  if (const auto format = model_format(lower_case(name), size, start)) {
    return Shared(std::make_shared<ModelReader>(*format, size, choices));
  }
  return Shared(std::make_shared<RecordingReader>(name, choices));
}

}  // namespace halfturn
