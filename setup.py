"""Builds the Python module with CMake."""

import re
from pathlib import Path

import pybind11
from skbuild import setup

ROOT = Path(__file__).parent
(VERSION,) = re.findall(r"project\(fractile VERSION (\S+)", (ROOT / "CMakeLists.txt").read_text())

setup(
    name="fractile",
    version=VERSION,
    description="Certified regret bounds for the data-driven newsvendor",
    python_requires=">=3.10",
    extras_require={"arrays": ["numpy"]},
    packages=["fractile"],
    package_dir={"": "python"},
    package_data={"fractile": ["py.typed", "_core.pyi"]},
    cmake_install_dir="python/fractile",
    cmake_args=["-DFRACTILE_PYTHON=ON", "-DFRACTILE_PROGRAMS=OFF",
                "-DCMAKE_CXX_FLAGS_RELEASE=-O2 -DNDEBUG",

                f"-Dpybind11_DIR={pybind11.get_cmake_dir()}"],
)
