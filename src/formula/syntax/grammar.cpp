#include "formula/syntax/grammar.hpp"

#include <fmt/format.h>

#include <tao/pegtl.hpp>
#include <tao/pegtl/contrib/parse_tree.hpp>
#include <utility>

#include "base/strings.hpp"
#include "formula/syntax/habits.hpp"
#include "formula/syntax/tree.hpp"

namespace fractile::internal {
namespace {
namespace grammar {

using namespace tao::pegtl;

/// A rule that becomes a phrase.
template <PhraseKind Kind, class... Rules>
struct Keep : seq<Rules...> {
    static constexpr PhraseKind kind = Kind;
};

/// Matches, without taking it, a parenthesis that holds a comma, as in "(0, 1]" but not in
/// "(n - 1)..n". Trying one reading after the other would double the work at each depth.
struct AtOpenInterval {
    using rule_t = AtOpenInterval;
    using subs_t = empty_list;

    template <class Input>
    static bool match(Input& input) {
        const std::string_view rest(input.current(), input.end());
        if (!rest.starts_with('(')) return false;
        int depth = 0;
        for (const char sign : rest) {
            if (sign == '(' || sign == '[' || sign == '{') ++depth;
            if (sign == ')' || sign == ']' || sign == '}') --depth;
            if (depth == 0 || (depth == 1 && sign == ',')) break;
        }
        return depth == 1;
    }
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
struct NoKeyword : not_at<sor<For, In, And, Or, Not>> {};
struct Name : seq<NoKeyword, Keep<PhraseKind::name, identifier>, Blanks> {};

struct Point : seq<one<'.'>, not_at<one<'.'>>> {};
struct Decimal : sor<seq<plus<digit>, opt<Point, star<digit>>>, seq<Point, plus<digit>>> {};
struct Exponent : seq<one<'e', 'E'>, opt<one<'+', '-'>>, plus<digit>> {};
struct Numeral : Keep<PhraseKind::number, Decimal, opt<Exponent>, Blanks, opt<Mark<'%'>>> {};

struct Term;
struct Variables;
struct CloseGroup : Mark<')'> {};
struct CloseCall : Mark<')'> {};
struct Argument : Keep<PhraseKind::pair, Term, opt_must<Mark<':'>, Term>> {};
struct ArgumentList : Keep<PhraseKind::arguments, Mark<'('>, sor<Mark<')'>, must<list_must<Argument, Mark<','>>, CloseCall>>> {};
struct CloseScoped : Mark<')'> {};
struct Scoped : Keep<PhraseKind::scoped, Mark<'('>, Variables, must<Term, CloseScoped>> {};
struct Call : Keep<PhraseKind::call, Name, opt<sor<Scoped, ArgumentList>>> {};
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
struct CloseInterval : sor<Mark<']'>, Mark<')'>> {};
struct Dots : Mark<'.', '.'> {};
struct List : Keep<PhraseKind::list, Mark<'{'>, must<list_must<Sum, Mark<','>>, CloseList>> {};
struct RealInterval : Keep<PhraseKind::interval, sor<Mark<'['>, seq<AtOpenInterval, Mark<'('>>>, must<Sum, Comma, Sum, CloseInterval>> {};
struct Range : Keep<PhraseKind::range, Sum, must<Dots>, opt<Sum>> {};
struct Domain : sor<List, RealInterval, Range> {};
struct Variable : Keep<PhraseKind::binding, Name, must<In>, Blanks, must<Domain>> {};
struct Colon : Mark<':'> {};
struct Variables : if_must<For, Blanks, Variable, star_must<Mark<','>, Variable>, Colon> {};

struct QuotedName : seq<one<'"'>, Keep<PhraseKind::name, plus<not_one<'"', '\n'>>>, Mark<'"'>> {};
struct Title : seq<sor<Name, QuotedName>, one<'='>, not_at<one<'='>>, Blanks> {};
struct TitledTerm : Keep<PhraseKind::column, opt<Title>, must<Term>> {};

// `let` is a word of the language only before a name, so it can still name a variable or a column.
struct Let : seq<keyword<'l', 'e', 't'>, Blanks, NoKeyword, at<identifier>> {};
struct Parameter : Name {};
struct CloseParameters : Mark<')'> {};
struct Equals : seq<one<'='>, not_at<one<'='>>, Blanks> {};
struct Semicolon : Mark<';'> {};
struct Definition : Keep<PhraseKind::definition, must<Parameter>, opt_must<Mark<'('>, list_must<Parameter, Mark<','>>, CloseParameters>, must<Equals, Term>> {};
struct LoneDefinition : seq<Blanks, opt<Let>, Definition, opt<Semicolon>, must<eof>> {};
struct Whole : seq<Blanks, star<Let, Definition, must<Semicolon>>, opt<Variables>, list<TitledTerm, Mark<','>>, must<eof>> {};

template <class Rule> constexpr std::string_view expected = "a number, a name or (";
template <> constexpr std::string_view expected<CloseGroup> = "an operator or )";
template <> constexpr std::string_view expected<CloseCall> = "an operator, a comma or )";
template <> constexpr std::string_view expected<CloseList> = "a comma or }";
template <> constexpr std::string_view expected<Comma> = "a comma between the ends of the interval";
template <> constexpr std::string_view expected<CloseInterval> = "] or )";
template <> constexpr std::string_view expected<CloseScoped> = "an operator or )";
template <> constexpr std::string_view expected<Parameter> = "a name";
template <> constexpr std::string_view expected<CloseParameters> = "a comma or )";
template <> constexpr std::string_view expected<Equals> = "=, as in let f(a) = 2 * a;";
template <> constexpr std::string_view expected<Semicolon> = "an operator, or a semicolon after the definition";
template <> constexpr std::string_view expected<Dots> = ".. (a scope is {0.7, 0.9}, 2..50, 1000.. or [0.6, 0.95])";
template <> constexpr std::string_view expected<Domain> = "a scope: {0.7, 0.9}, 2..50, 1000.. or [0.6, 0.95]";
template <> constexpr std::string_view expected<Variable> = "the name of a variable";
template <> constexpr std::string_view expected<In> = "`in`";
template <> constexpr std::string_view expected<Colon> = "a colon after the scope";
template <> constexpr std::string_view expected<eof> = "an operator or the end of the formula";
// clang-format on

template <class Rule>
struct Control : normal<Rule> {
    template <class Input, class... States>
    [[noreturn]] static void raise(const Input& input, States&&... /*states*/) {
        const std::string_view text(input.begin(), input.end());
        const std::size_t place = input.byte();
        if (std::is_same_v<Rule, CloseCall> && text.substr(place).starts_with('=')) {
            throw MarkedError(text, {place, place}, "arguments go in order, without their names");
        }
        const std::string_view advice = advice_on_syntax(text.substr(0, place), text.substr(place));
        throw MarkedError(
            text, {place, place},
            fmt::format("expected {}{}{}", expected<Rule>, advice.empty() ? "" : "; ", advice));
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
        const char sign = text[place];
        if ((sign == ')' || sign == ']') && depth > 0) --depth;
        if ((sign == '(' || sign == '[') && ++depth > max_formula_depth) {
            refuse_depth(text, {place, place});
        }
    }
}

template <class Rule>
Phrase read_by_rule(std::string_view text) {
    require_within_limits(text);
    tao::pegtl::memory_input input(text.data(), text.size(), "");
    // The grammar matches or throws.
    const auto root = tao::pegtl::parse_tree::parse<Rule, grammar::Node, grammar::IsKept,
                                                    tao::pegtl::nothing, grammar::Control>(input);
    Phrase formula{PhraseKind::formula, {0, text.size()}, text, {}};
    for (const auto& child : root->children) formula.parts.push_back(phrase_of(*child));
    return formula;
}

}  // namespace

void refuse_depth(std::string_view text, TextSpan span) {
    throw MarkedError(
        text, span,
        fmt::format("the formula is nested past the limit of a depth of {}", max_formula_depth));
}

Phrase read_phrases(std::string_view text) {
    return read_by_rule<grammar::Whole>(text);
}

Phrase read_definition(std::string_view text) {
    return std::move(read_by_rule<grammar::LoneDefinition>(text).parts.front());
}

}  // namespace fractile::internal
