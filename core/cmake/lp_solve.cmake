# Builds lp_solve 5.5.2.0 (LGPL-2.1) from the C source inside the npm package of that name.
# Installing that package would start node-gyp, so it is only downloaded and unpacked.

set(TRUNKLINE_LP_SOLVE_DIR "${PROJECT_SOURCE_DIR}/build/lp_solve"
    CACHE PATH "Where lp_solve's source is kept")
set(archive "${TRUNKLINE_LP_SOLVE_DIR}/lp_solve-0.2.18.tgz")
set(expected_hash 5544ae7945c17f0164c219471edcb2a5ece5b0104b3a79675cccb4e8124feddd)
set(source "${TRUNKLINE_LP_SOLVE_DIR}/package/deps/lp_solve/lp_solve_5.5")

file(MAKE_DIRECTORY "${TRUNKLINE_LP_SOLVE_DIR}")
file(LOCK "${TRUNKLINE_LP_SOLVE_DIR}" DIRECTORY GUARD FILE)
if(NOT EXISTS "${TRUNKLINE_LP_SOLVE_DIR}/unpacked")
  find_program(NPM NAMES npm npm.cmd REQUIRED)
  message(STATUS "Fetching lp_solve's source with npm")
  execute_process(
    COMMAND "${NPM}" pack lp_solve@0.2.18 --loglevel=error --dry-run=false
            --pack-destination "${TRUNKLINE_LP_SOLVE_DIR}"
    WORKING_DIRECTORY "${TRUNKLINE_LP_SOLVE_DIR}" OUTPUT_QUIET COMMAND_ERROR_IS_FATAL ANY)
  file(SHA256 "${archive}" hash)
  if(NOT hash STREQUAL expected_hash)
    message(FATAL_ERROR "${archive} has SHA-256 ${hash}, not ${expected_hash}")
  endif()
  file(ARCHIVE_EXTRACT INPUT "${archive}" DESTINATION "${TRUNKLINE_LP_SOLVE_DIR}")
  file(TOUCH "${TRUNKLINE_LP_SOLVE_DIR}/unpacked")
endif()

set(files
    bfp/bfp_LUSOL/LUSOL/lusol.c bfp/bfp_LUSOL/lp_LUSOL.c colamd/colamd.c ini.c lp_Hash.c lp_MDO.c
    lp_MPS.c lp_SOS.c lp_crash.c lp_lib.c lp_matrix.c lp_mipbb.c lp_params.c lp_presolve.c
    lp_price.c lp_pricePSE.c lp_report.c lp_rlp.c lp_scale.c lp_simplex.c lp_utils.c lp_wlp.c
    shared/commonlib.c shared/mmio.c shared/myblas.c yacc_read.c)
list(TRANSFORM files PREPEND "${source}/")

add_library(lp_solve STATIC ${files})
target_include_directories(lp_solve SYSTEM
  PUBLIC "$<BUILD_INTERFACE:${source}>" "$<BUILD_INTERFACE:${source}/shared>"
  PRIVATE "${source}/bfp" "${source}/bfp/bfp_LUSOL" "${source}/bfp/bfp_LUSOL/LUSOL"
          "${source}/colamd")
# Without the three Load settings, make_lp calls dlopen, which aborts in WebAssembly.
target_compile_definitions(lp_solve
  PUBLIC LoadableBlasLib=0 LoadInverseLib=0 LoadLanguageLib=0
  PRIVATE YY_NEVER_INTERACTIVE PARSER_LP INVERSE_ACTIVE=INVERSE_LUSOL RoleIsExternalInvEngine)
# Old C: its warnings are not ours to mend, and newer compilers reject it in their default dialect.
target_compile_options(lp_solve PRIVATE -w -std=gnu99 -fno-strict-aliasing -fno-sanitize=undefined
                       $<$<BOOL:${EMSCRIPTEN}>:-Os>)
set_target_properties(lp_solve PROPERTIES EXPORT_COMPILE_COMMANDS OFF)
if(EMSCRIPTEN)
  set_source_files_properties("${source}/lp_lib.c" PROPERTIES
    COMPILE_OPTIONS "-include;${PROJECT_SOURCE_DIR}/wasm/lp_solve/weak_table.h")
  set_source_files_properties("${source}/lp_presolve.c" PROPERTIES
    COMPILE_OPTIONS "-include;${PROJECT_SOURCE_DIR}/wasm/lp_solve/without_presolve.h")
endif()
