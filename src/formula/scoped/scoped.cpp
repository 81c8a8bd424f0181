#include "formula/scoped/scoped.hpp"

#include <fmt/format.h>

#include "base/strings.hpp"
#include "formula/proof.hpp"
#include "formula/scoped/aggregate.hpp"
#include "formula/scoped/extreme.hpp"
#include "formula/scoped/root.hpp"
#include "formula/scoped/scan.hpp"
#include "numeric/decimal.hpp"

namespace fractile::internal {

std::string ScopedPart::name() const {
    if (inner.formula().text.empty()) return "the aggregate";
    const std::string place = inner.assignment_text(inner.given_values());
    return formula_on_one_line(inner.formula().text_of(span)) + (place.empty() ? "" : " at ") +
           place;
}

void ScopedPart::leave_open(std::string_view reason) const {
    throw Undecided(fmt::format("{}: {}", name(), reason));
}

Scalar ScopedPart::deferred(Real::Encloser bound, std::function<std::optional<NormalForm>()> form,
                            Digits most) const {
    constexpr std::size_t remembered_precisions = 8;
    const auto bounds = std::make_shared<RecentValues<Interval>>(remembered_precisions);
    const auto forms = std::make_shared<RecentValues<NormalForm>>(1);
    const auto form_or_atom = [form = std::move(form), atom = identity] {
        const std::optional<NormalForm> known = unless_undecided(form).value_or(std::nullopt);
        return known ? *known : NormalForm::atom(atom);
    };
    return Scalar(Scalar::Recipe{
        [bounds, bound = std::move(bound)](Digits digits) {
            return bounds->find_or_make(std::to_string(digits.value),
                                        [&] { return bound(digits); });
        },
        [forms, form_or_atom] { return forms->find_or_make({}, form_or_atom); }, most});
}

Scalar scoped_number(const ScopedPart& part) {
    switch (part.operation) {
        case Operation::first:
            return whole_scalar(first_true(part));
        case Operation::threshold:
            return whole_scalar(threshold_of(part));
        case Operation::solve:
            return only_root(part);
        default:
            return part.inner.formula().is_finite() ? finite_aggregate(part) : extreme_value(part);
    }
}

ScopedTruth scoped_statement(const ScopedPart& part) {
    const StatementResult result = prove_formula(part.inner);
    require_time_left();
    if (result.verdict == Verdict::undecided) part.leave_open(result.findings.front());
    const bool is_true =
        (result.verdict == Verdict::certified) == (part.operation == Operation::all);
    const std::string written = formula_on_one_line(part.inner.formula().text_of(part.span));
    return {is_true, fmt::format("{} is {}{}", written, is_true,
                                 result.witness ? ", by " + result.witness->text() : "")};
}

bool is_narrow(const Range& range, Digits digits) {
    constexpr int margin = 4;  // Enclosures and printing each use up a half.
    const Range size = abs(range.closure());
    const Rational scale = size.contains(0) ? Rational(1) : size.low();
    return (range.high() - range.low()) * margin * power(10, digits.value) <= scale;
}

std::string rough_place(const Formula& formula, const Cells& cells) {
    constexpr std::int64_t longest_shown_fraction = 40;  // bits
    std::vector<std::string> parts;
    for (std::size_t i = formula.given; i < cells.size(); ++i) {
        const std::string& name = formula.scope[i].name;
        if (!cells[i].is_bounded()) {
            parts.push_back(name + " = infinity");
            continue;
        }
        const Rational value = simplest_in(cells[i]);
        parts.push_back(name + " = " +
                        (binary_length(value) <= longest_shown_fraction
                             ? fraction_text(value)
                             : significant_text(value, default_digits)));
    }
    return joined(parts, ", ");
}

}  // namespace fractile::internal
