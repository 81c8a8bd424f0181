#include "manuscript/fix/columns.hpp"

#include <algorithm>
#include <utility>

#include "base/strings.hpp"
#include "base/utf8.hpp"
#include "report/terminal_text.hpp"

namespace fractile::internal {
namespace {

constexpr std::size_t no_place = std::string_view::npos;

/// Without the blanks and the marks of quotations and lists around it.
std::string_view table_part(std::string_view line) {
    std::string_view rest = trimmed(line);
    while (rest.starts_with('>') || rest.starts_with("- +") || rest.starts_with("* ")) {
        rest = trimmed(rest.substr(1));
    }
    return rest;
}

bool is_line_of_dashes(std::string_view line) {
    const std::string_view part = table_part(line);
    return !part.empty() && part.find_first_not_of("- \t") == no_place;
}

bool shows_columns(std::string_view line) {
    return is_line_of_dashes(line) && table_part(line).find_first_of(" \t") != no_place;
}

bool is_grid_border(std::string_view line) {
    const std::string_view part = table_part(line);
    return part.size() > 2 && part.starts_with('+') && part.find_first_not_of("+-=:") == no_place;
}

/// The offset of the character that each column of the line shows, as Pandoc counts them.
std::vector<std::size_t> offsets_of_columns(std::string_view line) {
    constexpr std::size_t tab_stop = 4;
    std::vector<std::size_t> offsets;
    for (std::size_t at = 0; at < line.size();) {
        const std::string_view bytes = first_character(line.substr(at)).bytes;
        const std::size_t width =
            bytes == "\t" ? tab_stop - offsets.size() % tab_stop : display_width(bytes);
        offsets.insert(offsets.end(), width, at);
        at += bytes.size();
    }
    return offsets;
}

/// What each column of a rule shows.
std::string without_tabs(std::string_view rule) {
    std::string plain;
    for (const std::size_t offset : offsets_of_columns(rule)) plain += rule[offset];
    std::ranges::replace(plain, '\t', ' ');
    return plain;
}

/// The blanks before and after a cell's text, and the width of that text.
struct CellLayout {
    std::ptrdiff_t before;
    std::ptrdiff_t text;
    std::ptrdiff_t after;

    /// Pandoc aligns a column by whether this text is flush with each end of its dashes.
    [[nodiscard]] std::pair<bool, bool> flush_with(std::size_t dashes) const {
        return {before == 0, before + text >= static_cast<std::ptrdiff_t>(dashes)};
    }
};

TextEdit blanks_edit(std::size_t end, std::ptrdiff_t change) {
    const auto count = static_cast<std::size_t>(std::abs(change));
    return change < 0 ? TextEdit{end - count, end, ""}
                      : TextEdit{end, end, std::string(count, ' ')};
}

}  // namespace

PositionalTables::PositionalTables(const SourceFile& file) : file_(file) {
    std::vector<TextRange> block;
    for (std::size_t at = 0; at <= file.text().size(); at = file.line_at(at).end + 1) {
        if (!table_part(file.text_of(file.line_at(at))).empty()) {
            block.push_back(file.line_at(at));
        } else if (!block.empty()) {
            add_block(std::exchange(block, {}));
        }
    }
    if (!block.empty()) add_block(block);
}

/// The lines between two empty ones.
void PositionalTables::add_block(const std::vector<TextRange>& lines) {
    const auto text_of = [&](TextRange line) { return file_.text_of(line); };
    const auto rule = std::ranges::find_if(lines, shows_columns, text_of);
    const auto border = std::ranges::find_if(lines, is_grid_border, text_of);
    const bool is_closed = is_line_of_dashes(text_of(lines.back()));
    if (open_rule_.empty() && rule != lines.end()) {
        // The heading aligns the columns, or else the first row.
        for (auto line = lines.begin(); line != lines.end(); ++line) {
            const bool is_first_row = rule == lines.begin() && line == rule + 1;
            rows_[line->begin] = {text_of(*rule), line < rule || is_first_row};
        }
        const auto top = std::ranges::find_if(lines, is_line_of_dashes, text_of);
        const bool has_top = top != rule || rule == lines.begin();
        if (has_top && !is_closed) open_rule_ = text_of(*rule);
    } else if (!open_rule_.empty() || border != lines.end()) {
        for (const TextRange& line : lines) {
            rows_[line.begin] = {open_rule_.empty() ? text_of(*border) : open_rule_, false};
        }
        if (is_closed) open_rule_ = {};
    }
}

std::optional<TableCell> PositionalTables::cell_at(std::size_t offset) const {
    const TextRange line = file_.line_at(offset);
    const auto row = rows_.find(line.begin);
    if (row == rows_.end()) return std::nullopt;
    const std::string_view text = file_.text_of(line);
    const std::vector<std::size_t> offsets = offsets_of_columns(text);
    const std::string rule = without_tabs(row->second.rule);
    TableCell cell{line, false, std::nullopt, is_grid_border(rule)};
    for (std::size_t i = 0; i < std::min(rule.size(), offsets.size()) && !cell.is_followed; ++i) {
        const bool starts_column = cell.is_in_grid
                                       ? rule[i] == '+' && text[offsets[i]] == '|'
                                       : rule[i] == '-' && (i == 0 || rule[i - 1] != '-');
        if (!starts_column) continue;
        const std::size_t start = line.begin + offsets[i];
        cell.is_followed = start > offset;
        (cell.is_followed ? cell.range.end : cell.range.begin) = start;
        if (!cell.is_followed && row->second.is_aligning) {
            cell.aligning_width = std::min(rule.find(' ', i), rule.size()) - i;
        }
    }
    if (cell.is_in_grid && !cell.is_followed) return std::nullopt;
    return cell;
}

std::optional<std::vector<TextEdit>> PositionalTables::padding_for(const TableCell& cell,
                                                                   std::ptrdiff_t growth) const {
    if (growth == 0) return std::vector<TextEdit>();
    const std::string_view content = file_.text_of(cell.range);
    if (content.find('\t') != no_place) return std::nullopt;
    const std::string_view text = trimmed(content);
    const CellLayout old{text.data() - content.data(),
                         static_cast<std::ptrdiff_t>(display_width(text)),
                         content.end() - text.end()};
    const auto keeps_alignment = [&](const CellLayout& fresh) {
        const std::optional<std::size_t>& dashes = cell.aligning_width;
        return !dashes || fresh.flush_with(*dashes) == old.flush_with(*dashes);
    };
    // The blanks after the text give way first, and then those before it, which a grid may read as
    // indentation.
    const std::ptrdiff_t most_moved = cell.is_in_grid ? 0 : std::abs(growth);
    for (std::ptrdiff_t moved = 0; moved <= most_moved; ++moved) {
        const std::ptrdiff_t shift = growth > 0 ? -moved : moved;
        const CellLayout fresh{old.before + shift, old.text + growth, old.after - growth - shift};
        const std::ptrdiff_t least_after =
            cell.is_in_grid ? 0 : std::min<std::ptrdiff_t>(old.after, 1);
        if (fresh.before < 0 || (cell.is_followed && fresh.after < least_after)) continue;
        if (!keeps_alignment(fresh)) continue;
        std::vector edits{
            blanks_edit(cell.range.begin + static_cast<std::size_t>(old.before), shift)};
        if (cell.is_followed) edits.push_back(blanks_edit(cell.range.end, fresh.after - old.after));
        return edits;
    }
    return std::nullopt;
}

}  // namespace fractile::internal
