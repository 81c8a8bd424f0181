"""The worst regret of one rank in doubles alone."""

from step import Step

SWEEP = "src/solve/peak/rank_sweep.cpp"
HOLDS = "the sweep's doubles hold"

STEPS = [
    Step("the supremum is above the point", "solve", SWEEP,
         "(1 + far * far)", "(1 + far * far / 4)", test=HOLDS),
    Step("the lower side may be the higher", "solve", SWEEP,
         "std::max(first.upper, second.upper)}", "first.upper}", test=HOLDS),
]
