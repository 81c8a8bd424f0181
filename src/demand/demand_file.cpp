#include "demand/demand_file.hpp"

#include <fmt/format.h>

#include <algorithm>

#include "base/decode.hpp"
#include "base/input.hpp"

namespace fractile::internal {
namespace {

/// Tries remedies depth first, so that the likeliest is followed to its end.
class RemedySearch {
public:
    RemedySearch(std::string_view text, const Settings& settings)
        : text_(text),
          settings_(settings),
          tries_left_(std::clamp<std::size_t>(most_bytes_read / (text.size() + 1), 5, 60)) {}

    std::vector<Remedy> working(const Question& question) {
        // Later remedies get their turn before the first has had all its variants.
        const std::size_t each = question.remedies().size() > 2 ? 2 : 3;
        for (const Remedy& remedy : question.remedies()) {
            most_found_ = found_.size() + each;
            if (!remedy.is_form) follow(remedy, most_steps);
        }
        std::ranges::copy_if(question.remedies(), std::back_inserter(found_), &Remedy::is_form);
        return found_;
    }

private:
    static constexpr std::size_t most_bytes_read = 200'000'000;
    static constexpr int most_steps = 8;
    /// Linux takes no argument much longer.
    static constexpr std::size_t longest_value = 100'000;

    void follow(const Remedy& remedy, int steps_left) {
        if (steps_left == 0 || tries_left_ == 0 || found_.size() >= most_found_) return;
        const auto is_long = [](const Setting& flag) { return flag.text.size() > longest_value; };
        const Settings settings = with_flags(settings_, remedy.flags);
        if (std::ranges::any_of(settings.all(), is_long)) return;
        --tries_left_;
        try {
            const History history = parse_history(text_, read_options(settings));
            if (remedy.needs_periods && !has_periods(history)) return;
            found_.emplace_back(remedy).outcome = history.summary();
        } catch (const Question& next) {
            const std::size_t before = found_.size();
            for (Remedy more : next.remedies()) {
                if (more.is_form) continue;
                more.needs_periods = more.needs_periods || remedy.needs_periods;
                if (found_.size() > before && !is_alternative(more)) break;
                more.condition = remedy.condition + ", and " + more.condition;
                more.flags.insert(more.flags.begin(), remedy.flags.begin(), remedy.flags.end());
                follow(more, steps_left - 1);
            }
        } catch (const InputError&) {
            return;
        }
    }

    static bool has_periods(const History& history) {
        std::size_t values = 0;
        for (const DemandSeries& one : history.series) values += one.values.size();
        return values >= 2 * history.series.size();
    }

    /// Another answer to a question of fact, as against another wish.
    static bool is_alternative(const Remedy& remedy) {
        return remedy.condition.starts_with("if") && remedy.flags.front().name != "pool";
    }

    std::string_view text_;
    const Settings& settings_;
    std::size_t tries_left_;
    std::size_t most_found_ = 0;
    std::vector<Remedy> found_;
};

History decode_and_parse(std::string bytes, const Settings& settings) {
    std::optional<std::string> encoding;
    if (settings.has("encoding")) encoding = settings.get("encoding").text;
    DecodedText decoded;
    try {
        decoded = decode_text(std::move(bytes), encoding);
    } catch (const InputError& error) {
        const std::string_view cause = error.what();
        if (cause.find("Windows-1252") == cause.npos) throw;
        throw InputError(fmt::format("{}, or name its encoding with --encoding", cause));
    }
    History history = parse_with_remedies(decoded.text, settings);
    if (decoded.is_guess) {
        history.notes.insert(
            history.notes.begin(),
            "the file is not UTF-8, so its encoding was guessed to be Windows-1252; "
            "if names look wrong, --encoding names another, such as windows-1251");
    }
    return history;
}

}  // namespace

Settings with_flags(Settings settings, const std::vector<FlagValue>& flags) {
    for (const auto& [name, value] : flags) {
        const bool is_list =
            name == "by" || name == "missing" || name == "zero" || name == "skip-lines";
        const bool adds = is_list && settings.has(name);
        settings.set({name, adds ? settings.get(name).text + "," + value : value, "--" + name});
    }
    return settings;
}

History parse_with_remedies(std::string_view text, const Settings& settings) {
    try {
        return parse_history(text, read_options(settings));
    } catch (const Question& question) {
        throw Question(question.what(), RemedySearch(text, settings).working(question));
    }
}

History read_history(const Settings& settings) {
    read_options(settings);  // A bad flag is no fault of the file.
    const std::string& path = settings.get("file").text;
    std::string bytes = read_input(path, max_demand_bytes, "demand file");
    const auto named = [&](const InputError& error) {
        return input_name(path) + ": " + error.what();
    };
    try {
        return decode_and_parse(std::move(bytes), settings);
    } catch (const Question& question) {
        throw Question(named(question), question.remedies());
    } catch (const InputError& error) {
        throw InputError(named(error));
    }
}

}  // namespace fractile::internal
