#include "formula/syntax/habits.hpp"

#include <array>
#include <cctype>

#include "base/strings.hpp"
#include "numeric/numeral.hpp"

namespace fractile::internal {
namespace {

struct Habit {
    std::string_view spelling;
    std::string_view advice;
};

constexpr std::string_view advice_on_arrow =
    "write >= to compare, or `not A or B` for \"A implies B\"";
constexpr std::string_view advice_on_forall =
    "write `for n in 1..5: ...` before a statement, or all(for n in 1..5: ...) within one";
constexpr std::string_view advice_on_exists = "write exists(for n in 1..5: ...)";
constexpr std::string_view advice_on_infinity =
    "for all whole numbers from 1 on, write `n in 1..` with no end; a real interval needs two "
    "finite ends";

/// The first that fits counts.
constexpr std::array<Habit, 12> sign_habits{{{"=>", advice_on_arrow},
                                             {"=<", "write <="},
                                             {"=", "write == to compare"},
                                             {".", "a range has two dots, and a number one point"},
                                             {"&", "write `and`"},
                                             {"|", "write `or`, or abs(x)"},
                                             {"!", "write `not`"},
                                             {"\\", "a formula is plain text, without backslashes"},
                                             {"≤", "write <="},
                                             {"≥", "write >="},
                                             {"∞", advice_on_infinity},
                                             {"∀", advice_on_forall}}};

/// Each has one or more words.
constexpr std::array<Habit, 7> word_habits{
    {{"ln", "write log, which is the natural logarithm"},
     {"inf infinity infty oo", advice_on_infinity},
     {"forall all every each", advice_on_forall},
     {"exists any some", advice_on_exists},
     {"sup", "write max(for ...: ...), which is the supremum"},
     {"binom binomial comb", "write choose(n, j)"},
     {"let", "a definition stands before the scope, as in `let f(a) = 2 * a; for n in ...`"}}};

std::string_view last_word(std::string_view text) {
    text = trimmed(text);
    return text.substr(text.find_last_not_of("abcdefghijklmnopqrstuvwxyz_") + 1);
}

}  // namespace

std::string_view advice_on_syntax(std::string_view before, std::string_view rest) {
    // After a name or another =, the grammar has taken the = already.
    if (before.ends_with('=') && rest.starts_with('>')) return advice_on_arrow;
    if (before.ends_with('=') && rest.starts_with('<')) return "write <=";
    if (before.ends_with('*') && rest.starts_with('*')) return "write ^ for a power";
    for (const Habit& habit : sign_habits) {
        if (rest.starts_with(habit.spelling)) return habit.advice;
    }
    const bool is_product =
        !before.empty() && is_digit(before.back()) && !rest.empty() &&
        (rest.front() == '(' || std::islower(static_cast<unsigned char>(rest.front())) != 0);
    return is_product ? "write * to multiply" : advice_on_name(last_word(before));
}

std::string_view advice_on_name(std::string_view name) {
    for (const Habit& habit : word_habits) {
        if (!name.empty() && is_among(name, habit.spelling)) return habit.advice;
    }
    return "";
}

}  // namespace fractile::internal
