#include "demand/table/records.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <array>
#include <utility>

#include "base/errors.hpp"
#include "base/strings.hpp"

namespace fractile::internal {

std::string_view without_blanks(std::string_view text) {
    constexpr std::array<std::string_view, 5> wide_blanks{"\u00A0", "\u202F", "\u200B", "\u3000",
                                                          "\uFEFF"};
    const auto is_visible_ascii = [](char c) { return c > ' ' && c <= '~'; };
    while (!text.empty() && !(is_visible_ascii(text.front()) && is_visible_ascii(text.back()))) {
        const std::size_t before = text.size();
        text = trimmed(text);
        for (const std::string_view blank : wide_blanks) {
            if (text.starts_with(blank)) text.remove_prefix(blank.size());
            if (text.ends_with(blank)) text.remove_suffix(blank.size());
        }
        if (text.size() == before) break;
    }
    return text;
}

bool is_rule(std::string_view line) {
    std::size_t run = 0;
    bool has_stroke = false;
    for (std::size_t i = 0; i < line.size(); ++i) {
        const std::string_view wide = line.substr(i, 3);
        const bool is_box_drawing = line[i] == '\xE2' && wide >= "─" && wide <= "╿";
        if (is_box_drawing) i += 2;
        if (is_box_drawing || line[i] == '-' || line[i] == '=' || line[i] == '_') {
            has_stroke = ++run >= 3 || has_stroke;
        } else if (std::string_view("+|:,;\t \"'").find(line[i]) != std::string_view::npos) {
            run = 0;
        } else {
            return false;
        }
    }
    return has_stroke;
}

std::string printable(const Field& field) {
    std::string shown;
    for (std::size_t i = 0; i < field.text.size(); ++i) {
        const auto code = static_cast<unsigned char>(field.text[i]);
        shown += code < 0x20U || code == 0x7FU ? ' ' : field.text[i];
        if (field.quoted && code == '"') ++i;
    }
    return shown;
}

RecordReader::RecordReader(std::string_view text, Delimiter delimiter,
                           std::span<const LineRange> skipped)
    : text_(text), delimiter_(delimiter), skipped_(skipped) {}

bool RecordReader::next(Record& record) {
    pass_skipped_lines();
    if (at_ >= text_.size()) return false;
    record.line = line_;
    record.fields.clear();
    record.filled = 0;
    record.open_quote.reset();
    record.is_rule = take_rule();
    for (;;) {
        if (record.fields.size() == max_demand_columns) {
            throw InputError(fmt::format("line {} is past the limit of {} columns", record.line,
                                         max_demand_columns));
        }
        Field& field = record.fields.emplace_back();
        if (!take_plain_field(field)) field = read_field(record);
        if (!field.text.empty()) ++record.filled;
        if (delimiter_ == Delimiter::space) pass_blanks();
        if (at_end_of_line()) break;
        if (delimiter_ != Delimiter::space) ++at_;
    }
    ++at_;
    record.last_line = line_++;
    return true;
}

bool RecordReader::take_rule() {
    if (text_[at_] >= '0' && text_[at_] <= '9') return false;
    const std::size_t end = std::min(text_.find('\n', at_), text_.size());
    if (!is_rule(text_.substr(at_, end - at_))) return false;
    at_ = end;
    return true;
}

/// A short cut for a field that starts and ends with a visible character other than a quote.
bool RecordReader::take_plain_field(Field& field) {
    if (delimiter_ == Delimiter::space) return false;
    const char* const start = text_.data() + at_;
    const char* const last = text_.data() + text_.size();
    const char delimiter = static_cast<char>(delimiter_);
    const char* end = start;
    while (end != last && *end != delimiter && *end != '\n') ++end;
    const auto is_plain = [](char c) { return c > '"' && c <= '~'; };
    if (end != start && !(is_plain(*start) && is_plain(end[-1]))) return false;
    field.text = {start, end};
    at_ += field.text.size();
    return true;
}

void RecordReader::pass_skipped_lines() {
    for (; !skipped_.empty() && skipped_.front().first <= line_; skipped_ = skipped_.subspan(1)) {
        for (; line_ <= skipped_.front().last && at_ < text_.size(); ++line_) {
            at_ = std::min(text_.find('\n', at_), text_.size()) + 1;
        }
    }
}

void RecordReader::pass_blanks() {
    const char other_blank = delimiter_ == Delimiter::tab ? ' ' : '\t';
    while (at_ < text_.size() && (text_[at_] == ' ' || text_[at_] == other_blank)) ++at_;
}

void RecordReader::pass_to_end_of_field() {
    const char delimiter = static_cast<char>(delimiter_);
    const char other = delimiter_ == Delimiter::space ? '\t' : delimiter;
    while (!at_end_of_line() && text_[at_] != delimiter && text_[at_] != other) ++at_;
}

std::size_t RecordReader::closing_quote() const {
    std::size_t quote = text_.find('"', at_ + 1);
    while (quote != std::string_view::npos && text_.substr(quote).starts_with("\"\"")) {
        quote = text_.find('"', quote + 2);
    }
    return quote;
}

Field RecordReader::read_field(Record& record) {
    pass_blanks();
    const std::size_t start = at_;
    const auto text_from = [&](std::size_t from) {
        pass_to_end_of_field();
        return without_blanks(text_.substr(from, at_ - from));
    };
    if (at_end_of_line() || text_[at_] != '"') return {text_from(start)};

    if (const std::size_t close = closing_quote(); close != std::string_view::npos) {
        const std::string_view inside = text_.substr(start + 1, close - start - 1);
        const auto breaks = std::count(inside.begin(), inside.end(), '\n');
        at_ = close + 1;
        if (text_from(at_).empty()) {
            line_ += static_cast<std::size_t>(breaks);
            return {without_blanks(inside), true};
        }
        // Within one line this is text that happens to start with a quote: "Big" loaf.
        if (breaks == 0) return {text_from(start)};
    }
    if (!record.open_quote) record.open_quote = record.fields.size() - 1;
    at_ = start;
    return {text_from(start)};
}

std::vector<Record> opening_records(std::string_view text, Delimiter delimiter,
                                    std::span<const LineRange> skipped) {
    constexpr std::size_t most_records = 500;
    constexpr std::size_t fewest_records = 4;
    constexpr std::size_t enough_fields = 200'000;
    std::vector<Record> records;
    std::size_t fields = 0;
    RecordReader reader(text, delimiter, skipped);
    for (Record record; records.size() < most_records && reader.next(record);) {
        if (record.filled == 0) continue;
        fields += record.fields.size();
        records.push_back(std::exchange(record, {}));
        record.fields.reserve(records.back().fields.size());
        if (records.size() >= fewest_records && fields >= enough_fields) break;
    }
    return records;
}

std::string cell_place(std::size_t line, std::size_t index) {
    return fmt::format("line {}, column {}", line, index + 1);
}

}  // namespace fractile::internal
