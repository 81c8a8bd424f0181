#include "base/atomic_file.hpp"

#include <fcntl.h>
#include <fmt/format.h>
#include <sys/stat.h>
#include <unistd.h>

#ifdef __linux__
#include <sys/xattr.h>
#endif

#include <cerrno>
#include <filesystem>
#include <random>
#include <system_error>

#include "base/errors.hpp"

namespace fractile::internal {
namespace {

namespace fs = std::filesystem;

/// Passes on the result of a system call, or throws its error.
template <class Result>
Result checked(Result result) {
    if (result < 0) throw std::system_error(errno, std::generic_category());
    return result;
}

/// Owns a descriptor that is open for writing.
class WrittenFile {
public:
    explicit WrittenFile(int descriptor) : descriptor_(checked(descriptor)) {}
    WrittenFile(const WrittenFile&) = delete;
    WrittenFile& operator=(const WrittenFile&) = delete;
    ~WrittenFile() { close(descriptor_); }

    [[nodiscard]] int descriptor() const { return descriptor_; }

    /// Returns once the content is on the disk, where there is one.
    void fill(std::string_view content) const {
        while (!content.empty()) {
            const ssize_t written = write(descriptor_, content.data(), content.size());
            if (written < 0 && errno == EINTR) continue;
            content.remove_prefix(static_cast<std::size_t>(checked(written)));
        }
        if (fsync(descriptor_) != 0 && errno != EINVAL && errno != ENOTSUP) checked(-1);
    }

private:
    int descriptor_;
};

fs::path folder_of(const fs::path& path) {
    return path.has_parent_path() ? path.parent_path() : ".";
}

/// Whether the path stands for a descriptor of some process, as /dev/fd/1 does.
bool names_descriptor(const fs::path& path) {
    std::error_code ignored;
    const std::string folder = fs::canonical(folder_of(path), ignored);
    return folder == "/dev/fd" || (folder.starts_with("/proc/") && folder.ends_with("/fd"));
}

/// Where a chain of symbolic links ends, whether or not anything is there.
fs::path behind_links(fs::path path) {
    constexpr int most_links = 40;
    for (int links = 0; fs::is_symlink(path) && !names_descriptor(path); ++links) {
        if (links == most_links) throw std::system_error(ELOOP, std::generic_category());
        path = path.parent_path() / fs::read_symlink(path);
    }
    return path;
}

/// A descriptor of this process is shared, not opened anew, so that its position moves on.
int open_stream(const fs::path& path) {
    std::error_code ignored;
    if (fs::exists(path) && fs::equivalent(folder_of(path), "/dev/fd", ignored)) {
        return dup(std::stoi(path.filename()));
    }
    return open(path.c_str(), O_WRONLY | O_APPEND | O_NOCTTY | O_CLOEXEC);
}

/// Gives the draft the owner, group and permissions of the old file, if there is one. Only root may
/// give a file away. A group that cannot be kept does not pass its rights to another.
void inherit_access(int draft, const fs::path& old_file) {
    struct stat old {};
    if (stat(old_file.c_str(), &old) != 0) return;
    const bool keeps_group = fchown(draft, old.st_uid, old.st_gid) == 0 ||
                             fchown(draft, static_cast<uid_t>(-1), old.st_gid) == 0;
#ifdef __linux__
    const char* const name = "system.posix_acl_access";
    std::string list(std::size_t{1} << 16, '\0');  // the most that an attribute can hold
    if (const ssize_t size = getxattr(old_file.c_str(), name, list.data(), list.size()); size > 0) {
        checked(fsetxattr(draft, name, list.data(), static_cast<std::size_t>(size), 0));
    } else {
        fremovexattr(draft, name);  // The folder may have given it one.
    }
#endif
    const mode_t kept = S_IRWXU | (keeps_group ? S_IRWXG : 0) | S_IRWXO;
    if (fchmod(draft, old.st_mode & kept) != 0 && errno != EPERM && errno != ENOTSUP) checked(-1);
}

/// Where the system allows, the draft gets its name only once it is complete, so that not even a
/// killed process leaves a part behind.
void write_draft(const fs::path& draft, const fs::path& target, std::string_view content) {
    const mode_t mode = fs::exists(target) ? 0600 : 0666;  // less the user's umask
    const auto complete = [&](const WrittenFile& file) {
        inherit_access(file.descriptor(), target);
        file.fill(content);
    };
#ifdef O_TMPFILE
    const int unnamed = open(folder_of(draft).c_str(), O_WRONLY | O_CLOEXEC | O_TMPFILE, mode);
    if (unnamed >= 0) {
        const WrittenFile file(unnamed);
        complete(file);
        const std::string self = fmt::format("/proc/self/fd/{}", unnamed);
        if (linkat(AT_FDCWD, self.c_str(), AT_FDCWD, draft.c_str(), AT_SYMLINK_FOLLOW) == 0) return;
    }
#endif
    complete(WrittenFile(open(draft.c_str(), O_WRONLY | O_CLOEXEC | O_CREAT | O_EXCL, mode)));
}

void replace_file(const fs::path& target, std::string_view content) {
    if (!target.has_filename()) throw std::system_error(EISDIR, std::generic_category());
    if (fs::exists(target)) checked(access(target.c_str(), W_OK));
    prepare_folder(folder_of(target));
    std::random_device random;
    const fs::path draft =
        folder_of(target) / fmt::format(".fractile-{:08x}{:08x}.draft", random(), random());
    try {
        write_draft(draft, target, content);
        fs::rename(draft, target);
    } catch (...) {
        unlink(draft.c_str());
        throw;
    }
}

}  // namespace

std::string path_in(const std::string& folder, std::string_view name) {
    return folder + (folder.ends_with('/') ? "" : "/") + std::string(name);
}

void require_writable_folder(const std::string& folder) {
    if (folder.empty()) throw InputError("the name of the output folder is empty");
    fs::path existing = folder;
    std::error_code error;
    while (fs::symlink_status(existing, error).type() == fs::file_type::not_found &&
           existing != ".") {
        existing = folder_of(existing);
    }
    // With "/." at its end, the path of anything but a folder fails too.
    if (access((existing / ".").c_str(), W_OK | X_OK) == 0) return;
    const std::string cause = std::generic_category().message(errno);
    const bool is_there = fs::is_directory(folder, error);
    throw InputError(fmt::format("cannot {} the folder {}: {}", is_there ? "write in" : "create",
                                 folder, cause));
}

void prepare_folder(const std::string& folder) {
    require_writable_folder(folder);
    std::error_code error;
    fs::create_directories(folder, error);
    if (error) {
        throw InputError(fmt::format("cannot create the folder {}: {}", folder, error.message()));
    }
}

void write_file_atomically(const std::string& path, std::string_view content) {
    try {
        const fs::path target = behind_links(path);
        if (names_descriptor(target) || fs::is_other(target)) {
            WrittenFile(open_stream(target)).fill(content);
        } else {
            replace_file(target, content);
        }
    } catch (const std::system_error& error) {
        throw InputError(fmt::format("cannot write {}: {}", path, error.code().message()));
    }
}

}  // namespace fractile::internal
