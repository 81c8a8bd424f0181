// Shows the user the columns of a table that cannot be read without their help.
#pragma once

#include "demand/question.hpp"
#include "demand/survey/survey.hpp"

namespace fractile::internal {

enum class ColumnContent { nothing, dates, times, text, numbers };

ColumnContent content_of(const Layout& layout, const Survey& survey, std::size_t index);

/// How many different cells each of the first columns has, counted in the first rows.
class Overview {
public:
    /// The arguments must outlive it.
    Overview(const Layout& layout, const Survey& survey);

    /// The columns of text that change from row to row, beside those of --by. Nothing if the table
    /// has too many columns to tell.
    [[nodiscard]] std::optional<Columns> changing_labels() const;
    [[nodiscard]] std::size_t distinct(std::size_t index) const {
        return columns_.at(index).distinct;
    }

    /// The question, with a table of the columns: their kinds, distinct values and an example.
    [[nodiscard]] Question asking(const std::string& cause, std::vector<Remedy> remedies) const;

private:
    struct Summary {
        std::size_t distinct = 0;
        std::string example = {};
    };

    const Layout& layout_;
    const Survey& survey_;
    std::vector<Summary> columns_;
    std::size_t rows_ = 0;
};

/// The remedy for a log without quantities. It is whole once --per is given.
Remedy counting(const Layout& layout);

}  // namespace fractile::internal
