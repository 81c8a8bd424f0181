// Which certificate gives the fact about each quantity of the index.
//
// A key is a quantity with exact numbers for its operands, such as (regret 9/10 20 saa).
#pragma once

#include <functional>

#include "base/deadline.hpp"
#include "certificate/certificate.hpp"
#include "certificate/index/term.hpp"
#include "model/size_list.hpp"

namespace fractile::internal {

struct FactSource {
    /// Equal for two sources that write the same file from the same goal.
    std::string file;
    /// Throws Uncertifiable or Undecided.
    std::function<Certificate(const CertificateGoal&)> certify;
    /// The forecast for that, at the goal's digits.
    std::function<Seconds(Digits)> cost;
    /// The name of the fact among the certificate's.
    std::string_view fact = stated_value;
    /// True for a whole number, whose file does not depend on the goal's digits.
    bool is_count = false;
};

/// Whether the operand at this place of a quantity, or of a statement, is a number. Any other is a
/// word, or a policy or demand with numbers of its own.
bool takes_number_at(std::string_view quantity, std::size_t place);

/// Throws Uncertifiable if no kind covers the quantity, and InputError if it is undefined.
FactSource source_of(const Term& key);

/// Whether the term is a truth that only a certificate can give: `holds` or `remark-on-k`.
bool is_statement_key(const Term& term);

struct StatementAt {
    std::string name;
    /// With q = 1/2 for a statement about every q.
    Problem problem;
};

/// Throws as source_of does.
StatementAt statement_in(const Term& key);

/// The source of such a statement at each size of a range.
FactSource source_of_statement(std::string_view name, const Fractile& q, SizeRange sizes);

/// Whether the index takes x <= y from the two keys alone.
bool is_at_most_by_tie(const Term& x, const Term& y);

}  // namespace fractile::internal
