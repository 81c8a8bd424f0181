// A formula in the prefix form of the index, as in (- 1 (/ (regret 9/10 20 optimal) 1/4)).
#pragma once

#include <concepts>
#include <string>
#include <string_view>
#include <vector>

#include "certificate/certificate.hpp"

namespace fractile::internal {

/// A number, a word, or a list of an operator and its operands.
class Term {
public:
    Term(Rational number) : number_(std::move(number)) {}
    template <std::integral Whole>
    Term(Whole number) : number_(number) {}
    Term(std::string_view op, std::vector<Term> operands)
        : name_(op), operands_(std::move(operands)), is_list_(true) {}
    /// A variable, or a word such as `saa`.
    static Term word(std::string_view name);

    /// The operator of a list, the word itself, or nothing for a number.
    [[nodiscard]] const std::string& name() const { return name_; }
    [[nodiscard]] bool is_list() const { return is_list_; }
    [[nodiscard]] bool is_number() const { return name_.empty(); }
    [[nodiscard]] const Rational& number() const { return number_; }
    [[nodiscard]] const std::vector<Term>& operands() const { return operands_; }
    [[nodiscard]] const Term& operator[](std::size_t i) const { return operands_.at(i); }

    /// Whether that variable or word stands anywhere in it. An operator does not count.
    [[nodiscard]] bool has_word(std::string_view word) const;

    /// Throws Uncertifiable for a word or a depth past the checker's limits.
    [[nodiscard]] std::string text() const;

private:
    void append_to(std::string& text, int depth) const;

    std::string name_;
    Rational number_;
    std::vector<Term> operands_;
    bool is_list_ = false;
};

/// A claim as the index states it.
struct ClaimFormula {
    Term formula = 0;
    /// How the formula stands to the claim's words, if that needs saying.
    std::string reading = {};
};

/// A word of a pattern, and the term that stands in its place.
struct Substitute {
    std::string_view word;
    Term term;
};

/// Reads a formula that the program itself spells out, so a fault in it is a std::logic_error.
Term parse_term(std::string_view pattern, const std::vector<Substitute>& substitutes = {});

/// The operator over one or more terms, or the one term alone.
Term folded_term(std::string_view op, std::vector<Term> terms);

}  // namespace fractile::internal
