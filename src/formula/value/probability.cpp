#include "formula/value/probability.hpp"

#include <fmt/format.h>

#include <algorithm>

#include "formula/value/elementary.hpp"
#include "model/binomial.hpp"
#include "model/poisson.hpp"
#include "numeric/normal.hpp"
#include "numeric/normal_quantile.hpp"

namespace fractile::internal {
namespace {

/// To settle a tie, a tail or a coefficient of up to this many bits is computed exactly.
constexpr std::int64_t longest_exact_count = 1 << 17;

/// These functions cost more than the others, so their comparisons stop sooner.
Digits affordable_digits(const Scalar& argument) {
    return Digits{std::min(argument.most_digits().value, most_compared_digits.value)};
}

}  // namespace

/// As 1/2 + an odd function, so that the algebra knows Phi(-x) = 1 - Phi(x).
Scalar scalar_normal_cdf(const Scalar& x) {
    if (is_fraction(x, 0)) return Scalar(fraction(1, 2));
    const auto form = [x] {
        const std::string text = x.form().text();
        const std::string mirrored = (-x).form().text();
        if (text == mirrored) return NormalForm(fraction(1, 2));
        const NormalForm atom = NormalForm::atom("normal_cdf(" + std::min(text, mirrored) + ")");
        return text < mirrored ? atom : NormalForm(1) - atom;
    };
    return Scalar(Scalar::Recipe{[x](Digits digits) { return normal_cdf(x.bound(digits)); }, form,
                                 affordable_digits(x)});
}

Scalar scalar_binomial_tail(const Scalar& trials, const Scalar& least, const Scalar& a) {
    const SampleSize n{required_count(trials, "n of binomial_tail", 0)};
    const Rank r{required_count(least, "r of binomial_tail", -max_sample_size.value)};
    const int above_zero = proved_sign(a, "a probability");
    const int below_one = proved_sign(whole_scalar(1) - a, "1 minus a probability");
    if (above_zero < 0 || below_one < 0) throw InputError("a probability must be from 0 to 1");
    if (r.value <= 0 || r.value > n.value) return whole_scalar(r.value <= 0 ? 1 : 0);
    if (above_zero == 0 || below_one == 0) return whole_scalar(above_zero);

    const auto bound = [=](Digits digits) {
        const Interval unit(0, 1, bits_for(digits));
        return binomial_tail(n, r, intersection(a.bound(digits), unit).value());
    };
    const auto form = [=] {
        const NormalForm point = a.form();
        const std::optional<Rational> value = point.rational();
        if (value && binary_digits(denominator(*value)) * n.value <= longest_exact_count) {
            return NormalForm(exact_binomial_tail(n, r, *value));
        }
        return NormalForm::atom(fmt::format("tail({},{},{})", n.value, r.value, point.text()));
    };
    return Scalar(Scalar::Recipe{bound, form, affordable_digits(a)});
}

Scalar scalar_normal_quantile(const Scalar& p) {
    const Scalar rest = whole_scalar(1) - p;
    if (proved_sign(p, "a probability") <= 0 || proved_sign(rest, "1 minus a probability") <= 0) {
        throw InputError("normal_quantile needs a probability above 0 and below 1");
    }
    if (is_fraction(p, fraction(1, 2))) return whole_scalar(0);
    const auto bound = [p](Digits digits) {
        const Bits bits = bits_for(digits);
        if (p.fraction() != nullptr) return normal_quantile(*p.fraction(), bits);
        const Interval chance = p.bound(digits);
        if (!certainly(both(positive(chance), less(chance, 1)))) return Interval::whole_line(bits);
        return hull(normal_quantile(chance.lower(), bits), normal_quantile(chance.upper(), bits));
    };
    const auto form = [p, rest] {  // It is odd about 1/2.
        const std::string text = p.form().text();
        const std::string mirrored = rest.form().text();
        const int sign = text < mirrored ? 1 : -static_cast<int>(text != mirrored);
        return NormalForm(sign) * NormalForm::atom("quantile(" + std::min(text, mirrored) + ")");
    };
    return Scalar(Scalar::Recipe{bound, form, affordable_digits(p)});
}

Scalar scalar_poisson_tail(const Scalar& mean, const Scalar& least) {
    const std::int64_t r = required_count(least, "r of poisson_tail", -max_sample_size.value);
    const int sign = proved_sign(mean, "the mean of poisson_tail");
    if (sign < 0 || std::is_gt(compare(mean, whole_scalar(max_poisson_tail_mean)))) {
        throw InputError(
            fmt::format("the mean of poisson_tail must be from 0 to {}", max_poisson_tail_mean));
    }
    if (r <= 0 || sign == 0) return whole_scalar(r <= 0 ? 1 : 0);
    return Scalar(Scalar::Recipe{
        [=](Digits digits) { return poisson_tail(mean.bound(digits), r); },
        [=] { return NormalForm::atom(fmt::format("poisson({},{})", r, mean.form().text())); },
        affordable_digits(mean)});
}

Scalar scalar_choose(const Scalar& total, const Scalar& chosen) {
    const SampleSize n{required_count(total, "n of choose", 0)};
    const std::int64_t asked = required_count(chosen, "j of choose", -max_sample_size.value);
    const std::int64_t j = std::min(asked, n.value - asked);
    const std::int64_t most_bits = std::min(n.value, j * binary_digits(n.value));
    if (most_bits <= longest_eager_fraction) return whole_scalar(choose(n.value, j));

    const auto form = [=] {
        return most_bits <= longest_exact_count
                   ? NormalForm(Rational(choose(n.value, j)))
                   : NormalForm::atom(fmt::format("choose({},{})", n.value, j));
    };
    Scalar result(
        Scalar::Recipe{[=](Digits digits) { return binomial_coefficient(n, j, bits_for(digits)); },
                       form, most_compared_digits});
    require_moderate(apply_elementary(Operation::log, {result}));
    return result;
}

}  // namespace fractile::internal
