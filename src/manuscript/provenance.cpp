#include "manuscript/provenance.hpp"

#include <sha2.h>

#include <algorithm>
#include <array>

#include "manuscript/files/role.hpp"
#include "manuscript/latex/cursor.hpp"

namespace fractile::internal {
namespace {

/// How many bytes of text a quote may have on each side of its mark.
constexpr std::size_t quote_reach = 70;

std::string sha256_text(const std::string& bytes) {
    std::array<char, SHA256_DIGEST_STRING_LENGTH> digits{};
    const std::vector<std::uint8_t> data(bytes.begin(), bytes.end());
    return SHA256Data(data.data(), data.size(), digits.data());
}

std::filesystem::path whole_path(const std::filesystem::path& path) {
    return std::filesystem::absolute(path.empty() ? "." : path).lexically_normal();
}

std::filesystem::path common_folder(const std::vector<std::filesystem::path>& folders) {
    std::filesystem::path common = whole_path(folders.at(0));
    for (const std::filesystem::path& folder : folders) {
        common /= "";
        const std::filesystem::path other = whole_path(folder) / "";
        while (!other.native().starts_with(common.native())) {
            common = common.parent_path().parent_path() / "";
        }
    }
    return common;
}

/// Whole words of the mark's own paragraph, with its number in brackets between them.
std::string quote_of(const Mark& mark) {
    const std::string_view text = mark.file->text();
    std::string_view before = text.substr(0, mark.offset);
    if (before.size() > quote_reach) {
        before.remove_prefix(before.size() - quote_reach);
        before.remove_prefix(std::min(before.find_first_of(" \n"), before.size()));
    }
    if (const std::size_t gap = before.rfind("\n\n"); gap != std::string_view::npos) {
        before.remove_prefix(gap);
    }
    std::string_view after = text.substr(mark.end, quote_reach);
    if (after.size() == quote_reach) after = after.substr(0, after.find_last_of(" \n") + 1);
    after = after.substr(0, after.find("\n\n"));
    const std::string shown = mark.kind == MarkKind::number ? mark.typed : "mark";
    std::string quote = std::string(before) + "[[" + shown + "]]" + std::string(after);
    if (is_markdown(mark.file->path())) return quote;
    return with_blank_comments(quote);
}

}  // namespace

Provenance provenance_of(const Manuscript& manuscript) {
    const SourceTree& tree = manuscript.tree;
    const std::filesystem::path root = common_folder(manuscript.gathered.folders);
    const auto relative = [&](const std::string& path) {
        return whole_path(path).lexically_relative(root).string();
    };
    std::map<std::string, std::string> hashes;
    for (const SourceFile& file : tree.files()) {
        hashes[relative(file.path())] = sha256_text(file.bytes());
    }
    for (const auto& [index, table] : manuscript.tables) {
        if (!tree.store().identity(table.path())) continue;
        hashes[relative(table.path())] = sha256_text(tree.store().read(table.path()));
    }
    Provenance provenance;
    for (const auto& [path, hash] : hashes) {
        // In the index a name cannot start with a blank.
        provenance.sources.push_back({path.starts_with(' ') ? "./" + path : path, hash});
    }
    for (std::size_t i = 0; i < manuscript.claims.size(); ++i) {
        const Mark& mark = tree.marks()[i];
        const auto moved = [&](const std::string& place) {
            return relative(mark.file->path()) + place.substr(mark.file->path().size());
        };
        const Claim& claim = manuscript.claims[i];
        provenance.citations.push_back({moved(claim.id), moved(claim.where), quote_of(mark)});
    }
    return provenance;
}

}  // namespace fractile::internal
