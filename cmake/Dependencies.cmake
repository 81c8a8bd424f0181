# Finds the libraries that the mathematics links. .ci/packages names their Debian packages.

find_package(Boost 1.74 CONFIG REQUIRED)
find_package(pegtl 3 CONFIG REQUIRED)
find_package(fmt REQUIRED)
find_package(TBB 2021 CONFIG REQUIRED)

set(FRACTILE_ARITHMETIC Boost::headers)
foreach(name IN ITEMS mpfi mpfr gmp)
  find_library(FRACTILE_${name}_LIBRARY ${name} REQUIRED)
  list(APPEND FRACTILE_ARITHMETIC ${FRACTILE_${name}_LIBRARY})
endforeach()
