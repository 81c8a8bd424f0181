#include <set>

#include "claims/judge.hpp"
#include "claims/reader.hpp"
#include "quantity/quantities.hpp"
#include "support/enclosure.hpp"

using namespace fractile::internal;

namespace {

Verdict verdict_for(const std::string& keys) {
    return judge_claims(parse_claims("[[claim]]\nid = 'x'\n" + keys, "file"), std::nullopt)
        .front()
        .verdict;
}

/// SAA's regret at q = 0.9, which is 0.268096833564163548... for n = 20 and exactly 2.025 for n
/// = 2.
Verdict saa_verdict(int n, const std::string& printed, const std::string& relation = "rounds-to") {
    return verdict_for("quantity = 'regret'\nq = 0.9\nn = " + std::to_string(n) + "\nprinted = '" +
                       printed + "'\nrelation = '" + relation + "'\n");
}

std::string error_for(const std::string& text) {
    try {
        judge_claims(parse_claims(text, "file"), std::nullopt);
    } catch (const InputError& error) {
        return error.what();
    }
    return "no error";
}

}  // namespace

TEST_CASE("the last printed digit sets the tolerance") {
    for (const char* right :
         {"26.8%", "26.81 %", "27%", ".3", "0,268", "2.681e-1", "0.2680968335641635482830888"}) {
        CHECK(saa_verdict(20, right) == Verdict::certified);
    }
    for (const char* wrong :
         {"26.9%", "26.7%", "26.80%", "0.26", "0.2680968335641635482830887", "67/250"}) {
        CHECK(saa_verdict(20, wrong) == Verdict::refuted);
    }
}

TEST_CASE("each relation allows its own values") {
    CHECK(saa_verdict(20, "0.26", "truncates-to") == Verdict::certified);
    CHECK(saa_verdict(20, "0.27", "truncates-to") == Verdict::refuted);
    CHECK(saa_verdict(20, "26.8%", "at-most") == Verdict::refuted);
    CHECK(saa_verdict(20, "26.81%", "at-most") == Verdict::certified);
    CHECK(saa_verdict(20, "26.8%", "at-least") == Verdict::certified);
    CHECK(saa_verdict(20, "26.81%", "at-least") == Verdict::refuted);
    CHECK(saa_verdict(20, "0.27", "rounds-to") == Verdict::certified);
    CHECK(saa_verdict(20, "0.26", "rounds-to") == Verdict::refuted);
    CHECK(saa_verdict(20, "26.81%", "below") == Verdict::certified);
    CHECK(saa_verdict(2, "2.025", "below") == Verdict::refuted);
    CHECK(saa_verdict(20, "26.8%", "above") == Verdict::certified);
    CHECK(saa_verdict(2, "2.025", "above") == Verdict::refuted);
}

TEST_CASE("a value exactly on the edge is settled exactly") {
    CHECK(saa_verdict(2, "2.025", "at-most") == Verdict::certified);
    CHECK(saa_verdict(2, "2.025", "truncates-to") == Verdict::certified);
    CHECK(saa_verdict(2, "2.024", "truncates-to") == Verdict::refuted);
    CHECK(saa_verdict(2, "81/40") == Verdict::certified);
    CHECK(saa_verdict(2, "2.02") == Verdict::certified);
    CHECK(saa_verdict(2, "2.03") == Verdict::certified);
    CHECK(verdict_for(
              "quantity = 'regret'\nq = 0.7\nn = '3..30'\naggregate = 'max'\nprinted = '9/7'") ==
          Verdict::certified);
}

TEST_CASE("a tie that cannot be settled is undecided, not certified") {
    CHECK(verdict_for("quantity = 'delta'\nq = 0.55\nn = 2\nprinted = '81/202'") ==
          Verdict::undecided);
}

TEST_CASE("counts take thousands separators and a closing plus") {
    const std::string levi = "quantity = 'samples'\nq = '0.9'\npolicy = 'levi'\n";
    CHECK(verdict_for(levi + "target = '25%'\nprinted = '5,088'") == Verdict::certified);
    CHECK(verdict_for(levi + "target = '25%'\nprinted = '5\u202F088'") == Verdict::certified);
    CHECK(verdict_for(levi + "target = '25%'\nprinted = '+5,088'") == Verdict::certified);
    CHECK(verdict_for(levi + "target = '25%'\nprinted = 5_089") == Verdict::refuted);
    CHECK(verdict_for(levi + "target = '5%'\nprinted = '100,000+'") == Verdict::certified);
    CHECK(verdict_for(levi + "target = '10%'\nprinted = '100,000+'") == Verdict::refuted);
}

TEST_CASE("an unquoted number is the decimal that was typed") {
    // As a double, 0.07 would make SAA order rank 8, and 0.10110 would lose its last digit.
    const std::string keys = "quantity = 'regret'\nq = 0.07 # \u00e9\nn = 100\nprinted = ";
    CHECK(verdict_for(keys + "0.10111") == Verdict::certified);
    CHECK(verdict_for(keys + "0.10110") == Verdict::refuted);
    const std::string inline_table =
        "claim = [{id = '\u00e9\u00e9', quantity = 'k', q = 0.9, n = 20, printed = 19}]";
    CHECK(parse_claims(inline_table, "file").front().inputs.get("q").text == "0.9");
}

// Beside the 60-digit values: at q = 1/2 and n = 2 the sides of rank 1 are the limit 2 and the peak
// of a (1 - 2 a); k is SAA's rank at q = 1/2 for odd n; U(1000) is from SciPy's quadrature.
TEST_CASE("every quantity meets its reference value") {
    std::set<const Quantity*> met;
    for (const char* keys : {
             "quantity = 'gamma'\nq = 0.9\nn = 20\nprinted = '0.474889'",
             "quantity = 'delta'\nunderage = 9\noverage = 1\nn = 20\nprinted = '0.590827'",
             "quantity = 'mu-minus'\nq = 0.9\nn = 9\nprinted = '0.000'",
             "quantity = 'mu_plus'\nq = 0.9\nn = 9\nprinted = '0.240595'",
             "quantity = 'saving'\nq = 0.9\nn = 9\nprinted = '58.506%'",
             "quantity = 'limit-argmax'\nprinted = '0.7517915'",
             "quantity = 'c-star'\nq = 0.9\nprinted = '0.5665707'",
             "quantity = 'scaled-regret'\nq = 0.9\nn = 100\nprinted = '0.809068'",
             "quantity = 'regret'\nq = 0.9\nn = 1\nmu = 0.5\nprinted = '4/1'",
             "quantity = 'regret'\nq = 0.9\nn = 1\nabsolute = true\nprinted = '0.2025'",
             "quantity = 'regret'\nq = 0.9\nn = [10, 20]\naggregate = 'max'\nprinted = '49.3%'",
             "quantity = 'regret'\nq = 0.9\nn = '10,20'\naggregate = 'mean'\nprinted = '38.07%'",
             "quantity = 'absolute-regret'\nq = 0.9\nn = 1\nprinted = '0.202500'",
             "quantity = 'under'\nq = 0.5\nn = 2\npolicy = 'rank:1'\nprinted = '2.000000'",
             "quantity = 'over'\nq = 0.5\nn = 2\npolicy = 'rank:1'\nprinted = '0.125000'",
             "quantity = 'levi'\nq = 0.9\nn = 1000\nprinted = '0.6053124'",
             "quantity = 'samples'\nq = 0.9\ntarget = '25%'\nprinted = '21'",
             "quantity = 'sample-saving'\nq = 0.9\ntarget = '25%'\nprinted = '1/3'",
             ("quantity = 'sample-ratio'\nq = 0.9\ntarget = 0.25\npolicy = 'optimal'\n"
              "printed = '2/3'"),
             "quantity = 'k'\nq = 0.9\nn = 20\nprinted = '19'",
             "quantity = 'rank-share'\nq = 0.5\nn = '1..3'\noffset = 0\nprinted = '2/3'",
             "quantity = 'limit-constant'\nprinted = '0.1699712'",
             "quantity = 'chance'\nq = 0.9\nn = 20\nepsilon = '25%'\nprinted = '0.60913696'",
             ("quantity = 'regret-quantile'\nq = 0.9\nn = 100\nconfidence = 0.95\nprinted = "
              "'76.19%'"),
             ("quantity = 'confident-samples'\nq = 0.9\ntarget = '10%'\nconfidence = '95%'\n"
              "printed = '3450'"),

             "quantity = 'statement'\nstatement = 'lemma-e4'\nq = 0.3\nn = '1..6'",
         }) {
        INFO(std::string(keys));
        CHECK(verdict_for(keys) == Verdict::certified);
        const std::string text = std::string("[[claim]]\nid = 'x'\n") + keys;
        met.insert(find_quantity(parse_claims(text, "file").front().quantity));
    }
    for (const Quantity* quantity : all_quantities()) {
        CHECK_MESSAGE(met.contains(quantity), "no reference value for ", quantity->name);
    }
}

TEST_CASE("a claim with keys and the formula that it stands for get the same judgement") {
    const auto judged = [](const std::string& keys) {
        return judge_claims(parse_claims("[[claim]]\nid='a'\nprinted='40%'\n" + keys, "file"),
                            std::nullopt)
            .front();
    };
    const Judgement keyed =
        judged("quantity='sample-saving'\nq=[0.8, 0.9]\ntarget='25%,15%'\naggregate='max'");
    const Judgement typed = judged(
        "formula='max(for q in {0.8, 0.9}, target in {25%, 15%}: sample_saving(q, target))'");
    for (const Judgement& judgement : {keyed, typed}) {
        CHECK(judgement.verdict == Verdict::refuted);
        CHECK(std::get<Interval>(judgement.value).contains(fraction(16, 41)));
        CHECK(judgement.witness.value().text() == "q = 9/10, target = 3/20");
    }
}

TEST_CASE("definitions hold for a whole claims file, in any order") {
    const std::string claim = "\n[[claim]]\nid='a'\nformula='f(2) + 1\\%'\nprinted='6.51'";
    const std::string sound =
        "define = ['f(x) = x * c + 50\\%', 'c = 3', 'unused = 1 / 0']" + claim;
    CHECK(judge_claims(parse_claims(sound, "file"), std::nullopt).front().verdict ==
          Verdict::certified);
    const std::vector<std::pair<std::string, const char*>> cases{
        {"define = ['f(x) = x',\n'f(x) = 2']" + claim, "line 2: 'define': f is already defined"},
        {"define = 'f(x) = x +'" + claim, "line 1: 'define': expected"},
        {"define = [3]" + claim, "write define = "},
        {"define = ['f(x) = g(x)', 'g(x) = f(x)']" + claim, "no recursion"},
        {claim + "\ndefine = ['f(x) = x']", "above the first [[claim]]"}};
    for (const auto& bad : cases) {
        CHECK(error_for(bad.first).c_str() == doctest::Contains(bad.second));
    }
}

TEST_CASE("a claim may ask for more digits of the true value") {
    const std::string text =
        "[[claim]]\nid='a'\nquantity='regret'\nq=0.9\nn=20\nprinted='27%'\ndigits=30";
    const Judgement judgement = judge_claims(parse_claims(text, "file"), std::nullopt).front();
    test::check_reference(std::get<Interval>(judgement.value),
                          "0.26809683356416354828308879998425");
}

TEST_CASE("a byte-order mark, CRLF and UTF-16 give the same claim") {
    const std::string plain =
        "[[claim]]\r\nid = 'a'\r\nquantity = 'k'\r\nq = 0.9\r\nn = 20\r\nprinted = '19'\r\n";
    std::string utf16 = "\xFF\xFE";
    for (const char c : plain) utf16 += {c, '\0'};
    for (const std::string& bytes : {plain, "\xEF\xBB\xBF" + plain, utf16}) {
        CHECK(content_text(parse_claims(bytes, "file").at(0)) == "k q=0.9 n=20 rounds-to 19");
    }
}

TEST_CASE("dots in strings, comments and lists are no deep key") {
    const std::string dots(20, '.');
    const std::string text = "# it's " + dots + "\n[[claim]]\nid = \"\\\"" + dots +
                             "\"\nwhere = '''\n'" + dots +
                             "''''\nquantity = 'c-star'\naggregate = 'max'\nprinted = '1'\n"
                             "q = [0.1, 0.2, 0.3, 0.4, 0.5, 0.6, 0.7, 0.8, 0.9]";
    CHECK(parse_claims(text, "file").front().where == "'" + dots + "'");
}

TEST_CASE("a file with more combinations than memory should hold is refused") {
    std::string text;
    for (int i = 0; i < 1000; ++i) {
        text += "[[claim]]\nid='" + std::to_string(i) +
                "'\nquantity='statement'\nname='lemma-e2'\nn='1..1e5'\n";
    }
    CHECK(error_for(text).c_str() ==
          doctest::Contains("line 26: the file is past the limit of 500000"));
}

TEST_CASE("a bad claims file is refused with its line and the cause") {
    const std::string start = "[[claim]]\nid = 'a'\nquantity = 'regret'\nq = 0.9\nn = 20\n";
    const std::string count = "[[claim]]\nid = 'a'\nquantity = 'samples'\nq = 0.9\n";
    const std::string whole = start + "printed = '26.8%'\n";
    const std::vector<std::pair<std::string, const char*>> cases{
        {"# nothing\n", "file has no claims"},
        {"claim = []", "file has no claims"},
        {"[claim]\nid = 'a'", "line 1: each claim starts with [[claim]]"},
        {whole + "[[claims]]\n", "line 7: unknown key 'claims'"},
        {whole + "polcy = 'saa'\n", "line 7: 'polcy': unknown key"},
        {whole + "target = '5%'\n", "line 7: 'target': unknown key for the quantity regret"},
        {"[[claim]]\nid = 'a'\nquantty = 'k'", "line 3: 'quantty': unknown key"},
        {whole + whole, "line 8: the id 'a' is repeated; it was first used on line 2"},
        {start, "line 1: the claim needs the key printed"},
        {start + "printed = 26.8%\n", "line 6: "},
        {start + "printed = 'about 27%'\n", "line 6: 'printed': 'about 27%' is not a number"},
        {start + "printed = '1,234'\n", "thousands or decimals"},
        {start + "printed = '+1,234'\n", "thousands or decimals"},
        {start + "printed = '1/1,000'\n", "thousands or decimals"},
        {count + "target = '5%'\nprinted = '100.000+'", "thousands or decimals"},
        {count + "target = '5%'\nprinted = '10,0000+'", "thousands or decimals"},
        {count + "target = '2,5%'\nprinted = '211'\naggregate = 'max'", "one number or a list"},
        {"[[claim]]\nid='a'\nquantity='k'\nq=0.9\nn='1,500'\nprinted='7'", "one number or a list"},
        {start + "printed = '1+'\nrelation = 'at-most'", "line 7: 'relation'"},
        {whole + "policy = 'rank:21'", "line 7: 'policy': rank 21 is above n = 20"},
        {whole + "expect = 'true'", "line 7: 'expect'"},
        {whole + "mu = 1979-05-27", "line 7: 'mu'"},
        {"[[claim]]\nid='a'\nquantity='k'\nq=[0.7,0.8]\nn=9\nprinted='7'", "add aggregate"},
        {"[[claim]]\nid='a'\nquantity='delta'\nq=0.9\nn=2\nprinted='1'",
         "line 1: n = 2 is degenerate"},
        {"[[claim]]\nid='a'\nquantity='statement'\nstatement='lemma-z'", "line 4: 'statement'"},
        {"x = [\n{a.'='.\"\\\",\".a.a.a.a.a.a.a = 1}]", "line 2: a key has too many dots"},
    };
    for (const auto& bad : cases) {
        CHECK(error_for(bad.first).c_str() == doctest::Contains(bad.second));
    }
}

TEST_CASE("the forecasts of statements add up, and an oversized scope is refused as it is read") {
    const auto lemma_a2 = [](int i, const std::string& sizes) {
        const std::string number = std::to_string(i);
        return "[[claim]]\nid='" + number + "'\nquantity='statement'\nstatement='lemma-a2'\nq='" +
               number + "/1001'\nn='" + sizes + "'\n";
    };
    std::string text;
    for (int i = 1; i <= 1000; ++i) text += lemma_a2(i, "1..100");
    CHECK_NOTHROW(
        require_affordable(parse_claims(text, "file").front().computation.cost(default_digits)));
    CHECK(error_for(text).find("hours") != std::string::npos);
    CHECK_THROWS_WITH_AS(
        parse_claims(lemma_a2(1, "1..201"), "file"),
        "file, line 6: 'n': lemma-a2: n = 201 is past the limit of 200 for this statement's method",
        InputError);
}

TEST_CASE("at an exact tie, k and gamma are right in either way of writing the policy") {
    const auto judged = [](const std::string& quantity, const std::string& keys) {
        const std::string text = "[[claim]]\nid='a'\nq=0.5\nquantity='" + quantity + "'\n" + keys;
        return judge_claims(parse_claims(text, "file"), std::nullopt).front();
    };
    for (const Judgement& ours :
         {judged("k", "n=3\nprinted=2"), judged("gamma", "n=3\nprinted=1")}) {
        CHECK(ours.verdict == Verdict::certified);
        CHECK(ours.detail.text().empty());
    }
    // For n = 1..4 Algorithm 1 gives k = 1, 2, 3, 3, and ceil(n / 2) is 1, 1, 2, 2.
    for (const Judgement& theirs :
         {judged("k", "n=3\nprinted=3"), judged("gamma", "n=3\nprinted=0"),
          judged("rank-share", "n='1..4'\noffset=1\nprinted='75%'")}) {
        CHECK(theirs.verdict == Verdict::certified);
        CHECK(theirs.detail.text().find("the same policy") != std::string::npos);
    }
    CHECK(judged("k", "n=3\nprinted=1").verdict == Verdict::refuted);
    CHECK(judged("k", "n=1\nprinted=2").verdict == Verdict::refuted);
    CHECK(judged("k", "n=4\nprinted=4").verdict == Verdict::refuted);
    CHECK(judged("gamma", "n=4\nprinted='0.0'").verdict == Verdict::refuted);
}
