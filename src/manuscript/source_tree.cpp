#include "manuscript/source_tree.hpp"

#include <fmt/format.h>

#include <algorithm>

#include "base/strings.hpp"
#include "claims/reader.hpp"
#include "numeric/numeral.hpp"

namespace fractile::internal {
namespace {

constexpr std::size_t most_open_files = 100;
constexpr std::size_t most_mistakes_shown = 20;

/// The path without "." and, where that names the same file, without "..".
std::string tidy_path(const std::filesystem::path& path, const FileStore& store) {
    const std::string tidy = path.lexically_normal();
    return store.identity(tidy) == store.identity(path) ? tidy : path.string();
}

}  // namespace

bool SourceTree::has_entered(const std::string& path) const {
    const auto entry = file_of_identity_.find(store_.identity(path).value_or(path));
    return entry != file_of_identity_.end() && contexts_.contains(entry->second);
}

std::optional<std::string> SourceTree::first_file(
    const std::vector<std::filesystem::path>& paths) const {
    for (const std::filesystem::path& path : paths) {
        if (store_.identity(path)) return tidy_path(path, store_);
    }
    return std::nullopt;
}

const FolderListing& SourceTree::listing(const std::filesystem::path& folder) {
    const auto [entry, is_new] = listings_.try_emplace(folder);
    if (is_new) entry->second = store_.list(folder);
    return entry->second;
}

void SourceTree::count_bytes(const std::string& path, std::size_t count) {
    bytes_read_ += count;
    if (bytes_read_ <= max_claims_bytes) return;
    throw InputError(fmt::format("with {}, the manuscript is past the limit of {} MiB", path,
                                 max_claims_bytes >> 20U));
}

const SourceFile& SourceTree::load(const std::string& path) {
    const SourceFile*& file = file_of_identity_[store_.identity(path).value_or(path)];
    if (file == nullptr) {
        count_bytes(path, 0);  // Past the limit, no more files are opened.
        std::string bytes = store_.read(path);
        count_bytes(path, bytes.size());
        file = &files_.emplace_back(path, std::move(bytes));
    }
    return *file;
}

void SourceTree::enter(const std::string& path, const std::string& context,
                       const std::function<void(const SourceFile&)>& read) {
    const SourceFile& file = load(path);
    if (const auto again = std::ranges::find(open_, &file); again != open_.end()) {
        std::string circle;
        for (auto step = again; step != open_.end(); ++step) circle += (*step)->path() + " -> ";
        throw InputError("the inputs are circular: " + circle + file.path());
    }
    std::set<std::string>& contexts = contexts_[&file];
    if (!contexts.insert(context).second) return;
    if (open_.size() == most_open_files) {
        throw InputError(fmt::format("inputs are nested past the limit of {}", most_open_files));
    }
    if (contexts.size() > 1) count_bytes(path, file.bytes().size());
    open_.push_back(&file);
    read(file);
    open_.pop_back();
}

void SourceTree::add(Mark mark) {
    if (!marked_.insert({mark.file, mark.offset}).second) return;
    if (mark.kind == MarkKind::definition) {
        definitions_.add(mark.formula, mark.place());
        definition_marks_.push_back(std::move(mark));
        return;
    }
    if (marks_.size() == most_combinations_in_a_file) {
        throw InputError(fmt::format("the manuscript is past the limit of {} marks",
                                     most_combinations_in_a_file));
    }
    marks_.push_back(std::move(mark));
}

void SourceTree::apply_definitions() {
    for (Mark& mark : marks_) mark.formula = definitions_.applied_to(mark.formula);
}

void SourceTree::add_digit(Spot spot) {
    const bool starts_run = spot.offset == 0 || !is_digit(spot.file->text()[spot.offset - 1]);
    if (digit_runs && starts_run) digit_runs->push_back(spot);
}

void SourceTree::attempt(const SourceFile& file, std::size_t offset,
                         const std::function<void()>& step) {
    try {
        step();
    } catch (const InputError& error) {
        if (++mistake_count_ > most_mistakes_shown) return;
        const std::string place = file.place(offset);
        mistakes_.push_back(place + ": " + without_place(error.what(), place));
    }
}

void SourceTree::require_no_mistakes() const {
    if (mistakes_.empty()) return;
    const std::size_t more = mistake_count_ - mistakes_.size();
    throw InputError(joined(mistakes_, "\n") +
                     (more > 0 ? fmt::format("\nand {} more", more) : ""));
}

}  // namespace fractile::internal
