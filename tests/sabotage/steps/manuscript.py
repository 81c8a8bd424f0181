"""Finding marks, reading their numbers, and --fix."""

from step import Step

STEPS = [
    Step("strict-sign-taken-as-weak", "manuscript", "src/typed/typed_number.cpp",
         "{'<', Relation::below}", "{'<', Relation::at_most}"),
    Step("mixed-number-run-together", "manuscript", "src/typed/typed_number.cpp",
         "start != after_sign() || !take_last", "!take_last"),
    Step("open-test-taken-as-false", "manuscript", "src/manuscript/latex/conditionals.cpp",
         "if (outcome == is_negated)", "if (outcome.value_or(false) == is_negated)"),
    Step("guarded-endinput-obeyed", "manuscript", "src/manuscript/latex/reader.cpp",
         "if (is_sure()) cursor_.text", "cursor_.text"),
    Step("stale-table-taken-as-current", "manuscript", "src/manuscript/table_file.cpp",
         "if (text == wanted)", "if (text.starts_with(table_signature))"),
    Step("fix-leaves-its-folder", "manuscript", "src/manuscript/fix/plan.cpp",
         "if (!is_in_folder(manuscript, path))",
         "if (path.empty() && !is_in_folder(manuscript, path))"),
    Step("fix-shifts-columns", "manuscript", "src/manuscript/fix/plan.cpp",
         "remedies.front()->padding = *padding;", ""),
    Step("any-factor-excuses-a-power", "manuscript", "src/manuscript/mark_claim.cpp",
         "factors.contains(-*scale->exponent)", "factors.size() > 1"),
    Step("passed-over-mark-not-judged", "manuscript", "src/manuscript/second_look.cpp",
         "if (lookalike.is_commented_out ||", "if (lookalike.has_digit ||"),
]
