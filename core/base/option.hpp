#pragma once

#include <string_view>

namespace halfturn {

/// One of several choices: its name in links and scripts, and its label for people.
struct Option {
  std::string_view name;
  std::string_view label;
};

}  // namespace halfturn
