"""Definitions, aggregates, suprema, scans and roots."""

from step import Step

SCOPED = "src/formula/scoped/"
SUPREMUM = "a supremum is global"
SCAN = "first is the least true size"
ROOT = "solve gives the only root"

STEPS = [
    Step("an argument keeps its own names", "formula", "src/formula/syntax/definitions.cpp",
         ".home = names_}", ".home = naming->home}", test="a definition means its text"),
    Step("a mean divides by all cases", "formula", SCOPED + "aggregate.cpp",
         "cases_->size() : 1)", "cases_->size() + 1 : 1)", test="a finite aggregate"),
    Step("a mean on a box divides too", "formula", SCOPED + "on_box.cpp",
         "cases.size() : 1;", "cases.size() + 1 : 1;", test="a finite aggregate"),
    Step("exists is the opposite of all", "formula", SCOPED + "on_box.cpp",
         "? negation(*holds) : holds", "? Truth::yes : holds", test="all and exists"),
    Step("an open end is left out", "formula", "src/formula/continuum/box.cpp",
         "lower.is_open || formula_.scope[variable].is_open_below", "true", test="all and exists"),
    Step("only a lower box is dropped", "formula", SCOPED + "extreme.cpp",
         "*standing.top < reached_->low()", "*standing.top < 2 * reached_->high()", test=SUPREMUM),
    Step("Newton's step needs a concave box", "formula", SCOPED + "appraisal.cpp",
         "(Range::point(2) * half_curvature)", "half_curvature", test=SUPREMUM),
    Step("a zero is cancelled if both have it", "formula", "src/formula/continuum/expansion.cpp",
         "if (above->leading_zeros() < zeros) return false;", "", test="without a bound"),
    Step("a term's slope has its factor", "formula", "src/numeric/jet.cpp",
         "Range::point(k) * on_cell.terms[k] * distance",
         "on_cell.terms[k] * distance / Range::point(k)",
         test="the paper's curve"),
    Step("a binomial term peaks inside", "formula", "src/formula/continuum/probability_ranges.cpp",
         "x.contains(mode) ? hull(ends, at(mode)) : ends", "x.contains(mode) ? ends : ends",
         test="the paper's curve"),
    Step("a block is skipped only if it is decided", "formula", SCOPED + "scan.cpp",
         "(length - 1)) == negation(wanted)", "(length - 1)) != wanted", test=SCAN),
    Step("a threshold needs a true tail", "formula", SCOPED + "scan.cpp",
         "if (truth == Truth::yes) return n;", "if (truth != Truth::no) return n;", test=SCAN),
    Step("a root needs a slope of one sign", "formula", SCOPED + "root.cpp",
         "if (slope->contains(0)) {", "if (false) {", test=ROOT),
    Step("an open piece may hold a root", "formula", SCOPED + "root.cpp",
         "if (!slope) return false;", "if (!slope) return true;", test=ROOT),
    Step("the rest of a Poisson sum", "formula", "src/model/poisson.cpp",
         "ldexp(term.upper_end(), -goal.value - poisson_guard_bits / 2); for (;; j += step) {",
         "ldexp(term.upper_end(), -goal.value); for (;; j += 2 * step) {", test="agree with Arb"),
    Step("the first is counted from its start", "certificate", "src/certificate/index/folds.cpp",
         '"(+ before (/ 1', '"(+ 0 (/ 1', test="finite aggregates and first"),
]
