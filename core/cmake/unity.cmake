# Compiles each folder of a target as one unit, since parsing the standard library again for every
# file would take most of the build. Names that are private to a file must differ within its folder.
function(trunkline_build_by_folder target)
  get_target_property(files ${target} SOURCES)
  foreach(file IN LISTS files)
    cmake_path(GET file PARENT_PATH folder)
    cmake_path(GET folder FILENAME group)
    set_source_files_properties("${file}" PROPERTIES UNITY_GROUP "${group}")
  endforeach()
  set_target_properties(${target} PROPERTIES UNITY_BUILD ON UNITY_BUILD_MODE GROUP)
endfunction()

# Compiles these files of a target as one unit with these options. CMake leaves a file that has
# options of its own out of its folder's unit.
function(trunkline_build_apart target name options)
  list(TRANSFORM ARGN REPLACE ".+" "#include \"\\0\"\n" OUTPUT_VARIABLE lines)
  string(JOIN "" text ${lines})
  set(unit "${CMAKE_CURRENT_BINARY_DIR}/${name}.cpp")
  file(CONFIGURE OUTPUT "${unit}" CONTENT "${text}" @ONLY)
  target_sources(${target} PRIVATE "${unit}")
  set_source_files_properties(${ARGN} TARGET_DIRECTORY ${target} PROPERTIES HEADER_FILE_ONLY ON)
  set_source_files_properties("${unit}" TARGET_DIRECTORY ${target}
    PROPERTIES COMPILE_OPTIONS "${options}")
endfunction()
