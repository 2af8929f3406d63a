cmake_minimum_required(VERSION 3.20)
project(halfturn LANGUAGES CXX)

option(HALFTURN_TESTS "Build the Catch2 tests" OFF)
option(HALFTURN_SANITIZE "Build with AddressSanitizer and UndefinedBehaviorSanitizer" OFF)
option(HALFTURN_FUZZ "Build the libFuzzer targets, with the tests" OFF)
option(HALFTURN_QUICK "Link the wasm without shrinking it, which is most of a rebuild" OFF)
set(HALFTURN_GENERATED "${PROJECT_SOURCE_DIR}/build/generated"
    CACHE PATH "Where build_scripts/build puts coastlines.inc")

set(CMAKE_CXX_STANDARD 20)
set(CMAKE_CXX_STANDARD_REQUIRED ON)
set(CMAKE_CXX_EXTENSIONS OFF)
set(CMAKE_CXX_SCAN_FOR_MODULES OFF)
set(CMAKE_EXPORT_COMPILE_COMMANDS ON)

add_compile_options(-Wall -Wextra -Wshadow)
if(HALFTURN_SANITIZE)
  add_compile_options(-O1 -g1 -fsanitize=address,undefined -fno-sanitize-recover=all)
  add_link_options(-fsanitize=address,undefined)
endif()

if(HALFTURN_FUZZ)
  add_compile_options(-fsanitize=fuzzer-no-link)
endif()

# Header-only libraries are found on the host, and each is reached through a link of its own:
# /usr/include itself on the wasm include path would shadow Emscripten's C library.
function(add_header_library name folder header)
  find_path(${name}_ROOT_DIR "${folder}/${header}"
            PATHS /usr/include /usr/local/include /opt/homebrew/include
            PATH_SUFFIXES eigen3 NO_CMAKE_FIND_ROOT_PATH REQUIRED)
  file(MAKE_DIRECTORY "${PROJECT_BINARY_DIR}/include")
  file(CREATE_LINK "${${name}_ROOT_DIR}/${folder}" "${PROJECT_BINARY_DIR}/include/${folder}" SYMBOLIC)
  add_library(${name} INTERFACE)
  target_include_directories(${name} SYSTEM INTERFACE "${PROJECT_BINARY_DIR}/include")
endfunction()

add_header_library(eigen Eigen Core)

file(GLOB_RECURSE core_sources CONFIGURE_DEPENDS core/*.cpp)
add_library(halfturn_core STATIC ${core_sources})
target_include_directories(halfturn_core PUBLIC core PRIVATE "${HALFTURN_GENERATED}")
target_link_libraries(halfturn_core PUBLIC eigen)
target_precompile_headers(halfturn_core PRIVATE <Eigen/Geometry> <deque> <memory> <span> <variant>)

if(EMSCRIPTEN)
  # Emscripten turns inlining off when it builds for size, and Eigen is then 15 times slower.
  set(wasm_options -fno-exceptions -finline-functions)
  target_compile_options(halfturn_core PRIVATE ${wasm_options})

  # A wasm module and its glue, as <name>.wasm and <name>.js. The shell hands the glue its wasm.
  function(add_wasm_module name)
    list(TRANSFORM ARGN REPLACE "(.+)" "web/wasm/\\1/*.cpp" OUTPUT_VARIABLE patterns)
    file(GLOB sources CONFIGURE_DEPENDS web/wasm/*.cpp ${patterns})
    add_executable(${name} ${sources})
    target_include_directories(${name} PRIVATE web/wasm)
    target_link_libraries(${name} PRIVATE halfturn_core)
    target_precompile_headers(${name} REUSE_FROM halfturn_core)
    target_compile_options(${name} PRIVATE ${wasm_options})
    target_link_options(${name} PRIVATE --bind --no-entry -sMODULARIZE -sENVIRONMENT=web
      -sINCOMING_MODULE_JS_API=instantiateWasm -sFILESYSTEM=0 -sDYNAMIC_EXECUTION=0
      -sMALLOC=emmalloc -sALLOW_MEMORY_GROWTH -sTOTAL_STACK=1MB $<$<BOOL:${HALFTURN_QUICK}>:-O1>)
  endfunction()

  add_wasm_module(library library)
  add_wasm_module(figures figures render)
  target_link_options(figures PRIVATE -sMIN_WEBGL_VERSION=2 -sMAX_WEBGL_VERSION=2
    -sEXPORTED_RUNTIME_METHODS=GL)
endif()

if(HALFTURN_TESTS)
  add_subdirectory(tests)
endif()
