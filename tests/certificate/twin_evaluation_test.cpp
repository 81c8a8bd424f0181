// The writer predicts what the checker will make of a formula. These tests hold the two evaluators
// together, for every operator of the checker's grammar.
#include <fmt/format.h>
#include <set>

#include "certificate/checked.hpp"
#include "certificate/index/evaluation.hpp"
#include "certificate/index/facts.hpp"
#include "certificate/index/settle.hpp"
#include "certificate/work.hpp"
#include "checker/index/evaluator.hpp"

using namespace fractile::internal;
namespace checker = fractile::checker;

namespace {

/// Exact and inexact operands, long numbers, long lists and values that are undefined.
std::vector<std::string> listed_formulas() {
    return {"(binomial-tail 200 180 9/10)",
            "(binomial-tail 30 4 (/ pi 4))",
            "(binomial-tail 5 9 1/2)",
            "(minimum n (range 1 300) n)",
            "(maximum x (list 1/2 pi 2) (sqrt x))",
            "(mean n (range 1 200) (/ 1 n))",
            "(not (< 1 2))",
            "(and (< 1 2) (< 2 pi) (< pi 3))",
            "(or (< 2 1) (= pi pi))",
            "(all n (range 1 300) (< 0 n))",
            "(all n (range 2 1) (< n 0))",
            "(all x (list 1 2 3 4 5 6 7 8 9 10 11 12) (< 0 x))",
            "(all x (between 1 2) (< x 3))",
            "(all n (from 1) (< 0 n))",
            "(all n (at 7 (from 1)) (< n 5))",
            "(all n (at 7 (list 1 2 3 4 5 6 7)) (< n 5))",
            "(all n (range 2 9) (holds lemma-e4 9/10 n))",
            "(holds theorem-4 9/10 20)",
            "(all n (range 2 9) (and (holds theorem-4 9/10 n) (< (gamma 9/10 n) (k 9/10 n))))",
            "(all n (range 1 9) (remark-on-k n))",
            "(- (first-13 9/10) (first-12 9/10))",
            "(choose 3000 1400)",
            "(choose 5 -1)",
            "(choose 5 1/2)",
            "(all x (reals) (= (binomial-tail 9 9 x) (/ (* 2 (^ x 9)) 2)))",
            "(all x (reals) (all y (reals) (= (^ (+ x y) 2) (+ (* x x) (* y y)))))",
            "(all x (reals) (all x (reals) (= (^ x 2) (* x x))))",
            "(all x (reals) (= (abs x) x))",
            "(all x (at 1 (reals)) (= x 0))",
            "(regret 9/10 20 optimal (discrete 0 1/4 3 3/4))",
            "(regret 9/10 20 saa)",
            "(regret 9/10 20 (blend 37/2))",
            "(regret 9/10 9 (mix 1 1/6 2 1/6 3 1/6 4 1/6 5 1/6 9 1/6))",
            "(regret 9/10 20 (rank (k 9/10 20)))",
            "(regret 9/10 20 saa (uniform 0 1))",
            "(regret 9/10 20 saa (exponential 1))",
            "(regret 9/10 20 saa (pareto 3/2 1))",
            "(regret 9/10 20 saa (lognormal 1 1))",
            "(absolute-regret 9/10 20 saa (bernoulli 1/5))",
            "(all q (between 4/5 9/10) (< (regret q 20 saa) 1))",
            "(under 9/10 20 saa)",
            "(over 9/10 20 optimal)",
            "(mu-plus 9/10 20 optimal)",
            "(mu-minus 9/10 20 optimal)",
            "(gamma 9/10 20)",
            "(rank-share 9/10 1 20 0)",
            "(samples 9/10 1/4 saa)",
            "(samples 9/10 1/4 optimal (uniform 0 1))",
            "(mu-plus 9/10 3000 optimal)",
            "(chance 9/10 20 1/4 saa)",
            "(chance 9/10 20 1/4 (blend 18))",
            "(confident-samples 9/10 1 9/10)",
            "(levi 9/10 200)",
            "(levi-uncapped 9/10 200)",
            "(limit-constant)",
            "(limit-argmax)",
            "(c-star 9/10)",
            "(<= (regret 9/10 20 optimal) (regret 9/10 20 optimal))"};
}

/// Those, and each arithmetic operator on each kind of operand.
std::vector<std::string> twin_formulas() {
    std::vector<std::string> formulas = listed_formulas();
    const std::vector<std::string> operands{"0",          "3", "-7/2", "pi", "(- 0 (sqrt 2))",
                                            "(^ 2/3 900)"};
    for (const std::string& x : operands) {
        for (const std::string op : {"abs", "floor", "ceil", "sqrt", "exp", "log", "normal-cdf"}) {
            formulas.push_back(fmt::format("({} {})", op, x));
        }
        for (const std::string& y : operands) {
            for (const std::string op :
                 {"+", "-", "*", "/", "^", "min", "max", "<=", "<", ">=", ">", "="}) {
                formulas.push_back(fmt::format("({} {} {})", op, x, y));
            }
        }
    }
    return formulas;
}

void collect_operators(const Term& term, std::set<std::string>& names) {
    if (term.is_list()) names.insert(term.name());
    for (const Term& operand : term.operands()) collect_operators(operand, names);
}

void check_holds_checkers(const KnownBounds& predicted, const checker::Number& found) {
    if (!predicted) return;
    REQUIRE(found.has_value());
    CHECK(predicted->lower <= test::number_in(found.value().lower.get_str()));
    CHECK(predicted->upper >= test::number_in(found.value().upper.get_str()));
}

/// The checker gets no more work than the writer sets aside for it, and throws if that runs out.
void check_twins(const Term& formula) {
    CertificateStore store;
    FormulaFacts facts(formula, {}, store);
    const auto evaluation = [&] {
        return IndexEvaluation([&](const Term& key) { return facts.look_up(key); });
    };
    const bool is_statement = is_truth(formula);
    Truth truth = Truth::unknown;
    KnownBounds number;
    std::int64_t work = 0;
    do {
        IndexEvaluation writer = evaluation();
        if (is_statement) truth = writer.truth(formula);
        if (!is_statement) number = writer.number(formula);
        work = writer.work() + facts.reading_work();
    } while (facts.certify_wanted());
    REQUIRE(facts.gap().empty());

    checker::Budget budget(static_cast<std::uint64_t>(index_work_margin * work));
    checker::Evidence evidence(budget);
    const std::vector<SharedCertificate> files = facts.files();
    std::vector<checker::Examined> examined;
    examined.reserve(files.size());
    for (const SharedCertificate& file : files) {
        evidence.add(file->name, examined.emplace_back(checker::examine_certificate(file->text)));
    }
    const std::string text = formula.text();
    const checker::Expression parsed = checker::FormulaParser().parse(
        text, is_statement ? checker::Sort::truth : checker::Sort::number);
    checker::Evaluator reader(evidence, budget);
    if (!is_statement) return check_holds_checkers(number, reader.number(parsed));
    const checker::Truth found = reader.truth(parsed);
    if (truth == Truth::unknown) return;
    CHECK(found == (truth == Truth::yes ? checker::Truth::yes : checker::Truth::no));
}

}  // namespace

TEST_CASE("the writer's bounds hold the checker's, and it sets aside enough work") {
    for (const std::string& text : twin_formulas()) {
        INFO(text);
        CHECK_NOTHROW(check_twins(parse_term(text)));
    }
}

TEST_CASE("the two evaluators are compared on every operator of the checker") {
    std::set<std::string> compared;
    for (const std::string& text : twin_formulas()) collect_operators(parse_term(text), compared);
    for (const checker::Operator& op : checker::operators()) {
        INFO(op.name);
        CHECK(compared.contains(std::string(op.name)));
    }
}
