"""The uncertified peer: SAA's worst-case regret in doubles, for all n at once.

Usage: scipy_peer.py Q FIRST_N LAST_N, where FIRST_N q (1 - q) is at least 2.
Prints "n regret" lines, and last the seconds of computing, without start-up or printing.
"""

import sys
import time
from fractions import Fraction

import numpy as np
from scipy.special import betainc, betaln

NEWTON_STEPS = 4
# The peak lies about this many standard deviations of the order statistic below q.
FIRST_GUESS = 0.75


def side_peaks(q, sizes, ranks):
    """The maxima of (q - a) I_a(r, n + 1 - r) / ((1 - q) a), by Newton's method on the log."""
    above = sizes + 1 - ranks
    log_norm = betaln(ranks, above)
    a = q - FIRST_GUESS * np.sqrt(q * (1 - q) / sizes)
    for _ in range(NEWTON_STEPS):
        gap, tail = q - a, betainc(ranks, above, a)
        height = gap * tail / ((1 - q) * a)
        log_density = (ranks - 1) * np.log(a) + (above - 1) * np.log1p(-a) - log_norm
        hazard = np.exp(log_density) / tail
        density_slope = (ranks - 1) / a - (above - 1) / (1 - a)
        first = hazard - 1 / gap - 1 / a
        second = hazard * (density_slope - hazard) - 1 / gap**2 + 1 / a**2
        step = -first / second
        a = a + step
    # The top of the last parabola, which spares one more incomplete beta function.
    return height * np.exp(first * step / 2)


def saa_regrets(q: Fraction, sizes: np.ndarray) -> np.ndarray:
    ranks = (q.numerator * sizes + q.denominator - 1) // q.denominator
    under = side_peaks(float(q), sizes, ranks)
    over = side_peaks(float(1 - q), sizes, sizes + 1 - ranks)
    return np.maximum(under, over)


def main():
    q, first, last = Fraction(sys.argv[1]), int(sys.argv[2]), int(sys.argv[3])
    sizes = np.arange(first, last + 1)
    started = time.perf_counter()
    regrets = saa_regrets(q, sizes)

    seconds = time.perf_counter() - started
    for n, regret in zip(sizes, regrets):
        print(n, regret)
    print(seconds)


if __name__ == "__main__":
    main()
