// fractile eval: the values of a formula, as a table or a plot.
#include "appendix/formula_exhibits.hpp"
#include "base/strings.hpp"
#include "cli/common/exhibit.hpp"
#include "cli/common/sweep.hpp"
#include "formula/scoped/scan.hpp"
#include "formula/syntax/functions.hpp"
#include "formula/syntax/warnings.hpp"

namespace fractile::internal {
namespace {

/// A table is not written by --out, so the name of one is a mistake.
std::string parse_plot_path(std::string_view path) {
    if (path == "-" || path.ends_with(".svg") || path.ends_with(".tex")) return std::string(path);
    throw InputError(in_quotes(path) +
                     " cannot be drawn; name a .svg file, or .tex for a LaTeX picture. A table "
                     "goes to standard output");
}

Table function_list() {
    Table table{{"eval", {{"function"}, {"summary"}}, "The functions of formulas."}, {}};
    for (const ListedFunction& function : all_functions()) {
        table.rows.push_back({function.form, std::string(function.summary)});
    }
    return table;
}

ExitCode run_eval(const Invocation& call) {
    const Settings& settings = call.settings;
    if (settings.is_on("list")) {
        for (const char* other : {"formula", "out"}) settings.exclude("list", other);
        call.console.print(write_table(function_list(), call.format));
        return ExitCode::done;
    }
    if (!settings.has("formula")) {
        throw InputError(
            "eval needs a FORMULA, such as 'regret(0.9, 20)'; --list names the functions");
    }
    Formula formula = parse_formula(settings.get("formula").text);
    call.console.warn(formula_warnings(formula));
    if (settings.has("out")) {
        const std::string path = settings.read("out", parse_plot_path);
        write_plot(call, "eval", formula_plot(std::move(formula)), path);
        return ExitCode::done;
    }
    const auto digits = settings.has("digits") ? std::optional(settings.digits()) : std::nullopt;
    stream_rows(call, formula_sheets(formula, digits).in(call.format));
    for (const std::string& remark : later_failures(Evaluator(std::move(formula)))) {
        call.console.note(remark);
    }
    return ExitCode::done;
}

}  // namespace

Command eval_command() {
    return {"eval",
            "Print a table of your own from a formula, or plot it",
            "fractile eval 'for n in 10..20: SAA = regret(0.9, n), best = regret(0.9, n, optimal)'",
            Flag{"formula", "FORMULA", "numbers to compute, perhaps after a finite scope"},
            {{"out", "FILE", "plot into this SVG file, - for standard output, or a .tex file"},
             {"list", "", "name the functions"}},
            run_eval};
}

}  // namespace fractile::internal
