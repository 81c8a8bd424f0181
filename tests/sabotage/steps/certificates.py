"""The writing of certificates and of their index."""

from step import Step

INDEX = "src/certificate/index/"
FORGED_INDEX = "no forgery is accepted of an index"

STEPS = [
    Step("range-misses-the-jump", "certificate", "src/certificate/saa_range.cpp",
         "fraction(rank.value - 1, n.value)", "fraction(2 * rank.value - 1, 2 * n.value)",
         test="sees the limit at a jump of the rank"),
    Step("levi-takes-one-partial-sum", "certificate", "src/certificate/levi.cpp",
         "hull(before, sum_)", "hull(before, before)", test="Levi's bound and its sample sizes"),
    Step("blend-forgets-its-drift", "certificate", "src/certificate/demand/fit.cpp",
         "(excess + blend.drift()) / least", "excess / least", test="uniform and exponential demand"),
    Step("table-forgets-the-gain", "certificate", "src/certificate/demand/table.cpp",
         "std::max((cost - gained -", "std::max((cost + gained -", test="sums over a table hold"),
    Step("forecast-subtracts-like-ends", "certificate", INDEX + "arithmetic.cpp",
         "negated(x.at(1))", "{-x.at(1).lower, -x.at(1).upper}", test=FORGED_INDEX),
    Step("forecast-takes-overlap-for-order", "certificate", INDEX + "evaluation.cpp",
         "x.bounds->upper <= y.bounds->lower", "x.bounds->lower <= y.bounds->upper",
         test=FORGED_INDEX),
    Step("strict-bound-allows-its-figure", "certificate", "src/model/relation.cpp",
         "figure, relation == Relation::below}", "figure, false}",
         test="a strict bound is refuted at the figure itself"),
    Step("instance-is-false-anyway", "certificate",
         "src/statements/index_instances.cpp",
         "(* (- 1 (gamma q n)) (regret q n (rank (k q n))", "(* (- 2 (gamma q n)) (regret q n (rank (k q n))",
         test="could have come out true"),
]
