"""Measures speed and memory, and prints the tables of docs/performance.md.

Usage: ./run bench [AREA...]

An area is a file in areas/, with a one-line docstring for its heading and a function `measure`
that prints its rows. The default is all of them. Missed targets go to standard error.
"""

import importlib
import sys
from pathlib import Path

sys.dont_write_bytecode = True
from measure import Build  # noqa: E402

AREAS = sorted(file.stem for file in Path(__file__).with_name("areas").glob("*.py"))


def main() -> None:
    build, names = Build(Path(sys.argv[1])), sys.argv[2:] or AREAS
    if not set(names) <= set(AREAS):
        sys.exit(f"the areas are {', '.join(AREAS)}")
    for name in names:
        area = importlib.import_module(f"areas.{name}")
        print(f"### {area.__doc__.rstrip('.')} (`{name}`)\n")
        print("| work | measured |\n|---|---|", flush=True)
        area.measure(build)
        print()


if __name__ == "__main__":
    main()
