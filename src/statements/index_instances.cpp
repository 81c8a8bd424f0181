#include "statements/index_instances.hpp"

#include <algorithm>
#include <array>

#include "base/strings.hpp"
#include "certificate/certificate.hpp"
#include "model/policy.hpp"

namespace fractile::internal {
namespace {

struct PrintedInstance {
    std::string_view name;
    /// In q, n and the words below. (all V (list X) T) is T with the name V for X.
    std::string_view formula;
    std::string_view reading;
    /// A word for each value of the witness, with blanks between them.
    std::string_view value_words = {};
    std::vector<Substitute> (*more)(const Problem&) = nullptr;
};

/// Rank 1 has no peak, so this takes n > 2.
std::vector<Substitute> peak_step(const Problem& problem) {
    const std::int64_t n = problem.n.value;
    if (n == 2) throw Uncertifiable("with two ranks, no peak can be tried");
    const Term step = parse_term(
        R"((all a (list (- 1 (mu-plus q n (rank r))))
                (>= (* (/ (- q a) (* (- 1 q) a)) (binomial-tail n (+ r 1) a))
                    (under q n (rank (+ r 1))))))",
        {{"q", problem.q.value()},
         {"n", n},
         {"r", std::clamp<std::int64_t>(saa_rank(problem).value, 2, n - 1)}});
    return {{"step", step}};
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
        R"((<= (+ (* (gamma q n) (regret q n (rank (- (k q n) 1)) (bernoulli mu)))
                  (* (- 1 (gamma q n)) (regret q n (rank (k q n)) (bernoulli mu))))
               (regret q n optimal)))",
        "The printed order has the weight gamma on rank k - 1, and the cost is linear "
        "in it against Bernoulli demand. If minimax, it stays within the minimax regret.",
        "mu"},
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
                    "In no case of Table 4 does the minimax blend need more samples than SAA.", "",
                    table_4_comparisons},
    PrintedInstance{"levi-cap-as-printed", "(= (samples q 1/4 levi-uncapped) capped)",
                    "U(n) as printed needs as many samples for 25% as U(n) with its cap, whose "
                    "sizes are those of Table 2.",
                    "capped"},
    PrintedInstance{
        "levi-bound-as-printed",
        R"((or (<= (/ (- (- 1 q) mu) (* q mu)) e)
               (<= (binomial-tail n (- (+ n 1) (ceil (* q n))) mu)
                   (* 2 (exp (/ (* -1 n (min q (- 1 q)) e e) (+ 18 (* 8 e))))))))",
        "Against this Bernoulli demand, an order of 1 has a regret of at most epsilon, or else the "
        "chance that SAA orders 1 is within the bound at epsilon.",
        "mu e"},
    PrintedInstance{
        "lemma-b1-as-printed",
        R"((<= (+ (* (^ (- 1 mu) n) q mu) (* (- 1 (^ (- 1 mu) n)) (- 1 q) (- 1 mu)))
                           (* (- 1 q) (- 1 mu))))",
        "Against this Bernoulli demand, the best policy within the sample's range "
        "orders 0 only after n zeros. Its cost is set against that of always ordering 1.",
        "mu"},
    PrintedInstance{"lemma-b2-as-printed",
                    R"((>= (* (- (- 1 q) mu)
                              (- (* (- 1 e) (choose n j) (- 1 mu)) (* e (choose n (+ j 1)) mu)))
                           0))",
                    "Pooling e_j = 1 and e_(j+1) = 0 with the printed weights does not raise the "
                    "cost against this Bernoulli demand. A positive factor is left out.",
                    "j e mu"},
    PrintedInstance{"lemma-b3-as-printed",
                    R"((all loss (list (* (/ (- (- 1 q) u) (* q u)) (^ u j) (^ (- 1 u) (- n j))))
                       (all gain (list (* (/ (- w (- 1 q)) (* (- 1 q) (- 1 w))) (^ w j) (^ (- 1 w) (- n j))))
                       (all delta (list (/ loss (+ loss gain)))
                            (> (* (- 1 delta) loss (/ (- 1 u) u)) (* delta gain (/ (- 1 w) w)))))))",
                    "The weight delta makes a_j = 0. If the sequence falls strictly, then "
                    "a_(j-1) > 0, which is this inequality.",
                    "u w j"},
    PrintedInstance{"lemma-c1-as-printed",
                    R"((all s (list (sqrt (* q (- 1 q))))
                            (<= (* (/ d (* q (- 1 q))) (normal-cdf (/ (- 0 (+ d (* side (abs ell)))) s)))
                                (* (/ d (* q (- 1 q))) (normal-cdf (/ (- 0 (+ d (* side ell))) s))))))",
                    "The lemma's limit, on the left, is no more than that which the central limit "
                    "theorem gives, on the right.",
                    "d ell side"},
    PrintedInstance{"lemma-c1-proof-as-printed", "(<= (- 1 (exp (- 0 x))) 1/2)",
                    "For rank 1 and mu = 1 - x/n, the chance in (D-11) tends to 1 - exp(-x). The "
                    "printed limit is 1/2.",
                    "x"},
    PrintedInstance{"lemma-e4-as-printed",
                    R"((or (= (- (binomial-tail n 1 a) (binomial-tail n 2 a))
                              (- (binomial-tail n 2 a) (binomial-tail n 3 a)))
                           step))",
                    "Two steps of the proof, of which neither holds: B_1 - B_2 = b_2, and that "
                    "rank r + 1 reaches its supremum at the peak of rank r.",
                    "a", peak_step},
    PrintedInstance{"lemma-e5-as-printed",
                    R"((all x (list (* n (min q (- 1 q))))
                        (<= (levi-uncapped q n)
                            (+ (* (sqrt (/ (* 18 pi) x)) (- (* 2 (normal-cdf (* 3/4 (sqrt x)))) 1))
                               (* (/ 16 x) (exp (* -9/32 x)))))))",
                    "The proof's first inequality, with its two integrals in closed form."}};

}  // namespace

ClaimFormula printed_instance(std::string_view name, const Counterexample& witness) {
    const Problem& problem = witness.problem.value();
    const std::vector<Rational> values = witness.values.value_or(std::vector<Rational>());
    const auto* instance = std::ranges::find(printed_instances, name, &PrintedInstance::name);
    if (instance == printed_instances.end() || values.empty() != instance->value_words.empty()) {
        throw Uncertifiable("no formula of the index states this witness");
    }
    if (name == "minimax-support-as-printed" && problem.n.value == 1) {
        throw Uncertifiable("with one rank, the formula would be false whatever the regrets are");
    }
    std::vector<Substitute> words{{"q", problem.q.value()}, {"n", problem.n.value}};
    for (std::size_t i = 0; i < values.size(); ++i) {
        words.push_back({split(instance->value_words, ' ').at(i), values[i]});
    }
    if (instance->more != nullptr) {
        for (Substitute& word : instance->more(problem)) words.push_back(std::move(word));
    }
    return {parse_term(instance->formula, words), std::string(instance->reading)};
}

}  // namespace fractile::internal
