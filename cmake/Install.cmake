# `cmake --install`, find_package(fractile) and the Debian package.

include(CMakePackageConfigHelpers)
set(package_folder ${CMAKE_INSTALL_LIBDIR}/cmake/fractile)

install(TARGETS fractile_cli fractile-check)
install(TARGETS fractile EXPORT fractile FILE_SET HEADERS
        INCLUDES DESTINATION ${CMAKE_INSTALL_INCLUDEDIR})
install(EXPORT fractile NAMESPACE fractile:: FILE fractileConfig.cmake
        DESTINATION ${package_folder})
write_basic_package_version_file(fractileConfigVersion.cmake COMPATIBILITY AnyNewerVersion)
install(FILES ${PROJECT_BINARY_DIR}/fractileConfigVersion.cmake DESTINATION ${package_folder})
install(FILES README.md CONTRIBUTING.md DESTINATION ${CMAKE_INSTALL_DOCDIR})
install(DIRECTORY docs examples DESTINATION ${CMAKE_INSTALL_DOCDIR})
install(FILES proofs_check/paper.toml DESTINATION ${CMAKE_INSTALL_DATADIR}/fractile)

# TeX searches share/texmf under /usr and /usr/local, but only through an index of each. The Debian
# package's is rebuilt by a trigger of tex-common.
set(tex_tree ${CMAKE_INSTALL_DATADIR}/texmf)
install(FILES tex/fractile.sty DESTINATION ${tex_tree}/tex/latex/fractile)
install(CODE "set(tex_tree \"${tex_tree}\")")
install(CODE [[
  cmake_path(ABSOLUTE_PATH tex_tree BASE_DIRECTORY "${CMAKE_INSTALL_PREFIX}" NORMALIZE)
  execute_process(COMMAND kpsewhich -var-value TEXMFDBS OUTPUT_VARIABLE indexed ERROR_QUIET)
  string(REGEX REPLACE "[{},!\n]+" "|" indexed "|${indexed}|")
  string(FIND "${indexed}" "|${tex_tree}|" position)
  if("$ENV{DESTDIR}" STREQUAL "" AND position GREATER -1)
    execute_process(COMMAND mktexlsr "${tex_tree}")
  endif()
]])

if(PROJECT_IS_TOP_LEVEL)
  set(CPACK_GENERATOR DEB)
  set(CPACK_STRIP_FILES ON)
  set(CPACK_PACKAGE_CONTACT "The fractile project")
  set(CPACK_PACKAGE_DESCRIPTION
      "Proves or refutes the numbers and statements of Besbes and Mouchtaki with interval
arithmetic, and gives an order quantity with a guarantee from a demand history.")
  set(CPACK_DEBIAN_FILE_NAME DEB-DEFAULT)
  set(CPACK_DEBIAN_PACKAGE_SECTION math)
  set(CPACK_DEBIAN_PACKAGE_SHLIBDEPS ON)
  set(CPACK_DEBIAN_PACKAGE_GENERATE_SHLIBS ON)
  include(CPack)
endif()
