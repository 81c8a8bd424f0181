"""Quantities that a formula defines."""

from measure import Build, fractile_within

DRIFT = ("let drift(n, d) = max(for a in [0, 0.9]: (0.9 - a) * "
         "binomial_tail(n, ceil(0.9 * n), min(a + d, 1))); drift(20, 2%)")
CONFORMAL = ("let r(n) = n + 1 - floor((n + 1) / 10); first(for n in 9..: "
             "binomial_tail(n, r(n), 0.95) - binomial_tail(n, r(n), 0.85) >= 0.9)")
CURVE = "max(for a in (0, 0.9]: (0.9 - a) * binomial_tail({n}, {r}, a) / (0.1 * a))"

# A formula, its digits, and the most seconds that it should take.
FORMULAS = [
    ("for r in 1..3: first(for n in r..: binomial_tail(n, r, 5%) >= 95%)", 18, 1),
    ("solve(for p in [0, 1]: binomial_tail(15, 3, p) == 5%)", 18, 1),
    (CONFORMAL, 18, 1),
    (DRIFT, 18, 1),
    ("normal_quantile(0.975)", 18, 1),
    (CURVE.format(n=20, r=18), 30, 1),
    (CURVE.format(n=10000, r=9000), 30, 5),
]


def measure(build: Build) -> None:
    for formula, digits, seconds in FORMULAS:
        fractile_within(build, f"eval '{formula}' --digits {digits}", seconds)
