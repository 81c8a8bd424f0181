// The sections "The checker" and "Checking a folder": files and folders.
#pragma once

#include <algorithm>
#include <filesystem>
#include <fstream>
#include <optional>
#include <set>
#include <string>
#include <vector>

#include "index.hpp"
#include "output.hpp"

namespace fractile::checker {

namespace fs = std::filesystem;

/// Reads little more than the limit on a file. Empty if the file cannot be read.
inline std::optional<std::string> read_file(const fs::path& path) {
    constexpr std::size_t kChunkBytes = 4096;
    std::ifstream file(path, std::ios::binary);
    std::string text;
    char chunk[kChunkBytes];
    while (file && text.size() <= kMaxFileBytes) {
        file.read(chunk, sizeof chunk);
        text.append(chunk, static_cast<std::size_t>(file.gcount()));
    }
    if (!file && !file.eof()) return std::nullopt;
    return text;
}

/// The text at this path, if it is an index.
inline std::optional<std::string> read_if_index(const fs::path& path) {
    std::error_code ignored;
    if (path.filename() != kIndexName || !fs::is_regular_file(path, ignored)) return std::nullopt;
    std::optional<std::string> text = read_file(path);
    return text && starts_as_index(*text) ? text : std::nullopt;
}

/// Checks paths, and prints a line for each file.
class Run {
public:
    explicit Run(Output& output) : output_(output) {}

    void visit_argument(const fs::path& path) {
        if (!read_if_index(path)) {
            visit(path, true);
        } else {
            visit(path.has_parent_path() ? path.parent_path() : ".", true);
        }
    }

    /// Prints the last line.
    Outcome finish() {
        output_.finish(held_, seen_);
        return worst_;
    }

private:
    void report(const fs::path& path, const Verdict& verdict) {
        output_.file(path.string(), verdict);
        ++seen_;
        if (verdict.outcome == Outcome::holds) ++held_;
        worst_ = std::max(worst_, verdict.outcome);
    }

    void report_unreadable(const fs::path& path, const std::string& reason) {
        report(path, {Outcome::cannot_be_checked, reason});
    }

    /// Returns what it found, if it read the path as a certificate.
    /// Only an argument may be a pipe, which could wait for ever, or a link to a folder.
    std::optional<Examined> visit(const fs::path& path, bool is_argument) {
        try {
            std::error_code error;
            const fs::file_status status = fs::status(path, error);
            if (error) {
                report_unreadable(path, error.message());
            } else if (fs::is_directory(status) && (is_argument || !fs::is_symlink(path))) {
                visit_folder(path);
            } else if (is_argument || fs::is_regular_file(status)) {
                return visit_certificate(path);
            } else {
                report_unreadable(path, "it is neither a regular file nor a real folder");
            }
        } catch (const fs::filesystem_error& error) {
            report_unreadable(path, error.code().message());
        }
        return std::nullopt;
    }

    Examined visit_certificate(const fs::path& path) {
        const std::optional<std::string> text = read_file(path);
        Examined examined = text
                                ? examine_certificate(*text)
                                : Examined{{Outcome::cannot_be_checked, "the file cannot be read"}};
        report(path, examined.verdict);
        return examined;
    }

    void visit_folder(const fs::path& path) {
        std::vector<fs::path> entries;
        for (const fs::path& entry : fs::directory_iterator(path)) {
            if (!entry.filename().string().starts_with('.')) entries.push_back(entry);
        }
        if (entries.empty()) report_unreadable(path, "the folder has no file");
        std::sort(entries.begin(), entries.end());

        const std::optional<std::string> index = read_if_index(path / kIndexName);
        Folder folder;
        for (const fs::path& entry : entries) {
            if (index && entry.filename() == kIndexName) continue;
            std::optional<Examined> examined = visit(entry, false);
            if (index && examined) folder[entry.filename().string()] = std::move(*examined);
        }
        if (!index) return;
        // A folder that is named twice does not repeat its own ids.
        const bool is_new = indexed_.insert(fs::canonical(path)).second;
        report_index(path, check_index(*index, folder, kMaxWork, is_new ? ids_ : KnownIds()));
    }

    void report_index(const fs::path& folder, const IndexReport& index) {
        for (const ClaimLine& line : index.claims) {
            output_.claim((folder / kIndexName).string(), line);
            ids_.insert(line.id);
        }
        for (const auto& [name, reason] : index.strays) {
            output_.stray((folder / name).string(), reason);
        }
        report(folder / kIndexName, index.verdict);
    }

    Output& output_;
    std::set<fs::path> indexed_;
    KnownIds ids_;
    long seen_ = 0;
    long held_ = 0;
    Outcome worst_ = Outcome::holds;
};

}  // namespace fractile::checker
