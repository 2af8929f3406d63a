#pragma once

#include <memory>
#include <span>
#include <string>
#include <utility>
#include <vector>

namespace halfturn {

/// The last few results of something slow, by a key that holds all that they depend on.
template <class T, size_t Kept = 8>
class Memo {
 public:
  template <class Make>
  std::shared_ptr<const T> get(const std::string& key, Make make) {
    for (const auto& [known, result] : recent_) {
      if (known == key) return result;
    }
    if (recent_.size() == Kept) recent_.erase(recent_.begin());
    return recent_.emplace_back(key, std::make_shared<const T>(make())).second;
  }

 private:
  std::vector<std::pair<std::string, std::shared_ptr<const T>>> recent_;
};

/// Numbers as a key.
inline std::string bytes_of(std::span<const double> numbers) {
  return {reinterpret_cast<const char*>(numbers.data()), numbers.size_bytes()};
}

}  // namespace halfturn
