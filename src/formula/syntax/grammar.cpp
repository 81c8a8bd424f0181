#include "formula/syntax/grammar.hpp"

#include <fmt/format.h>

#include <array>
#include <cctype>
#include <tao/pegtl.hpp>
#include <tao/pegtl/contrib/parse_tree.hpp>
#include <utility>

#include "base/strings.hpp"
#include "formula/syntax/tree.hpp"
#include "numeric/numeral.hpp"

namespace fractile::internal {
namespace {
namespace grammar {

using namespace tao::pegtl;

/// A rule that becomes a phrase.
template <PhraseKind Kind, class... Rules>
struct Keep : seq<Rules...> {
    static constexpr PhraseKind kind = Kind;
};

// clang-format off
struct Blanks : star<space> {};
template <char... Letters> struct Mark : seq<string<Letters...>, Blanks> {};
template <class... Choices> struct Symbol : seq<Keep<PhraseKind::symbol, sor<Choices...>>, Blanks> {};
template <class Part, class Joint> using Chain = Keep<PhraseKind::chain, list_must<Part, Joint>>;
template <class Prefix, class Part>
using Prefixed = Keep<PhraseKind::prefixed, if_then_else<plus<Prefix>, must<Part>, Part>>;

struct For : keyword<'f', 'o', 'r'> {};
struct In : keyword<'i', 'n'> {};
struct And : keyword<'a', 'n', 'd'> {};
struct Or : keyword<'o', 'r'> {};
struct Not : keyword<'n', 'o', 't'> {};
struct Name : seq<not_at<sor<For, In, And, Or, Not>>, Keep<PhraseKind::name, identifier>, Blanks> {};

struct Point : seq<one<'.'>, not_at<one<'.'>>> {};
struct Decimal : sor<seq<plus<digit>, opt<Point, star<digit>>>, seq<Point, plus<digit>>> {};
struct Exponent : seq<one<'e', 'E'>, opt<one<'+', '-'>>, plus<digit>> {};
struct Numeral : Keep<PhraseKind::number, Decimal, opt<Exponent>, Blanks, opt<Mark<'%'>>> {};

struct Term;
struct CloseGroup : Mark<')'> {};
struct CloseCall : Mark<')'> {};
struct Argument : Keep<PhraseKind::pair, Term, opt_must<Mark<':'>, Term>> {};
struct ArgumentList : Keep<PhraseKind::arguments, Mark<'('>, sor<Mark<')'>, must<list_must<Argument, Mark<','>>, CloseCall>>> {};
struct Call : Keep<PhraseKind::call, Name, opt<ArgumentList>> {};
struct Group : Keep<PhraseKind::group, Mark<'('>, must<Term, CloseGroup>> {};
struct Operand : sor<Numeral, Call, Group> {};

// From the tightest binding to the loosest. Only parentheses recurse.
struct Signed : Prefixed<Symbol<one<'+', '-'>>, Operand> {};
struct Tower : Keep<PhraseKind::tower, list_must<Signed, Mark<'^'>>> {};
struct Product : Chain<Tower, Symbol<one<'*', '/'>>> {};
struct Sum : Chain<Product, Symbol<one<'+', '-'>>> {};
struct Comparison : Chain<Sum, Symbol<seq<one<'<', '>', '=', '!'>, one<'='>>, one<'<', '>'>>> {};
struct Negated : Prefixed<Symbol<Not>, Comparison> {};
struct Conjunction : Chain<Negated, Symbol<And>> {};
struct Term : Chain<Conjunction, Symbol<Or>> {};

struct CloseList : Mark<'}'> {};
struct Comma : Mark<','> {};
struct CloseInterval : Mark<']'> {};
struct Dots : Mark<'.', '.'> {};
struct List : Keep<PhraseKind::list, Mark<'{'>, must<list_must<Sum, Mark<','>>, CloseList>> {};
struct RealInterval : Keep<PhraseKind::interval, Mark<'['>, must<Sum, Comma, Sum, CloseInterval>> {};
struct Range : Keep<PhraseKind::range, Sum, must<Dots>, opt<Sum>> {};
struct Domain : sor<List, RealInterval, Range> {};
struct Variable : Keep<PhraseKind::binding, Name, must<In>, Blanks, must<Domain>> {};
struct Colon : Mark<':'> {};
struct Variables : if_must<For, Blanks, Variable, star_must<Mark<','>, Variable>, Colon> {};

struct QuotedName : seq<one<'"'>, Keep<PhraseKind::name, plus<not_one<'"', '\n'>>>, Mark<'"'>> {};
struct Title : seq<sor<Name, QuotedName>, one<'='>, not_at<one<'='>>, Blanks> {};
struct TitledTerm : Keep<PhraseKind::column, opt<Title>, must<Term>> {};
struct Whole : seq<Blanks, opt<Variables>, list<TitledTerm, Mark<','>>, must<eof>> {};

template <class Rule> constexpr std::string_view expected = "a number, a name or (";
template <> constexpr std::string_view expected<CloseGroup> = "an operator or )";
template <> constexpr std::string_view expected<CloseCall> = "an operator, a comma or )";
template <> constexpr std::string_view expected<CloseList> = "a comma or }";
template <> constexpr std::string_view expected<Comma> = "a comma between the ends of the interval";
template <> constexpr std::string_view expected<CloseInterval> = "]";
template <> constexpr std::string_view expected<Dots> = ".. (a scope is {0.7, 0.9}, 2..50, 1000.. or [0.6, 0.95])";
template <> constexpr std::string_view expected<Domain> = "a scope: {0.7, 0.9}, 2..50, 1000.. or [0.6, 0.95]";
template <> constexpr std::string_view expected<Variable> = "the name of a variable";
template <> constexpr std::string_view expected<In> = "`in`";
template <> constexpr std::string_view expected<Colon> = "a colon after the scope";
template <> constexpr std::string_view expected<eof> = "an operator or the end of the formula";
// clang-format on

/// What to write instead of the habits of other languages.
std::string_view hint_for(std::string_view before, std::string_view rest) {
    constexpr std::array<std::pair<std::string_view, std::string_view>, 8> hints{
        {{"=", "; write == to compare"},
         {".", "; a range has two dots, and a number one point"},
         {"&", "; write `and`"},
         {"|", "; write `or`, or abs(x)"},
         {"!", "; write `not`"},
         {"\\", "; a formula is plain text, without backslashes"},
         {"≤", "; write <="},
         {"≥", "; write >="}}};
    for (const auto& [start, hint] : hints) {
        if (rest.starts_with(start)) return hint;
    }
    const bool is_product =
        !before.empty() && is_digit(before.back()) && !rest.empty() &&
        (rest.front() == '(' || std::islower(static_cast<unsigned char>(rest.front())) != 0);
    if (is_product) return "; write * to multiply";
    return before.ends_with('*') && rest.starts_with('*') ? "; write ^ for a power" : "";
}

template <class Rule>
struct Control : normal<Rule> {
    template <class Input, class... States>
    [[noreturn]] static void raise(const Input& input, States&&... /*states*/) {
        const std::string_view text(input.begin(), input.end());
        const std::size_t place = input.byte();
        if (std::is_same_v<Rule, CloseCall> && text.substr(place).starts_with('=')) {
            throw MarkedError(text, {place, place}, "arguments go in order, without their names");
        }
        throw MarkedError(text, {place, place},
                          fmt::format("expected {}{}", expected<Rule>,
                                      hint_for(text.substr(0, place), text.substr(place))));
    }
};

template <class Rule>
    struct IsKept : std::bool_constant < requires {
    Rule::kind;
} > {};

struct Node : parse_tree::basic_node<Node> {
    template <class Rule, class Input>
    void start(const Input& input) {
        basic_node::start<Rule>(input);
        kind = Rule::kind;
    }

    PhraseKind kind = PhraseKind::formula;
};

}  // namespace grammar

Phrase phrase_of(const grammar::Node& node) {
    const bool only_wraps = node.kind == PhraseKind::chain || node.kind == PhraseKind::prefixed ||
                            node.kind == PhraseKind::tower || node.kind == PhraseKind::pair;
    if (only_wraps && node.children.size() == 1) return phrase_of(*node.children.front());
    const std::string_view text = trimmed(node.string_view());
    const std::size_t begin = node.m_begin.byte;
    Phrase phrase{node.kind, {begin, begin + text.size()}, text, {}};
    for (const auto& child : node.children) phrase.parts.push_back(phrase_of(*child));
    return phrase;
}

/// Before the grammar runs, so that its recursion is bounded.
void require_within_limits(std::string_view text) {
    if (text.size() > max_formula_length) {
        throw MarkedError(
            text, {max_formula_length, text.size()},
            fmt::format("the formula is past the limit of {} characters", max_formula_length));
    }
    std::size_t depth = 0;
    for (std::size_t place = 0; place < text.size(); ++place) {
        if (text[place] == ')' && depth > 0) --depth;
        if (text[place] == '(' && ++depth > max_formula_depth) refuse_depth(text, {place, place});
    }
}

}  // namespace

void refuse_depth(std::string_view text, TextSpan span) {
    throw MarkedError(
        text, span,
        fmt::format("the formula is nested past the limit of a depth of {}", max_formula_depth));
}

Phrase read_phrases(std::string_view text) {
    require_within_limits(text);
    tao::pegtl::memory_input input(text.data(), text.size(), "");
    // The grammar matches or throws.
    const auto root = tao::pegtl::parse_tree::parse<grammar::Whole, grammar::Node, grammar::IsKept,
                                                    tao::pegtl::nothing, grammar::Control>(input);
    Phrase formula{PhraseKind::formula, {0, text.size()}, text, {}};
    for (const auto& child : root->children) formula.parts.push_back(phrase_of(*child));
    return formula;
}

}  // namespace fractile::internal
