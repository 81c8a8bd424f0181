#include "statements/index_formulas.hpp"

#include <map>

#include "certificate/index/words.hpp"
#include "quantity/quantities.hpp"
#include "statements/formal_theorems.hpp"
#include "statements/index_instances.hpp"
#include "statements/method/means.hpp"
#include "statements/registry.hpp"

namespace fractile::internal {
namespace {

constexpr int harmed_mean_closeness = 4;

Term at_every_case(const Scope& cases, const Term& truth) {
    return parse_term("(all q fractiles (all n sizes truth))",
                      {{"fractiles", fractiles_scope(cases.fractiles)},
                       {"sizes", sizes_scope(cases.sizes)},
                       {"truth", truth}});
}

/// A statement that a kind of certificate checks by name.
ClaimFormula named_formula(std::string_view name, const Scope& cases) {
    return {at_every_case(cases, parse_term("(holds name q n)", {{"name", Term::word(name)}}))};
}

ClaimFormula saa_suboptimal_formula(std::string_view /*name*/, const Scope& cases) {
    return {at_every_case(cases, parse_term(R"(
                (or (< (regret q n optimal) (regret q n saa))
                    (and (or (<= (under q n saa) (over q n saa)) (= (ceil (* q n)) n))
                         (or (>= (under q n saa) (over q n saa)) (= (ceil (* q n)) 1)))))")),
            "SAA is not minimax, unless its two sides are equal or its rank cannot move towards "
            "the higher one."};
}

ClaimFormula saa_imbalance_formula(std::string_view /*name*/, const Scope& cases) {
    const Term next = parse_term("(rank (min n (+ (ceil (* q n)) 1)))");
    return {at_every_case(cases, parse_term(R"(
                (or (= (ceil (* q n)) n)
                    (and (< (over q n saa) (under q n saa))
                         (< (over q n saa) (over q n next))
                         (< (under q n next) (under q n saa)))))",
                                            {{"next", next}})),
            "The two sides of SAA, and those of the next rank if there is one."};
}

/// Nothing if one more sample never raises the worst case at these sizes.
std::optional<Term> first_harmful_sample(const Fractile& q, const SizeList& sizes) {
    for (const SampleSize n : sizes) {
        const Arguments next = arguments_at({q, SampleSize{n.value + 1}});
        const Quantity& regret = quantity::regret();
        if (!(compare(regret.real(next), regret.real(arguments_at({q, n}))) > 0)) continue;
        const Interval worst_mean = quantity::worst_case(next, working_digits(q)).mu;
        return parse_term("(> (regret q (+ n 1) saa (bernoulli mu)) (regret q n saa))",
                          {{"q", q.value()},
                           {"n", n.value},
                           {"mu", short_mean_near(worst_mean, q, harmed_mean_closeness)}});
    }
    return std::nullopt;
}

ClaimFormula saa_non_monotone_formula(std::string_view /*name*/, const Scope& cases) {
    std::vector<Term> examples;
    for (const Fractile& q : cases.fractiles) {
        if (std::optional<Term> example = first_harmful_sample(q, cases.sizes)) {
            examples.push_back(std::move(*example));
        }
    }
    if (examples.empty()) throw Uncertifiable("the scope has no example");
    return {folded_term("and", std::move(examples)),
            "One more sample can hurt. In the first example at each q, the regret against one "
            "demand passes the former worst case over all demands."};
}

/// `holds` brings in the saddle points, which give k and gamma.
ClaimFormula minimax_support_formula(std::string_view /*name*/, const Scope& cases) {
    return {at_every_case(cases, parse_term(R"(
                (and (holds theorem-4 q n)
                     (or (= (k q n) (ceil (* q n)))
                         (and (= (k q n) (+ (ceil (* q n)) 1)) (< (gamma q n) 1)))))")),
            "As corrected, the minimax policy has weight on SAA's rank and on at most one "
            "neighbour. Rank k has the weight gamma > 0, and rank k - 1 the rest."};
}

ClaimFormula rank_remark_formula(std::string_view /*name*/, const Scope& cases) {
    return {parse_term("(all n sizes (remark-on-k n))", {{"sizes", sizes_scope(cases.sizes)}}),
            "For every q, but at these sizes only. The Coq theorem rank_remark covers every n."};
}

Term at_every_fractile(const Scope& cases, std::string_view truth) {
    return {"all", {Term::word("q"), fractiles_scope(cases.fractiles), parse_term(truth)}};
}

ClaimFormula lemma_e2_formula(std::string_view /*name*/, const Scope& cases) {
    return {at_every_fractile(cases, "(= (min (first-12 q) (first-13 q)) 1)"),
            "One of the two conditions holds for every n, so they never both fail."};
}

ClaimFormula lemma_e3_formula(std::string_view /*name*/, const Scope& cases) {
    return {at_every_fractile(
                cases, "(<= (max (first-12 q) (first-13 q)) (ceil (/ 2 (^ (min q (- 1 q)) 2))))"),
            "Both conditions hold for every n from the lemma's bound on."};
}

ClaimFormula lemma_a2_formula(std::string_view /*name*/, const Scope& cases) {
    const auto cost_of = [](std::string_view rank) {
        return parse_term("(+ (* (- 1 (binomial-tail n rank a)) (- a q)) (* q (- 1 a)))",
                          {{"rank", parse_term(rank)}});
    };
    return {at_every_case(cases, parse_term(R"(
                (and (all a (reals) (= first (* q (- 1 a))))
                     (all r (range 0 (- n 1)) (all a (reals)
                          (= (- next this)
                             (* (choose n r) (^ a r) (^ (- 1 a) (- n r))
                                (- (* (- 1 q) a) (* q (- 1 a)))))))))",
                                            {{"first", cost_of("0")},
                                             {"this", cost_of("r")},
                                             {"next", cost_of("(+ r 1)")}})),
            "The lemma's numerator is the cost of rank r against Bernoulli(1 - a). At r = 0 it is "
            "the cost of always ordering 0. Each next rank orders 1 in place of 0 after exactly r "
            "zeros, and the numerator changes by just that cost."};
}

ClaimFormula lemma_b2_formula(std::string_view /*name*/, const Scope& cases) {
    return {at_every_case(cases, parse_term(R"(
                (and (holds theorem-3 q n)
                     (all j (range 0 (- n 1))
                     (all e (list (/ (* q (+ j 1)) (+ (* q (+ j 1)) (* (- 1 q) (- n j)))))
                     (all mu (reals)
                          (= (* (- 1 q) (- (* (- 1 e) (choose n j) (- 1 mu)) (* e (choose n (+ j 1)) mu)))
                             (* (- 1 e) (choose n j) (- (- 1 q) mu))))))))")),
            "With the corrected weight, pooling e_j = 1 and e_(j+1) = 0 into e saves the left side "
            "times (1 - q - mu) and a positive factor, which makes a square. Theorem 3 gives the "
            "two infima, as a mixture of ranks is non-decreasing."};
}

ClaimFormula lemma_b3_formula(std::string_view /*name*/, const Scope& cases) {
    return {parse_term(R"(
                (all n sizes (all j (range 0 (- n 1)) (all u (reals) (all w (reals)
                     (= (- (* (^ w (+ j 1)) (^ (- 1 w) (- (- n j) 1)) (^ u j) (^ (- 1 u) (- n j)))
                           (* (^ u (+ j 1)) (^ (- 1 u) (- (- n j) 1)) (^ w j) (^ (- 1 w) (- n j))))
                        (* (- w u) (^ (* u w) j) (^ (* (- 1 u) (- 1 w)) (- (- n j) 1)))))))))",
                       {{"sizes", sizes_scope(cases.sizes)}}),
            "With the intervals open, as corrected, and the means u < w, the right side is "
            "positive. So each further 1 in the sample moves the posterior towards w. As a_j "
            "averages a positive slope at u and a negative one at w, it falls strictly, and some "
            "prior makes it 0 at any one j."};
}

/// Why a statement that holds has no certificate.
std::string reason_for_none(std::string_view name) {
    constexpr std::string_view all_demands = "it is about every distribution of demand";
    constexpr std::string_view limit = "it is about a limit as n grows";
    static const std::map<std::string_view, std::string_view> reasons{
        {"proposition-1", all_demands},
        {"proposition-5-as-printed", "it is about every pair of means"},
        {"theorem-1", all_demands},
        {"theorem-2", all_demands},
        {"theorem-5", limit},
        {"corollary-1", all_demands},
        {"lemma-a1", all_demands},
        {"lemma-b1", "it is about every policy"},
        {"lemma-c1", limit},
        {"lemma-c2", "it is about a maximum over two unbounded variables"},
        {"lemma-d1", limit},
        {"lemma-e1", all_demands},
        {"lemma-e5", limit},
        {"absolute-remark", all_demands},
        {"levi-bound", "it is about every n and every q"}};
    const std::optional<FormalTheorem> theorem = formal_theorem_of(name);
    std::string reason(reasons.at(name));
    if (theorem) reason += "; in Coq, see " + std::string(theorem->name);
    if (theorem && !theorem->extension.empty()) reason += " and " + std::string(theorem->extension);
    return reason;
}

}  // namespace

ClaimFormula statement_formula(std::string_view name, const Scope& asked,
                               const Counterexample& witness) {
    static const std::map<std::string_view, ClaimFormula (*)(std::string_view, const Scope&)>
        formulas{{"lemma-e4", named_formula},
                 {"proposition-2", named_formula},
                 {"proposition-3", named_formula},
                 {"proposition-4", named_formula},
                 {"proposition-5", named_formula},
                 {"theorem-3", named_formula},
                 {"theorem-4", named_formula},
                 {"algorithm-1", named_formula},
                 {"lemma-a2", lemma_a2_formula},
                 {"lemma-b2", lemma_b2_formula},
                 {"lemma-b3", lemma_b3_formula},
                 {"lemma-e2", lemma_e2_formula},
                 {"lemma-e3", lemma_e3_formula},
                 {"rank-remark", rank_remark_formula},
                 {"minimax-support", minimax_support_formula},
                 {"saa-suboptimal", saa_suboptimal_formula},
                 {"saa-imbalance", saa_imbalance_formula},
                 {"saa-non-monotone", saa_non_monotone_formula}};
    if (const auto formula = formulas.find(name); formula != formulas.end()) {
        return formula->second(name, statement_cases(name, asked));
    }
    if (!find_statement(name).erratum) throw Uncertifiable(reason_for_none(name));
    if (!witness.problem) throw Uncertifiable("a form as printed has one only where it is refuted");
    return printed_instance(name, witness);
}

}  // namespace fractile::internal
