#include "formula/formulas.hpp"

using namespace fractile::internal;
using namespace fractile::internal::test;

TEST_CASE("operators bind as in mathematics") {
    const std::vector<std::pair<std::string, const char*>> cases{
        {"-2^2", "-4"},
        {"2^3^2", "512"},
        {"2^-1", "1/2"},
        {"2^-1^2", "1/2"},
        {"(-2)^2", "4"},
        {"1-2-3", "-4"},
        {"8/4/2", "1"},
        {"1+2*3", "7"},
        {"2*-3", "-6"},
        {"--3", "3"},
        {"5% + .5", "0.55"},
        {"1e-3*2E3", "2"},
        {"010", "10"},
        {"1/2*4", "2"},
        {" 1 +\n2 ", "3"},
        {"0" + repeated("+2-1", 2000), "2000"},
        {"1" + repeated("/2*2", 2000), "1"},
        {repeated("(", 100) + "7" + repeated(")", 100), "7"}};
    for (const auto& row : cases) {
        INFO(row.first.substr(0, 80));
        CHECK(value_of(row.first).exact() == parse_number(row.second));
    }
    check_verdicts("certified", {"1 < 2 or 1 > 2 and 1 > 2", "not 1 > 2 and 1 < 2", "1 < 2 <= 2",
                                 "1 != 2", "not not 1 == 1", "for k in 1..3: k < k(0.9, 20)"});
    check_verdicts("refuted", {"(1 < 2 or 1 > 2) and 1 > 2", "1 < 3 < 2", "1 != 1"});
}

TEST_CASE("a syntax error is marked at its place") {
    CHECK_THROWS_WITH_AS(parse_formula("1 + regert(0.9, 20)"),
                         "unknown function 'regert'; did you mean regret?\n"
                         "  1 + regert(0.9, 20)\n"
                         "      ^^^^^^",
                         InputError);
    CHECK_THROWS_WITH_AS(parse_formula("\"é\" = (1 + 2"),
                         "expected an operator or )\n"
                         "  \"é\" = (1 + 2\n"
                         "              ^",
                         InputError);
}

TEST_CASE("bad syntax is refused with the cause") {
    check_refusals({{"", "expected a number"},
                    {"1 +", "expected a number"},
                    {"2 ** 3 > 1", "write ^"},
                    {"1 + 1 = 2", "write =="},
                    {"c_star(q = 0.9) > 1", "without their names"},
                    {"2pi > 1", "write *"},
                    {"for n in {1,000}: n < 2", "write 1000"},
                    {"for n in 1..3: n = 2", "write =="},
                    {"for n 1..3: n > 0", "`in`"},
                    {"for n in 1..3 n > 0", "colon"},
                    {"for q in (0.1, 0.2: q > 0", "expected ] or )"},
                    {"for q in 0.9: q > 0", "a scope is"},
                    {"for n in 1..n: n > 0", "unknown variable 'n'"},
                    {"for n in 1..2, n in 1..2: n > 0", "used twice"},
                    {"for size in 1..2: sise > 0", "did you mean size?"},
                    {"regret(0.9) > 0", "regret(q, n[, policy[, demand]])"},
                    {"sqrt(1, 2) > 0", "too many"},
                    {"regret(0.9, 20, optimum) > 0", "did you mean optimal?"},
                    {"regret(0.9, 20, 18) > 0", "expected a policy"},
                    {"regret(0.9, 20, quantile(hasen)) > 0", "did you mean hazen?"},
                    {"regret(0.9, 20, mix(18, 19)) > 0", "a pair"},
                    {"regret(0.9, 20, saa, lognorm(1, 1)) > 0", "did you mean lognormal?"},
                    {"samples(0.9, 5%, rank(3)) > 0", "policy for all sample sizes"},
                    {"saa > 0", "not a policy"},
                    {"(1 < 2) + 1 > 0", "not a statement"},
                    {"1 and 2", "not a number"},
                    {"1 + 1", "a statement needs"},
                    {"1 < 2, 2 < 3", "joined by `and`"}});
}

TEST_CASE("a formula past a limit is refused") {
    check_refusals({{repeated("(", 101) + "1" + repeated(")", 101) + "> 0", "depth of 100"},
                    {repeated("-", 5000) + "1 > 0", "depth of 100"},
                    {repeated("not ", 2000) + "1 > 0", "depth of 100"},
                    {repeated("1^", 4000) + "1 > 0", "depth of 100"},
                    {repeated("1<", 4000) + "1", "depth of 100"},
                    {repeated("1+", 5000) + "1 > 0", "10000 characters"},
                    {"1e99999 > 0", "exponent"},
                    {"9^9^9^9 > 0", "past the limit"},
                    {"exp(exp(exp(9))) > 0", "past the limit"},
                    {"for n in 1..1e9: n > 0", "past the limit"},
                    {"for n in 1..1e99: n > 0", "past the limit"}});
}
