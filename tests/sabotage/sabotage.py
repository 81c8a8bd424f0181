"""Breaks one step of a proof at a time, in a copy of the checkout, and expects a test to fail.

The copy and its build stay in build-sabotage/, so a later run compiles only what has changed. CXX
picks the compiler when that folder is made. Needs the packages of `./run test`.
"""

import argparse
import fnmatch
import os
import re
import runpy
import shutil
import subprocess
import sys
import time
from collections import Counter
from pathlib import Path

sys.dont_write_bytecode = True

from step import Step

HERE = Path(__file__).resolve().parent
ROOT = HERE.parents[1]
COPY = ROOT / "build-sabotage"
MOST_TEST_SECONDS = 600


def read_areas() -> dict[str, list[Step]]:
    files = sorted((HERE / "steps").glob("*.py"))
    return {file.stem: runpy.run_path(str(file))["STEPS"] for file in files}


def require_applicable(steps: list[Step]) -> None:
    names = Counter(step.name for step in steps)
    defects = [f"{name}: {count} steps have this name" for name, count in names.items() if count > 1]
    defects += [f"{step.name}: {defect}" for step in steps if (defect := step.defect(ROOT))]
    if defects:
        sys.exit("\n".join(defects))


def choose(areas: dict[str, list[Step]], wanted: list[str]) -> list[Step]:
    chosen = []
    for word in wanted or ["*"]:
        matches = [step for area, steps in areas.items() for step in steps
                   if word == area or fnmatch.fnmatchcase(step.name, word)]
        if not matches:
            sys.exit(f"'{word}' is no step, and none of the areas {', '.join(areas)}")
        chosen += [step for step in matches if step not in chosen]
    return chosen


def source_files(root: Path) -> set[Path]:
    tops = [top for top in root.iterdir() if not top.name.startswith(("build", "."))]
    paths = tops + [path for top in tops if top.is_dir() for path in top.rglob("*")]
    return {path.relative_to(root) for path in paths if path.is_file()}


def update_copy() -> None:
    """Touches only the files that differ, which also undoes what an interrupted run left broken."""
    COPY.mkdir(exist_ok=True)
    sources = source_files(ROOT)
    for stale in source_files(COPY) - sources:
        (COPY / stale).unlink()
    for source in sources:
        copy = COPY / source
        if not copy.exists() or copy.read_bytes() != (ROOT / source).read_bytes():
            copy.parent.mkdir(parents=True, exist_ok=True)
            shutil.copy(ROOT / source, copy)


def configure() -> None:
    """In small units and without optimisation, one changed file is quickest to compile."""
    options = ["-DFRACTILE_TESTS=ON", "-DFRACTILE_SMALL_UNITS=ON", "-DCMAKE_CXX_FLAGS_RELEASE=-O0"]
    subprocess.run(["cmake", "--preset", "release", *options], cwd=COPY, check=True,
                   stdout=subprocess.DEVNULL)


def builds(suites: set[str]) -> bool:
    command = ["ninja", "-C", "build", f"-j{os.cpu_count()}", *(f"test_{each}" for each in suites)]
    build = subprocess.run(command, cwd=COPY, capture_output=True, text=True, errors="replace")
    if build.returncode != 0:
        print(build.stdout[-4000:], file=sys.stderr)
    return build.returncode == 0


def passes(suite: str, test: str) -> bool:
    titles = re.sub(r"[,\\]", "?", f"*{test}*")  # doctest splits its filters at commas
    command = [f"build/tests/test_{suite}", "--abort-after=1", f"--test-case={titles}"]
    run = subprocess.run(command, cwd=COPY, capture_output=True, timeout=MOST_TEST_SECONDS)
    return run.returncode == 0


def require_passing(steps: list[Step]) -> None:
    if not builds({step.suite for step in steps}):
        sys.exit("the build fails before anything is broken")
    whole = {step.suite for step in steps if not step.test}
    for suite, test in sorted({(step.suite, "" if step.suite in whole else step.test) for step in steps}):
        if not passes(suite, test):
            sys.exit(f"the {suite} tests fail before anything is broken")


def try_breaking(step: Step) -> str:
    file = COPY / step.file
    text = file.read_text()
    file.write_text(step.broken_text(text))
    try:
        if not builds({step.suite}):
            return "NO BUILD"
        return "MISSED" if passes(step.suite, step.test) else "caught"
    except subprocess.TimeoutExpired:
        return "NO END"
    finally:
        file.write_text(text)


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("steps", nargs="*", help="areas, or names of steps with * as a wildcard")
    parser.add_argument("--patterns", action="store_true",
                        help="only check that each step still matches the sources")
    arguments = parser.parse_args()
    steps = choose(read_areas(), arguments.steps)
    require_applicable(steps)
    if arguments.patterns:
        print(f"{len(steps)} steps match the sources")
        return

    update_copy()
    configure()
    require_passing(steps)
    caught = 0
    # The steps of one file follow each other, so that what includes it is restored only once.
    for step in sorted(steps, key=lambda each: (each.file, each.suite)):
        start = time.monotonic()
        outcome = try_breaking(step)
        caught += outcome == "caught"
        print(f"{outcome:8} {time.monotonic() - start:4.0f} s  {step.name}", flush=True)
    print(f"{caught} of {len(steps)} caught")
    sys.exit(0 if caught == len(steps) else 1)


if __name__ == "__main__":
    main()
