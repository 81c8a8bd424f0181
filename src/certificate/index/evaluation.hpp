// Evaluates a formula as the checker will, from bounds that hold the checker's. So what is decided
// here is decided there, and the same way.
#pragma once

#include <functional>
#include <map>
#include <utility>

#include "certificate/index/arithmetic.hpp"
#include "certificate/index/term.hpp"
#include "numeric/truth.hpp"

namespace fractile::internal {

/// The bounds on a quantity whose operands are exact numbers, but that SAA's q may be
/// (between Q1 Q2). For a statement, any bounds mean that a certificate gives the fact.
using FactLookup = std::function<KnownBounds(const Term&)>;

/// Each function throws Uncertifiable past a limit of the checker.
class IndexEvaluation {
public:
    explicit IndexEvaluation(FactLookup facts) : facts_(std::move(facts)) {}

    KnownBounds number(const Term& term);
    Truth truth(const Term& term);

    /// Whether some `all` had no member each time, for which the checker lets no claim stand.
    [[nodiscard]] bool has_empty_scope() const;
    [[nodiscard]] std::int64_t work() const { return meter_.work(); }

private:
    /// A number, and its key if it is a quantity.
    struct Operand {
        KnownBounds bounds;
        std::optional<Term> key;
    };
    /// The values that a scope gives its variable, and whether they stand for all of its members.
    struct Trials {
        std::vector<KnownBounds> values;
        bool is_covered = false;
    };

    Operand operand(const Term& term);
    KnownBounds atom(const Term& term);
    std::vector<KnownBounds> numbers(const std::vector<Term>& terms);
    KnownBounds aggregate(const Term& term);
    std::optional<Term> key_of(const Term& term);
    Truth comparison(const Term& term);
    Truth for_all(const Term& term);
    Trials trials(const Term& scope);
    Trials identity_trials(const Term& identity);
    bool is_member(const Rational& value, const Term& scope);

    FactLookup facts_;
    WorkMeter meter_;
    std::vector<std::pair<std::string_view, KnownBounds>> variables_;
    std::map<const Term*, bool> has_members_;
};

}  // namespace fractile::internal
