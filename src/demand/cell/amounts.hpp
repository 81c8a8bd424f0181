// The values of one column, as exact decimals that compare about as fast as integers.
#pragma once

#include <cstdint>
#include <optional>
#include <span>
#include <string>
#include <vector>

#include "numeric/numeral.hpp"
#include "numeric/rational.hpp"

namespace fractile::internal {

/// Takes 16 bytes a value, plus its significant digits after the 19th.
class Amounts {
public:
    void reserve(std::size_t count) { values_.reserve(count); }
    /// Appends the size of a number that is within the limits on length and exponent.
    void add(const Numeral& numeral);
    /// The same for a fraction with a decimal form.
    void add(const Rational& value);

    [[nodiscard]] std::size_t size() const { return values_.size(); }
    [[nodiscard]] Rational exact(std::size_t index) const;
    /// The value, if it is a whole number below 10^18.
    [[nodiscard]] std::optional<std::int64_t> whole(std::size_t index) const;
    /// Whether all values are such numbers.
    [[nodiscard]] bool are_whole() const { return are_whole_; }
    /// For warnings and estimates, never for a result.
    [[nodiscard]] double approximate(std::size_t index) const;

    /// The exact sum of the values in each of `count` groups, where value i is in groups[i].
    [[nodiscard]] Amounts sums(std::span<const std::uint32_t> groups, std::size_t count) const;

    /// The values at these indices, in that order.
    [[nodiscard]] Amounts picked(std::span<const std::uint32_t> indices) const;

    /// Reorders the values so that each of these indices holds what it would after a full sort.
    /// For a few indices this takes linear time on average.
    void sort_at(std::vector<std::size_t> indices);
    void sort();

private:
    /// The number 0.<head><tail> times 10^exponent. The head has exactly 19 digits, the first not
    /// 0, and the tail does not end in 0. So each number has one form, and numbers are in the order
    /// of (exponent, head, tail). Zero has head 0 and the least exponent.
    struct Amount {
        std::uint64_t head;
        std::int32_t exponent;
        /// Where the tail starts in tails_.
        std::uint32_t tail;
    };

    [[nodiscard]] const char* tail_of(const Amount& amount) const { return &tails_[amount.tail]; }

    [[nodiscard]] bool is_less(const Amount& a, const Amount& b) const;
    /// The value in billionths, if that is a whole number below 10^19.
    [[nodiscard]] std::optional<std::uint64_t> billionths(std::size_t index) const;

    /// sort_at within [first, last), for rising indices in that range.
    void sort_at(std::span<const std::size_t> indices, std::size_t first, std::size_t last);

    std::vector<Amount> values_;
    /// Strings of digits, each ended by a NUL. The first is empty.
    std::string tails_ = std::string(1, '\0');
    bool are_whole_ = true;
};

}  // namespace fractile::internal
