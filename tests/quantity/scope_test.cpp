#include "quantity/scope.hpp"

#include <doctest/doctest.h>

#include "quantity/quantities.hpp"

using namespace fractile::internal;

namespace {

Scope scope_of(const Quantity& quantity,
               const std::vector<std::pair<std::string, std::string>>& flags) {
    Settings settings("needs ");
    for (const auto& [name, text] : flags) settings.set({name, text, name});
    return read_scope(settings, quantity.parameters);
}

}  // namespace

TEST_CASE("a scope gives its combinations in order, the last list fastest") {
    const Scope scope =
        scope_of(quantity::regret(), {{"q", "0.9,0.5"}, {"n", "7,2..3"}, {"mu", "0.1,1"}});
    REQUIRE(scope.size() == 12);
    CHECK(arguments_text(scope[0]) == "q = 9/10, n = 7, mu = 1/10");
    CHECK(arguments_text(scope[3]) == "q = 9/10, n = 2, mu = 1");
    CHECK(arguments_text(scope[10]) == "q = 1/2, n = 3, mu = 1/10");
    CHECK(Scope{}.size() == 1);
}

TEST_CASE("the forecast of a scope is the sum over its cases") {
    const Scope scope =
        scope_of(quantity::regret(), {{"q", "0.9,0.5"}, {"n", "7,11..19"}, {"mu", "0,0.1,1"}});
    const Seconds total =
        scope.cost([](const Arguments& at) { return Seconds{static_cast<double>(at.n->value)}; });
    CHECK(total.value == 2 * 3 * (7 + 135));
}

TEST_CASE("a forecast stops pricing once it is past the limit") {
    int priced = 0;
    const Seconds total = total_cost(1000, [&](std::size_t /*index*/) {
        ++priced;
        return Seconds{1000};
    });
    CHECK(priced == 4);
    CHECK(total.value == 1e6);
}

TEST_CASE("every quantity is found by name, and has a value and a forecast") {
    const Arguments at{.q = Fractile(fraction(9, 10)),
                       .n = SampleSize{20},
                       .target = fraction(1, 4),
                       .confidence = fraction(1, 2)};
    for (const Quantity* quantity : all_quantities()) {
        INFO(quantity->name);
        CHECK(find_quantity(quantity->name) == quantity);
        CHECK(quantity->cost(at, default_digits).value > 0);
        CHECK(quantity->real(at).enclose(default_digits).has_digits(default_digits));
    }
    CHECK(find_quantity("mu_plus") == &quantity::mu_plus());
    CHECK(find_quantity("regrets") == nullptr);
}
