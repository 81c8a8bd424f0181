// Tests a history against what the guarantee assumes: independent draws from one distribution, none
// of them capped or left out.
#pragma once

#include "demand/history.hpp"

namespace fractile::internal {

enum class Drift : char { none, rises, falls, shifts };

struct Doubts {
    Drift drift = Drift::none;
    bool has_weekday_pattern = false;
    /// By the time of year, or of day.
    bool has_season = false;
    /// How many periods have the largest value, if they are strikingly many.
    std::uint32_t capped_periods = 0;
    /// Whether many periods have no value.
    bool has_gaps = false;

    /// Those of trend, weekday, season, capped and gaps that apply, with blanks between them.
    [[nodiscard]] std::string words() const;
};

/// Whatever their distribution, independent draws get a drift or a pattern with a chance of at most
/// 0.8%. If their largest values are no likelier than those just below, a pile adds about 0.2%.
Doubts doubts_about(const DemandSeries& series, const History& file);

/// What they mean for the guarantee, in sentences. Empty if there are none.
std::string warning_text(const Doubts& doubts, std::size_t periods, bool is_dated);

}  // namespace fractile::internal
