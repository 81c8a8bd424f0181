// The kind `assumption-1`.
#pragma once

#include <optional>
#include <string>

#include "../core/common_lines.hpp"
#include "../core/facts.hpp"

namespace fractile::checker {

/// A(q, n), which is condition (12) at this fractile and size.
inline bool meets_condition_12(const Rational& q, long n, Budget& budget) {
    budget.spend(operation_price(Integer(n + 1) * (length(q) + 2 * binary_digits(n))));
    const Rational p = 1 - q;
    const Quotient left{power(p.get_num(), n + 1) * power(n - 1, n - 1),
                        power(p.get_den(), n + 1) * power(n, n - 1)};
    return left <= Quotient{n * q * n * q};
}

/// Reads M12 or M13, and proves it the least n with A(q, n). The names are for messages.
inline long check_first_size(Reader& in, const Rational& q, const std::string& q_name,
                             const std::string& size_name, Budget& budget) {
    const long first = sample_size(in.whole());
    const std::string test = "A(" + q_name + ", " + size_name;
    require(meets_condition_12(q, first, budget), test + ") to be true");
    require(first == 1 || !meets_condition_12(q, first - 1, budget), test + " - 1) to be false");
    return first;
}

inline Established check_assumption_1(Reader& in, Budget& budget) {
    const Rational q = read_q(in, budget);
    const long m12 = check_first_size(in.take("firsts"), q, "Q", "M12", budget);
    const long m13 = check_first_size(in, 1 - q, "1 - Q", "M13", budget);
    return {at_q(q) + "condition (12) holds exactly for n >= " + show(m12) +
                ", and condition (13) exactly for n >= " + show(m13) + ".",
            std::nullopt,
            {{key("first-12", q), exactly(m12)}, {key("first-13", q), exactly(m13)}}};
}

}  // namespace fractile::checker
