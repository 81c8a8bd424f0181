# One test program for each folder of *_test.cpp files: tests/solve/ becomes test_solve.

find_package(doctest REQUIRED)
find_package(nlohmann_json REQUIRED)
find_library(FRACTILE_flint_LIBRARY flint REQUIRED)
set(arb_libraries ${FRACTILE_flint_LIBRARY} ${FRACTILE_ARITHMETIC})
# FLINT 3 contains Arb. Before that, Arb is a library of its own.
find_file(FRACTILE_ARB_IN_FLINT flint/arb.h)
if(NOT FRACTILE_ARB_IN_FLINT)
  find_library(FRACTILE_arb_LIBRARY NAMES flint-arb arb REQUIRED)
  list(PREPEND arb_libraries ${FRACTILE_arb_LIBRARY})
endif()

add_library(test_main OBJECT support/main.cpp)
fractile_configure(test_main)
target_compile_options(test_main PRIVATE -O0)

file(GLOB test_sources CONFIGURE_DEPENDS RELATIVE ${CMAKE_CURRENT_SOURCE_DIR} */*_test.cpp)
list(TRANSFORM test_sources REPLACE "/.*" "" OUTPUT_VARIABLE suites)
list(REMOVE_DUPLICATES suites)

foreach(suite IN LISTS suites)
  fractile_sources(sources ${suite})
  list(FILTER sources EXCLUDE REGEX "/released/")
  add_executable(test_${suite} ${sources})
  fractile_configure(test_${suite})
  target_include_directories(test_${suite} PRIVATE .)
  target_compile_definitions(test_${suite} PRIVATE DOCTEST_CONFIG_SUPER_FAST_ASSERTS
                             FRACTILE_SOURCE_DIR="${PROJECT_SOURCE_DIR}"
                             FRACTILE_BINARY_DIR="${PROJECT_BINARY_DIR}")
  # The tests spend their time in the library, so optimising them only slows the build.
  target_compile_options(test_${suite} PRIVATE -O0)
  target_link_libraries(test_${suite} PRIVATE test_main fractile_suite doctest::doctest
                        nlohmann_json::nlohmann_json ${arb_libraries})
  add_test(NAME ${suite} COMMAND test_${suite})
endforeach()

target_link_libraries(test_checker PRIVATE fractile_checker)
target_link_libraries(test_certificate PRIVATE fractile_checker)
target_link_libraries(test_api PRIVATE fractile::fractile)
foreach(suite IN ITEMS checker certificate cli compatibility formula manuscript)
  add_dependencies(test_${suite} fractile_cli fractile-check)
endforeach()

foreach(source IN ITEMS example.cpp 39dc7ab/library.cpp)
  cmake_path(GET source STEM name)
  add_executable(released_${name} compatibility/released/${source})
  fractile_configure(released_${name})
  target_link_libraries(released_${name} PRIVATE fractile::fractile)
  add_dependencies(test_compatibility released_${name})
endforeach()

add_test(NAME refuses_fast_math
         COMMAND ${CMAKE_CXX_COMPILER} -std=c++20 -ffast-math -fsyntax-only
                 -I${PROJECT_SOURCE_DIR}/src ${PROJECT_SOURCE_DIR}/src/numeric/ball.cpp)
set_tests_properties(refuses_fast_math PROPERTIES PASS_REGULAR_EXPRESSION "need IEEE 754")

# In the sanitized build each fuzz/NAME_fuzz.cpp is a libFuzzer program, and a short seeded run of it
# is a test.
if(FRACTILE_SANITIZE)
  file(GLOB fuzz_sources CONFIGURE_DEPENDS RELATIVE ${CMAKE_CURRENT_SOURCE_DIR} fuzz/*_fuzz.cpp)
endif()
foreach(source IN LISTS fuzz_sources)
  string(REGEX REPLACE "fuzz/(.*)_fuzz.cpp" "\\1" name ${source})
  add_executable(fuzz_${name} ${source})
  target_link_options(fuzz_${name} PRIVATE -fsanitize=fuzzer)
  target_compile_options(fuzz_${name} PRIVATE -O0)
  file(MAKE_DIRECTORY ${CMAKE_CURRENT_BINARY_DIR}/corpus/${name})
  add_test(NAME fuzz_${name} COMMAND fuzz_${name} -seed=1 -runs=20000 -max_total_time=15
           -max_len=2048 corpus/${name} ${CMAKE_CURRENT_SOURCE_DIR}/fuzz/seeds/${name})
  fractile_configure(fuzz_${name})
  target_include_directories(fuzz_${name} PRIVATE .)
  target_link_libraries(fuzz_${name} PRIVATE fractile_suite fractile_checker)
endforeach()

# Built on request, by the benchmark.
add_executable(arb_peer EXCLUDE_FROM_ALL bench/arb_peer.cpp)
fractile_configure(arb_peer)
target_link_libraries(arb_peer PRIVATE ${arb_libraries})
