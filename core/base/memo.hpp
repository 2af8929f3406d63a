#pragma once

#include <deque>
#include <memory>
#include <string>
#include <utility>

namespace halfturn {

/// The last few results of something slow, by a key that holds all that they depend on.
template <class T>
class Memo {
 public:
  template <class Make>
  std::shared_ptr<const T> get(const std::string& key, Make make) {
    for (const auto& [known, result] : recent_) {
      if (known == key) return result;
    }
    if (recent_.size() == kKept) recent_.pop_front();
    return recent_.emplace_back(key, std::make_shared<const T>(make())).second;
  }

 private:
  static constexpr size_t kKept = 8;
  std::deque<std::pair<std::string, std::shared_ptr<const T>>> recent_;
};

}  // namespace halfturn
