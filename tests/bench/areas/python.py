"""The Python module against SciPy, in one process and on one thread."""

import importlib
import subprocess
import sys
import tempfile
import time
from collections.abc import Callable
from dataclasses import dataclass, field
from fractions import Fraction
from pathlib import Path
from types import ModuleType

import numpy
from measure import Build, Command, Run, alternate, report
from scipy_peer import saa_regrets

ROOT = Path(__file__).parents[3]
LEAST_SPEEDUP = 2


@dataclass(frozen=True)
class Call(Command):
    """A command that is a function of this process."""

    function: Callable[[], object] = field(kw_only=True)

    def run(self) -> Run:
        started = time.perf_counter()
        self.function()
        return Run(time.perf_counter() - started, "")


def race(fractile: ModuleType, q: Fraction, last: int) -> None:
    sizes = numpy.arange(30, last + 1)
    proved = Call([], function=lambda: fractile.regret(q, sizes, threads=1))
    guessed = Call([], function=lambda: saa_regrets(q, sizes))
    numpy.testing.assert_allclose(saa_regrets(q, sizes), fractile.regret(q, sizes).lower, rtol=2e-9)
    ours, peer = alternate(proved, guessed, budget_seconds=5)
    report(f"`fractile.regret({float(q)}, n)`, n = 30..{last}, 10 digits",
           f"{ours}; SciPy {peer}; {peer / ours} times as fast",
           f"{LEAST_SPEEDUP} times as fast", (peer / ours).median >= LEAST_SPEEDUP)


def measure(build: Build) -> None:
    with tempfile.TemporaryDirectory() as folder:
        subprocess.run([sys.executable, "-m", "pip", "install", "--quiet", "--no-index",
                        "--no-build-isolation", "--target", folder, str(ROOT)], check=True)
        sys.path.insert(0, folder)
        fractile = importlib.import_module("fractile")
        for last in (2000, 100_000):
            for q in ("0.5", "0.9"):
                race(fractile, Fraction(q), last)
