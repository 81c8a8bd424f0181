// Splits delimited text into rows of cells, as in RFC 4180, without copying it.
#pragma once

#include <span>
#include <string>
#include <string_view>
#include <vector>

#include "demand/options.hpp"

namespace fractile::internal {

struct Field {
    /// Without the blanks and quotes around it. A quote inside is still doubled.
    std::string_view text;
    bool quoted = false;
};

struct Record {
    /// Where it starts and ends; the two differ when a quoted cell holds a line break.
    std::size_t line = 0;
    std::size_t last_line = 0;
    std::vector<Field> fields;
    /// How many fields are not empty.
    std::size_t filled = 0;
    /// The index of the first field whose opening quote has no proper partner.
    std::optional<std::size_t> open_quote;
    /// A line drawn across the table. It counts as blank.
    bool is_rule = false;

    /// The text at `index`, which is empty past the last field.
    [[nodiscard]] std::string_view cell(std::size_t index) const {
        return index < fields.size() ? fields[index].text : std::string_view();
    }
};

class RecordReader {
public:
    /// `text` has LF line ends. It and `skipped` must outlive the reader, and `text` the records.
    RecordReader(std::string_view text, Delimiter delimiter, std::span<const LineRange> skipped);

    /// Overwrites `record` with the next row, blank or not, or returns false at the end.
    /// Throws InputError for a row past the limit on columns.
    bool next(Record& record);

private:
    void pass_skipped_lines();
    void pass_blanks();
    void pass_to_end_of_field();
    bool take_rule();
    bool take_plain_field(Field& field);
    Field read_field(Record& record);
    [[nodiscard]] std::size_t closing_quote() const;
    [[nodiscard]] bool at_end_of_line() const { return at_ == text_.size() || text_[at_] == '\n'; }

    std::string_view text_;
    Delimiter delimiter_;
    std::span<const LineRange> skipped_;
    std::size_t at_ = 0;
    std::size_t line_ = 1;
};

/// The first rows that are not blank: enough of them to tell how the file is laid out.
std::vector<Record> opening_records(std::string_view text, Delimiter delimiter,
                                    std::span<const LineRange> skipped);

/// Also drops the blanks that come with text copied from a web page, and a stray byte-order mark.
std::string_view without_blanks(std::string_view text);

/// Whether a line is only drawn: "---,----", "+----+---+" or "├───┼───┤".
bool is_rule(std::string_view line);

/// The text of a field for display: one quote for two, and spaces for control codes.
std::string printable(const Field& field);

/// "line 3, column 2", for the field at `index` 1.
std::string cell_place(std::size_t line, std::size_t index);

}  // namespace fractile::internal
