#include "manuscript/gather.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <utility>

#include "base/deadline.hpp"
#include "base/strings.hpp"
#include "manuscript/files/role.hpp"
#include "manuscript/latex/macro_uses.hpp"
#include "manuscript/latex/reader.hpp"
#include "manuscript/lookalikes.hpp"
#include "manuscript/markdown/reader.hpp"

namespace fractile::internal {
namespace {

namespace fs = std::filesystem;

/// These two limits are for files other than documents, which may well be data.
constexpr std::uintmax_t largest_searched_file = std::uintmax_t{4} << 20U;
constexpr std::uintmax_t most_searched_bytes = std::uintmax_t{1} << 30U;

/// What a search of a file's bytes shows, before it is decoded.
struct Glance {
    std::string path;
    FileRole role;
    bool mentions_mark = false;
    /// It may bear on the marks of other files, by its macros or its options for siunitx.
    bool has_settings = false;
    bool is_skipped = false;
    bool has_document_class = false;
};

/// Nothing for a file that is no text.
std::optional<Glance> glance_at(const std::string& path, std::string bytes) {
    const FileRole role = role_of(path);
    // Without its zero bytes, UTF-16 can be searched for ASCII.
    if (std::erase(bytes, '\0') > 0 && role == FileRole::other) return std::nullopt;
    const auto has = [&](std::string_view words) { return bytes.find(words) != bytes.npos; };
    if (has(skip_file_comment)) return Glance{.path = path, .role = role, .is_skipped = true};
    return Glance{.path = path,
                  .role = role,
                  .mentions_mark = may_hold_mark(bytes),
                  .has_settings = role != FileRole::other && may_hold_settings(bytes),
                  .has_document_class = has("\\documentclass")};
}

/// Without "." and a final slash, so the current folder is empty. ".." stays, since what it means
/// after a link cannot be told from the name.
fs::path plain_folder(const fs::path& path) {
    fs::path plain;
    for (const fs::path& part : path) {
        if (!part.empty() && part != ".") plain /= part;
    }
    return plain;
}

class Gatherer {
public:
    explicit Gatherer(SourceTree& tree) : tree_(tree) {}

    GatheredFiles from(const std::vector<std::string>& paths) {
        std::vector<std::string> files;
        std::set<fs::path> folders;
        for (const std::string& path : paths) {
            if (tree_.store().is_folder(path)) {
                folders.insert(plain_folder(path));
            } else {
                files.push_back(path);
            }
        }
        read_named_files(files);
        for (const fs::path& folder : folders) read_named_folder(folder);
        for (const fs::path& folder : tree_.folders_to_search) read_in_case(folder);
        for (const fs::path& folder : gathered_.folders) warn_of_unread(folder);
        gathered_.folders.insert(gathered_.folders.end(), folders.begin(), folders.end());
        return std::move(gathered_);
    }

private:
    void read(const StartingFile& start) {
        if (tree_.has_entered(start.path)) return;
        (is_markdown(start.path) ? read_markdown : read_latex)(tree_, start);
    }

    /// Main files go first, since they show where the names in their chapters start.
    void read_named_files(std::vector<std::string> paths) {
        const auto is_main = [&](const std::string& path) {
            return tree_.load(path).text().find("\\documentclass") != std::string::npos;
        };
        std::stable_partition(paths.begin(), paths.end(), is_main);
        for (const std::string& path : paths) {
            const fs::path folder = fs::path(path).parent_path();
            read({path, folder, true, !is_main(path)});
            if (std::ranges::count(gathered_.folders, folder) == 0) {
                gathered_.folders.push_back(folder);
            }
        }
    }

    void read_named_folder(const fs::path& folder) {
        const std::size_t count = read_marked_files(folder).size();
        std::vector<std::string> left_out = tree_.listing(folder).left_out;
        std::ranges::move(std::exchange(skipped_, {}), std::back_inserter(left_out));
        tree_.remarks.note(
            fmt::format("Read {} under {}{}.", count_text(count, "file"), folder_text(folder),
                        left_out.empty() ? "" : ", leaving out " + joined(left_out, ", ")));
    }

    void read_in_case(const fs::path& folder) {
        for (const Glance& file : read_marked_files(folder)) {
            if (file.has_document_class) gathered_.strangers.insert(&tree_.load(file.path));
        }
    }

    /// Gives those that were new to the readers. A file of an unknown kind is only loaded, so all
    /// its marks count as passed over.
    std::vector<Glance> read_marked_files(const fs::path& folder) {
        const std::vector<Glance> files = glances_under(folder);
        std::set<fs::path> main_folders;
        for (const Glance& file : files) {
            if (file.has_document_class) main_folders.insert(fs::path(file.path).parent_path());
        }
        std::vector<Glance> read_now;
        for (const Glance& file : files) {
            const bool is_source = file.role != FileRole::other;
            const bool is_for_unmarked = tree_.digit_runs && file.role == FileRole::document;
            if (is_source && (file.mentions_mark || is_for_unmarked)) {
                if (!tree_.has_entered(file.path)) read_now.push_back(file);
                read({file.path, nearest_of(main_folders, file.path), false,
                      !file.has_document_class});
            } else if (file.has_settings) {
                collect_plain_macros(tree_.load(file.path), tree_.macros);
            } else if (file.mentions_mark) {
                tree_.load(file.path);
            } else if (file.is_skipped) {
                skipped_.push_back(file.path);
            }
        }
        return read_now;
    }

    /// The nearest of the folders that lies above the file, or else the file's own.
    static fs::path nearest_of(const std::set<fs::path>& folders, const fs::path& file) {
        for (fs::path folder = file; folder.has_relative_path();) {
            if (folders.contains(folder = folder.parent_path())) return folder;
        }
        return file.parent_path();
    }

    void warn_of_unread(const fs::path& folder) {
        for (const Glance& glance : glances_under(folder)) {
            if (!glance.mentions_mark || tree_.has_entered(glance.path)) continue;
            try {
                const SourceFile file(glance.path, tree_.store().read(glance.path));
                const std::optional<std::size_t> offset = first_likely_mark(file);
                if (!offset) continue;
                tree_.remarks.warn_at(
                    file.place(*offset),
                    fmt::format(
                        "this file holds marks and was not read; name it too, or verify its folder "
                        "(to silence this and have no search check it, add the line {})",
                        as_comment(file, skip_file_comment)));
            } catch (const InputError& error) {
                warn_of_unsearched(glance.path, error.what());
            }
        }
    }

    /// The files under the folder that no earlier search has met.
    std::vector<Glance> glances_under(const fs::path& folder) {
        const FolderListing& listing = tree_.listing(folder);
        std::vector<Glance> glances;
        for (const auto& [path, size] : listing.files) {
            require_time_left();
            const FileRole role = role_of(path);
            if (role == FileRole::by_product || !met_.insert(path).second) continue;
            if (role != FileRole::document &&
                (size > largest_searched_file || (searched_ += size) > most_searched_bytes)) {
                continue;
            }
            try {
                if (auto glance = glance_at(path, tree_.store().read(path))) {
                    glances.push_back(std::move(*glance));
                }
            } catch (const InputError& error) {
                if (role == FileRole::document) warn_of_unsearched(path, error.what());
            }
        }
        if (!listing.is_whole || searched_ > most_searched_bytes) {
            warn_of_unsearched(folder_text(folder), "it holds too much");
        }
        return glances;
    }

    void warn_of_unsearched(const std::string& path, std::string_view cause) {
        tree_.remarks.warn_at(
            path + ":1", fmt::format("not all of this was searched for marks: {} (to silence this, "
                                     "keep what is no manuscript in a folder with a file {})",
                                     cause, skip_marker));
    }

    SourceTree& tree_;
    GatheredFiles gathered_;
    std::set<std::string> met_;
    std::vector<std::string> skipped_;
    std::uintmax_t searched_ = 0;
};

}  // namespace

GatheredFiles gather_files(SourceTree& tree, const std::vector<std::string>& paths) {
    return Gatherer(tree).from(paths);
}

}  // namespace fractile::internal
