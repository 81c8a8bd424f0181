#include "demand/cell/words.hpp"

#include <algorithm>
#include <array>
#include <cstdint>
#include <string>

namespace fractile::internal {
namespace {

/// Short words in small letters, with a space before and after each.
class WordList {
public:
    constexpr explicit WordList(std::string_view words) : words_(words) {
        for (std::size_t start = 1; start < words.size();) {
            const std::size_t end = words.find(' ', start);
            lengths_[slot(words.substr(start, end - start))] |= 1U << (end - start);
            start = end + 1;
        }
    }

    /// In any letter case.
    [[nodiscard]] bool has(std::string_view word) const {
        if (word.empty() || word.size() >= 32) return false;
        // Every cell of text is looked up, so nearly all have to end here.
        if ((lengths_[slot(word)] >> word.size() & 1U) == 0) return false;
        std::string key = " ";
        for (const char c : word) key += c == ' ' ? '_' : small_letter(c);
        key += ' ';
        return words_.find(key) != std::string_view::npos;
    }

private:
    /// From the low five bits of the first and last letter, which are the same in either case.
    static constexpr std::size_t slot(std::string_view word) {
        return static_cast<std::size_t>((word.front() & 31) << 5 | (word.back() & 31));
    }

    std::string_view words_;
    /// For each slot, one bit for each length of a word in it.
    std::array<std::uint32_t, 1024> lengths_{};
};

constexpr std::array<std::string_view, 12> month_names{
    "january", "february", "march",     "april",   "may",      "june",
    "july",    "august",   "september", "october", "november", "december"};
constexpr WordList missing_marks(" n/a n.a. nan null #n/a #nv <na> ");
constexpr WordList infinities(" inf -inf infinity ");
constexpr WordList units(
    " unit units pc pcs piece pieces each ea qty count kg g t lb lbs oz l ml litres liters m stk "
    "stück boxes cases portions ");
constexpr WordList summary_words(
    " total totals subtotal sum average avg mean median summe gesamt gesamtsumme gesamtergebnis "
    "zwischensumme mittelwert durchschnitt totale totaal somme suma moyenne ");
/// One list for each Grain.
constexpr std::array period_names{WordList(" time timestamp datetime hour "),
                                  WordList(" t period date day weekday dow datum tag jour fecha "),
                                  WordList(" week wk woche kw semaine semana "),
                                  WordList(" month monat mois mes "),
                                  WordList(" quarter quartal "),
                                  WordList(" year yr jahr année año ")};
constexpr WordList item_names(" sku ean item article product store ");
constexpr WordList counter_names(" # index idx row obs ");
constexpr WordList label_endings(" id no nr code date index ");

bool is_word_break(char c) {
    return c == ' ' || c == '_' || c == '-' || c == '.' || c == ':';
}

std::string_view without_final_stop(std::string_view text) {
    while (!text.empty() && is_word_break(text.back())) text.remove_suffix(1);
    return text;
}

std::string_view first_word(std::string_view text) {
    return {text.begin(), std::find_if(text.begin(), text.end(), is_word_break)};
}

std::string_view last_word(std::string_view text) {
    text = without_final_stop(text);
    return {std::find_if(text.rbegin(), text.rend(), is_word_break).base(), text.end()};
}

/// The first and last word of a name, where a capital after a small letter starts a word too.
std::pair<std::string_view, std::string_view> outer_words(std::string_view name) {
    const auto is_hump = [](char a, char b) {
        return a >= 'a' && a <= 'z' && b >= 'A' && b <= 'Z';
    };
    std::string_view first = first_word(name);
    std::string_view last = last_word(name);
    if (const auto hump = std::ranges::adjacent_find(first, is_hump); hump != first.end()) {
        first = {first.begin(), hump + 1};
    }
    for (auto hump = last.begin();
         (hump = std::adjacent_find(hump, last.end(), is_hump)) != last.end();) {
        last = {++hump, last.end()};
    }
    return {first, last};
}

/// "#", or "number" with letters left out: "num", "nbr".
bool means_number(std::string_view word) {
    std::string_view rest = "number";
    for (const char c : word) {
        const std::size_t at = rest.find(small_letter(c));
        if (at == rest.npos) return word == "#";
        rest.remove_prefix(at + 1);
    }
    return word.size() > 1 && small_letter(word[0]) == 'n';
}

std::optional<Grain> period_in_word(std::string_view word) {
    for (std::size_t i = 0; i < period_names.size(); ++i) {
        if (period_names[i].has(word)) return static_cast<Grain>(i);
    }
    return std::nullopt;
}

bool is_label_word(std::string_view word) {
    return period_in_word(word) || item_names.has(word) || counter_names.has(word);
}

}  // namespace

int month_number(std::string_view word) {
    for (std::size_t i = 0; i < month_names.size() && word.size() >= 3; ++i) {
        if (std::ranges::equal(word, month_names[i].substr(0, word.size()), {}, small_letter)) {
            return static_cast<int>(i) + 1;
        }
    }
    return 0;
}

bool is_missing_mark(std::string_view cell) {
    return cell == "NA" || missing_marks.has(cell);
}

bool is_placeholder(std::string_view cell) {
    const bool is_formula_error = cell.starts_with('#') &&
                                  cell.find(' ') == std::string_view::npos &&
                                  (cell.ends_with('!') || cell.ends_with('?'));
    return is_formula_error || missing_marks.has(cell) || infinities.has(cell);
}

bool is_unit(std::string_view cell) {
    return (cell.starts_with('(') && cell.ends_with(')')) ||
           (cell.starts_with('[') && cell.ends_with(']')) || units.has(without_final_stop(cell));
}

bool is_summary_word(std::string_view cell) {
    return summary_words.has(without_final_stop(cell));
}

bool has_summary_word(std::string_view cell) {
    return summary_words.has(first_word(cell)) || summary_words.has(last_word(cell));
}

std::optional<Grain> period_in_name(std::string_view name) {
    const auto [first, last] = outer_words(name);
    if (const auto whole = period_in_word(without_final_stop(name))) return whole;
    if (!is_label_name(name)) return std::nullopt;
    if (const auto leading = period_in_word(first)) return leading;
    return period_in_word(last);
}

bool is_item_name(std::string_view name) {
    return item_names.has(outer_words(name).first) && is_label_name(name) && !period_in_name(name);
}

bool ends_like_label(std::string_view name) {
    name = without_final_stop(name);
    for (std::size_t length = 2; length <= 4 && length + 4 <= name.size(); ++length) {
        if (label_endings.has(name.substr(name.size() - length))) return true;
    }
    return false;
}

bool is_label_name(std::string_view name) {
    const auto [first, last] = outer_words(name);
    if (is_label_word(without_final_stop(name)) || label_endings.has(last)) return true;
    // "Week number" and "day of year", but not "units per day" or "product 1".
    return (is_label_word(first) && (means_number(last) || is_label_word(last))) ||
           name.starts_with("Unnamed: 0");
}

}  // namespace fractile::internal
