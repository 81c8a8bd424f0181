cmake_minimum_required(VERSION 3.25)
project(fractile VERSION 0.2.0 LANGUAGES CXX
        DESCRIPTION "Certified regret bounds for the data-driven newsvendor")

option(FRACTILE_TESTS "Build the tests" OFF)
option(FRACTILE_PROGRAMS "Build fractile and fractile-check" ${PROJECT_IS_TOP_LEVEL})
option(FRACTILE_PYTHON "Build the Python module, as pip does" OFF)
option(FRACTILE_WERROR "Treat compiler warnings as errors" OFF)
option(FRACTILE_SANITIZE "Build with ASan, UBSan and the fuzzers (needs Clang)" OFF)
option(FRACTILE_SANITIZE_THREADS "Build with ThreadSanitizer (needs Clang, and no unity build)" OFF)

if(PROJECT_IS_TOP_LEVEL AND NOT CMAKE_BUILD_TYPE)
  set(CMAKE_BUILD_TYPE Release CACHE STRING "Build type" FORCE)
endif()

include(GNUInstallDirs)
include(cmake/Dependencies.cmake)
include(cmake/Options.cmake)

# The internal libraries: what the public one needs, and on top of it what only the program needs.
fractile_sources(math_sources src/base src/numeric src/model src/solve src/certificate
                 src/quantity src/formula src/demand/check src/order)
# An order from values needs these parts of the demand reader.
list(APPEND math_sources src/demand/cell/amounts.cpp src/demand/cell/calendar.cpp
     src/demand/cell/dates.cpp src/demand/cell/words.cpp)
fractile_assign_units(${math_sources})
add_library(fractile_math STATIC ${math_sources})
fractile_configure(fractile_math)
set_target_properties(fractile_math PROPERTIES POSITION_INDEPENDENT_CODE ON)
target_link_libraries(fractile_math PUBLIC ${FRACTILE_ARITHMETIC} fmt::fmt -pthread
                      PRIVATE taocpp::pegtl TBB::tbb)

# The public library exports what include/fractile/fractile.hpp declares, and nothing else.
# The Python module has it built in.
fractile_sources(api_sources src/api)
if(FRACTILE_PYTHON)
  add_library(fractile STATIC ${api_sources})
else()
  add_library(fractile SHARED ${api_sources})
endif()
add_library(fractile::fractile ALIAS fractile)
fractile_configure(fractile)
set_target_properties(fractile PROPERTIES VERSION ${PROJECT_VERSION} SOVERSION 0)
target_sources(fractile PUBLIC FILE_SET HEADERS BASE_DIRS include
               FILES include/fractile/fractile.hpp include/fractile/multiprecision.hpp)
target_compile_features(fractile INTERFACE cxx_std_17)
target_compile_definitions(fractile PRIVATE FRACTILE_VERSION="${PROJECT_VERSION}")
target_link_libraries(fractile PRIVATE fractile_math)

if(FRACTILE_PROGRAMS)
  include(cmake/Programs.cmake)
  include(cmake/Help.cmake)
  include(cmake/Install.cmake)
endif()

if(FRACTILE_PYTHON)
  include(cmake/Python.cmake)
endif()

if(FRACTILE_TESTS)
  enable_testing()
  add_subdirectory(tests)
endif()
