// Takes away what was drawn around a table, so that plain delimited text is left.
#pragma once

#include <optional>
#include <string>
#include <string_view>

#include "demand/options.hpp"

namespace fractile::internal {

/// The text, line for line, without the outer bars of a Markdown or SQL table, with tabs between
/// columns that only an underline tells apart, or without quotes around whole lines. Nothing if it
/// has none of these.
std::optional<std::string> without_frame(std::string_view text, const ReadOptions& options);

}  // namespace fractile::internal
