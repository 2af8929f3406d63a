#pragma once

#include "io/reader.hpp"

namespace halfturn {

/// The reader for a file, by what it starts with and only then by its name. `start` is its first
/// 64 KB or more, and has still to be fed.
Result<std::shared_ptr<Reader>> reader_for(std::string_view name, double size,
                                           std::string_view start, std::string_view choices);

}  // namespace halfturn
