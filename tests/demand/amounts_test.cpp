#include "demand/cell/amounts.hpp"

#include <doctest/doctest.h>

#include <algorithm>

#include "numeric/parse.hpp"
#include "support/random.hpp"

namespace fractile::internal {
namespace {

/// Few distinct digits and long shared starts, so that many numbers tie or nearly tie.
std::string random_decimal(test::Random& random) {
    std::string text = random.between(0, 1) == 0 ? "" : "999999999999999999";
    for (long i = random.between(1, 6); i > 0; --i) text += "0019"[random.between(0, 3)];
    text.insert(static_cast<std::size_t>(random.between(0, std::ssize(text))), ".");
    if (random.between(0, 3) == 0) text += "e" + std::to_string(random.between(-3, 3));
    return text;
}

TEST_CASE("values and their order agree with exact fractions") {
    test::Random random(5);
    for (long trial = 0; trial < test::trials(100); ++trial) {
        Amounts amounts;
        std::vector<Rational> expected;
        for (long i = random.between(1, 60); i > 0; --i) {
            const std::string text = random_decimal(random);
            CAPTURE(text);
            amounts.add(read_numeral(text, NumeralStyle{}).value_or(Numeral{}));
            expected.push_back(parse_number(text));
            CHECK(amounts.exact(expected.size() - 1) == expected.back());
        }
        std::sort(expected.begin(), expected.end());
        std::vector<std::size_t> indices;
        for (long i = random.between(1, 8); i > 0; --i) {
            indices.push_back(
                static_cast<std::size_t>(random.between(0, std::ssize(expected) - 1)));
        }
        amounts.sort_at(indices);
        for (const std::size_t index : indices) CHECK(amounts.exact(index) == expected[index]);
    }
}

TEST_CASE("numbers that are one double are still told apart") {
    Amounts amounts;
    for (const char* text : {"0.10000000000000000000000002", "1e1000", "0.1", "1e-1000", "0",
                             "0.100000000000000000000000011"}) {
        amounts.add(read_numeral(text, NumeralStyle{}).value_or(Numeral{}));
    }
    amounts.sort_at({0, 1, 2, 3, 4, 5});
    CHECK(amounts.exact(0) == 0);
    CHECK(amounts.exact(1) == power(10, -1000));
    CHECK(amounts.exact(2) == fraction(1, 10));
    CHECK(amounts.exact(3) == fraction(1, 10) + 11 * power(10, -27));
    CHECK(amounts.exact(4) == fraction(1, 10) + 2 * power(10, -26));
    CHECK(amounts.exact(5) == power(10, 1000));
}

}  // namespace
}  // namespace fractile::internal
