"""From a demand file to an order."""

from step import Step

STEPS = [
    Step("whole-order-near-a-whole-number", "quantity", "src/quantity/order_rule.cpp",
         "|| !certainly(less(chance, 1))", "", test="a draw between two whole orders"),
    Step("exact-weight-swapped", "cli", "src/quantity/order_rule.cpp",
         "lower + *exact * gap", "upper - *exact * gap", test="what a spreadsheet's rule guarantees"),
    Step("daily-sum-overflows", "demand", "src/demand/cell/amounts.cpp",
         "part && *part <= UINT64_MAX - word", "part", test="adds up each day exactly"),
    Step("week-starts-on-sunday", "demand", "src/demand/cell/dates.hpp",
         "since_early_monday = 3", "since_early_monday = 4", test="agree with the calendar"),
    Step("repeated-dates-read", "demand", "src/demand/collect/repeats.cpp",
         "same_day == moments.end() || !layout.dates", "true", test="a long table stops"),
]
