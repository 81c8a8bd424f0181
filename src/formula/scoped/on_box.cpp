#include "formula/scoped/on_box.hpp"

#include <algorithm>
#include <deque>

#include "formula/cases.hpp"
#include "formula/continuum/box.hpp"
#include "formula/continuum/box_truth.hpp"
#include "formula/continuum/expansion.hpp"
#include "formula/continuum/slopes.hpp"
#include "formula/scoped/extreme.hpp"

namespace fractile::internal {
namespace {

/// A search within a search is kept short: the outer one will come back with a narrower box.
constexpr std::size_t most_inner_boxes = 300;

/// Nothing for an InputError, which evaluation at a point will explain.
template <class Compute>
std::invoke_result_t<Compute> unless_refused(const Compute& compute) {
    try {
        return compute();
    } catch (const InputError&) {
        return std::nullopt;
    }
}

ScopedPart part_on(const BoxValues& values, const Expression& part) {
    return {part.operation, part.span,
            values.evaluator().inside(part, values.cells(), values.whole())};
}

/// Whether the part has the same finitely many cases at every point.
bool has_fixed_cases(const BoxValues& values, const Expression& part) {
    return part.inner->is_finite() &&
           (part.inner->used_by_scope() & part.uses & values.wide()).none();
}

/// The aggregate of what `of_case` makes of the body at each of the fixed cases.
std::optional<Jet> over_cases(const BoxValues& values, const Expression& part, Extent extent,
                              const std::function<std::optional<Jet>(BoxValues&)>& of_case) {
    const FormulaCases cases(part_on(values, part).inner);
    const Given& given = cases.evaluator().given();
    const Range sign = Range::point(part.operation == Operation::infimum ? -1 : 1);
    std::optional<Jet> result;
    for (std::size_t index = 0; index < cases.size(); ++index) {
        Cells cells = given.cells;
        const Assignment point = cases[index];
        while (cells.size() < point.size()) cells.push_back(Range::point(point[cells.size()]));
        BoxValues there(cases.evaluator(), std::move(cells), given.whole, values.digits());
        std::optional<Jet> next = of_case(there);
        if (!next) return std::nullopt;
        if (result) {
            next = part.is_extreme() ? sign * greatest({sign * *result, sign * *next}, extent)
                                     : *result + *next;
        }
        for (Range& term : next->terms) term = shortened(std::move(term), values.bits());
        result = std::move(next);
    }
    const std::size_t divisor = part.operation == Operation::mean ? cases.size() : 1;
    return Range::point(fraction(1, divisor)) * result.value();
}

std::optional<Extreme> extreme_on(const ScopedPart& part, Digits digits) {
    return unless_undecided([&] { return search_extreme(part, digits, most_inner_boxes); });
}

/// Between two values of the variable, a supremum changes by no more than the body does where it is
/// highest at one of them. So its slopes are among the body's on the summits.
std::optional<Jet> extreme_jet(const BoxValues& values, const Expression& part,
                               std::size_t variable) {
    if (!values.wide()[variable]) return std::nullopt;
    const ScopedPart inside = part_on(values, part);
    const std::optional<Extreme> found = extreme_on(inside, values.digits());
    if (!found) return std::nullopt;
    const Variables whole = BoxScope(inside.inner).whole();
    std::optional<Range> slopes;
    for (const Cells& summit : found->summits) {
        BoxValues there(inside.inner, summit, whole, values.digits());
        const std::optional<Range> slope = slope_along(there, inside.body(), variable);
        if (!slope) return std::nullopt;
        slopes = hull(*slope, slopes.value_or(*slope));
    }
    return Jet{{found->value, slopes.value()}};
}

Range range_of(const Scalar& x, Digits digits) {
    if (x.fraction() != nullptr) return Range::point(*x.fraction());
    return Range::of(
        Real([&](Digits asked) { return x.bound(asked); }, [&] { return x.exact(); }, max_digits),
        digits);
}

/// Whether the body is true on all of the inner scope, by a short search. One point where it is
/// false, for all given values, decides against.
std::optional<Truth> holds_throughout(const Evaluator& inner, Digits digits) {
    const BoxScope scope(inner);
    const std::vector<Box> cover = scope.cover();
    std::deque<Box> boxes(cover.begin(), cover.end());
    bool has_a_point = false;
    for (std::size_t count = 0; !boxes.empty(); ++count, boxes.pop_front()) {
        const std::optional<BoxScope::Fitted> fit = scope.fitted(boxes.front());
        if (!fit) continue;
        if (!fit->has_ends || count > cover.size() + most_inner_boxes) return std::nullopt;
        const std::optional<Cells> sample = scope.pinned_inside(fit->box);
        has_a_point = has_a_point || sample;
        if (certainly(truth_on(inner, fit->box.cells, scope.whole(), digits).truth)) continue;
        if (sample && certainly_not(truth_on(inner, *sample, scope.whole(), digits).truth)) {
            return Truth::no;
        }
        std::vector<std::size_t> choices = scope.open_variables(fit->box);
        std::erase_if(choices, [&](std::size_t i) { return !scope.can_cut(fit->box, i); });
        if (choices.empty()) return std::nullopt;
        const std::size_t variable =
            std::ranges::min(choices, {}, [&](std::size_t i) { return fit->box.cuts[i]; });
        for (Box& part : scope.cut(fit->box, variable)) boxes.push_back(std::move(part));
    }
    return has_a_point ? std::optional(Truth::yes) : std::nullopt;
}

}  // namespace

bool has_method_on_boxes(const Expression& part) {
    return part.operation != Operation::first && part.operation != Operation::threshold &&
           part.operation != Operation::solve;
}

std::optional<Range> scoped_range(const BoxValues& values, const Expression& part) {
    return unless_refused([&]() -> std::optional<Range> {
        if (!values.varies(part)) {
            return range_of(values.evaluator().number(part, values.fixed_values()),
                            values.digits());
        }
        if (has_method_on_boxes(part) && has_fixed_cases(values, part)) {
            const std::optional<Jet> whole =
                over_cases(values, part, Extent::interval, [&](BoxValues& there) {
                    const std::optional<Range>& range = there.range(part.inner->body());
                    return range ? std::optional(Jet{{*range}}) : std::nullopt;
                });
            return whole ? std::optional(whole->value()) : std::nullopt;
        }
        const std::optional<Extreme> found =
            part.is_extreme() ? extreme_on(part_on(values, part), values.digits()) : std::nullopt;
        return found ? std::optional(found->value) : std::nullopt;
    });
}

std::optional<Jet> scoped_jet(const BoxValues& values, const Expression& part, std::size_t variable,
                              std::size_t terms) {
    return unless_refused([&]() -> std::optional<Jet> {
        if (!has_method_on_boxes(part) || part.inner->used_by_scope()[variable]) {
            return std::nullopt;
        }
        if (!has_fixed_cases(values, part)) {
            return part.is_extreme() ? extreme_jet(values, part, variable) : std::nullopt;
        }
        const Extent extent = values.wide()[variable] ? Extent::interval : Extent::point;
        return over_cases(values, part, extent, [&](BoxValues& there) {
            return Expansion(there, variable, terms).of(part.inner->body());
        });
    });
}

std::optional<Truth> scoped_truth_on(const BoxValues& values, const Expression& part) {
    return unless_refused([&]() -> std::optional<Truth> {
        if (!values.varies(part)) return values.evaluator().truth(part, values.fixed_values());
        const std::optional<Truth> holds =
            holds_throughout(part_on(values, part).inner, values.digits());
        return holds && part.operation == Operation::exists ? negation(*holds) : holds;
    });
}

}  // namespace fractile::internal
