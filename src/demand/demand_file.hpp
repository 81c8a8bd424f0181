// Reads the demand file that the flags of `order` name, and tries each remedy before it offers it.
#pragma once

#include "demand/history.hpp"
#include "demand/question.hpp"
#include "model/settings.hpp"

namespace fractile::internal {

/// `settings` with the flags of a remedy. Those that take a list are added to.
Settings with_flags(Settings settings, const std::vector<FlagValue>& flags);

/// parse_history, except that with each remedy of a Question, but for its forms, the text is read
/// without an error. A remedy that leads to another question has that one's remedies joined to it.
History parse_with_remedies(std::string_view text, const Settings& settings);

/// The same for the setting "file", where "-" is standard input. Errors name the file.
History read_history(const Settings& settings);

}  // namespace fractile::internal
