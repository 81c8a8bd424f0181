#include "order/given_history.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <numeric>

#include "base/deadline.hpp"
#include "base/strings.hpp"
#include "model/problem.hpp"
#include "numeric/parse.hpp"

namespace fractile::internal {
namespace {

/// A percentage or a fraction would be a guess: 3/4 may be a date.
Numeral demand_numeral(const std::string& text) {
    if (parse_number(text).sign() < 0) throw InputError(in_quotes(text) + " is negative");
    const std::optional<Numeral> numeral = read_numeral(trimmed(text), {});
    if (!numeral || text.find_first_of("%/") != std::string::npos) {
        throw InputError(in_quotes(text) + " is not a decimal number");
    }
    return *numeral;
}

Amounts given_amounts(std::span<const std::string> values) {
    Amounts amounts;
    amounts.reserve(values.size());
    for (std::size_t i = 0; i < values.size(); ++i) {
        check_deadline();
        try {
            amounts.add(demand_numeral(values[i]));
        } catch (const InputError& error) {
            throw InputError(fmt::format("demand at position {}: {}", i, error.what()));
        }
    }
    return amounts;
}

void date_the_periods(History& history, std::span<const std::int64_t> moments) {
    constexpr std::int64_t farthest_moment = 1900 * std::int64_t{365} * seconds_in_day;
    DemandSeries& series = history.series.front();
    std::vector<std::uint32_t> indices(moments.size());
    std::iota(indices.begin(), indices.end(), 0U);
    std::ranges::sort(indices, {}, [&](std::uint32_t i) { return moments[i]; });
    std::set<std::int64_t> days;
    for (const std::uint32_t i : indices) {
        if (moments[i] < -farthest_moment || moments[i] > farthest_moment) {
            throw InputError(fmt::format("the date at position {} is missing or out of range", i));
        }
        if (!series.moments.empty() && moments[i] == series.moments.back()) {
            throw InputError(
                fmt::format("two values have the same time, on {}; add up those of each period, or "
                            "leave the dates out",
                            day_text(day_of(moments[i]))));
        }
        series.moments.push_back(moments[i]);
        days.insert(days.end(), day_of(moments[i]));
    }
    series.values = series.values.picked(indices);
    history.spacing = spacing_between(days);
    history.last_day = *days.rbegin();
}

}  // namespace

History given_history(std::span<const std::string> values, std::span<const std::int64_t> moments) {
    if (values.empty()) throw InputError("the demand is empty; an order needs at least one value");
    if (std::ssize(values) > max_sample_size.value) {
        throw InputError("the demand has too many values");
    }
    if (!moments.empty() && moments.size() != values.size()) {
        throw InputError(
            fmt::format("there are {} values but {} dates", values.size(), moments.size()));
    }
    History history;
    history.series.push_back({"demand", given_amounts(values)});
    if (!moments.empty()) date_the_periods(history, moments);
    return history;
}

}  // namespace fractile::internal
