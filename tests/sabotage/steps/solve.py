"""Suprema, sample sizes and limits."""

from step import Step

LARGE = "src/solve/large_samples.cpp"

STEPS = [
    Step("q-as-a-double", "solve", "src/solve/peak/tier.hpp",
         "return Ball::around(x);", "return {float(truncated_double(x)), 0};"),
    Step("guess-taken-for-peak", "solve", "src/solve/peak/adjacent_curve.hpp",
         "value + hull(constant_like(a, 0), climb)", "value + 0 * climb"),
    Step("slope-at-a-point", "solve", "src/solve/peak/adjacent_curve.hpp",
         "curve.bend(box, curve.density(box, sample.term * *growth))", "curve.bend(a, density)"),
    Step("limit-at-zero-ignored", "solve", "src/solve/peak/mixture_peaks.cpp",
         "if (opening.falls) candidates_", "if (false) candidates_"),
    Step("box-judged-by-its-ends", "solve", "src/solve/peak/mixture_peaks.cpp",
         "chord + abs(bend()) * square(right.a - left.a) / 8", "chord"),
    Step("envelope-off-by-a-rank", "solve", "src/solve/saa_bounds.cpp",
         "x_(q - fraction(1, from.value))", "x_(q)"),
    Step("envelope-on-a-grid", "solve", "src/solve/saa_bounds.cpp",
         "factor(left) * tail", "factor(right) * tail"),
    Step("envelope-of-one-side", "solve", "src/solve/saa_bounds.cpp",
         "&& Envelope(1 - q.value(), from).meets(target)", ""),
    Step("block-from-one-end", "solve", "src/solve/problem_box.cpp",
         "box.n.low() - positions.from_top.high()", "box.n.low() - positions.from_top.low()",
         test="a block bound is at least every regret"),
    Step("levi-tail-dropped", "solve", "src/solve/levi.cpp",
         "return hull(sum, sum + (from + 1 + beta / 2) * exp(-from));", "return sum;"),
    Step("levi-remainder-dropped", "solve", "src/solve/levi.cpp",
         "return plus_or_minus(bound * 2 /", "return plus_or_minus(bound * 0 /"),
    Step("excess-without-a-rank-above", "solve", LARGE, "above_ / (spread_ * sqrt(kept))",
         "0 / (spread_ * sqrt(kept))", test="far from q n"),
    Step("excess-without-a-rank-below", "solve", LARGE, "below_ * normal_tail(least) / variance_",
         "normal_tail(least) / variance_", test="far from q n"),
    Step("excess-misses-the-peak", "solve", LARGE,
         "max(min(peak_part(&GaussianPeak::place), last / spread_), least)", "least",
         test="the two terms of a tail"),
    Step("absolute-limit-not-scaled", "solve", LARGE, "peak / spread : peak * spread",
         "peak / spread : peak / spread", test="the two terms of a tail"),
    Step("quantile-rule-taken-for-saa", "solve", "src/solve/regret_range.cpp",
         "Range::closed(-1, 2)", "Range::point(fraction(1, 2))", test="the two terms of a tail"),
    Step("long-block-from-a-higher-rank", "solve", "src/solve/saa_bounds.cpp",
         "floor_of(q * n + least)", "floor_of(q * n + least) + 1", test="a bound for a long block"),
]
