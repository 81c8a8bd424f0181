#include "manuscript/files/folder.hpp"

#include <algorithm>
#include <deque>
#include <set>

#include "base/deadline.hpp"
#include "base/strings.hpp"

namespace fractile::internal {
namespace {

namespace fs = std::filesystem;

constexpr std::size_t most_listed_entries = 100'000;

bool is_left_out(const fs::path& folder) {
    const std::string name = folder.filename();
    if (is_among(name,
                 "build _build out _output dist latex.out _book _site _freeze _manuscript "
                 "_bookdown_files node_modules renv") ||
        name.starts_with("_minted")) {
        return true;
    }
    std::error_code error;
    return std::ranges::any_of(
        std::initializer_list<std::string_view>{skip_marker, "CACHEDIR.TAG", "CMakeCache.txt",
                                                "pyvenv.cfg"},
        [&](std::string_view marker) { return fs::exists(folder / marker, error); });
}

class FolderWalk {
public:
    FolderListing from(const fs::path& root) {
        for (waiting_.push_back(root); !waiting_.empty() && listing_.is_whole;
             waiting_.pop_front()) {
            for (const std::string& name : visible_names(waiting_.front())) {
                add(waiting_.front() / name);
            }
        }
        return std::move(listing_);
    }

private:
    /// None for a folder that was met before, by way of a link.
    std::set<std::string> visible_names(const fs::path& folder) {
        std::error_code error;
        const fs::path real = fs::canonical(folder / ".", error);
        if (!error && !seen_.insert(real).second) return {};
        std::set<std::string> names;
        for (fs::directory_iterator entry(real, error); !error && entry != fs::directory_iterator();
             entry.increment(error)) {
            check_deadline();
            listing_.is_whole = ++entries_ <= most_listed_entries;
            if (!listing_.is_whole) break;
            const std::string name = entry->path().filename();
            if (!name.starts_with('.')) names.insert(name);
        }
        if (error) listing_.left_out.push_back(folder_text(folder));
        return names;
    }

    void add(const fs::path& path) {
        std::error_code error;
        const fs::file_status status = fs::status(path, error);
        if (fs::is_regular_file(status)) {
            listing_.files.push_back({path, fs::file_size(path, error)});
        } else if (fs::is_directory(status) && is_left_out(path)) {
            listing_.left_out.push_back(folder_text(path));
        } else if (fs::is_directory(status)) {
            waiting_.push_back(path);
        }
    }

    FolderListing listing_;
    std::deque<fs::path> waiting_;
    std::set<fs::path> seen_;
    std::size_t entries_ = 0;
};

}  // namespace

FolderListing list_folder(const fs::path& folder) {
    return FolderWalk().from(folder);
}

std::string folder_text(const fs::path& folder) {
    return folder.empty() ? "./" : (folder / "").string();
}

}  // namespace fractile::internal
