# trunkline.js and trunkline.wasm, which scripts/build.js copies into the npm package.

add_executable(trunkline_wasm
  bindings/exports.cpp
  bindings/read_problem.cpp
  bindings/realloc.cpp
  bindings/write_result.cpp
  bindings/write_trace.cpp
  lp_solve/function_table.c)
set_target_properties(trunkline_wasm PROPERTIES OUTPUT_NAME trunkline)
trunkline_build_by_folder(trunkline_wasm)
target_link_libraries(trunkline_wasm PRIVATE trunkline::core lp_solve)
target_compile_features(trunkline_wasm PRIVATE cxx_std_20)
# The bindings copy in bulk, so their size matters more than their speed.
target_compile_options(trunkline_wasm PRIVATE -Oz -fwasm-exceptions -msimd128 -Wall -Wextra)

function(optimise level)
  foreach(folder IN LISTS ARGN)
    file(GLOB files CONFIGURE_DEPENDS ${PROJECT_SOURCE_DIR}/core/src/${folder}/*.cpp)
    list(FILTER files EXCLUDE REGEX "dp_tables") # It would run several times slower.
    string(MAKE_C_IDENTIFIER ${folder} name)
    # Clang takes an alias that two files of a unit declare for shadowing.
    trunkline_build_apart(trunkline_core small_${name} "${level};-Wno-shadow" ${files})
  endforeach()
endfunction()

# Every visitor downloads all of it, so only the inner loops are optimised for speed.
optimise(-Oz curve export)
optimise(-Os paper search cycles discrete tips tips/rest)
optimise("-O2;-fno-unroll-loops;-fno-vectorize" cycles/annealing cycles/relaxation discrete/bounds
         discrete/branching discrete/routes rooted tips/objective tips/shape)
optimise("-O2;-fno-unroll-loops" continuous lp model support)

target_link_options(trunkline_wasm PRIVATE
  -O3 -fwasm-exceptions -msimd128 --bind
  -sMODULARIZE -sEXPORT_ES6
  # Node runs this loader too, since the facade hands it the WebAssembly.
  -sENVIRONMENT=web,worker
  -sINCOMING_MODULE_JS_API=instantiateWasm,printErr
  -sALLOW_MEMORY_GROWTH
  -Wl,--wrap=realloc
  # The default differs between Emscripten releases, from 64 kB to 5 MB.
  -sTOTAL_STACK=1MB
  # No eval, so that pages with a strict Content Security Policy can use it.
  -sDYNAMIC_EXECUTION=0
  -sFILESYSTEM=0)

# Debian's Emscripten keeps its JavaScript optimiser's modules where only Debian's Node looks.
if(EXISTS /usr/share/nodejs/acorn)
  set_target_properties(trunkline_wasm PROPERTIES
    CXX_LINKER_LAUNCHER "${CMAKE_COMMAND};-E;env;NODE_PATH=/usr/share/nodejs")
endif()
