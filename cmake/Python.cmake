# The compiled part of the Python module. setup.py turns it on.

find_package(pybind11 2.10 CONFIG REQUIRED)
pybind11_add_module(_core NO_EXTRAS python/module.cpp)
fractile_configure(_core)
set_target_properties(fractile PROPERTIES POSITION_INDEPENDENT_CODE ON)
target_link_libraries(_core PRIVATE fractile::fractile)
# A process that also loads the shared library must not mix the two copies.
target_link_options(_core PRIVATE $<$<PLATFORM_ID:Linux>:LINKER:--exclude-libs,ALL -s>)
install(TARGETS _core DESTINATION .)
