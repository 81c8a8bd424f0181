// fractile prove: checks a formula or one statement of the paper, or lists the statements.
#include <fmt/format.h>

#include "base/strings.hpp"
#include "claims/certificates.hpp"
#include "claims/subject.hpp"
#include "cli/common/certificates.hpp"
#include "cli/common/judging.hpp"
#include "formula/index_term.hpp"
#include "formula/proof.hpp"
#include "formula/syntax/warnings.hpp"
#include "report/terminal_text.hpp"
#include "statements/formal_theorems.hpp"
#include "statements/index_formulas.hpp"
#include "statements/registry.hpp"

namespace fractile::internal {
namespace {

Table statement_list() {
    Table table{{"prove", {{"statement"}, {"summary"}}, "The statements that can be checked."}, {}};
    for (const Statement& statement : all_statements()) {
        table.rows.push_back({std::string(statement.name), std::string(statement.summary)});
    }
    return table;
}

std::string formal_sentence(const FormalTheorem& theorem) {
    std::string sentence = fmt::format("{} in {} proves it for every q and n, {}", theorem.name,
                                       formal_statements_file, theorem.covers);
    if (theorem.extension.empty()) return sentence;
    return fmt::format("{}; {} carries its bounds to every distribution with a finite mean",
                       sentence, theorem.extension);
}

std::string proof_text(const Statement& statement, const StatementResult& result) {
    std::string text(statement.name);
    text += statement.summary.empty() ? "\n" : fmt::format(": {}\n", statement.summary);
    if (!result.findings.empty()) text += "\n";
    for (const std::string& finding : result.findings) text += "  " + finding + "\n";
    text += fmt::format("\nscope:    {}\n", result.scope.text());
    if (result.witness) text += fmt::format("witness:  {}\n", result.witness->text());
    if (const std::optional<Erratum>& erratum = statement.erratum) {
        text += fmt::format("where:    {}\nprinted:  {}\ncorrect:  {}. {}\n", erratum->where,
                            prose(erratum->printed).text(), prose(erratum->correct).text(),
                            prose(erratum->effect).text());
    }
    if (const std::optional<FormalTheorem> theorem = formal_theorem_of(statement.name)) {
        text += fmt::format("formal:   {}\n", formal_sentence(*theorem));
    }
    return text + fmt::format("verdict:  {}\n", verdict_text(result.verdict));
}

std::string certificate_lines(const WrittenCertificates& written, const std::string& folder) {
    const std::size_t count = written.supporting.size() + (written.direct.empty() ? 0 : 1);
    std::string text = fmt::format("certificates: {} in {}\n", count, folder);
    if (written.gap.empty()) return text;
    return text + fmt::format("The verdict rests on the interval code alone: {}.\n", written.gap);
}

/// Programs get the findings as one cell, a line each; people get them as notes.
Table proof_table(const Statement& statement, const StatementResult& result, Format format) {
    const std::string caption(statement.summary.empty() ? "A formula's verdict"
                                                        : statement.summary);
    Table table{{"prove",
                 {{"statement"}, {"verdict"}, {"scope"}, {"witness", ColumnKind::text, true}},
                 caption + ".",
                 std::vector<Prose>(result.findings.begin(), result.findings.end())},
                {{std::string(statement.name), std::string(verdict_text(result.verdict)),
                  result.scope.text(), result.witness ? Cell(result.witness->text()) : Cell()}}};
    if (format == Format::json || format == Format::csv) {
        table.head.columns.push_back({"findings"});
        table.rows.front().emplace_back(joined(result.findings, "\n"));
    }
    return table;
}

/// Programs get its name as the last column, so that no other moves; people get a note.
void add_formal_theorem(Table& table, const FormalTheorem& theorem, Format format) {
    if (format == Format::json || format == Format::csv) {
        table.head.columns.push_back({"formal"});
        table.rows.front().emplace_back(std::string(theorem.name));
    } else {
        table.head.notes.emplace_back(fmt::format("The Coq theorem {}.", formal_sentence(theorem)));
    }
}

/// A form as printed is expected to be refuted, as a known erratum is in a claims file.
ExitCode proof_outcome(const Statement& statement, Verdict verdict, bool strict) {
    if (verdict == Verdict::undecided) return ExitCode::undecided;
    const bool is_unexpected = verdict == Verdict::refuted && (strict || !statement.erratum);
    return is_unexpected ? ExitCode::unexpected_verdict : ExitCode::done;
}

/// Prints the result, after writing its certificates into the folder if there is one.
ExitCode report_proof(const Invocation& call, const Statement& statement,
                      const StatementResult& result, const std::optional<std::string>& folder,
                      const std::function<ClaimFormula()>& formula) {
    std::string text = proof_text(statement, result);
    Table table = proof_table(statement, result, call.format);
    if (folder) {
        const WrittenCertificates written = write_statement_certificates(
            std::string(statement.name), formula, result.verdict, call.settings.digits(), *folder);
        text += certificate_lines(written, *folder);
        add_certificate_columns(table.head);
        add_certificate_cells(table.rows.front(), written);
    }
    if (const std::optional<FormalTheorem> theorem = formal_theorem_of(statement.name)) {
        add_formal_theorem(table, *theorem, call.format);
    }
    add_case_counts(table, {result.cases}, call.format);
    constexpr std::size_t label_width = std::string_view("verdict:  ").size();
    call.console.print(call.format == Format::text ? wrapped_lines(text, label_width)
                                                   : write_table(table, call.format));
    return proof_outcome(statement, result.verdict, call.settings.is_on("strict"));
}

/// Refuses a proof that would take too long, with the certificates for its whole scope.
void begin_proof(const Invocation& call, Seconds cost, const std::optional<std::string>& folder,
                 const std::function<ClaimFormula()>& formula) {
    require_affordable_with(cost, [&] {
        SettlementForecast certificates;
        if (folder) certificates.add([&] { return formula().formula; }, call.settings.digits());
        return certificates.total();
    });
}

ExitCode prove_named(const Invocation& call, std::string_view name) {
    const Statement& statement = find_statement(name);
    const std::optional<std::string> folder = certificate_folder(call.settings);
    const Scope scope = statement_scope(call.settings);
    begin_proof(call, statement_cost(statement.name, scope), folder,
                [&] { return statement_formula(statement.name, scope, {}); });
    const StatementResult result = prove_statement(statement.name, scope);
    return report_proof(call, statement, result, folder, [&] {
        return statement_formula(statement.name, scope, result.counterexample);
    });
}

ExitCode prove_written(const Invocation& call, std::string_view text) {
    for (const char* flag : {"q", "underage", "overage", "n"}) {
        if (!call.settings.has(flag)) continue;
        throw InputError(
            fmt::format("--{} does not go with a formula, which has its own scope: for q in "
                        "{{0.9}}, n in 1..50: ...",
                        flag));
    }
    const Evaluator evaluator(parse_formula(text));
    call.console.warn(formula_warnings(evaluator.formula()));
    const std::optional<std::string> folder = certificate_folder(call.settings);
    begin_proof(call, proof_cost(evaluator), folder,
                [&] { return index_formula(evaluator, std::nullopt); });
    const std::string line = formula_on_one_line(text);
    const StatementResult result = prove_formula(evaluator);
    return report_proof(call, {.name = line, .summary = "", .check = {}}, result, folder,
                        [&] { return index_formula(evaluator, result.counterexample.values); });
}

/// A formula that states something has a comparison, so it is never taken for a name.
bool is_statement_name(std::string_view text) {
    return text.find_first_of("<>=(:") == std::string_view::npos;
}

ExitCode run_prove(const Invocation& call) {
    const Settings& settings = call.settings;
    if (settings.is_on("list")) {
        for (const char* other : {"statement", "q", "underage", "overage", "n"}) {
            settings.exclude("list", other);
        }
        call.console.print(write_table(statement_list(), call.format));
        return ExitCode::done;
    }
    if (!settings.has("statement")) {
        throw InputError(
            "prove needs a statement: a formula, or a name from `fractile prove --list`");
    }
    const std::string& text = settings.get("statement").text;
    return is_statement_name(text) ? prove_named(call, text) : prove_written(call, text);
}

}  // namespace

Command prove_command() {
    return {"prove",
            "Prove or refute a formula, or check a statement of the paper",
            "fractile prove lemma-e4 --q 0.95 --n 1..50\n"
            "  fractile prove 'for q in [0.6, 0.95]: regret(q, 50) <= 21%'",
            Flag{"statement", "STATEMENT", "a formula, or a name from --list such as proposition-5",
                 [] { return names_in(all_statements()); }},
            with_fractile_flags({sizes_flag(),
                                 {"list", "", "name the statements"},
                                 {"strict", "", "exit 1 if refuted, even for a form as printed"},
                                 certificates_flag()}),
            run_prove};
}

}  // namespace fractile::internal
