include(cmake/lp_solve.cmake)
include(cmake/unity.cmake)

file(GLOB_RECURSE sources CONFIGURE_DEPENDS src/*.cpp)
add_library(trunkline_core STATIC ${sources})
add_library(trunkline::core ALIAS trunkline_core)
trunkline_build_by_folder(trunkline_core)
target_compile_features(trunkline_core PUBLIC cxx_std_20)
target_include_directories(trunkline_core
  PUBLIC "$<BUILD_INTERFACE:${CMAKE_CURRENT_SOURCE_DIR}/include>" PRIVATE src)
target_link_libraries(trunkline_core PRIVATE lp_solve)

# Fused multiply-adds would round differently from WebAssembly, and so break ties differently.
target_compile_options(trunkline_core PRIVATE -Wall -Wextra -Wpedantic -Wshadow -ffp-contract=off)

# Only here, so that the other builds still miss a forgotten #include.
if(TRUNKLINE_SANITIZE)
  target_precompile_headers(trunkline_core PRIVATE <algorithm> <array> <cmath> <functional> <memory>
                            <numeric> <optional> <span> <stdexcept> <string> <variant> <vector>)
endif()

include(cmake/install.cmake)
