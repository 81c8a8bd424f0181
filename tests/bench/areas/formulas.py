"""Formulas over intervals, tails and finite scopes."""

from dataclasses import replace

from measure import Build, fractile_within, within

LIMIT_SECONDS = 5
CERTIFIED, REFUTED = 0, 1

FORMULAS = [
    ("for q in [0.6, 0.95]: regret(q, 50) <= 20.13%", CERTIFIED),
    ("for q in [0.6, 0.95]: regret(q, 50) <= 20.12%", REFUTED),
    ("for n in 1000..: regret(0.9, n) <= 0.637 / sqrt(n)", CERTIFIED),
    ("for n in 1000..: regret(0.9, n) <= 0.636 / sqrt(n)", REFUTED),
    ("for n in 1..: sqrt(n) * regret(0.9, n) >= 0.57", REFUTED),
    ("for q in [0.6, 0.95], n in 150..: regret(q, n) <= 10%", CERTIFIED),
    ("for q in [0.3, 0.7]: regret(q, 20, optimal) <= 11%", CERTIFIED),
    ("for q in {0.5, 0.9}, n in 1..100: regret(q, n, optimal) <= regret(q, n, saa)", CERTIFIED),
    ("for n in 1..100: regret(0.9, n + 1, optimal) <= regret(0.9, n, optimal)", CERTIFIED),
    ("for n in 20..: abs(regret(0.9, n) - c_star(0.9) / sqrt(n)) <= 10 / n", CERTIFIED),
    ("for n in 20..: regret(0.9, n, quantile(linear)) <= 1.5 * regret(0.9, n)", CERTIFIED),
    ("for n in 2..: absolute_regret(0.9, n) <= 0.2 / sqrt(n)", CERTIFIED),
    ("for n in 93..: binomial_tail(n, 2, 0.05) >= 0.95", CERTIFIED),
    ("for n in 1..: log(n) <= sqrt(n)", CERTIFIED),
    ("for q in [0.7, 0.9]: samples(q, 10%) <= 80", CERTIFIED),
    ("for n in 1..: regret(0.9, n, optimal) - regret(0.9, n) <= 0", CERTIFIED),
    ("for n in 1..: ceil(0.9 * n) <= k(0.9, n) <= ceil(0.9 * n) + 1", CERTIFIED),
    ("for q in [0.05, 0.95]: regret(q, 20, optimal) == regret(1 - q, 20, optimal)", CERTIFIED),
    ("for x in [0, 1], y in [0, x]: y <= x", CERTIFIED),
    ("for x in [0, 1]: exp(x) >= 1 + x + x^2 / 2", CERTIFIED),
]


def measure(build: Build) -> None:
    for formula, exit_code in FORMULAS:
        verdict = "certified" if exit_code == CERTIFIED else "refuted"
        command = replace(build.fractile(f"prove '{formula}'"), exit_code=exit_code)
        within(f"`prove '{formula}'`, {verdict}", command, LIMIT_SECONDS)
    fractile_within(
        build, "prove 'for q in {0.7, 0.8, 0.9}, n in 1..: regret(q, n) <= levi(q, n)' --threads 1", 1)
    fractile_within(build, "samples --q 0.9 --target 0.003% --threads 1", 1)
