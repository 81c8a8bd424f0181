#include "report/table_writer.hpp"

#include <algorithm>
#include <array>

#include "base/errors.hpp"
#include "base/strings.hpp"
#include "numeric/decimal.hpp"
#include "report/formats.hpp"

namespace fractile::internal {
namespace {

struct KnownFormat {
    Format format;
    std::string_view name;
    std::unique_ptr<TableWriter> (*make)(TableHead);
};

constexpr std::array known_formats{KnownFormat{Format::text, "text", make_text_writer},
                                   KnownFormat{Format::json, "json", make_json_writer},
                                   KnownFormat{Format::csv, "csv", make_csv_writer},
                                   KnownFormat{Format::markdown, "markdown", make_markdown_writer},
                                   KnownFormat{Format::latex, "latex", make_latex_writer}};

struct PlainText {
    std::string operator()(std::monostate /*empty*/) const { return {}; }
    std::string operator()(std::int64_t count) const { return std::to_string(count); }
    std::string operator()(bool flag) const { return flag ? "yes" : "no"; }
    std::string operator()(const Rational& exact) const { return exact_text(exact); }
    std::string operator()(const Enclosure& x) const { return enclosure_text(x.value, x.digits); }
    std::string operator()(const Rounded& x) const { return (*this)(x.text); }
    std::string operator()(const Sentences& x) const { return (*this)(x.prose.text()); }
    std::string operator()(std::string text) const {
        const auto is_control = [](unsigned char c) { return c < 0x20 || c == 0x7F; };
        std::replace_if(text.begin(), text.end(), is_control, ' ');
        return text;
    }
};

}  // namespace

std::string cell_text(const Cell& cell) {
    return std::visit(PlainText{}, cell);
}

std::vector<std::string> format_names() {
    std::vector<std::string> names;
    names.reserve(known_formats.size());
    for (const KnownFormat& known : known_formats) names.emplace_back(known.name);
    return names;
}

Format parse_format(std::string_view text) {
    for (const KnownFormat& known : known_formats) {
        if (known.name == text) return known.format;
    }
    throw InputError("unknown format " + in_quotes(text) + " (write " +
                     one_of_text(format_names()) + ")");
}

std::string TableWriter::write(const std::vector<RenderedRow>& rows) {
    measure(rows);
    std::string out = opened_ ? std::string() : opening();
    opened_ = true;
    for (const RenderedRow& row : rows) append(out, row);
    return out;
}

std::unique_ptr<TableWriter> make_writer(Format format, TableHead head) {
    return std::ranges::find(known_formats, format, &KnownFormat::format)->make(std::move(head));
}

std::string write_table(const Table& table, Format format) {
    const std::unique_ptr<TableWriter> writer = make_writer(format, table.head);
    std::vector<RenderedRow> rows;
    rows.reserve(table.rows.size());
    for (const Row& row : table.rows) rows.push_back(writer->render(row));
    const std::string body = writer->write(rows);
    return body + writer->closing();
}

}  // namespace fractile::internal
