#include "statements/index_instances.hpp"

#include <algorithm>
#include <array>

#include "certificate/certificate.hpp"
#include "quantity/quantities.hpp"
#include "statements/method/means.hpp"

namespace fractile::internal {
namespace {

struct PrintedInstance {
    std::string_view name;
    /// In q, n and the words that `more` gives. (all V (list X) T) is T with the name V for X.
    std::string_view formula;
    std::string_view reading;
    std::vector<Substitute> (*more)(const Problem&) = nullptr;
};

std::vector<Substitute> near_worst_means(const Problem& problem) {
    constexpr int closeness = 2;
    const Prior prior =
        quantity::minimax(arguments_at(problem), working_digits(problem.q)).prior.value();
    return {{"means", Term("list", {short_mean_near(prior.mu_minus, problem.q, closeness),
                                    short_mean_near(prior.mu_plus, problem.q, closeness)})}};
}

/// Half way between the two roots of the saving from pooling.
std::vector<Substitute> harmed_pooling_mean(const Problem& problem) {
    const Rational p = 1 - problem.q.value();
    return {{"mu", (2 * p / (1 + p) + p) / 2}};
}

/// Rank 1 has no peak, so at n = 2 only the first step can be tried.
std::vector<Substitute> peak_step(const Problem& problem) {
    const std::int64_t n = problem.n.value;
    const Term step = parse_term(
        R"((all a (list (- 1 (mu-plus q n (rank r))))
                (>= (* (/ (- q a) (* (- 1 q) a)) (binomial-tail n (+ r 1) a))
                    (under q n (rank (+ r 1))))))",
        {{"q", problem.q.value()},
         {"n", n},
         {"r", std::min(std::max<std::int64_t>(saa_rank(problem).value, 2), n - 1)}});
    return {{"step", n > 2 ? step : parse_term("(> 0 0)")}};
}

std::vector<Substitute> table_4_comparisons(const Problem& problem) {
    std::vector<Term> comparisons;
    for (const char* demand :
         {"(uniform 0 1)", "(exponential 1)", "(lognormal 1 361/200)", "(pareto 3/2 1)"}) {
        comparisons.push_back(
            parse_term("(<= (samples q target optimal demand) (samples q target saa demand))",
                       {{"q", problem.q.value()}, {"demand", parse_term(demand)}}));
    }
    return {{"comparisons", Term("and", std::move(comparisons))}};
}

constexpr std::array printed_instances{
    PrintedInstance{
        "corollary-1-as-printed",
        R"((all mu means
                        (<= (+ (* (gamma q n) (regret q n (rank (- (k q n) 1)) (bernoulli mu)))
                               (* (- 1 (gamma q n)) (regret q n (rank (k q n)) (bernoulli mu))))
                            (regret q n optimal))))",
        "The printed order has the weight gamma on rank k - 1, and the cost is linear "
        "in it against Bernoulli demand. If minimax, it stays within the minimax regret.",
        near_worst_means},
    PrintedInstance{"algorithm-1-as-printed", "(= (under q n optimal) (regret q n optimal))",
                    "The last line returns the supremum over mu >= 1 - q as the minimax regret."},
    PrintedInstance{"proposition-4-as-printed",
                    R"((or (< (under q n (rank 1)) (over q n (rank 1)))
                           (> (under q n (rank n)) (over q n (rank n)))
                           (and (>= (k q n) 2)
                                (> (mu-minus q n optimal) 0)
                                (< (mu-plus q n optimal) 1))))",
                    "Assumption 1 fails, or k >= 2 and both suprema are attained. The regret at a "
                    "mean of 0 or 1 is 0, so the one highest point of each side lies inside."},
    PrintedInstance{"proposition-3-proof-as-printed",
                    R"((all mu (list (mu-minus q n (rank 1)))
                        (>= (* (/ (- (- 1 q) mu) (* q mu)) (binomial-tail n (- (+ n 1) (k q n)) mu))
                            (over q n (rank (k q n))))))",
                    "The printed step has rank k reach its supremum over mu <= 1 - q at the mean "
                    "where rank 1 peaks."},
    PrintedInstance{"minimax-support-as-printed",
                    R"((and (> (under q n (rank 1)) (over q n (rank 1)))
                            (< (under q n (rank n)) (over q n (rank n)))))",
                    "The minimax policy can mix two ranks only if neither extreme rank is minimax "
                    "by itself."},
    PrintedInstance{"no-cost-as-printed", "(all target (list 1/4 1/5 3/20 1/10 1/20) comparisons)",
                    "In no case of Table 4 does the minimax blend need more samples than SAA.",
                    table_4_comparisons},
    PrintedInstance{
        "levi-bound-as-printed",
        R"((all e (list 99 999 9999)
                        (<= (binomial-tail n (- (+ n 1) (ceil (* q n))) (/ (- 1 q) (+ e 1)))
                            (* 2 (exp (/ (* -1 n (min q (- 1 q)) e e) (+ 18 (* 8 e))))))))",
        "Against Bernoulli((1 - q) / (e + 1)), an order of 1 has the regret e / q, "
        "above e. The chance that SAA orders 1 is set against the bound at epsilon = e."},
    PrintedInstance{"lemma-b1-as-printed",
                    R"((all mu (list (- 1 (/ q 2)))
                        (<= (+ (* (^ (- 1 mu) n) q mu)
                               (* (- 1 (^ (- 1 mu) n)) (- 1 q) (- 1 mu)))
                            (* (- 1 q) (- 1 mu)))))",
                    "Against Bernoulli(mu), the best policy within the sample's range orders 0 "
                    "only after n zeros. Its cost is set against that of always ordering 1."},
    PrintedInstance{"lemma-b2-as-printed",
                    R"((all e (list (/ (/ q (- n 1)) (+ (/ q (- n 1)) (- 1 q))))
                        (>= (* (- (- 1 q) mu)
                               (- (* (- 1 e) (- (binomial-tail n 1 mu) (binomial-tail n 2 mu)))
                                  (* e (- (binomial-tail n 2 mu) (binomial-tail n 3 mu)))))
                            0)))",
                    "Pooling e_1 = 1 and e_2 = 0 into e, with the printed weights, does not raise "
                    "the cost against this Bernoulli demand.",
                    harmed_pooling_mean},
    PrintedInstance{"lemma-b3-as-printed",
                    "(all mu (list (- 1 q)) (< (/ (- (- 1 q) mu) (* (- 1 q) (- 1 mu))) 0))",
                    "Each a_j is an average of a positive slope at mu- and this slope at mu+ = "
                    "1 - q. The a_j can fall strictly to 0 only if this one is negative."},
    PrintedInstance{"lemma-c1-as-printed",
                    "(all ell (list -1) (= (normal-cdf (+ 1 ell)) (normal-cdf (+ 1 (abs ell)))))",
                    "With delta = 1 and ell in units of sqrt(q (1 - q)), the central limit theorem "
                    "gives the left side in the limit of the regret, and the lemma the right."},
    PrintedInstance{"lemma-c1-proof-as-printed", "(<= (- 1 (exp -1)) 1/2)",
                    "For rank 1 the chance in (D-11) is 1 - (1 - 1/n)^n, which is at least "
                    "1 - 1/e for every n. The printed limit is 1/2."},
    PrintedInstance{"lemma-e4-as-printed",
                    R"((or (all a (list (/ 1 (+ n 1)))
                               (= (- (binomial-tail n 1 a) (binomial-tail n 2 a))
                                  (- (binomial-tail n 2 a) (binomial-tail n 3 a))))
                           step))",
                    "Two steps of the proof, of which neither holds: B_1 - B_2 = b_2, and that "
                    "rank r + 1 reaches its supremum at the peak of rank r.",
                    peak_step},
    PrintedInstance{"lemma-e5-as-printed",
                    R"((all x (list (* n (min q (- 1 q))))
                        (<= (levi-uncapped q n)
                            (+ (* (sqrt (/ (* 18 pi) x)) (- (* 2 (normal-cdf (* 3/4 (sqrt x)))) 1))
                               (* (/ 16 x) (exp (* -9/32 x)))))))",
                    "The proof's first inequality, with its two integrals in closed form."}};

}  // namespace

ClaimFormula printed_instance(std::string_view name, const Problem& problem) {
    const auto* instance = std::ranges::find(printed_instances, name, &PrintedInstance::name);
    if (instance == printed_instances.end()) {
        throw Uncertifiable("no formula of the index states this witness");
    }
    if (name == "minimax-support-as-printed" && problem.n.value == 1) {
        throw Uncertifiable("with one rank, the formula would be false whatever the regrets are");
    }
    std::vector<Substitute> words{{"q", problem.q.value()}, {"n", problem.n.value}};
    if (instance->more != nullptr) {
        for (Substitute& word : instance->more(problem)) words.push_back(std::move(word));
    }
    return {parse_term(instance->formula, words), std::string(instance->reading)};
}

}  // namespace fractile::internal
