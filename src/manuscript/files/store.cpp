#include "manuscript/files/store.hpp"

#include <cstdlib>

#include "base/input.hpp"
#include "claims/reader.hpp"

namespace fractile::internal {

FileStore files_on_disk() {
    const char* const tex_inputs = std::getenv("TEXINPUTS");
    return {.identity = [](const std::string& path) -> std::optional<std::string> {
                std::error_code error;
                if (!std::filesystem::is_regular_file(path, error)) return std::nullopt;
                return std::filesystem::canonical(path, error).string();
            },
            .read =
                [](const std::string& path) {
                    return read_input(path == "-" ? "./-" : path, max_claims_bytes,
                                      "manuscript file");
                },
            .is_folder =
                [](const std::string& path) {
                    std::error_code error;
                    return path != "-" && std::filesystem::is_directory(path, error);
                },
            .list = list_folder,
            .tex_inputs = tex_inputs != nullptr ? tex_inputs : ""};
}

FileStore with_empty_file(FileStore store, const std::string& path) {
    const std::string empty = real_path(path);
    store.identity = [empty, identity = store.identity](const std::string& name) {
        return real_path(name) == empty ? empty : identity(name);
    };
    store.read = [empty, read = store.read](const std::string& name) {
        return real_path(name) == empty ? "" : read(name);
    };
    return store;
}

std::filesystem::path real_path(const std::filesystem::path& path) {
    std::error_code error;
    // The first pass may remove a folder that does not exist, and so uncover a link.
    const std::filesystem::path once =
        std::filesystem::weakly_canonical(std::filesystem::absolute(path, error), error);
    return error ? std::filesystem::path() : std::filesystem::weakly_canonical(once, error);
}

}  // namespace fractile::internal
