#include "certificate/index/term.hpp"

#include <algorithm>
#include <stdexcept>

#include "base/strings.hpp"
#include "certificate/draft.hpp"
#include "numeric/parse.hpp"

namespace fractile::internal {
namespace {

constexpr int max_term_depth = 300;

class PatternReader {
public:
    PatternReader(std::string_view pattern, const std::vector<Substitute>& substitutes)
        : rest_(pattern), substitutes_(substitutes) {}

    Term whole() {
        Term term = term_from(token());
        if (!trimmed(rest_).empty()) throw std::logic_error("text follows a prefix formula");
        return term;
    }

private:
    std::string_view token() {
        rest_ = trimmed(rest_);
        if (rest_.empty()) throw std::logic_error("a prefix formula ends too soon");
        const std::size_t length = std::max<std::size_t>(rest_.find_first_of("() \n"), 1);
        const std::string_view next = rest_.substr(0, length);
        rest_.remove_prefix(next.size());
        return next;
    }

    Term term_from(std::string_view first) {
        if (first != "(") return atom(first);
        const std::string_view op = token();
        std::vector<Term> operands;
        for (std::string_view next = token(); next != ")"; next = token()) {
            operands.push_back(term_from(next));
        }
        return {op, std::move(operands)};
    }

    [[nodiscard]] Term atom(std::string_view text) const {
        if (text.find_first_not_of("-/0123456789") == std::string_view::npos) {
            return parse_number(text);
        }
        for (const auto& [word, term] : substitutes_) {
            if (word == text) return term;
        }
        return Term::word(text);
    }

    std::string_view rest_;
    const std::vector<Substitute>& substitutes_;
};

}  // namespace

Term Term::word(std::string_view name) {
    Term term(name, {});
    term.is_list_ = false;
    return term;
}

bool Term::has_word(std::string_view word) const {
    if (!is_list_) return name_ == word;
    return std::ranges::any_of(operands_, [&](const Term& part) { return part.has_word(word); });
}

std::string Term::text() const {
    std::string text;
    append_to(text, 0);
    return text;
}

void Term::append_to(std::string& text, int depth) const {
    if (!is_list_) {
        const std::string atom = is_number() ? fraction_text(number_) : name_;
        // Brackets cling to a word.
        require_short_word(atom.size() + static_cast<std::size_t>(depth));
        text += atom;
        return;
    }
    if (depth == max_term_depth) throw Uncertifiable("the formula is too deep for the checker");
    text += "(" + name_;
    for (const Term& operand : operands_) {
        text += ' ';
        operand.append_to(text, depth + 1);
    }
    text += ')';
}

Term parse_term(std::string_view pattern, const std::vector<Substitute>& substitutes) {
    return PatternReader(pattern, substitutes).whole();
}

Term folded_term(std::string_view op, std::vector<Term> terms) {
    return terms.size() == 1 ? std::move(terms.front()) : Term(op, std::move(terms));
}

}  // namespace fractile::internal
