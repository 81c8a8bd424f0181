#include "demand/cell/amounts.hpp"

#include <algorithm>
#include <array>
#include <cmath>
#include <cstring>
#include <limits>
#include <unordered_map>

namespace fractile::internal {
namespace {

constexpr int head_digits = 19;

std::uint64_t ten_to_the(int exponent) {
    static constexpr auto powers = [] {
        std::array<std::uint64_t, head_digits + 1> table{1};
        for (std::size_t i = 1; i < table.size(); ++i) table[i] = 10 * table[i - 1];
        return table;
    }();
    return powers[static_cast<std::size_t>(exponent)];
}

}  // namespace

void Amounts::add(const Numeral& numeral) {
    const std::size_t tail_start = tails_.size();
    std::uint64_t head = 0;
    int significant = 0;
    for (const std::string_view part : {numeral.whole, numeral.decimals}) {
        for (const char c : part) {
            if (!is_digit(c) || (significant == 0 && c == '0')) continue;
            if (++significant <= head_digits) {
                head = 10 * head + static_cast<std::uint64_t>(c - '0');
            } else {
                tails_ += c;
            }
        }
    }
    if (significant == 0) {
        values_.push_back({0, std::numeric_limits<std::int32_t>::min(), 0});
        return;
    }
    while (tails_.back() == '0') tails_.pop_back();
    const bool has_tail = tails_.size() > tail_start;
    if (has_tail) tails_ += '\0';
    // The tails are shorter than the file, so within its limit their positions fit 32 bits.
    values_.push_back({head * ten_to_the(std::max(0, head_digits - significant)),
                       significant - static_cast<int>(numeral.decimals.size()) + numeral.exponent,
                       has_tail ? static_cast<std::uint32_t>(tail_start) : 0});
    const bool is_plain =
        numeral.decimals.empty() && numeral.exponent == 0 && significant < head_digits;
    are_whole_ = are_whole_ && (is_plain || whole(size() - 1));
}

void Amounts::add(const Rational& value) {
    add(read_numeral(exact_text(value), {}).value_or(Numeral{}));
}

Amounts Amounts::picked(std::span<const std::uint32_t> indices) const {
    Amounts result;
    result.tails_ = tails_;
    result.reserve(indices.size());
    for (const std::uint32_t index : indices) {
        result.values_.push_back(values_[index]);
        result.are_whole_ = result.are_whole_ && (are_whole_ || whole(index));
    }
    return result;
}

Rational Amounts::exact(std::size_t index) const {
    if (const auto small = whole(index)) return *small;
    const Amount& amount = values_[index];
    const std::string digits = std::to_string(amount.head) + tail_of(amount);
    return integer_from_digits(digits) * power(10, amount.exponent - std::ssize(digits));
}

std::optional<std::int64_t> Amounts::whole(std::size_t index) const {
    const Amount& amount = values_[index];
    if (amount.head == 0) return 0;
    if (amount.tail != 0 || amount.exponent < 1 || amount.exponent >= head_digits) {
        return std::nullopt;
    }
    const std::uint64_t unit = ten_to_the(head_digits - amount.exponent);
    if (amount.head % unit != 0) return std::nullopt;
    return static_cast<std::int64_t>(amount.head / unit);
}

double Amounts::approximate(std::size_t index) const {
    if (const auto small = whole(index)) return static_cast<double>(*small);
    const Amount& amount = values_[index];
    return static_cast<double>(amount.head) * std::pow(10.0, amount.exponent - head_digits);
}

std::optional<std::uint64_t> Amounts::billionths(std::size_t index) const {
    const Amount& amount = values_[index];
    if (amount.head == 0) return 0;
    const int dropped = head_digits - 9 - amount.exponent;
    if (amount.tail != 0 || dropped < 0 || dropped >= head_digits) return std::nullopt;
    if (amount.head % ten_to_the(dropped) != 0) return std::nullopt;
    return amount.head / ten_to_the(dropped);
}

Amounts Amounts::sums(std::span<const std::uint32_t> groups, std::size_t count) const {
    // A machine word takes all that it can hold exactly, and a fraction the rest.
    std::vector<std::uint64_t> words(count);
    std::unordered_map<std::size_t, Rational> rests;
    for (std::size_t i = 0; i < size(); ++i) {
        std::uint64_t& word = words[groups[i]];
        if (const auto part = billionths(i); part && *part <= UINT64_MAX - word) {
            word += *part;
        } else {
            rests[groups[i]] += exact(i);
        }
    }
    Amounts totals;
    totals.reserve(count);
    for (std::size_t group = 0; group < count; ++group) {
        const auto rest = rests.find(group);
        if (rest == rests.end()) {
            totals.add(Numeral{std::to_string(words[group]), {}, -9});
        } else {
            totals.add(Rational(rest->second + words[group] * power(10, -9)));
        }
    }
    return totals;
}

inline bool Amounts::is_less(const Amount& a, const Amount& b) const {
    if (a.exponent != b.exponent) return a.exponent < b.exponent;
    if (a.head != b.head) return a.head < b.head;
    return a.tail != b.tail && std::strcmp(tail_of(a), tail_of(b)) < 0;
}

void Amounts::sort() {
    std::sort(values_.begin(), values_.end(),
              [this](const Amount& a, const Amount& b) { return is_less(a, b); });
}

void Amounts::sort_at(std::vector<std::size_t> indices) {
    std::sort(indices.begin(), indices.end());
    indices.erase(std::unique(indices.begin(), indices.end()), indices.end());
    sort_at(indices, 0, size());
}

void Amounts::sort_at(std::span<const std::size_t> indices, std::size_t first, std::size_t last) {
    if (indices.empty()) return;
    const std::size_t half = indices.size() / 2;
    const std::size_t middle = indices[half];
    Amount* const values = values_.data();
    std::nth_element(values + first, values + middle, values + last,
                     [this](const Amount& a, const Amount& b) { return is_less(a, b); });
    sort_at(indices.first(half), first, middle);
    sort_at(indices.subspan(half + 1), middle + 1, last);
}

}  // namespace fractile::internal
