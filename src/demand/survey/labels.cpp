#include "demand/survey/labels.hpp"

#include <algorithm>
#include <unordered_map>

namespace fractile::internal {
namespace {

std::uint64_t mixed(std::uint64_t first, std::uint64_t second) {
    const std::uint64_t product = (first ^ (first >> 29U)) * 0xBF58476D1CE4E5B9U;
    return (product ^ (product >> 32U)) + second;
}

std::size_t distinct_count(std::vector<std::uint64_t> hashes) {
    std::ranges::sort(hashes);
    return static_cast<std::size_t>(std::unique(hashes.begin(), hashes.end()) - hashes.begin());
}

}  // namespace

std::uint64_t hash_of_cells(const Record& row, const Columns& columns) {
    std::uint64_t hash = 1;
    for (const std::size_t index : columns) {
        hash = mixed(hash, std::hash<std::string_view>{}(row.cell(index)));
    }
    return hash;
}

LabelSample::LabelSample(const Layout& layout, const Columns& columns, const PeriodOf& period_of,
                         std::optional<std::uint64_t> wanted)
    : columns_(columns), cells_(columns.size()) {
    constexpr std::size_t first_rows = 50'000;
    constexpr std::size_t most_rows = 200'000;
    DataRows rows(layout);
    while (const Record* row = rows.next()) {
        if (layout.dates && !rows.date()) continue;
        const std::uint64_t period = period_of(*row, rows);
        if (size() >= first_rows) {
            is_whole_ = false;
            if (!wanted || size() >= most_rows) break;
            if (period != wanted) continue;
        }
        lines_.push_back(row->line);
        periods_.push_back(period);
        histories_.push_back(hash_of_cells(*row, layout.key_columns));
        for (std::size_t i = 0; i < columns.size(); ++i) {
            // A name that stands only in its first row holds for those below.
            const std::string_view cell = row->cell(columns[i]);
            const bool is_carried = cell.empty() && !cells_[i].empty();
            cells_[i].push_back(is_carried ? cells_[i].back()
                                           : std::hash<std::string_view>{}(cell));
        }
    }
}

LabelSample::Hashes LabelSample::keys(const Columns& columns, bool with_periods) const {
    Hashes hashes = histories_;
    const auto mix_in = [&](const Hashes& more) {
        std::ranges::transform(hashes, more, hashes.begin(), mixed);
    };
    for (const std::size_t index : columns) {
        mix_in(cells_[static_cast<std::size_t>(std::ranges::find(columns_, index) -
                                               columns_.begin())]);
    }
    if (with_periods) mix_in(periods_);
    return hashes;
}

std::size_t LabelSample::histories(const Columns& columns) const {
    return distinct_count(keys(columns, false));
}

std::size_t LabelSample::periods() const {
    return distinct_count(periods_);
}

bool LabelSample::is_grid(const Columns& columns) const {
    return periods() > 1 && distinct_count(keys(columns, true)) == size() &&
           4 * histories(columns) <= 3 * size() &&
           (!is_whole_ || 10 * size() >= 7 * periods() * histories(columns));
}

bool LabelSample::takes_turns(std::size_t column) const {
    const Hashes names = keys({column}, false);
    const std::size_t count = distinct_count(names);
    if (count < 2 || size() < 4 * count || size() % count != 0) return false;
    bool is_in_turn = (count < 4 || count > 7) && count != 12;
    bool is_in_blocks = true;
    for (std::size_t i = 0; i < size(); ++i) {
        is_in_turn = is_in_turn && names[i] == names[i % count];
        is_in_blocks = is_in_blocks && names[i] == names[i - i % (size() / count)];
    }
    return is_in_turn || is_in_blocks;
}

std::vector<std::pair<std::size_t, std::size_t>> LabelSample::repeats() const {
    std::unordered_map<std::uint64_t, std::size_t> first_lines;
    std::vector<std::pair<std::size_t, std::size_t>> pairs;
    const Hashes hashes = keys({}, true);
    for (std::size_t i = 0; i < size(); ++i) {
        const auto [first, is_new] = first_lines.try_emplace(hashes[i], lines_[i]);
        if (!is_new) pairs.emplace_back(first->second, lines_[i]);
    }
    return pairs;
}

bool LabelSample::repeats_at_once() const {
    const Hashes hashes = keys({}, true);
    return std::ranges::adjacent_find(hashes) != hashes.end();
}

}  // namespace fractile::internal
