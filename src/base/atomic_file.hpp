// Writes files so that a reader sees the old content or the new, never a part.
#pragma once

#include <string>
#include <string_view>

namespace fractile::internal {

/// The path of the file `name` in the folder.
std::string path_in(const std::string& folder, std::string_view name);

/// Throws InputError unless the folder can be written to, or could be created. It creates nothing,
/// so a command can ask before its work and still leave no trace if it is refused.
void require_writable_folder(const std::string& folder);

/// Creates the folder and its parents if they are missing, and checks that it can be written to.
/// Throws InputError.
void prepare_folder(const std::string& folder);

/// Replaces the file at `path`, creating its folder if needed. The new file has the old one's
/// permissions, and is on the disk before it takes its place. A failure throws InputError and
/// leaves the old file as it was, and so does an interruption. A symbolic link is followed, even to
/// where nothing is yet. A device, a pipe or an open descriptor such as /dev/stdout is only written
/// to.
void write_file_atomically(const std::string& path, std::string_view content);

}  // namespace fractile::internal
