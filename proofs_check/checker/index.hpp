// Checks the index of a folder whose certificates have been examined.
#pragma once

#include <cstdint>
#include <map>
#include <set>
#include <string>
#include <string_view>
#include <vector>

#include "certificate.hpp"

namespace fractile::checker {

inline constexpr std::string_view kIndexName = "claims.index";

/// The entries that were read as certificates, by name.
using Folder = std::map<std::string, Examined>;

struct ClaimLine {
    bool is_error;
    std::string text;
    /// For programs. Each is empty where the claim has none, and all are safe to print.
    std::string verdict, id, where, quote, formula, asserts, printed, relation;
};

/// The ids that the earlier indexes of a run have used.
using KnownIds = std::set<std::string>;

/// A file that the index should name and does not, or that it names as `other` in vain.
struct StrayFile {
    std::string name, reason;
};

struct IndexReport {
    std::vector<ClaimLine> claims;
    std::vector<StrayFile> strays;
    Verdict verdict;
};

/// Whether the first word outside comments is `fractile-index`.
bool starts_as_index(std::string_view text);

/// Keeps no state, and no text makes it throw.
IndexReport check_index(std::string_view text, const Folder& folder,
                        std::uint64_t work_limit = kMaxWork, const KnownIds& known = {});

}  // namespace fractile::checker
