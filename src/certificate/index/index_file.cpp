#include "certificate/index/index_file.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <filesystem>
#include <optional>
#include <set>
#include <span>

#include "base/atomic_file.hpp"
#include "base/errors.hpp"
#include "base/input.hpp"
#include "base/strings.hpp"
#include "certificate/draft.hpp"

namespace fractile::internal {
namespace {

constexpr std::string_view index_name = "claims.index";
constexpr std::string_view index_opening = "fractile-index 1\n";
constexpr std::string_view index_ending = "\nend\n";
constexpr std::size_t max_index_text_length = 2000;
/// Settled claims get a part of what the checker allows. The rest is for the other lines.
constexpr std::size_t settled_bytes_allowed = max_certificate_bytes / 2;
constexpr std::int64_t settled_work_allowed = max_checker_work / index_work_margin;
constexpr std::int64_t max_index_expressions = 1'000'000;

/// What the settled claims have used of the checker's limits.
class IndexBudget {
public:
    /// False, with nothing taken, if the claim does not fit.
    bool take(const std::string& lines, std::int64_t work) {
        IndexBudget next = *this;
        next.bytes_ += lines.size();
        next.expressions_ += std::ranges::count(lines, ' ');  // Each expression follows a space.
        next.work_ += work;
        const bool fits = next.bytes_ <= settled_bytes_allowed &&
                          next.expressions_ <= max_index_expressions &&
                          next.work_ <= settled_work_allowed;
        if (fits) *this = next;
        return fits;
    }

private:
    std::size_t bytes_ = 0;
    std::int64_t expressions_ = 0;
    std::int64_t work_ = 0;
};

bool is_blank_byte(char byte) {
    return static_cast<unsigned char>(byte) <= ' ' || byte == '\x7f';
}

/// Words with single spaces between them, as the checker will read the text.
std::string index_words(std::string_view text) {
    std::string words;
    for (const char byte : text.substr(0, max_index_text_length)) {
        if (!is_blank_byte(byte)) {
            words += byte;
        } else if (!words.empty() && words.back() != ' ') {
            words += ' ';
        }
    }
    return std::string(trimmed(words));
}

/// Nothing for an empty text.
std::string text_line(std::string_view keyword, std::string_view text) {
    const std::string words = index_words(text);
    return words.empty() ? "" : fmt::format("{} {}\n", keyword, words);
}

/// As `sha256sum --tag` writes it.
std::string source_line(const SourceDigest& source) {
    if (source.path.find_first_of("\r\n") != std::string::npos) {
        throw InputError(in_quotes(source.path) + " has a line break in its name; rename it");
    }
    return fmt::format("SHA256 ({}) = {}\n", source.path, source.hash);
}

/// With the blank line before it.
std::string claim_line(const std::string& id) {
    return "\nclaim " + id + "\n";
}

/// Two ids may differ only in their spaces.
std::string distinct_id(std::string_view id, std::set<std::string>& taken) {
    const std::string words = index_words(id);
    std::string distinct = words;
    for (int copy = 2; distinct.empty() || !taken.insert(distinct).second; ++copy) {
        distinct = trimmed(fmt::format("{} ({})", words, copy));
    }
    return distinct;
}

std::string settled_lines(const IndexEntry& entry) {
    std::string text = text_line("reading", entry.claim.reading);
    text += fmt::format("formula {}\nverdict {}\n", entry.claim.formula.text(),
                        certainly(entry.settlement.verdict) ? "certified" : "refuted");
    for (const SharedCertificate& file : entry.settlement.files) {
        text += fmt::format("uses {} {:016x}\n", file->name, fnv_hash(file->text));
    }
    return text;
}

std::string escaped_name(std::string_view name) {
    std::string escaped;
    for (const char byte : name) {
        const bool is_plain = !is_blank_byte(byte) && byte != '%';
        escaped += is_plain ? std::string(1, byte)
                            : fmt::format("%{:02x}", static_cast<unsigned char>(byte));
    }
    return escaped;
}

/// The `other` lines for the files of the folder that the claims' lines do not use.
std::string other_lines(std::string_view claims, const std::string& folder) {
    std::set<std::string> others;
    std::error_code error;
    for (const auto& entry : std::filesystem::directory_iterator(folder, error)) {
        const std::string name = entry.path().filename().string();
        const bool is_checked = !name.starts_with('.') && !entry.is_directory(error);
        if (is_checked && name != index_name) others.insert(escaped_name(name));
    }
    for (const std::string_view line : split(claims, '\n')) {
        if (line.starts_with("uses ")) others.erase(std::string(split(line, ' ')[1]));
    }
    std::string text = others.empty() ? "" : "\n";
    for (const std::string& name : others) text += "other " + name + "\n";
    return text;
}

void write_index(const std::string& claims, const std::string& folder) {
    write_file_atomically(path_in(folder, index_name),
                          claims + other_lines(claims, folder) + std::string(index_ending));
}

/// The index of the folder up to its last claim, if it has one as this program writes them.
std::optional<std::string> claims_of_index(const std::string& folder) {
    const std::string path = path_in(folder, index_name);
    std::error_code error;
    if (!std::filesystem::is_regular_file(path, error)) return std::nullopt;
    const std::string index = read_input(path, max_certificate_bytes, "index");
    if (!index.starts_with(index_opening) || !index.ends_with(index_ending)) return std::nullopt;
    return index.substr(0, std::min(index.find("\nother "), index.size() - index_ending.size()));
}

/// `text` is the index up to the first of the entries.
void write_entries(std::string text, std::span<IndexEntry> entries, const std::string& folder) {
    IndexBudget budget;
    budget.take(text, 0);
    std::set<std::string> ids;
    std::set<std::string> written;
    for (IndexEntry& entry : entries) {
        text += claim_line(distinct_id(entry.id, ids)) + text_line("where", entry.where) +
                text_line("quote", entry.quote);
        if (!entry.figure.empty()) {
            text += fmt::format("printed {}\nrelation {}\n", entry.figure, entry.relation);
        }
        Settlement& settlement = entry.settlement;
        const std::string lines = settlement.gap.empty() ? settled_lines(entry) : "";
        if (!budget.take(lines, settlement.work)) {
            settlement = {.gap = "the index would pass the checker's limit on size or work"};
        }
        text += settlement.gap.empty()
                    ? lines
                    : text_line("asserts", entry.subject) + text_line("uncovered", settlement.gap);
        for (const SharedCertificate& file : settlement.files) {
            if (!written.insert(file->name).second) continue;
            write_file_atomically(path_in(folder, file->name), file->text);
        }
    }
    write_index(text, folder);
}

}  // namespace

void write_indexed_folder(std::vector<IndexEntry>& entries,
                          const std::vector<SourceDigest>& sources, const std::string& folder) {
    if (entries.empty()) return;
    std::string text(index_opening);
    for (const SourceDigest& source : sources) text += source_line(source);
    write_entries(std::move(text), entries, folder);
}

void add_to_indexed_folder(IndexEntry& entry, const std::string& folder) {
    std::string text = claims_of_index(folder).value_or(std::string(index_opening));
    const std::size_t earlier = text.find(claim_line(index_words(entry.id)));
    if (earlier != std::string::npos) {
        text.erase(earlier, text.find("\nclaim ", earlier + 1) - earlier);
    }
    write_entries(std::move(text), {&entry, 1}, folder);
}

void name_other_files(const std::string& folder) {
    if (const auto claims = claims_of_index(folder)) write_index(*claims, folder);
}

}  // namespace fractile::internal
