// The exact sample sizes for one order's regret, beside those of two published bounds.
#include "appendix/tables.hpp"
#include "quantity/quantities.hpp"
#include "report/rounding.hpp"

namespace fractile::internal {
namespace {

Rational table_confidence() {
    return fraction(95, 100);
}

/// The least whole number above factor times log(2 / delta). That product is never whole, as the
/// logarithm of a fraction other than 1 is irrational.
Rational size_by_bound(const Rational& factor) {
    Integer size;
    raise_precision(default_digits, "a sample size", [&](Bits bits) {
        const Interval needed = factor * log(Interval(2 / (1 - table_confidence()), bits));
        size = ceil_of(needed.upper());
        return size == ceil_of(needed.lower());
    });
    return size;
}

Row confidence_row(const Arguments& at, bool is_for_reading) {
    const Rational& target = at.target.value();
    const Rational rarer = std::min<Rational>(at.q->value(), 1 - at.q->value());
    const auto size_cell = [&](const Rational& size) {
        const bool has_groups = is_for_reading && fits_int64(numerator(size));
        return has_groups ? Cell(Rounded{with_thousands(to_int64(numerator(size)))}) : Cell(size);
    };
    return {at.q->value(), is_for_reading ? Cell(Rounded{percent_text(target)}) : Cell(target),
            size_cell(quantity::confident_samples().count(at)),
            size_cell(size_by_bound((18 + 8 * target) / (rarer * target * target))),
            target <= 1 ? size_cell(size_by_bound(9 / (2 * power(rarer * target, 2)))) : Cell()};
}

Sheet confidence_sheet(const Scope& scope, bool is_for_reading) {
    const auto column = [&](const char* key, const char* heading) {
        return Column{is_for_reading ? heading : key, ColumnKind::number};
    };
    const TableHead head{
        "table",
        {column("q", "q"), column("target", "Target"), column("samples", "Exact"),
         column("quoted_bound", "Quoted bound"), column("earlier_bound", "Earlier bound")},
        prose("The least sample size from which on SAA's order has a relative regret within the "
              "target $epsilon$ with a chance of 95%, whatever the demand. This goes beyond the "
              "paper."),
        {prose("With $delta = 0.05$ and $m = min(q, 1 - q)$, the bound that Section 3.2.1 quotes "
               "asks for $(18 + 8 epsilon) log(2 / delta) / (m epsilon^2)$ samples. The earlier "
               "one, Theorem 2.2 of Levi, Roundy and Shmoys (2007), asks for $9 log(2 / delta) / "
               "(2 m^2 epsilon^2)$ if $epsilon <= 1$.")}};
    return {head, scope.size(),
            [=](std::size_t i) { return confidence_row(scope[i], is_for_reading); },
            quantity::confident_samples().cost_over(scope, counting_digits)};
}

}  // namespace

Sheets confidence_table(const ExhibitInputs& inputs) {
    Scope scope = inputs.scope;
    scope.confidences = {table_confidence()};
    return {confidence_sheet(scope, true), confidence_sheet(scope, false)};
}

}  // namespace fractile::internal
