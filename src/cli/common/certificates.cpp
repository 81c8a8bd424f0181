#include "cli/common/certificates.hpp"

#include <fmt/format.h>

#include <mutex>

#include "base/atomic_file.hpp"
#include "base/strings.hpp"
#include "certificate/index/index_file.hpp"

namespace fractile::internal {
namespace {

/// Counts the rows with a gap, and keeps the gap of the first of them.
class GapTally {
public:
    void add(std::size_t row, const std::string& gap) {
        const std::lock_guard lock(mutex_);
        if (count_++ > 0 && row > first_row_) return;
        first_row_ = row;
        first_gap_ = gap;
    }

    void report(Console& console, std::size_t rows) const {
        if (count_ == 0) return;
        console.note(rows == 1
                         ? "a certificate is missing: " + first_gap_
                         : fmt::format("a certificate is missing for {} of {} rows; row {}: {}",
                                       count_, rows, first_row_ + 1, first_gap_));
    }

private:
    std::mutex mutex_;
    std::size_t count_ = 0;
    std::size_t first_row_ = 0;
    std::string first_gap_;
};

/// From rows that are spread evenly over the table.
Seconds rows_certificates_cost(std::size_t rows,
                               const std::function<CertificatePlan(std::size_t)>& plan,
                               Digits digits) {
    constexpr std::size_t most_sampled = 32;
    const std::size_t sampled = std::min(rows, most_sampled);
    Seconds sum{0};
    for (std::size_t i = 0; i < sampled; ++i) {
        const std::size_t row = (2 * i + 1) * rows / (2 * sampled);
        sum += certificates_cost([&] { return plan(row); }, digits);
    }
    return static_cast<double>(rows) / static_cast<double>(sampled) * sum;
}

}  // namespace

Flag certificates_flag() {
    return {"certificates", "DIR", "write certificates for fractile-check into this folder"};
}

std::optional<std::string> certificate_folder(const Settings& settings) {
    if (!settings.has("certificates")) return std::nullopt;
    return settings.read("certificates", [](std::string_view text) {
        std::string folder(text);
        require_writable_folder(folder);
        return folder;
    });
}

void require_affordable_with(Seconds work, const std::function<Seconds()>& certificates) {
    constexpr Seconds long_work{60};
    if (work.value > long_work.value) require_affordable(work);
    require_affordable(work + certificates());
}

void add_certificate_columns(TableHead& head) {
    head.columns.insert(head.columns.end(),
                        {{"certificate", ColumnKind::prose, true},
                         {"supporting_certificates", ColumnKind::prose, true, "supported by"},
                         {"no_certificate", ColumnKind::prose, true, "no certificate"}});
}

void add_certificate_cells(Row& row, const WrittenCertificates& written) {
    for (const std::string& text : {written.direct, joined(written.supporting, " "), written.gap}) {
        row.push_back(text.empty() ? Cell() : Cell(text));
    }
}

void stream_certified_rows(const Invocation& call, const Sheet& sheet,
                           const std::function<CertificatePlan(std::size_t)>& plan) {
    const std::optional<std::string> folder = certificate_folder(call.settings);
    if (!folder) return stream_rows(call, sheet);

    const Digits digits = call.settings.digits();
    GapTally gaps;
    Sheet certified = sheet;
    certified.cost += rows_certificates_cost(sheet.count, plan, digits);
    require_affordable(certified.cost);
    add_certificate_columns(certified.head);
    certified.row = [&](std::size_t i) {
        Row cells = sheet.row(i);
        const WrittenCertificates written =
            write_certificates([&] { return plan(i); }, digits, *folder);
        if (!written.gap.empty()) gaps.add(i, written.gap);
        add_certificate_cells(cells, written);
        return cells;
    };
    stream_rows(call, certified);
    prepare_folder(*folder);  // Not sooner, so that a refusal leaves none behind.
    name_other_files(*folder);
    gaps.report(call.console, sheet.count);
}

}  // namespace fractile::internal
