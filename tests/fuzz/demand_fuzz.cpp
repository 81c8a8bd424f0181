// Any bytes give named histories with ordered, non-negative values, or an InputError.
// Each remedy that is offered works, and adding up a log keeps the total of its values.
#include <algorithm>
#include <array>
#include <cstdint>
#include <cstdlib>

#include "base/decode.hpp"
#include "demand/demand_file.hpp"

namespace {

using namespace fractile::internal;

void require(bool condition) {
    if (!condition) std::abort();
}

/// Flags drawn from the digits of `choice`: at most one of each group.
Settings flags_from(std::size_t choice) {
    const std::vector<std::vector<FlagValue>> groups{
        {{"delimiter", "none"},
         {"delimiter", "comma"},
         {"delimiter", "tab"},
         {"delimiter", "space"}},
        {{"decimal", "point"}, {"decimal", "comma"}},
        {{"header"}, {"no-header"}},
        {{"keep-totals"}, {"skip-lines", "1,3..4,4"}},
        {{"column", "Ä,2"}, {"column", "2..3"}},
        {{"by", "1"}, {"by", "2"}, {"by", "2,3"}, {"rows"}},
        {{"per", "day"}, {"per", "week"}, {"per", "month"}, {"pool"}},
        {{"missing", "text"}, {"zero", "-,empty"}, {"zero", "negative"}},
        {{"date", "2"}, {"date-order", "mdy"}}};
    std::vector<FlagValue> flags;
    for (const std::vector<FlagValue>& group : groups) {
        const std::size_t picked = choice % (2 * group.size());
        choice /= 2 * group.size();
        if (picked < group.size()) flags.push_back(group[picked]);
    }
    return with_flags(Settings("order needs --"), flags);
}

void check_values(Amounts& values) {
    std::vector<Rational> sorted;
    for (std::size_t i = 0; i < values.size(); ++i) sorted.push_back(values.exact(i));
    std::sort(sorted.begin(), sorted.end());
    require(!sorted.empty() && sorted.front() >= 0);
    const std::size_t middle = sorted.size() / 2;
    values.sort_at({middle, 0});
    require(values.exact(middle) == sorted[middle] && values.exact(0) == sorted.front());
}

Rational total_of(const History& history) {
    Rational total = 0;
    for (const DemandSeries& series : history.series) {
        for (std::size_t i = 0; i < series.values.size(); ++i) total += series.values.exact(i);
    }
    return total;
}

void check_reading(const std::string& text, const Settings& settings) {
    std::vector<Remedy> remedies;
    try {
        History history = parse_with_remedies(text, settings);
        require(!history.series.empty());
        for (DemandSeries& series : history.series) {
            require(!series.name.empty());
            check_values(series.values);
        }
    } catch (const Question& question) {
        remedies = question.remedies();
    } catch (const InputError& error) {
        require(*error.what() != '\0');
    }
    for (const Remedy& remedy : remedies) {
        if (remedy.is_form) continue;  // It has blanks for the user to fill in.
        require(
            !parse_history(text, read_options(with_flags(settings, remedy.flags))).series.empty());
    }
}

void check_sums(const std::string& text) {
    const auto total_per = [&](Grain grain) {
        ReadOptions options;
        options.per = grain;
        options.date_column = "1";
        return total_of(parse_history(text, options));
    };
    try {
        require(total_per(Grain::day) == total_per(Grain::week));
    } catch (const InputError&) {
        return;
    }
}

}  // namespace

extern "C" int LLVMFuzzerTestOneInput(const std::uint8_t* data, std::size_t size) {
    std::string text;
    try {
        text = decode_text(std::string(data, data + size));
    } catch (const InputError&) {
        return 0;
    }
    require(text.find('\r') == std::string::npos && text.find('\0') == std::string::npos);
    check_reading(text, Settings("order needs --"));
    check_reading(text, flags_from(std::hash<std::string>{}(text)));
    check_sums(text);
    return 0;
}
