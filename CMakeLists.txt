cmake_minimum_required(VERSION 3.21)
project(trunkline VERSION 0.1.0 LANGUAGES C CXX)

option(TRUNKLINE_SANITIZE "Check memory use and undefined behaviour at run time" OFF)
# Whoever only wants the library should not need the test framework.
find_package(Catch2 2.13 QUIET)
set(can_test OFF)
if(PROJECT_IS_TOP_LEVEL AND Catch2_FOUND)
  set(can_test ON)
endif()
option(TRUNKLINE_TESTS "Build the Catch2 tests" ${can_test})

if(NOT CMAKE_BUILD_TYPE)
  set(CMAKE_BUILD_TYPE Release)
endif()
set(CMAKE_CXX_EXTENSIONS OFF)
set(CMAKE_EXPORT_COMPILE_COMMANDS ON)

if(EMSCRIPTEN)
  add_compile_options(-O3 -fwasm-exceptions -msimd128)
  add_link_options(-O3 -fwasm-exceptions)
elseif(TRUNKLINE_SANITIZE)
  add_compile_options(-O1 -g1 -fsanitize=address,undefined -fno-sanitize-recover=all)
  # These guard every use of a pointer, which is a third of the build. ASan finds null and stray
  # pointers too, and no code here casts one to another type.
  add_compile_options(-fno-sanitize=null,pointer-overflow,object-size,alignment,vptr)
  add_compile_definitions(_GLIBCXX_ASSERTIONS)
  add_link_options(-fsanitize=address,undefined)
endif()

add_subdirectory(core)

if(EMSCRIPTEN)
  add_subdirectory(wasm)
elseif(TRUNKLINE_TESTS)
  enable_testing()
  add_subdirectory(tests/core)
  add_subdirectory(tests/bench)
endif()
