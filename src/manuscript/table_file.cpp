#include "manuscript/table_file.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <filesystem>
#include <mutex>

#include "appendix/formula_exhibits.hpp"
#include "base/letter_case.hpp"
#include "base/strings.hpp"
#include "certificate/certificate.hpp"
#include "formula/cases.hpp"
#include "formula/index_term.hpp"
#include "formula/proof.hpp"
#include "formula/syntax/warnings.hpp"
#include "manuscript/files/store.hpp"
#include "numeric/parse.hpp"
#include "report/formats.hpp"

namespace fractile::internal {
namespace {

/// A longer table needs more than one page.
constexpr std::size_t most_tabular_rows = 40;

std::optional<Digits> table_digits(std::string_view option) {
    if (option.empty()) return std::nullopt;
    const std::vector<std::string_view> parts = split(option, '=');
    if (parts.size() != 2 || in_small_letters(parts[0]) != "digits") {
        throw InputError("a table's only option is digits=N, not " + in_quotes(option));
    }
    return Digits{
        static_cast<int>(parse_count(parts[1], "the number of digits", max_digits.value))};
}

StatementResult table_result(const TableFile& table) {
    const std::string& path = table.path();
    StatementResult result{Verdict::refuted, "each cell of " + path, std::nullopt, {}};
    switch (table.state()) {
        case TableState::current:
            result.verdict = Verdict::certified;
            break;
        case TableState::missing:
            result.witness = fmt::format("the table {} is missing", path);
            break;
        case TableState::stale:
            result.witness = fmt::format("the table {} is stale", path);
            break;
        case TableState::foreign:
            result.witness =
                fmt::format("fractile did not write {}; remove it, or name another file", path);
            break;
    }
    return result;
}

std::string shown_text(const Cell& cell) {
    if (const auto* truth = std::get_if<bool>(&cell)) return *truth ? "true" : "false";
    if (std::holds_alternative<Enclosure>(cell)) throw Uncertifiable("the cell is an interval");
    std::string text = cell_text(cell);
    std::erase(text, ',');
    return text;
}

}  // namespace

struct TableFile::Work {
    Sheet sheet;
    std::vector<std::string> warnings;
    std::string formula;
    std::mutex mutex = {};
    std::vector<Row> rows = {};
    std::string content = {};
};

TableFile::TableFile(const Mark& mark)
    : path_(mark.table_path), subject_(formula_on_one_line(mark.formula)) {
    const std::optional<Digits> digits = table_digits(mark.option);
    if (digits) subject_ += fmt::format(" digits={}", digits->value);
    work_ = std::make_shared<Work>();
    work_->formula = mark.formula;
    Formula formula = parse_formula(mark.formula);
    for (const std::string& warning : formula_warnings(formula)) {
        work_->warnings.push_back(mark.place() + ": " + warning);
    }
    work_->sheet = formula_sheets(std::move(formula), digits).reading;
}

const std::vector<std::string>& TableFile::warnings() const {
    return work_->warnings;
}

Seconds TableFile::cost() const {
    return work_->sheet.cost;
}

std::size_t TableFile::rows() const {
    return work_->sheet.count;
}

const std::string& TableFile::content() const {
    const std::scoped_lock lock(work_->mutex);
    if (work_->content.empty()) {
        const Table table = filled(work_->sheet);
        work_->content =
            fmt::format("{}\n% {}\n{}", table_signature, subject_,
                        table.rows.size() <= most_tabular_rows ? write_latex_tabular(table)
                                                               : write_table(table, Format::latex));
        work_->rows = table.rows;
    }
    return work_->content;
}

std::vector<ClaimedCell> TableFile::cells() const {
    const auto cases =
        std::make_shared<const FormulaCases>(Evaluator(parse_formula(work_->formula)));
    const Formula& formula = cases->evaluator().formula();
    std::vector<ClaimedCell> cells;
    for (std::size_t row = 0; row < cases->size(); ++row) {
        std::size_t place = formula.scope.size();
        const std::string values = cases->evaluator().assignment_text((*cases)[row]);
        for (const FormulaColumn& column : formula.columns) {
            cells.push_back(
                {fmt::format("row {}, column {}", row + 1, place + 1),
                 fmt::format("({}){}{}", formula_on_one_line(formula.text_of(column.value.span)),
                             values.empty() ? "" : " at ", values),
                 [cases, row, &column] {
                     return index_term_at(cases->evaluator(), column.value, (*cases)[row]);
                 },
                 [work = work_, row, place] { return shown_text(work->rows.at(row).at(place)); }});
            ++place;
        }
    }
    return cells;
}

TableState TableFile::state() const {
    const std::string& wanted = content();
    std::error_code error;
    if (!std::filesystem::exists(std::filesystem::symlink_status(path_, error))) {
        return TableState::missing;
    }
    const FileStore disk = files_on_disk();
    if (!disk.identity(path_)) return TableState::foreign;
    std::string text = disk.read(path_);
    std::erase(text, '\r');
    if (text.starts_with("\uFEFF")) text.erase(0, std::string_view("\uFEFF").size());
    if (text == wanted) return TableState::current;
    return text.starts_with(table_signature) ? TableState::stale : TableState::foreign;
}

Claim table_claim(const TableFile& table, const std::string& id, const std::string& place) {
    Settings inputs("");
    inputs.set({"formula", table.subject(), place});
    inputs.set({"table", table.path(), place});
    const Computation work{.run = [table] { return table_result(table); },
                           .cost = [table](Digits /*digits*/) { return table.cost(); },
                           .formula = [](const auto& /*counterexample*/) -> ClaimFormula {
                               throw Uncertifiable("the table's file is not up to date");
                           },
                           .combinations = table.rows(),
                           .cells = [table] { return table.cells(); }};
    return {.id = id,
            .where = place,
            .origin = place,
            .quantity = "table",
            .inputs = inputs,
            .computation = work,
            .printed = "",
            .number = std::nullopt,
            .relation = Relation::rounds_to,
            .expected = Verdict::certified,
            .warnings = table.warnings()};
}

}  // namespace fractile::internal
