// The commands by which one LaTeX file brings in another.
#pragma once

#include "manuscript/latex/definitions.hpp"

namespace fractile::internal {

struct TexInput {
    std::string path;
    /// Where its own inputs are looked for first, before the folder of the main file.
    std::filesystem::path folder;
    bool is_package = false;
};

class TexInputs {
public:
    TexInputs(SourceTree& tree, const StartingFile& start, const TexDefinitions& definitions)
        : tree_(tree), start_(start), definitions_(definitions) {}

    /// For a command that was just read in `file`, whose inputs start in `folder`: passes its
    /// arguments, and gives the files to read. Nothing if it is another kind of command. Throws
    /// InputError for an input that is missing.
    std::optional<std::vector<TexInput>> follow(std::string_view command, TexCursor& cursor,
                                                const SourceFile& file,
                                                const std::filesystem::path& folder);

    /// After \IfFileExists, or \begin{filecontents}, which writes the file.
    void allow_missing(std::string_view typed_name);

private:
    struct Call;

    std::vector<TexInput> files_of(const Call& call);
    [[nodiscard]] bool may_be_missing(const Call& call, const std::string& name) const;
    std::vector<TexInput> own_packages(TexCursor& cursor, std::string_view ending);

    SourceTree& tree_;
    const StartingFile& start_;
    const TexDefinitions& definitions_;
    /// Without their endings.
    std::set<std::string, std::less<>> optional_files_;
    std::set<std::string> packages_;
};

}  // namespace fractile::internal
