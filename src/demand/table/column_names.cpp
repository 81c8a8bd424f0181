#include "demand/table/column_names.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <charconv>
#include <numeric>

#include "base/errors.hpp"
#include "base/letter_case.hpp"
#include "base/strings.hpp"
#include "numeric/numeral.hpp"

namespace fractile::internal {
namespace {

class ColumnFinder {
public:
    explicit ColumnFinder(const Layout& layout) : layout_(layout) {
        for (std::size_t i = 0; i < layout.used_width; ++i) {
            keys_.push_back(caseless_key(layout.name(i)));
        }
    }

    /// The columns of exactly this name, else of this name in another case, else at these
    /// positions.
    [[nodiscard]] Columns called(std::string_view wanted) const {
        if (wanted.empty()) return {};
        const std::wstring key = caseless_key(wanted);
        Columns exact;
        Columns caseless;
        for (std::size_t i = 0; i < keys_.size(); ++i) {
            if (keys_[i] == key) (layout_.name(i) == wanted ? exact : caseless).push_back(i);
        }
        if (!exact.empty()) return exact;
        if (!caseless.empty()) return caseless;

        if (key.starts_with(L"column ")) wanted.remove_prefix(wanted.find(' ') + 1);
        const std::size_t dots = wanted.find("..");
        const std::size_t first = position(wanted.substr(0, dots));
        const std::size_t last = dots == wanted.npos ? first : position(wanted.substr(dots + 2));
        if (first == 0 || last < first || last > layout_.width) return {};
        Columns range(last - first + 1);
        std::iota(range.begin(), range.end(), first - 1);
        return range;
    }

private:
    /// 0 if it is none.
    static std::size_t position(std::string_view text) {
        std::size_t value = 0;
        if (is_digits(text)) std::from_chars(text.data(), text.data() + text.size(), value);
        return value;
    }

    const Layout& layout_;
    std::vector<std::wstring> keys_;
};

}  // namespace

Columns columns_called(std::string_view wish, const Layout& layout) {
    const ColumnFinder finder(layout);
    Columns chosen;
    std::vector<bool> is_chosen(layout.width);
    const bool is_list = finder.called(trimmed(wish)).empty();
    for (const std::string_view name : is_list ? split(wish, ',') : std::vector{trimmed(wish)}) {
        const Columns found = finder.called(name);
        if (found.empty()) {
            Columns all(layout.used_width);
            std::iota(all.begin(), all.end(), 0);
            throw InputError(fmt::format("there is no column {}; the file has {}", in_quotes(name),
                                         columns_text(all, layout)));
        }
        for (const std::size_t index : found) {
            if (!is_chosen[index]) chosen.push_back(index);
            is_chosen[index] = true;
        }
    }
    return chosen;
}

std::string columns_wish(const Columns& columns, const Layout& layout) {
    if (columns.size() > most_listed) {
        std::vector<std::size_t> positions = columns;
        for (std::size_t& position : positions) ++position;
        return lines_text(positions);
    }
    const ColumnFinder finder(layout);
    std::vector<std::string> names;
    for (const std::size_t index : columns) {
        std::string name = layout.name(index);
        // A position must not pass for the name of another column.
        for (const std::string_view prefix : {"", "column "}) {
            if (name.find(',') == name.npos && finder.called(name) == Columns{index}) break;
            name = fmt::format("{}{}", prefix, index + 1);
        }
        names.push_back(std::move(name));
    }
    return joined(names, ",");
}

std::string columns_text(const Columns& columns, const Layout& layout) {
    std::vector<std::string> items;
    for (std::size_t i = 0; i < std::min(columns.size(), most_listed); ++i) {
        items.push_back(layout.column_text(columns[i]));
    }
    return short_list(items, columns.size(), ", ");
}

Columns other_columns(const Layout& layout, std::initializer_list<const Columns*> lists) {
    std::vector<bool> is_listed(layout.width);
    for (const Columns* list : lists) {
        for (const std::size_t index : *list) is_listed[index] = true;
    }
    Columns others;
    for (std::size_t i = 0; i < layout.used_width; ++i) {
        if (!is_listed[i]) others.push_back(i);
    }
    return others;
}

}  // namespace fractile::internal
