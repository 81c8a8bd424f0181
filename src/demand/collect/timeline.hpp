// Puts the values of each history in the order of time, and says which periods they cover.
#pragma once

#include "demand/collect/date_track.hpp"
#include "demand/history.hpp"
#include "demand/survey/survey.hpp"

namespace fractile::internal {

/// For histories as they were collected from the dates of `track`. Throws Question where the
/// options depend on what the dates do not show.
void arrange_in_time(History& history, const DateTrack& track, const Layout& layout,
                     const Survey& survey);

/// Makes a history of each weekday of each history. Throws InputError unless periods are days.
void split_by_weekday(History& history);

/// Keeps that many of the latest periods of each history.
void keep_latest(History& history, std::size_t count);

}  // namespace fractile::internal
