"""Algebra on a box, rates of growth, and the facts that enter them."""

from step import Step

ALGEBRA = "src/formula/algebra/"
RATES = "compared by their rates"
ORDER = "a known order holds"
IDENTITY = "an identity holds"
REMARK = "the remark on k is a fact"

STEPS = [
    Step("a root splits only a positive term", "formula", ALGEBRA + "symbols.cpp",
         "if (has_signs(base, &Range::is_at_least))", "if (base.terms().size() == 1)",
         test=IDENTITY),
    Step("a power's slope is not 1", "formula", ALGEBRA + "symbols.cpp",
         "fraction_text(exponent), slopes)", "fraction_text(exponent), Range::point(1))",
         test=RATES),
    Step("a fraction may be 0", "formula", ALGEBRA + "symbols.cpp",
         ".text(), {closed_end(0), open_end(1)})", ".text(), Range::point(fraction(1, 2)))",
         test=IDENTITY),
    Step("a common denominator is put back", "formula", ALGEBRA + "bounds.cpp",
         "if (least != 0) taken_out", "if (false) taken_out", test="algebra's range"),
    Step("a share may be 1", "formula", ALGEBRA + "orders.cpp",
         "Range::closed(0, 1)) * unordered", "Range::closed(0, fraction(1, 2))) * unordered",
         test=ORDER),
    Step("more samples never hurt minimax", "formula", ALGEBRA + "orders.cpp",
         "return more_samples.is_at_least(0);", "return true;", test="a tail is proved"),
    Step("an order needs the same q", "formula", ALGEBRA + "orders.cpp",
         "if (!is_only_zero(lead_in(Parameter::q))) return false;", "", test=ORDER),
    Step("minimax is for relative regret", "formula", ALGEBRA + "orders.cpp",
         "&& scale_of(low) == Scale::relative", "", test=ORDER),
    Step("k may be the next rank", "formula", ALGEBRA + "calls.cpp",
         "name, Range::closed(0, 1))", "name, Range::point(0))", test=REMARK),
    Step("only some rules are symmetric", "formula", "src/model/quantile_rule.cpp",
         "rule >= QuantileRule::hazen", "true", test=IDENTITY),
    Step("sides are equal only past degeneracy", "formula", ALGEBRA + "calls.cpp",
         "return rarer.is_at_least(1);", "return true;", test=IDENTITY),
    Step("a closed end may be reached", "formula", ALGEBRA + "algebra.cpp",
         "{{0, binding.is_open_above}, {}}", "{{0, true}, {}}", test="own constraints"),
    Step("Chernoff's rate is no more than KL", "formula",
         "src/formula/continuum/probability_ranges.cpp",
         "std::optional(rate.lower())", "std::optional(2 * rate.lower())", test=RATES),
    Step("the upper normal bound is a rank lower", "formula",
         "src/formula/continuum/probability_ranges.cpp", "-place.deviation_before / spread",
         "-abs(place.deviation) / spread", test=RATES),
    Step("an exponential falls only past its top", "formula", "src/numeric/growth.cpp",
         "std::min<Integer>(floor_of(-s * at_first.high()), steepest_power)", "steepest_power",
         test=RATES),
    Step("a sample size needs every q to miss", "formula", "src/quantity/each/samples.cpp",
         ".is_above(at_.target->high())", ".upper.at > at_.target->high()",
         test="a sample size is bounded"),
    Step("a touch is followed on the whole cell", "formula", "src/formula/continuum/slopes.cpp",
         "difference_jet(closed, left, right, variable, zeros + 1)",
         "difference_jet(closed, right, left, variable, zeros + 1)", test="touch to any order"),
]
