#include "certificate/truth.hpp"

#include <fmt/format.h>

#include <algorithm>

#include "certificate/checked.hpp"
#include "model/curve.hpp"
#include "solve/chance/many_sizes.hpp"
#include "solve/chance/policy_chance.hpp"
#include "solve/fixed/expected_regret.hpp"
#include "solve/fixed/least_samples.hpp"
#include "solve/limit.hpp"
#include "solve/minimax.hpp"
#include "solve/samples.hpp"
#include "solve/worst_case.hpp"

namespace fractile::internal::test {
namespace {

class StatedClaim {
public:
    StatedClaim(std::string_view text, std::string statement)
        : lines_(lines_of(text)), statement_(std::move(statement)) {}

    [[nodiscard]] std::optional<Real> value() const {
        const std::string& kind = word("claim");
        if (kind == "regret") return worst_regret(problem(), mixture(), scale());
        if (kind == "bernoulli-regret") {
            return Real(exact_bernoulli_regret(problem(), mixture(), number("mu"), scale()));
        }
        if (kind == "side-regret") return side_supremum(problem(), mixture(), side());
        if (kind == "minimax") return minimax_regret(problem());
        if (kind == "minimax-weight") return minimax_gamma(problem());
        if (kind == "rank-share") return Real(fraction(share_count(), sizes().count()));
        if (kind == "chance") return worst_chance(problem(), mixture(), number("exceeds"));
        if (kind == "c-star") return c_star(q());
        if (kind == "limit-constant") return limit_constant();
        if (kind == "levi") return levi_value();
        if (kind == "demand-regret") return expected_regret(problem(), blend(), demand());
        if (kind == "demand-samples") return Real(Rational(demand_samples().value));
        return std::nullopt;
    }

    [[nodiscard]] bool is_true() const {
        if (const std::optional<Real> bounded = value(); bounded && !encloses(*bounded)) {
            return false;
        }
        const std::string& kind = word("claim");
        if (kind == "minimax") return minimax_witness_is_true();
        if (kind == "minimax-weight") {
            return says(fmt::format("k = {},", minimax_rank(problem()).k.value));
        }
        if (kind == "rank-share") return says(fmt::format("for {} of", share_count()));
        if (kind == "saa-samples") return samples_are_true(SampleRule::saa);
        if (kind == "minimax-samples") return samples_are_true(SampleRule::optimal);
        if (kind == "levi-samples") {
            return samples_are_true(is_capped() ? SampleRule::levi : SampleRule::levi_uncapped);
        }
        if (kind == "confident-samples") {
            return size_is(confident_samples(q(), number("target"), number("confidence")));
        }
        if (kind == "lemma-e4") return suprema_are_ordered();
        if (kind == "assumption-1") return first_sizes_are_true();
        if (kind == "rank-remark") return ranks_lean_under();
        if (kind == "saa-range") return saa_stays_below();
        if (kind == "saddle") return saddles_are_true();
        if (kind == "side-regret") return peak_is_located();
        if (kind != "limit-constant") return line("lower") != nullptr;
        return compare(limit_argmax(), number("argmax", 1)) >= 0 &&
               compare(limit_argmax(), number("argmax", 2)) <= 0;
    }

private:
    [[nodiscard]] const Words* line(std::string_view keyword) const {
        const auto found = std::find_if(lines_.begin(), lines_.end(),
                                        [&](const Words& words) { return words[0] == keyword; });
        return found == lines_.end() ? nullptr : &*found;
    }
    [[nodiscard]] const std::string& word(std::string_view keyword) const {
        return line(keyword)->at(1);
    }
    [[nodiscard]] Rational number(std::string_view keyword, std::size_t index = 1) const {
        return number_in(line(keyword)->at(index));
    }
    [[nodiscard]] std::int64_t whole(std::string_view keyword, std::size_t index = 1) const {
        return whole_in(line(keyword)->at(index));
    }
    static std::int64_t whole_in(const std::string& word) {
        const Rational value = number_in(word);
        REQUIRE(is_whole(value));
        REQUIRE(fits_int64(numerator(value)));
        return to_int64(numerator(value));
    }
    [[nodiscard]] bool says(const std::string& words) const {
        return statement_.find(words) != std::string::npos;
    }

    [[nodiscard]] Fractile q() const { return Fractile(number("q")); }
    [[nodiscard]] Problem problem() const { return {q(), SampleSize{whole("n")}}; }
    [[nodiscard]] Scale scale() const {
        return word("scale") == "absolute" ? Scale::absolute : Scale::relative;
    }
    [[nodiscard]] Side side() const { return word("point") == "under" ? Side::under : Side::over; }
    [[nodiscard]] SizeRange sizes() const {
        return {SampleSize{whole("sizes", 1)}, SampleSize{whole("sizes", 2)}};
    }
    [[nodiscard]] bool is_capped() const { return word("integrand") == "capped"; }
    [[nodiscard]] Policy blend() const {
        return word("policy") == "blend" ? BlendAt(number("policy", 2))
                                         : parse_policy(word("policy"));
    }
    /// A shift or a scale of demand changes no regret, and a huge one would slow the solver.
    [[nodiscard]] Distribution demand() const {
        if (word("demand") == "uniform") return Uniform{0, 1};
        if (word("demand") == "exponential") return Exponential{1};
        if (word("demand") == "pareto") return Pareto{number("demand", 2), 1};
        if (word("demand") == "lognormal") return LogNormal{0, number("demand", 3)};
        std::string atoms;
        for (const Words& words : lines_) {
            if (words[0] == "atom") atoms += "," + words[1] + "=" + words[2];
        }
        return parse_distribution("discrete:" + atoms.substr(1));
    }
    [[nodiscard]] Mixture mixture() const {
        if (line("saa") != nullptr) return Mixture(saa_rank(problem()));
        std::vector<WeightedRank> terms;
        for (const Words& words : lines_) {
            if (words[0] != "weight") continue;
            terms.push_back({Rank{whole_in(words[1])}, number_in(words[2])});
        }
        return Mixture(std::move(terms));
    }

    [[nodiscard]] bool refutation_is_true(const Real& value) const {
        if (line("refutes") == nullptr) return true;
        const std::string& relation = word("refutes");
        const Rational figure = number("refutes", 2);
        if (relation == "at-most") return compare(value, figure) > 0;
        if (relation == "at-least") return compare(value, figure) < 0;
        const Rational unit = number("refutes", 3);
        const Rational from = relation == "rounds-to" ? Rational(figure - unit / 2) : figure;
        return compare(value, from) < 0 || compare(value, from + unit) >= 0;
    }

    [[nodiscard]] bool encloses(const Real& value) const {
        return compare(value, number("lower")) >= 0 && compare(value, number("upper")) <= 0 &&
               refutation_is_true(value);
    }

    /// The least mean regret of any rank under the prior of a line `prior`.
    static Rational least_risk(const Problem& problem, const Words& prior) {
        const Rational delta = number_in(prior[3]);
        std::vector<Rational> risks;
        for (std::int64_t r = 1; r <= problem.n.value; ++r) {
            const auto at = [&](Side which, const std::string& a) {
                return exact_curve_value(side_curve(problem, Mixture(Rank{r}), which),
                                         number_in(a));
            };
            risks.push_back(delta * at(Side::under, prior[1]) +
                            (1 - delta) * at(Side::over, prior[2]));
        }
        return *std::ranges::min_element(risks);
    }

    /// The statement also credits each bound to the policy and to the prior.
    [[nodiscard]] bool minimax_witness_is_true() const {
        return least_risk(problem(), *line("prior")) >= number("lower") &&
               compare(worst_regret(problem(), mixture()), number("upper")) <= 0;
    }

    /// The theorems are true at every size, so this judges what the index draws from the witness.
    [[nodiscard]] bool saddles_are_true() const {
        std::int64_t n = sizes().first.value;
        for (auto size = lines_.begin(); size != lines_.end(); ++size) {
            if (size->at(0) != "size") continue;
            const Problem sized{q(), SampleSize{n++}};
            const Rational below = minimax_rank(sized).k.value - 1;
            const Real gamma = minimax_gamma(sized);
            const Rational risk = least_risk(sized, size[3]);
            const bool is_saddle = compare(gamma, number_in(size[1][1]) - below) > 0 &&
                                   compare(gamma, number_in(size[2][1]) - below) <= 0 &&
                                   compare(minimax_regret(sized), risk * (1 + power(10, -8))) <= 0;
            if (!is_saddle) return false;
        }
        return n == sizes().last.value + 1;
    }

    [[nodiscard]] bool peak_is_located() const {
        if (line("peak") == nullptr) return true;
        const Interval mu = side_worst_case(problem(), mixture(), side(), Digits{30}).mu;
        return Interval(number("peak", 1), number("peak", 2), mu.bits())
            .overlaps(side() == Side::under ? 1 - mu : mu);
    }

    /// Tries the ends, a grid, and both sides of each jump of SAA's rank.
    [[nodiscard]] bool saa_stays_below() const {
        const Rational least = number("fractiles", 1);
        const Rational most = number("fractiles", 2);
        const SampleSize n{whole("n")};
        std::vector<Rational> tried;
        for (int i = 0; i <= 4; ++i) tried.push_back(least + (most - least) * i / 4);
        for (Integer j = ceil_of(least * n.value); j < most * n.value; ++j) {
            tried.push_back(fraction(j, n.value));
            tried.push_back(std::min(most, fraction(j, n.value) + power(10, -15)));
        }
        return std::ranges::all_of(tried, [&](const Rational& fractile) {
            const Problem at{Fractile(fractile), n};
            return compare(worst_regret(at, Mixture(saa_rank(at))), number("upper")) <= 0;
        });
    }

    /// U depends on n min(q, 1 - q) alone. Past the solver's sizes it is close to its leading term.
    [[nodiscard]] Real levi_value() const {
        const auto integrand = is_capped() ? LeviIntegrand::capped : LeviIntegrand::uncapped;
        if (number("n") <= max_sample_size.value) return levi_bound(problem(), integrand);
        const Rational c = number("n") * std::min(q().value(), 1 - q().value());
        const Interval root = sqrt(Interval(c, Bits{128}));
        return Real([root](Digits /*digits*/) { return Interval(6, 8, Bits{128}) / root; });
    }

    [[nodiscard]] SampleSize demand_samples() const {
        const SampleRule rule = parse_sample_rule(word("policy"));
        return required_samples(q(), number("target"), rule, demand(), Digits{2}).samples;
    }

    [[nodiscard]] std::int64_t share_count() const {
        std::int64_t count = 0;
        for (std::int64_t n = whole("sizes", 1); n <= whole("sizes", 2); ++n) {
            const Problem sized{q(), SampleSize{n}};
            const Rational offset = minimax_rank(sized).k.value - saa_rank(sized).value;
            if (offset == number("offset")) ++count;
        }
        return count;
    }

    [[nodiscard]] bool samples_are_true(SampleRule rule) const {
        return size_is(required_samples(q(), number("target"), rule, Digits{3}).samples);
    }

    [[nodiscard]] bool size_is(SampleSize size) const {
        const Rational answer = size.value;

        return answer == number("samples") && refutation_is_true(Real(answer));
    }

    /// The lemma is true at every size, so a witness that skips a rank counts as a false claim.
    [[nodiscard]] bool suprema_are_ordered() const {
        std::int64_t ranks = 0;
        for (std::int64_t n = whole("sizes", 1); n <= whole("sizes", 2); ++n) {
            ranks += n;
            const auto supremum = [&](std::int64_t r, Side which) {
                return side_supremum({q(), SampleSize{n}}, Mixture(Rank{r}), which);
            };
            for (std::int64_t r = 1; r < n; ++r) {
                const bool is_ordered =
                    compare(supremum(r, Side::under), supremum(r + 1, Side::under)) > 0 &&
                    compare(supremum(r, Side::over), supremum(r + 1, Side::over)) < 0;
                if (!is_ordered) return false;
            }
        }
        return ranks == std::count_if(lines_.begin(), lines_.end(),
                                      [](const Words& words) { return words[0] == "rank"; });
    }

    /// By the solver's suprema, and not by the closed form.
    [[nodiscard]] bool first_sizes_are_true() const {
        const auto is_first = [](const Fractile& fractile, std::int64_t first) {
            const auto holds_at = [&](std::int64_t n) {
                return compare_sides({fractile, SampleSize{n}}, Mixture(Rank{1})) >= 0;
            };
            return holds_at(first) && (first == 1 || !holds_at(first - 1));
        };
        return is_first(q(), whole("firsts", 1)) && is_first(q().mirrored(), whole("firsts", 2));
    }

    /// The remark is true at every size, so this judges the witness: every rank has a line, whose
    /// brackets hold the peaks.
    [[nodiscard]] bool ranks_lean_under() const {
        auto next = std::ranges::find(lines_, "size", [](const Words& words) { return words[0]; });
        for (std::int64_t n = whole("sizes", 1); n <= whole("sizes", 2); ++n) {
            if (next->at(0) != "size" || whole_in(next++->at(1)) != n) return false;
            for (std::int64_t j = 1; j < n; ++j, ++next) {
                if (next->at(0) != "rank") return false;
                const Problem at{Fractile(fraction(j, n)), SampleSize{n}};
                const Curve under = side_curve(at, Mixture(Rank{j}), Side::under);
                const Rational low = exact_curve_value(under, number_in(next->at(3)));
                if (!(compare(side_supremum(at, Mixture(Rank{j}), Side::over), low) < 0)) {
                    return false;
                }
            }
        }
        return next->at(0) == "end";
    }

    std::vector<Words> lines_;
    std::string statement_;
};

}  // namespace

bool claim_is_true(std::string_view text, const std::string& statement) {
    return StatedClaim(text, statement).is_true();
}

std::optional<Real> true_value(std::string_view text) {
    return StatedClaim(text, "").value();
}

}  // namespace fractile::internal::test
