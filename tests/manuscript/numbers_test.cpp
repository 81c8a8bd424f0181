#include "claims/judge.hpp"
#include "claims/reader.hpp"
#include "manuscript/reading.hpp"
#include "numeric/parse.hpp"
#include "typed/retype.hpp"

using namespace fractile::internal;
using namespace fractile::internal::test;

namespace {

/// The verdict and what is said beside it, or else the error.
std::string outcome_of_keys(const std::string& keys) {
    try {
        const std::vector<Claim> claims = parse_claims("[[claim]]\nid = 'x'\n" + keys, "file");
        const Judgement judgement = judge_claims(claims, std::nullopt).front();
        return std::string(verdict_text(judgement.verdict)) + judgement.detail.text() +
               (claims[0].warnings.empty() ? "" : claims[0].warnings[0]);
    } catch (const InputError& error) {
        return error.what();
    }
}

}  // namespace

TEST_CASE("markup changes neither a number's value nor its last place") {
    for (const auto& one : TextPairs{{"$26.8\\,\\%$", "26.8%"},
                                     {"\\textbf{26.8}~\\%", "26.8%"},
                                     {"**26,8 %**", "26.8%"},
                                     {"\\SI{26.8}{\\percent}", "26.8%"},
                                     {"\\textcolor{red!50}{0{,}268}", "0.268"},
                                     {"\\phantom{1}2.5", "2.5"},
                                     {"\\num{1,234}", "1.234"},
                                     {"\\(1{,}234.50\\)", "1234.50"},
                                     {"\\num[group-separator={,}]{2.6e-3}", "2.6e-3"},
                                     {"2.6\\times10^{-3}", "2.6e-3"},
                                     {"2.6 \\cdot 10$^{-3}$", "2.6e-3"},
                                     {"2,6 × 10⁻³", "2.6e-3"},
                                     {"2.6*10^-3^", "2.6e-3"},
                                     {"2.6x10<sup>−12</sup>", "2.6e-12"},
                                     {"-10^3", "-1e3"},
                                     {"−0.5", "-0.5"},
                                     {"$-$0.5", "-0.5"},
                                     {"0.268 096\u20098", "0.2680968"},
                                     {"5\\,541,500", "5541.500"},
                                     {"\\frac{81}{40}", "81/40"},
                                     {"-\\tfrac12", "-1/2"},
                                     {"\\approx 2.68\\ldots\\times 10^{-1}", "0.268"}}) {
        INFO(one.first);
        const PrintedNumber typed = parse_printed(one.first, NumberKind::real);
        const WrittenNumber plain = parse_written(one.second, {});
        CHECK(typed.value == plain.value);
        CHECK(typed.unit == plain.unit);
    }
}

TEST_CASE("what could be read wrongly is refused, and quoted as typed") {
    for (const std::string typed : {"1\\frac12",
                                    "\\frac12 3",
                                    "\\frac{1}{2}\\times10^3",
                                    "1/2x10^3",
                                    "2^3",
                                    "26.8¹",
                                    "110^2",
                                    "10^{2}5",
                                    "2.6 × 10-3",
                                    "0.26_{8}",
                                    "0.2 68",
                                    "26 8",
                                    "2*3",
                                    "1{,}234",
                                    "0.\\overline{3}",
                                    "<0.26…",
                                    "1…5",
                                    "\\SI{5}{\\kilo}",
                                    "\\num[round-precision=1]{0.26}",
                                    "{1",
                                    "1}",
                                    "\\>1",
                                    "1\\pm2",
                                    "",
                                    "1/2\\%"}) {
        const std::string quoted = "'" + typed + "'";
        CHECK_THROWS_WITH_AS(parse_printed(typed, NumberKind::real),
                             doctest::Contains(quoted.c_str()), InputError);
    }
}

TEST_CASE("signs are relations, and < is strict") {
    for (const auto& one : TextPairs{{"<0.25", "refuted"},
                                     {"\\le 0.25", "certified"},
                                     {"$>$0.25", "refuted"},
                                     {"≥ 25%", "certified"},
                                     {"<0.26", "certified"},
                                     {"≈0.24", "refuted"},
                                     {"0.2…", "certified"},
                                     {"0.3...", "refuted"}}) {
        INFO(one.first);
        CHECK(outcome_of_keys("formula = '1/4'\nprinted = '" + one.first + "'") == one.second);
    }
}

TEST_CASE("a claims file takes names in any case, and its messages name the real cause") {
    const std::string saa = "quantity = 'regret'\nq = 0.9\nn = 20\n";
    for (const auto& one :
         TextPairs{{"Quantity='Samples'\nQ=0.9\ntarget='25\\%'\npolicy='SAA'\nrelation='At-Most'"
                    "\nprinted=21",
                    "certified"},
                   {"formula = 'Regret(0.9, 20, SAA)'\nprinted = '26.8\\%'", "certified"},
                   {saa + "N = 3\nprinted = 1", "this key twice"},
                   {saa + "policy = 'SAB'\nprinted = 1", "unknown policy 'SAB'"},
                   {saa + "printed = '<1'\nrelation = 'at-most'", "'<1' means below, not at-most"},
                   {saa + "printed = '26.8'", "refuted26.8% would hold"},
                   {saa + R"(printed = "26.8\%")", R"(write '26.8\%', in single quotes)"},
                   {saa + R"(printed = "2\times10^3")", R"(\t was read as a tab)"},
                   {saa + "printed = 0.27\n" + R"(where = "Table \ref{t}")",
                    R"(certifiedfile, line 7: 'where': \r was read)"},
                   {"quantity = 'k'\nq = '0,9'\nn = 20\nprinted = 19",
                    "the comma in '0,9' makes it a list"}}) {
        CHECK(outcome_of_keys(one.first).c_str() == doctest::Contains(one.second.c_str()));
    }
}

TEST_CASE("the right number is written in the style of the wrong one") {
    struct Case {
        const char* typed;
        const char* value;
        const char* wanted;
        NumberKind kind = NumberKind::real;
        Relation relation = Relation::rounds_to;
    };
    for (const Case& one : std::vector<Case>{
             {"\\textbf{9.1}\\,\\%", "0.26809", "\\textbf{26.8}\\,\\%"},
             {"0{,}30", "0.26809", "0{,}27"},
             {".30", "0.26809", ".27"},
             {".30", "-1.996", "-2.00"},
             {"$-$0.5", "0.26809", "0.3"},
             {"0.111 111 1", "0.26809683", "0.268 096 8"},
             {"0.30\\ldots", "0.26809", "0.26\\ldots", NumberKind::real, Relation::truncates_to},
             {"5{,}540", "1234567", "1{,}234{,}567", NumberKind::count},
             {"5\\,540", "211", "211", NumberKind::count},
             {"2.6\\times10^{-3}", "0.000997", "1.0\\times10^{-3}"},
             {"2.6\\times10^3", "0.00012", "1.2\\times10^{-4}"},
             {"2.6 × 10⁻³", "4.44e-12", "4.4 × 10⁻¹²"},
             {"2.60E+03", "0.5", "5.00E-01"},
             {"26e-4", "0.0123", "123e-4"},
             {"10^{-3}", "0.0001", "10^{-4}"},
             {"\\frac{2}{9}", "81/40", "\\frac{81}{40}"},
             {"\\frac29", "81/40", ""},
             {"10^{-3}", "0.0004", ""},
             {"0,111", "1.268", ""},
             {"0.1", "0.3", "", NumberKind::real, Relation::at_most}}) {
        const Real value(parse_number(one.value));
        CHECK(retyped(one.typed, one.kind, one.relation, value).value_or("") == one.wanted);
    }
}
