// Table 5 of the paper: how often the minimax rank is SAA's rank, or the next one.
#include <fmt/format.h>

#include <algorithm>
#include <array>
#include <atomic>

#include "appendix/printed_cells.hpp"
#include "appendix/tables.hpp"
#include "base/parallel.hpp"
#include "base/strings.hpp"
#include "numeric/decimal.hpp"
#include "quantity/quantities.hpp"

namespace fractile::internal {
namespace {

/// For how many n the minimax rank is SAA's, the next one, and any other.
using OffsetCounts = std::array<std::int64_t, 3>;
constexpr std::size_t other_offset = 2;

OffsetCounts count_offsets(const Fractile& q, const SizeList& sizes) {
    std::array<std::atomic<std::int64_t>, 3> counts{};
    parallel_for(sizes.size(), [&](std::size_t i) {
        const Problem problem{q, sizes[i]};
        const std::int64_t offset =
            quantity::k().count(arguments_at(problem)) - saa_rank(problem).value;
        ++counts.at(offset == 0 || offset == 1 ? static_cast<std::size_t>(offset) : other_offset);
    });
    return {counts[0], counts[1], counts[2]};
}

/// "1..9, 20".
std::string ranges_text(const SizeList& sizes) {
    std::vector<SizeRange> merged;
    for (const SizeRange& range : sizes.ranges()) {
        if (!merged.empty() && merged.back().last.value + 1 == range.first.value) {
            merged.back().last = range.last;
        } else {
            merged.push_back(range);
        }
    }
    std::vector<std::string> parts;
    for (const SizeRange& range : merged) {
        parts.push_back(std::to_string(range.first.value));
        if (range.count() > 1) parts.back() += fmt::format("..{}", range.last.value);
    }
    return joined(parts, ", ");
}

TableHead rank_share_head(const SizeList& sizes, int places) {
    constexpr std::size_t longest_list = 120;
    std::string scope = "$n = " + ranges_text(sizes) + '$';
    if (scope.size() > longest_list + 2) {
        scope = fmt::format("the {} given values of $n$", sizes.size());
    }
    return {
        "table",
        {{"q", ColumnKind::number},
         prose_column(prose("$k = ceil(qn)$"), ColumnKind::number),
         prose_column(prose("$k = ceil(qn) + 1$"), ColumnKind::number),
         prose_column(prose("Any other $k$"), ColumnKind::number)},
        prose(fmt::format(
            "Table 5 of the paper, recomputed: the share of {} at which the minimax rank $k$ is "
            "SAA's rank or the next. Exact shares are rounded to {}.",
            scope, count_text(static_cast<std::size_t>(places), "decimal")))};
}

}  // namespace

Sheets rank_share_table(const ExhibitInputs& inputs) {
    const Scope& scope = inputs.scope;
    require_affordable(quantity::k().cost_over(scope, counting_digits));
    // A share of 10% or more then has the digits.
    const int places = std::max(inputs.digits.value_or(Digits{3}).value - 2, 0);
    const std::string sizes = ranges_text(scope.sizes);
    PrintedCells printed("Table 5", "rank-share");
    Table reading{rank_share_head(scope.sizes, places), {}};
    Table data{{"table",
                {{"q", ColumnKind::number},
                 {"offset"},
                 {"count", ColumnKind::number},
                 {"share", ColumnKind::number}}},
               {}};
    add_printed_columns(data.head.columns);

    for (const Fractile& q : scope.fractiles) {
        const OffsetCounts counts = count_offsets(q, scope.sizes);
        reading.rows.push_back({q.value()});
        for (std::size_t offset = 0; offset < counts.size(); ++offset) {
            const Rational share = fraction(counts.at(offset), scope.sizes.size());
            const std::string name = offset == other_offset ? "other" : std::to_string(offset);
            const Claim* claim = printed.find(q, [&](const Settings& keys) {
                return keys.get("offset").text == name && ranges_text(keys.sizes()) == sizes;
            });
            reading.rows.back().emplace_back(
                Rounded{rounded_text(share * 100, places) + '%', printed.mark(claim, share)});
            data.rows.push_back({q.value(), name, counts.at(offset), share});
            add_printed_cells(data.rows.back(), claim, share);
        }
    }
    reading.head.footnotes = printed.footnotes();
    return {sheet_of(std::move(reading)), sheet_of(std::move(data))};
}

}  // namespace fractile::internal
