# The two programs, fractile and fractile-check.

find_package(CLI11 REQUIRED)
find_package(tomlplusplus REQUIRED)
find_library(FRACTILE_utf8proc_LIBRARY utf8proc REQUIRED)
find_library(FRACTILE_md_LIBRARY md REQUIRED)
include(cmake/PaperClaims.cmake)

fractile_sources(suite_sources src)
list(REMOVE_ITEM suite_sources ${math_sources})
list(FILTER suite_sources EXCLUDE REGEX "^src/(api|cli)/")
add_library(fractile_suite STATIC ${suite_sources} ${FRACTILE_PAPER_CLAIMS_SOURCE})
fractile_configure(fractile_suite)
target_link_libraries(fractile_suite PUBLIC fractile_math
                      PRIVATE tomlplusplus::tomlplusplus ${FRACTILE_utf8proc_LIBRARY}
                      ${FRACTILE_md_LIBRARY})

fractile_sources(cli_sources src/cli)
add_executable(fractile_cli ${cli_sources})
fractile_configure(fractile_cli)
set_target_properties(fractile_cli PROPERTIES OUTPUT_NAME fractile)
target_compile_definitions(fractile_cli PRIVATE FRACTILE_VERSION="${PROJECT_VERSION}")
target_link_libraries(fractile_cli PRIVATE fractile_suite CLI11::CLI11)

add_subdirectory(proofs_check/checker)
