"""The chance of a bad order."""

from step import Step

CHANCE = "src/solve/chance/"
SLOPES = "slope and bend contain"
DEMANDS = "no discrete demand has more"
BOX = "the range of the chance"

STEPS = [
    Step("a slope is greatest at its mode", "solve", CHANCE + "side_chance.cpp",
         "if (cell.overlaps(term.mode))", "if (false)", test=SLOPES),
    Step("the bend changes sign at the mode", "solve", CHANCE + "side_chance.cpp",
         "q * n_ - 3 + q", "q * n_ + q", test=SLOPES),
    Step("only a convex cell is dropped", "solve", CHANCE + "summit.cpp",
         "certainly(at_most(0, bend))", "!certainly(negative(bend))", test=DEMANDS),
    Step("the outer values are strictly bad", "solve", CHANCE + "policy_chance.cpp",
         "(ceil_of(x / unit) - 1)", "ceil_of(x / unit)", test=DEMANDS),
    Step("a blend is not its mixture", "solve", CHANCE + "policy_chance.cpp",
         "if (!has_only_a_chance_bound(policy))", "if (true)", test="a blend stays within"),
    Step("the chance is highest at the least epsilon", "solve", CHANCE + "many_sizes.cpp",
         "*over.highest}, epsilon.low())", "*over.highest}, epsilon.high())", test=BOX),
]
