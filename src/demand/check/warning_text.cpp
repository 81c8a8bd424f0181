// Puts the doubts about a history into a planner's words.
#include <fmt/format.h>

#include <array>

#include "base/strings.hpp"
#include "demand/check/doubts.hpp"

namespace fractile::internal {

std::string warning_text(const Doubts& doubts, std::size_t periods, bool is_dated) {
    constexpr std::array drifts{"", "demand rises over time (a trend)",
                                "demand falls over time (a trend)",
                                "the level of demand shifts over time"};
    std::vector<std::string> causes;
    if (doubts.drift != Drift::none) {
        causes.emplace_back(drifts.at(static_cast<std::size_t>(doubts.drift)));
    }
    if (doubts.has_weekday_pattern) {
        causes.emplace_back(is_dated ? "demand depends on the weekday"
                                     : "demand repeats every few periods, as with the weekday");
    }
    if (doubts.has_season) {
        causes.emplace_back(is_dated ? "demand depends on the season or the time of day"
                                     : "demand repeats every 12 periods, as with the season");
    }
    std::vector<std::string> sentences;
    if (!causes.empty()) {
        sentences.push_back("The guarantee cannot be relied on: " + joined(causes, ", and ") + '.');
    }
    if (doubts.capped_periods > 0) {
        sentences.push_back(fmt::format(
            "{} of the {} periods have the largest value. Did stock run out? If so, demand was "
            "higher than this, and the guarantee cannot be relied on.",
            doubts.capped_periods, periods));
    }
    if (doubts.has_gaps) {
        sentences.emplace_back(
            "There are gaps: many periods have no value. If nothing was wanted in them, the order "
            "is too high, and the guarantee cannot be relied on.");
    }
    return joined(sentences, " ");
}

}  // namespace fractile::internal
