// Decides whether 1,234 is a little over one or over a thousand.
#pragma once

#include "demand/survey/survey.hpp"

namespace fractile::internal {

class DecimalMarks {
public:
    /// `layout` must outlive it.
    DecimalMarks(const Survey& survey, const Layout& layout);

    /// The mark of a column: the one in the options, else the one that its own numbers need, else
    /// the one that the other columns need, else the one that the delimiter or the size of its
    /// numbers speaks for. Throws Question when a value depends on it and these do not agree.
    DecimalMark of_column(const ColumnSurvey& column, Notes& notes) const;

private:
    [[nodiscard]] std::optional<DecimalMark> likely_mark(const ColumnSurvey& column) const;
    [[nodiscard]] std::string place_of(const Sighting& cell) const;

    const Layout& layout_;
    bool some_need_point_ = false;
    bool some_need_comma_ = false;
};

}  // namespace fractile::internal
