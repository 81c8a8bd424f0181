// The file that \certifiedtable inputs, and the claim that it is up to date.
#pragma once

#include <memory>

#include "claims/claim.hpp"
#include "manuscript/mark.hpp"

namespace fractile::internal {

/// The first line of each such file.
constexpr std::string_view table_signature = "% Written by fractile verify --fix; do not edit.";

enum class TableState { current, missing, stale, foreign };

class TableFile {
public:
    /// Throws InputError for a bad formula or option.
    explicit TableFile(const Mark& mark);

    [[nodiscard]] const std::string& path() const { return path_; }
    /// The formula and its digits: equal for tables that are.
    [[nodiscard]] const std::string& subject() const { return subject_; }
    [[nodiscard]] Seconds cost() const;
    [[nodiscard]] const std::vector<std::string>& warnings() const;
    [[nodiscard]] std::size_t rows() const;
    /// What the file should hold. It is computed once. Throws InputError and Undecided.
    [[nodiscard]] const std::string& content() const;
    /// Those of the computed columns. What a cell shows is known once content() is.
    [[nodiscard]] std::vector<ClaimedCell> cells() const;
    /// Line ends do not count. A file is foreign unless its first line says that fractile wrote it.
    [[nodiscard]] TableState state() const;

private:
    struct Work;

    std::string path_;
    std::string subject_;
    std::shared_ptr<Work> work_;
};

/// Certified if the file is current.
Claim table_claim(const TableFile& table, const std::string& id, const std::string& place);

}  // namespace fractile::internal
