# Reading Boost's headers takes longer than compiling most of our files, so the sources are compiled
# in a few large units. That is several times faster from scratch, and slower after one edit.
option(FRACTILE_SMALL_UNITS "Compile each folder as a unit of its own, for short rebuilds" OFF)

# Sets `result` to the name of the unit that a source file is compiled in.
function(fractile_unit result source)
  cmake_path(GET source PARENT_PATH folder)
  if(FRACTILE_SMALL_UNITS OR NOT folder MATCHES "^src/")
    string(MAKE_C_IDENTIFIER ${folder} unit)
  elseif(folder MATCHES "^src/(base|numeric|model|solve)")
    set(unit solvers)
  elseif(folder MATCHES "^src/(certificate|quantity|formula)")
    set(unit quantities)
  elseif(folder MATCHES "^src/(statements|report|appendix)")
    set(unit exhibits)
  else()
    set(unit readers)
  endif()
  set(${result} ${unit} PARENT_SCOPE)
endfunction()

function(fractile_assign_units)
  foreach(source IN LISTS ARGN)
    fractile_unit(unit ${source})
    set_source_files_properties(${source} PROPERTIES UNITY_GROUP ${unit})
  endforeach()
endfunction()

# Sets `result` to the .cpp files below the given folders.
function(fractile_sources result)
  list(TRANSFORM ARGN APPEND "/*.cpp" OUTPUT_VARIABLE patterns)
  file(GLOB_RECURSE sources CONFIGURE_DEPENDS RELATIVE ${CMAKE_CURRENT_SOURCE_DIR} ${patterns})
  fractile_assign_units(${sources})
  set(${result} ${sources} PARENT_SCOPE)
endfunction()

# Gives a target the project's language level, include path, warnings and sanitizers.
function(fractile_configure target)
  target_compile_features(${target} PRIVATE cxx_std_20)
  set_target_properties(${target} PROPERTIES CXX_EXTENSIONS OFF UNITY_BUILD_MODE GROUP
                        CXX_VISIBILITY_PRESET hidden VISIBILITY_INLINES_HIDDEN ON)
  if(NOT DEFINED CMAKE_UNITY_BUILD)
    set_target_properties(${target} PROPERTIES UNITY_BUILD ON)
  endif()
  target_include_directories(${target} PRIVATE ${PROJECT_SOURCE_DIR}/src)
  # Without contraction every machine rounds alike, so output is reproducible.
  target_compile_options(${target} PRIVATE -ffp-contract=off
                         -Wall -Wextra -Wpedantic -Wshadow -Wconversion)
  # Most calls of GMP and MPFR are so short that a jump through the linker's table shows in the time.
  target_compile_options(${target} PRIVATE $<$<PLATFORM_ID:Linux>:-fno-plt>)
  # GCC 12 takes the inactive members of an inlined std::variant for uninitialised values.
  target_compile_options(${target} PRIVATE $<$<CXX_COMPILER_ID:GNU>:-Wno-maybe-uninitialized>)
  if(FRACTILE_WERROR)
    target_compile_options(${target} PRIVATE -Werror)
  endif()
  if(FRACTILE_SANITIZE)
    # The fuzzers need coverage counters. Tracing each comparison too would slow the tests tenfold.
    target_compile_options(${target} PRIVATE -fsanitize=address,undefined,fuzzer-no-link
                           -fno-sanitize-coverage=trace-cmp -fno-sanitize-recover=all
                           -D_GLIBCXX_ASSERTIONS -DFRACTILE_SANITIZED)
    target_link_options(${target} PRIVATE -fsanitize=address,undefined)
  endif()
  if(FRACTILE_SANITIZE_THREADS)
    target_compile_options(${target} PRIVATE -fsanitize=thread -DFRACTILE_THREAD_SANITIZED)
    target_link_options(${target} PRIVATE -fsanitize=thread)
    # This build has no large units. It reads Boost's header once instead, which hides no header of
    # ours that a file lacks.
    target_precompile_headers(${target} PRIVATE <boost/multiprecision/gmp.hpp>)
    # oneTBB's templates hand their tasks over inside the library, where the sanitizer cannot see it.
    # base/handover.hpp tells it of the order that results.
    set_source_files_properties(src/base/parallel.cpp PROPERTIES COMPILE_OPTIONS -fno-sanitize=thread
                                SKIP_PRECOMPILE_HEADERS ON)
  endif()
endfunction()
