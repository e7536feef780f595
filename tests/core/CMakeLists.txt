find_package(Catch2 2.13 REQUIRED)

file(GLOB_RECURSE sources CONFIGURE_DEPENDS *.cpp)
add_executable(core_tests ${sources})
trunkline_build_by_folder(core_tests)
target_include_directories(core_tests PRIVATE . ${PROJECT_SOURCE_DIR}/core/src)
target_link_libraries(core_tests PRIVATE trunkline::core Catch2::Catch2)
target_compile_options(core_tests PRIVATE -Wall -Wextra $<IF:$<BOOL:${TRUNKLINE_SANITIZE}>,-Og,-O1>)
if(TRUNKLINE_SANITIZE)
  target_precompile_headers(core_tests PRIVATE support/expect.hpp)
endif()
# Catch2's own code is slow to optimise and to instrument, and is not ours to check.
set_source_files_properties(main.cpp PROPERTIES
  SKIP_PRECOMPILE_HEADERS ON COMPILE_OPTIONS "-O0;-fno-sanitize=all")

# One process for each case, which keeps all cores busy. A name that selects nothing fails.
include(Catch)
catch_discover_tests(core_tests EXTRA_ARGS --warn NoTests)
