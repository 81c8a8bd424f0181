"""Against SciPy and Arb, on one thread."""

import sys
from decimal import Decimal, localcontext
from fractions import Fraction
from pathlib import Path

from measure import Build, Command, Timing, alternate, report

FRACTILES = ("0.5", "0.85", "0.9")


def saa(build: Build, q: str, sizes: range, digits: int, more: str = "") -> Command:
    sweep = f"--q {q} --n {sizes[0]}..{sizes[-1]} --digits {digits}"
    return build.fractile(f"regret {sweep} --threads 1 {more}")


def require_agreement(as_csv: Command, peer_lines: list[str], tolerance: str) -> None:
    """A race counts only if both runners solved the same problem."""
    rows = as_csv.run().output.splitlines()[1:]
    with localcontext(prec=50):
        for row, line in zip(rows, peer_lines, strict=True):
            value = Decimal(line.split()[1].lstrip("["))
            if abs(Decimal(row.split(",")[3]) / value - 1) > Decimal(tolerance):
                raise RuntimeError(f"the peer's {value} disagrees with {row}")


def report_race(q: str, sizes: range, digits: int, ours: Timing, name: str, peer: Timing) -> None:
    report(f"SAA, q = {q}, n = {sizes[0]}..{sizes[-1]}, {digits} digits",
           f"{ours}; {name} {peer}; {peer / ours} times as fast")


def against_scipy(build: Build, q: str, sizes: range) -> None:
    script = Path(__file__).parents[1] / "scipy_peer.py"
    scipy = Command([sys.executable, str(script), q, str(sizes[0]), str(sizes[-1])],
                    own_clock=lambda output: float(output.split()[-1]))
    ours, peer = alternate(saa(build, q, sizes, 10), scipy, budget_seconds=10)
    values = peer.output.splitlines()[:-1]
    require_agreement(saa(build, q, sizes, 10, "--format csv"), values, "2e-9")
    report_race(q, sizes, 10, ours, "SciPy", peer)


def against_arb(build: Build, q: str, sizes: range) -> None:
    exact = Fraction(q)
    arb = build.program(
        "tests/arb_peer", f"{exact.numerator} {exact.denominator} {sizes[0]} {sizes[-1]} 30")
    ours, peer = alternate(saa(build, q, sizes, 30), arb)
    require_agreement(saa(build, q, sizes, 30, "--format csv"), peer.output.splitlines(), "1e-28")
    report_race(q, sizes, 30, ours, "Arb", peer)


def measure(build: Build) -> None:
    for last in (2000, 100_000):
        for q in FRACTILES:
            against_scipy(build, q, range(30, last + 1))
    for q in FRACTILES:
        against_arb(build, q, range(20, 2001))
