// The public interface, as a thin layer over the quantities.
#include "fractile/fractile.hpp"

#include "base/arithmetic_state.hpp"
#include "base/errors.hpp"
#include "formula/forecast.hpp"
#include "formula/proof.hpp"
#include "formula/syntax/warnings.hpp"
#include "numeric/decimal.hpp"
#include "numeric/parse.hpp"
#include "quantity/quantities.hpp"

namespace fractile {
namespace {

namespace quantity = internal::quantity;

/// Runs `work` at the checked digits, and turns internal exceptions into the public ones.
template <class Work>
auto guarded(Digits digits, const Work& work) {
    const internal::StandardArithmetic arithmetic;
    const internal::TimeLimit limit(internal::default_time_limit);
    try {
        internal::parse_count(std::to_string(digits.value), "digits", internal::max_digits.value);
        return work(internal::Digits{digits.value});
    } catch (const internal::InputError& error) {
        throw InputError(error.what());
    } catch (const internal::Undecided& reason) {
        throw Undecided(reason.what());
    }
}

internal::Fractile exact_fractile(const Fractile& q) {
    return internal::Fractile(internal::parse_number(q.text));
}

internal::Arguments checked_arguments(const Fractile& q, std::int64_t n) {
    return internal::arguments_at(
        {exact_fractile(q),
         {internal::parse_count(std::to_string(n), "n", internal::max_sample_size.value)}});
}

Enclosure published(const internal::Interval& x, internal::Digits digits) {
    internal::DecimalEnclosure ends = internal::print_outward(x, digits);
    return {std::move(ends.lo), std::move(ends.hi), mpfr_get_d(&x.raw()->left, MPFR_RNDD),
            mpfr_get_d(&x.raw()->right, MPFR_RNDU)};
}

}  // namespace

WorstCase worst_case(const Fractile& q, std::int64_t n, std::string_view policy, Digits digits) {
    return guarded(digits, [&](internal::Digits checked) {
        const internal::Arguments at = checked_arguments(q, n).with(internal::parse_policy(policy));
        internal::require_fits(at.policy, *at.n);
        internal::require_affordable(quantity::regret().cost(at, checked));
        const internal::WorstCase worst = quantity::worst_case(at, checked);
        return WorstCase{published(worst.regret, checked), published(worst.mu, checked),
                         worst.attained};
    });
}

Minimax minimax(const Fractile& q, std::int64_t n, Digits digits) {
    return guarded(digits, [&](internal::Digits checked) {
        const internal::Arguments at = checked_arguments(q, n);
        internal::require_affordable(quantity::minimax_cost(at, checked));
        const internal::Minimax found = quantity::minimax(at, checked);
        Minimax result{
            found.k.value, published(found.gamma, checked), published(found.regret, checked), {}};
        if (found.prior) {
            result.prior = {published(found.prior->mu_minus, checked),
                            published(found.prior->mu_plus, checked),
                            published(found.prior->delta, checked)};
        }
        return result;
    });
}

SampleSize sample_size(const Fractile& q, const Target& target, std::string_view policy,
                       Digits digits) {
    return guarded(digits, [&](internal::Digits checked) {
        const internal::Arguments at{.q = exact_fractile(q),
                                     .target = internal::parse_number(target.text),
                                     .rule = internal::parse_sample_rule(policy)};
        internal::require_target(*at.target);
        internal::require_affordable(quantity::requirement_cost(at, checked));
        const internal::SampleRequirement found = quantity::sample_requirement(at, checked);
        SampleSize result{found.samples.value, {}, found.horizon.value};
        if (found.regret_before) result.regret_before = published(*found.regret_before, checked);
        return result;
    });
}

Limit limit(const Fractile& q, Digits digits) {
    return guarded(digits, [&](internal::Digits checked) {
        const internal::Fractile exact_q = exact_fractile(q);
        const quantity::Limit found(checked);
        return Limit{published(found.constant(), checked), published(found.argmax(), checked),
                     published(found.c_star(exact_q), checked)};
    });
}

Enclosure evaluate(std::string_view formula, Digits digits) {
    return guarded(digits, [&](internal::Digits checked) {
        const internal::Evaluator evaluator(internal::parse_formula(formula));
        const internal::Expression& number = evaluator.formula().single_number();
        internal::require_affordable(
            internal::table_cost(internal::FormulaCases(evaluator), checked));
        return published(evaluator.number(number, {}).enclose(checked), checked);
    });
}

Proof prove(std::string_view formula) {
    return guarded({}, [&](internal::Digits /*checked*/) {
        const internal::Evaluator evaluator(internal::parse_formula(formula));
        internal::require_affordable(internal::proof_cost(evaluator));
        internal::StatementResult result = internal::prove_formula(evaluator);
        Verdict verdict = Verdict::undecided;
        if (result.verdict == internal::Verdict::certified) verdict = Verdict::certified;
        if (result.verdict == internal::Verdict::refuted) verdict = Verdict::refuted;
        Proof proof{verdict, result.scope.text(), {}, std::move(result.findings)};
        for (const std::string& warning : internal::formula_warnings(evaluator.formula())) {
            proof.findings.push_back("warning: " + warning);
        }
        if (result.witness) proof.witness = result.witness->text();
        return proof;
    });
}

std::string_view version() {
    return FRACTILE_VERSION;
}

}  // namespace fractile
