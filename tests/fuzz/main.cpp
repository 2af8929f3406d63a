// libFuzzer's entry. FUZZ_TARGET names the parser, and its seeds are written into the corpus.

#include <cstdio>
#include <cstdlib>
#include <fstream>

#include "support/fuzz_targets.hpp"

namespace {

const halfturn::FuzzTarget* chosen = nullptr;

}  // namespace

extern "C" int LLVMFuzzerInitialize(const int* count, char*** arguments) {
  const char* name = std::getenv("FUZZ_TARGET");
  for (const halfturn::FuzzTarget& target : halfturn::fuzz_targets()) {
    if (name == nullptr) std::puts(std::string(target.name).c_str());
    if (name != nullptr && target.name == name) chosen = &target;
  }
  if (chosen == nullptr) std::exit(name == nullptr ? 0 : 2);
  const std::string corpus = (*arguments)[*count - 1];
  for (size_t i = 0; i < chosen->seeds.size(); ++i) {
    std::ofstream(corpus + "/seed-" + std::to_string(i), std::ios::binary) << chosen->seeds[i];
  }
  return 0;
}

extern "C" int LLVMFuzzerTestOneInput(const char* bytes, size_t size) {
  if (!chosen->survives({bytes, size})) std::abort();
  return 0;
}
