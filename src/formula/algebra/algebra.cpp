#include "formula/algebra/algebra.hpp"

#include <fmt/format.h>

#include <algorithm>

#include "formula/continuum/growth_forms.hpp"
#include "formula/continuum/probability_ranges.hpp"

namespace fractile::internal {
namespace {

/// The tail as a polynomial in a, if n is one small number.
std::optional<NormalForm> short_binomial_tail(const NormalForm& n, const NormalForm& r,
                                              const NormalForm& a) {
    constexpr long most_trials = 8;
    const std::optional<Rational> trials = n.rational();
    const std::optional<Rational> least = r.rational();
    if (!trials || !least || *trials > most_trials) return std::nullopt;
    const std::int64_t size = to_int64(numerator(*trials));
    NormalForm sum(0);
    for (std::int64_t j = size; j >= 0 && j >= *least; --j) {
        sum = std::move(sum) + NormalForm(Rational(choose(size, j))) * a.raised(j) *
                                   (NormalForm(1) - a).raised(size - j);
    }
    return sum;
}

}  // namespace

Algebra::Algebra(BoxValues& values, Facts facts)
    : values_(values),
      facts_(std::move(facts)),
      size_(growth_variable(values, values.wide())),
      symbols_({size_ ? values.cells()[*size_] : Range::point(1), values.bits()},
               facts_.large_n ? Sums::expanded : Sums::kept) {}

const NormalForm& Algebra::of(const Expression& number) {
    if (const auto known = forms_.find(&number); known != forms_.end()) return known->second;
    const Range& range = values_.range(number).value();
    return forms_
        .emplace(&number, range.is_point() ? NormalForm(range.low()) : by_rule(number, range))
        .first->second;
}

NormalForm Algebra::by_rule(const Expression& number, const Range& range) {
    const std::vector<Expression>& operands = number.operands;
    const auto range_of = [&](std::size_t i) -> const Range& {
        return values_.range(operands[i]).value();
    };
    switch (number.operation) {
        case Operation::variable:
            return variable(number.variable, range);
        case Operation::negate:
            return NormalForm(-1) * of(operands[0]);
        case Operation::add:
            return of(operands[0]) + of(operands[1]);
        case Operation::subtract:
            return of(operands[0]) - of(operands[1]);
        case Operation::multiply:
            return of(operands[0]) * of(operands[1]);
        case Operation::divide:
            return of(operands[0]) * symbols_.power(of(operands[1]), range_of(1), -1);
        case Operation::sqrt:
            return symbols_.power(of(operands[0]), common_part(range_of(0), {closed_end(0), {}}),
                                  fraction(1, 2));
        case Operation::power:
            return power(number, range);
        case Operation::exp:
            return symbols_.exp(of(operands[0]));
        case Operation::log:
            return symbols_.log(of(operands[0]), common_part(range_of(0), Range::positive()));
        case Operation::abs:
            return symbols_.max(of(operands[0]), NormalForm(-1) * of(operands[0]), range);
        case Operation::min:
        case Operation::max:
            return extreme(number, number.operation == Operation::max ? 1 : -1, range);
        case Operation::floor:
        case Operation::ceil:
            return rounded(operands[0], number.operation == Operation::floor ? 1 : -1);
        case Operation::normal_cdf:
            return normal_cdf(of(operands[0]), range);
        case Operation::binomial_tail:
            return ordered(number);
        case Operation::quantity:
            return call(number, range);
        default:
            return symbols_.atom(key(number), range);
    }
}

/// Equal keys mean equal numbers, policies or demands.
std::string Algebra::key(const Expression& expression) {
    std::string text = fmt::format("{} {} {}", static_cast<int>(expression.operation),
                                   expression.quantity != nullptr ? expression.quantity->name : "",
                                   expression.word);
    for (const Expression& operand : expression.operands) {
        const bool has_form = operand.operation < Operation::less && values_.range(operand);
        text += "(" + (has_form ? of(operand).text() : key(operand)) + ")";
    }
    return text;
}

NormalForm Algebra::variable(std::size_t place, const Range& range) {
    if (std::optional<NormalForm> form = within_scope(place)) return std::move(*form);
    return symbols_.atom(
        fmt::format("variable {}", place), range,
        place == size_ ? std::optional(Growth{Range::point(1), {1}}) : std::nullopt);
}

/// The variable in terms of its ends, where those vary too.
std::optional<NormalForm> Algebra::within_scope(std::size_t place) {
    const Binding& binding = values_.formula().scope[place];
    const std::vector<Expression>& ends = binding.items;
    const auto varies = [&](const Expression& end) { return values_.varies(end); };
    const auto has_range = [&](const Expression& end) { return values_.range(end).has_value(); };
    if (!values_.is_within_scope() || (binding.kind == DomainKind::list && ends.size() > 1) ||
        std::ranges::none_of(ends, varies) || !std::ranges::all_of(ends, has_range)) {
        return std::nullopt;
    }
    has_varying_ends_ = true;
    if (facts_.placing == Placing::free) return std::nullopt;
    const std::string name = fmt::format("place of {}", place);
    const NormalForm& start = of(ends.front());
    const NormalForm& end = of(ends.back());
    if (binding.kind == DomainKind::list) return start;
    if (binding.kind == DomainKind::tail || facts_.placing == Placing::from_start) {
        return start + symbols_.atom(name, {{0, binding.is_open_below}, {}});
    }
    if (facts_.placing == Placing::from_end) {
        return end - symbols_.atom(name, {{0, binding.is_open_above}, {}});
    }
    return start + symbols_.atom(name, {{0, binding.is_open_below}, {1, binding.is_open_above}}) *
                       (end - start);
}

NormalForm Algebra::power(const Expression& number, const Range& range) {
    const NormalForm& base = of(number.operands[0]);
    const NormalForm& exponent = of(number.operands[1]);
    const Range& of_base = values_.range(number.operands[0]).value();
    if (const std::optional<Rational> fixed = exponent.rational()) {
        return symbols_.power(base, of_base, *fixed);
    }
    if (of_base.is_above(0)) return symbols_.exp(exponent * symbols_.log(base, of_base));
    return symbols_.atom(key(number), range);
}

/// The floor for the sign 1, and the ceiling for -1.
NormalForm Algebra::rounded(const Expression& operand, int sign) {
    if (values_.is_whole_everywhere(operand)) return of(operand);
    return NormalForm(sign) * symbols_.floor(NormalForm(sign) * of(operand));
}

/// The maximum for the sign 1, and the minimum for -1.
NormalForm Algebra::extreme(const Expression& number, int sign, const Range& range) {
    const NormalForm direction(sign);
    NormalForm greatest = direction * of(number.operands.front());
    for (const Expression& operand : std::span(number.operands).subspan(1)) {
        const bool is_last = &operand == &number.operands.back();
        greatest = symbols_.max(greatest, direction * of(operand),
                                is_last ? Range::point(sign) * range : Range{});
    }
    return direction * greatest;
}

/// Phi(x) = 1 - Phi(-x), and both share one atom.
NormalForm Algebra::normal_cdf(const NormalForm& x, const Range& range) {
    const std::string own = x.text();
    const std::string mirrored = (NormalForm(-1) * x).text();
    if (own <= mirrored) return symbols_.atom("Phi " + own, range);
    return NormalForm(1) - symbols_.atom("Phi " + mirrored, Range::point(1) - range);
}

/// A tail whose count is above its mean is exp(-n x), with x at least Chernoff's rate.
std::optional<NormalForm> Algebra::decaying_tail(const Expression& number, const NormalForm& count,
                                                 const Range& chance, const std::string& key) {
    const NormalForm& n = of(number.operands[0]);
    const Range& sizes = values_.range(number.operands[0]).value();
    if (!facts_.large_n || !sizes.is_above(0)) return std::nullopt;
    const Range share = symbols_.range(count * symbols_.power(n, sizes, -1));
    const std::optional<Rational> rate = chernoff_rate(share, chance, values_.bits());
    if (!rate) return std::nullopt;
    return decaying(n, *rate, key);
}

/// A number above 0 that is at most exp(-rate n), by Chernoff's bound.
NormalForm Algebra::decaying(const NormalForm& n, const Rational& rate, const std::string& key) {
    theorems_ |= {Theorem::chernoff};
    return symbols_.exp(NormalForm(-1) * n *
                        symbols_.atom("rate of " + key, {closed_end(rate), {}}));
}

/// r or more successes are fewer than n - r + 1 failures, so a tail and its opposite share one
/// atom.
NormalForm Algebra::binomial_tail(const Expression& number) {
    const NormalForm one(1);
    const NormalForm& n = of(number.operands[0]);
    const NormalForm& r = of(number.operands[1]);
    const NormalForm& a = of(number.operands[2]);
    if (const auto polynomial = short_binomial_tail(n, r, a)) return *polynomial;
    has_large_n_ = true;
    const std::string own = fmt::format("tail {}; {}; {}", n.text(), r.text(), a.text());
    const std::string opposite =
        fmt::format("tail {}; {}; {}", n.text(), (n - r + one).text(), (one - a).text());
    const Range& range = values_.range(number).value();
    const Range rest = Range::point(1) - range;
    const Range& chance = values_.range(number.operands[2]).value();
    if (range.is_above(0)) {
        if (const auto small = decaying_tail(number, r, chance, own)) return *small;
    }
    if (rest.is_above(0)) {
        if (const auto small =
                decaying_tail(number, n - r + one, Range::point(1) - chance, opposite)) {
            return one - *small;
        }
    }
    return own <= opposite ? symbols_.atom(own, range) : one - symbols_.atom(opposite, rest);
}

std::vector<Facts> Algebra::further_attempts() {
    std::vector<Facts> attempts = known_orders();
    std::vector<Placing> placings{Placing::free};
    if (has_varying_ends_) {
        placings.insert(placings.end(), {Placing::from_start, Placing::from_end, Placing::between});
    }
    for (const Placing placing : placings) {
        if (placing != Placing::free) attempts.push_back({.placing = placing});
        if (size_ && (has_large_n_ || symbols_.has_met_a_sum())) {
            attempts.push_back({.placing = placing, .large_n = true});
        }
    }
    return attempts;
}

Range narrowed_by_algebra(BoxValues& values, Range known,
                          const std::function<NormalForm(Algebra&)>& make,
                          const std::function<bool(const Range&)>& is_enough) {
    std::vector<Facts> attempts(1);
    for (std::size_t i = 0; i < attempts.size() && !is_enough(known); ++i) {
        unless_undecided([&] {
            Algebra algebra(values, attempts[i]);
            known = common_part(known, algebra.symbols().range(make(algebra)));
            values.evaluator().note(algebra.theorems());
            if (i == 0 && !is_enough(known)) {
                std::ranges::move(algebra.further_attempts(), std::back_inserter(attempts));
            }
            return true;
        });
    }
    return known;
}

}  // namespace fractile::internal
