// What the kinds that give a sample size have in common.
#pragma once

#include <optional>
#include <string>
#include <string_view>

#include "../core/common_lines.hpp"
#include "../core/facts.hpp"

namespace fractile::checker {

/// The statement that the least size from which the subject meets the target is within the bounds.
inline std::string samples_statement(const Rational& q, const std::string& subject,
                                     const Rational& target, const Enclosure& bounds) {
    const std::string miss =
        bounds.lower > 1 ? ", and above it at n = " + show(bounds.lower - 1) : "";
    return at_q(q) + subject + " is at most " + show(target) +
           " for every n >= " + show(bounds.upper) + miss +
           ". So the number of samples needed is " +
           (bounds.is_exact() ? "exactly " + show(bounds.upper) : between(bounds)) + ".";
}

/// The lines `q`, `target` and `samples`.
struct Samples {
    Rational q, target;
    Integer m;

    /// `rule` is the RULE of the quantity `samples`.
    Established established(const std::string& subject, std::string_view rule) const {
        return {samples_statement(q, subject, target, exactly(m)),
                exactly(m),
                {{key("samples", q, target, rule), exactly(m)}}};
    }
};

inline Integer read_m(Reader& in) {
    Integer m = in.take("samples").whole();
    require(m >= 1, "M >= 1");
    return m;
}

inline Samples read_samples(Reader& in, Budget& budget) {
    const Rational q = read_q(in, budget);
    const Rational target = read_target(in, budget);
    return {q, target, read_m(in)};
}

/// Takes the line `miss`, which must be there exactly when m > 1, and reads its field N.
inline std::optional<long> read_miss(Reader& in, const Integer& m) {
    require(in.next_is("miss") == (m > 1), "a 'miss' line exactly when M > 1");
    if (m == 1) return std::nullopt;
    const long n = sample_size(in.take("miss").whole());
    require(n == m - 1, "N = M - 1");
    return n;
}

}  // namespace fractile::checker
