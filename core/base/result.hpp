#pragma once

#include <string>
#include <utility>
#include <variant>

namespace halfturn {

/// Why an input was refused, in words for the person who gave it.
struct Error {
  std::string message;
};

/// A value, or the reason that there is none. The core throws nothing.
template <class T>
class [[nodiscard]] Result {
 public:
  Result(T value) : outcome_(std::move(value)) {}
  Result(Error error) : outcome_(std::move(error)) {}

  explicit operator bool() const { return outcome_.index() == 0; }
  const T& operator*() const { return std::get<0>(outcome_); }
  const T* operator->() const { return &std::get<0>(outcome_); }
  const Error& error() const { return std::get<1>(outcome_); }

 private:
  std::variant<T, Error> outcome_;
};

}  // namespace halfturn
