// The files of a manuscript and the marks in them, as the readers collect them.
#pragma once

#include <deque>
#include <map>
#include <set>

#include "formula/syntax/shared_definitions.hpp"
#include "manuscript/files/store.hpp"
#include "manuscript/mark.hpp"
#include "manuscript/remarks.hpp"

namespace fractile::internal {

/// A file at which a reader starts.
struct StartingFile {
    std::string path;
    /// Where the names in it start. It is empty for the current folder.
    std::filesystem::path folder;
    bool follows_inputs;
    /// Whether it may be meant as an input of another file.
    bool may_be_chapter;
};

struct Spot {
    const SourceFile* file;
    std::size_t offset;

    auto operator<=>(const Spot&) const = default;
};

/// The text of each macro that has one meaning and no parameter.
using PlainMacros = std::map<std::string, std::string, std::less<>>;

class SourceTree {
public:
    explicit SourceTree(FileStore store) : store_(std::move(store)) {}
    /// Its marks point to its files.
    SourceTree(const SourceTree&) = delete;
    SourceTree(SourceTree&&) = default;

    Remarks remarks;
    PlainMacros macros;
    /// The folders in which an input may lie whose name could not be worked out.
    std::set<std::filesystem::path> folders_to_search;
    /// If it is there, readers add the first digit of each run of digits in the text.
    std::optional<std::vector<Spot>> digit_runs;

    [[nodiscard]] const FileStore& store() const { return store_; }
    [[nodiscard]] const std::deque<SourceFile>& files() const { return files_; }
    /// Those in text that is typeset, in the order of reading, each once, without the definitions.
    [[nodiscard]] const std::vector<Mark>& marks() const { return marks_; }
    [[nodiscard]] const std::vector<Mark>& definition_marks() const { return definition_marks_; }
    [[nodiscard]] const SharedDefinitions& definitions() const { return definitions_; }
    [[nodiscard]] bool has_mark_at(Spot spot) const { return marked_.contains(spot); }
    /// Whether a reader has been through the file.
    [[nodiscard]] bool has_entered(const std::string& path) const;

    /// The first of the paths at which there is a file.
    [[nodiscard]] std::optional<std::string> first_file(
        const std::vector<std::filesystem::path>& paths) const;
    /// Each folder is listed once.
    const FolderListing& listing(const std::filesystem::path& folder);

    /// Makes it one of files(). Throws InputError if it cannot be read, and past the limit on size.
    const SourceFile& load(const std::string& path);
    /// Loads it and calls `read`, unless it was entered before in the same `context`. Throws
    /// InputError, also for a circle.
    void enter(const std::string& path, const std::string& context,
               const std::function<void(const SourceFile&)>& read);

    /// Throws InputError for a bad definition, and past the limit on marks.
    void add(Mark mark);
    /// Once all files are read: starts each mark's formula with the definitions that it uses.
    void apply_definitions();
    void add_digit(Spot spot);

    /// Does one step of reading. An InputError from it is kept with its place, so that one run
    /// shows many mistakes.
    void attempt(const SourceFile& file, std::size_t offset, const std::function<void()>& step);
    /// Throws InputError with a line for each mistake, if there was any.
    void require_no_mistakes() const;

private:
    void count_bytes(const std::string& path, std::size_t count);

    FileStore store_;
    std::deque<SourceFile> files_;
    std::map<std::string, const SourceFile*> file_of_identity_;
    std::map<std::filesystem::path, FolderListing> listings_;
    std::map<const SourceFile*, std::set<std::string>> contexts_;
    std::vector<const SourceFile*> open_;
    std::size_t bytes_read_ = 0;
    std::vector<Mark> marks_;
    std::vector<Mark> definition_marks_;
    SharedDefinitions definitions_;
    std::set<Spot> marked_;
    std::vector<std::string> mistakes_;
    std::size_t mistake_count_ = 0;
};

}  // namespace fractile::internal
