"""Ranges, boxes of problems, and the search over intervals and tails."""

from step import Step

ARITHMETIC = "arithmetic on ranges"
BOX = "the range over a box"
TAIL = "the two terms of a tail"
ELEMENTARY = "elementary claims are decided"

STEPS = [
    Step("product reaches zero", "numeric", "src/numeric/range.cpp",
         "!x.is_closed_zero() && !y.is_closed_zero()", "x.end.is_open || y.end.is_open",
         test=ARITHMETIC),
    Step("floor at a closed end", "numeric", "src/numeric/range.cpp",
         "x.upper.is_open ? ceil_of(x.high()) - 1 : floor_of(x.high())", "ceil_of(x.high()) - 1",
         test=ARITHMETIC),
    Step("rank just past an open end", "solve", "src/solve/problem_box.cpp",
         "if (q.lower.is_open) low =", "low =", test=BOX),
    Step("highest curve takes the high q", "solve", "src/solve/problem_box.cpp",
         "curve_at(box.q.high(), box.last(),", "curve_at(box.q.low(), box.last(),", test=BOX),
    Step("lowest curve takes the last n", "solve", "src/solve/problem_box.cpp",
         "box.n.high() - positions.from_top.low()", "box.n.high() - positions.from_top.high()",
         test=BOX),
    Step("point mass has no regret", "solve", "src/solve/regret_range.cpp",
         "means.contains(0) || means.contains(1) ? hull(range, zero) : range", "range", test=BOX),
    Step("minimax floor takes the last n", "solve", "src/solve/regret_range.cpp",
         "minimax_range_at(q, n.high(), digits).lower", "minimax_range_at(q, n.low(), digits).lower",
         test=BOX),
    Step("the limit covers every q", "solve", "src/solve/large_samples.cpp",
         "sqrt(interval_of(variance));", "sqrt(interval_of(variance).lower_end());", test=TAIL),
    Step("Levi's bound falls to its limit", "solve", "src/solve/levi.cpp",
         "scaled_at_size(far, digits) - 16 / root", "most", test=TAIL),
    Step("slopes on the closed box", "formula", "src/formula/continuum/expansion.cpp",
         "return x * y;", "return y.value() * x;", test=ELEMENTARY),
    Step("a cut keeps its point", "formula", "src/formula/continuum/box.cpp",
         "{cell.lower, closed_end(middle)}", "{cell.lower, open_end(middle)}", test=ELEMENTARY),
    Step("division by a range with 0", "formula", "src/formula/continuum/box_values.cpp",
         "if (y.contains(0)) return std::nullopt;", "if (y.contains(0)) return Range{};",
         test="undefined at one point"),
    Step("what is given up is not certified", "formula", "src/formula/continuum/continuum.cpp",
         "} else if (open_) {", "} else if (open_ && visited_ == 0) {", test="what no method covers"),
    Step("a scope that may be empty is not certified", "formula", "src/formula/continuum/continuum.cpp",
         "has_a_point_ != Truth::yes", "has_a_point_ == Truth::no", test="an empty scope"),
]
