// JSON with one row a line, so that a sweep can be streamed.
#include <fmt/format.h>

#include "base/strings.hpp"
#include "base/utf8.hpp"
#include "numeric/decimal.hpp"
#include "report/formats.hpp"

namespace fractile::internal {
namespace {

/// JSON is UTF-8, and a path may be any bytes.
std::string json_string(std::string_view text) {
    std::string out = "\"";
    for (const char c : valid_utf8(text)) {
        if (c == '"' || c == '\\') out += '\\';
        if (static_cast<unsigned char>(c) < 0x20) {
            out += fmt::format("\\u{:04x}", static_cast<int>(c));
        } else {
            out += c;
        }
    }
    return out + '"';
}

std::string json_ends(const std::string& lo, const std::string& hi) {
    return fmt::format(R"({{"lo": "{}", "hi": "{}"}})", lo, hi);
}

struct JsonValue {
    ColumnKind kind;

    std::string operator()(std::monostate /*empty*/) const { return "null"; }
    std::string operator()(const std::string& text) const {
        if (kind != ColumnKind::words) return json_string(text);
        std::vector<std::string> words;
        for (const std::string_view word : split(text, ' ')) {
            if (!word.empty()) words.push_back(json_string(word));
        }
        return '[' + joined(words, ", ") + ']';
    }
    std::string operator()(std::int64_t count) const { return std::to_string(count); }
    std::string operator()(const Rounded& x) const { return json_string(x.text); }
    std::string operator()(const Sentences& x) const { return json_string(x.prose.text()); }
    std::string operator()(bool flag) const { return flag ? "true" : "false"; }
    std::string operator()(const Rational& exact) const {
        const auto decimal =
            kind == ColumnKind::enclosure ? terminating_decimal(exact) : std::nullopt;
        return decimal ? json_ends(*decimal, *decimal) : json_string(fraction_text(exact));
    }
    std::string operator()(const Enclosure& x) const {
        const DecimalEnclosure ends = print_outward(x.value, x.digits);
        return json_ends(ends.lo, ends.hi);
    }
};

class JsonWriter final : public TableWriter {
public:
    explicit JsonWriter(TableHead table_head) : TableWriter(std::move(table_head)) {
        for (const Column& column : head().columns) keys_.push_back(json_string(column.key) + ": ");
    }

    [[nodiscard]] RenderedRow render(const Row& row) const override {
        std::string out = "{";
        for (std::size_t i = 0; i < row.size(); ++i) {
            if (head().columns[i].optional && std::holds_alternative<std::monostate>(row[i])) {
                continue;
            }
            if (out.size() > 1) out += ", ";
            out.append(keys_[i]).append(std::visit(JsonValue{head().columns[i].kind}, row[i]));
        }
        out += '}';
        return out;
    }

    [[nodiscard]] std::string closing() const override { return "\n]}\n"; }

private:
    [[nodiscard]] std::string opening() const override {
        const std::string name =
            head().name.empty() ? "" : ", \"table\": " + json_string(head().name);
        return fmt::format(R"({{"schema": 1, "command": {}{}, "rows": [)",
                           json_string(head().command), name);
    }

    void append(std::string& out, const RenderedRow& row) override {
        out.append(has_rows_ ? ",\n  " : "\n  ").append(std::get<std::string>(row));
        has_rows_ = true;
    }

    std::vector<std::string> keys_;
    bool has_rows_ = false;
};

}  // namespace

std::unique_ptr<TableWriter> make_json_writer(TableHead head) {
    return std::make_unique<JsonWriter>(std::move(head));
}

}  // namespace fractile::internal
