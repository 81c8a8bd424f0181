// How the reader stops at a file that it could read in more than one way, or not as it is.
#pragma once

#include <string>
#include <utility>
#include <vector>

#include "base/errors.hpp"
#include "demand/notes.hpp"
#include "demand/options.hpp"

namespace fractile::internal {

/// A flag of `order` without its dashes. A switch has the value "true".
struct FlagValue {
    std::string name;
    std::string value = "true";
};

struct Remedy {
    /// When to choose it: "if the row is a total".
    std::string condition;
    std::vector<FlagValue> flags;
    /// Whether it is a form for the user to fill in, with capitals for the names of columns.
    bool is_form = false;
    /// Whether its histories must have two periods each, on average, for it to be offered.
    bool needs_periods = false;
    /// What is read with it, once it has been tried.
    std::string outcome = {};
};

inline Remedy form(std::string condition, std::vector<FlagValue> flags) {
    return {std::move(condition), std::move(flags), true};
}

/// The remedy of passing over these rising lines.
inline Remedy skipping(std::string condition, const std::vector<std::size_t>& lines) {
    return {std::move(condition), {{"skip-lines", lines_text(lines)}}};
}

/// An error that flags can settle. The likeliest remedy comes first.
class Question : public InputError {
public:
    Question(const std::string& cause, std::vector<Remedy> remedies)
        : InputError(cause), remedies_(std::move(remedies)) {}

    [[nodiscard]] const std::vector<Remedy>& remedies() const { return remedies_; }

private:
    std::vector<Remedy> remedies_;
};

/// For dates that fit each of these orders.
Question date_order_question(const std::vector<DateOrder>& orders);

}  // namespace fractile::internal
