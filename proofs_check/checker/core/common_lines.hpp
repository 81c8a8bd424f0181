// Lines that many kinds of certificate share, each with its conditions.
#pragma once

#include <string_view>

#include "budget.hpp"
#include "reader.hpp"

namespace fractile::checker {

/// Reads a number of the claim, such as Q, whose length counts towards the cost of an evaluation.
inline Rational read_counted(Reader& in, Budget& budget) {
    Rational value = in.number();
    budget.claim_length += length(value);
    return value;
}

inline Rational read_q(Reader& in, Budget& budget) {
    Rational q = read_counted(in.take("q"), budget);
    require(0 < q && q < 1, "0 < Q < 1");
    return q;
}

inline Rational read_target(Reader& in, Budget& budget) {
    Rational target = read_counted(in.take("target"), budget);
    require(target > 0, "TARGET > 0");
    return target;
}

/// Reads BOUNDS.
inline Enclosure read_bounds(Reader& in, Budget& budget) {
    const Rational lower = read_counted(in.take("lower"), budget);
    return {lower, read_counted(in.take("upper"), budget)};
}

inline Integer sample_size_of_any_magnitude(const Integer& n) {
    require(n >= 1, "a sample size of at least 1");
    return n;
}

inline long sample_size(const Integer& n) {
    kSampleSize.enforce(sample_size_of_any_magnitude(n));
    return n.get_si();
}

inline long read_n(Reader& in) {
    return sample_size(in.take("n").whole());
}

struct Sizes {
    long first, last;

    std::string words() const { return "n = " + show(first) + ".." + show(last); }
};

inline Sizes read_sizes(Reader& in) {
    const long first = sample_size(in.take("sizes").whole());
    const long last = sample_size(in.whole());
    require(first <= last, "FIRST <= LAST");
    return {first, last};
}

/// Takes the line `size` if there is one. It must be there exactly when n <= LAST, and say n.
inline bool read_size(Reader& in, long n, const Sizes& sizes) {
    const bool found = in.next_is("size");
    const bool matches = found && sample_size(in.take("size").whole()) == n;
    require(n <= sizes.last ? matches : !found, "the sizes to be exactly FIRST, ..., LAST");
    return found;
}

}  // namespace fractile::checker
