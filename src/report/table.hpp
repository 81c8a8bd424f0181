// The one Table type that every output format is written from.
#pragma once

#include <cstdint>
#include <string>
#include <utility>
#include <variant>
#include <vector>

#include "base/prose.hpp"
#include "numeric/interval.hpp"

namespace fractile::internal {

/// An interval that is shown with both ends, rounded outward to digits + 2 significant digits.
struct Enclosure {
    Interval value;
    Digits digits;
};

/// A number already written for a reader, such as "5,088", "40.5%" or "1.25e-9".
struct Rounded {
    std::string text;
    /// The mark of its footnote, if it has one. CSV and JSON leave it out.
    std::string mark = {};
};

/// Text with formulas.
struct Sentences {
    Prose prose;
};

/// Nothing, text, a count, a yes or no, or a number. Text is never markup: each format escapes it.
using Cell = std::variant<std::monostate, std::string, std::int64_t, bool, Rational, Enclosure,
                          Rounded, Sentences>;
using Row = std::vector<Cell>;

enum class ColumnKind {
    /// Aligned left.
    text,
    /// Aligned right.
    number,
    /// Two columns in CSV, KEY_lo and KEY_hi.
    enclosure,
    /// Sentences, which text puts under the row.
    prose,
    /// A command to type, placed as prose is.
    code,
    /// Words with blanks between them, which JSON gives as a list.
    words,
};

/// How a number is shown at a terminal when no digits were asked for. A range is an enclosure
/// whose width is part of the result, so it keeps both ends. An upper bound is rounded up.
enum class Brief { none, rounded, percent, percent_above, range };

struct Column {
    /// The JSON key, and the heading unless there is one in words.
    std::string key;
    ColumnKind kind = ColumnKind::text;
    /// JSON leaves an empty cell's key out, instead of writing null.
    bool optional = false;
    /// The heading at a terminal.
    std::string heading = {};
    Brief brief = Brief::none;
    /// The heading in LaTeX, where it is neither the key in words nor one symbol such as mu_plus.
    Prose typeset_heading = {};
};

inline Column prose_column(const Prose& heading, ColumnKind kind) {
    return {.key = heading.text(), .kind = kind, .typeset_heading = heading};
}

/// A column of enclosures that a terminal shows rounded, under a heading in words.
inline Column brief_column(std::string key, std::string heading, Brief form = Brief::rounded) {
    return {std::move(key), ColumnKind::enclosure, false, std::move(heading), form};
}

struct Footnote {
    std::string mark;
    std::string text;
};

struct TableHead {
    /// JSON's "command".
    std::string command;
    std::vector<Column> columns;
    /// What the table shows, in a sentence. Only LaTeX prints it for a table with no name.
    Prose caption = {};
    /// Sentences under the table, in the formats that people read: text, Markdown and LaTeX.
    std::vector<Prose> notes = {};
    /// Printed before the notes.
    std::vector<Footnote> footnotes = {};
    /// JSON's "table" and LaTeX's label: letters, digits and hyphens.
    std::string name = {};
};

struct Table {
    TableHead head;
    std::vector<Row> rows;
};

}  // namespace fractile::internal
