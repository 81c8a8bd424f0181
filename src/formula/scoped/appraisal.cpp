#include "formula/scoped/appraisal.hpp"

#include <algorithm>

#include "formula/continuum/expansion.hpp"
#include "formula/continuum/growth_forms.hpp"
#include "formula/continuum/slopes.hpp"

namespace fractile::internal {
namespace {

/// The value, the slope and the curvature.
constexpr std::size_t usual_terms = 3;
/// Each zero that is cancelled at an open end uses up a term.
constexpr std::size_t terms_at_an_open_end = 6;

class Appraiser {
public:
    Appraiser(const BoxScope& scope, const Box& box, int sign, Digits digits)
        : scope_(scope),
          box_(box),
          body_(scope.formula().body()),
          sign_(Range::point(sign)),
          open_(scope.open_variables(box)),
          sample_(scope.pinned_inside(box)),
          values_(scope.evaluator(), box.cells, scope.whole(), digits) {
        for (const std::size_t i : open_) free_[i] = sample_ && scope.is_free(box, i);
    }

    Appraisal run() && {
        found_.summit = box_.cells;
        if (const std::optional<Range>& plain = values_.range(body_)) {
            narrow(sign_ * *plain);
            use_growth();
        }
        if (open_.empty()) {
            use_point();
        } else if (open_.size() == 1 && is_real(open_.front())) {
            use_expansion(open_.front());
        } else if (found_.heights) {
            use_slopes();
        }
        if (found_.heights && !found_.reached && sample_) found_.reached = height_on(*sample_);
        found_.loose_call = values_.loose_call();
        return std::move(found_);
    }

private:
    [[nodiscard]] bool is_real(std::size_t variable) const {
        return scope_.formula().scope[variable].kind == DomainKind::interval &&
               box_.cells[variable].is_bounded();
    }

    [[nodiscard]] std::vector<Rational> open_ends(std::size_t variable) const {
        std::vector<Rational> ends;
        for (const End& end : {box_.cells[variable].lower, box_.cells[variable].upper}) {
            if (end.is_open) ends.push_back(end.at.value());
        }
        return ends;
    }

    [[nodiscard]] std::optional<Range> height_on(Cells cells) const {
        BoxValues there(scope_.evaluator(), std::move(cells), scope_.whole(), values_.digits());
        const std::optional<Range>& value = there.range(body_);
        return value ? std::optional(sign_ * *value) : std::nullopt;
    }

    void narrow(const Range& more) {
        found_.heights = found_.heights ? intersection(*found_.heights, more).value() : more;
    }

    /// Exact evaluation knows more ties than ranges do, and says why a point is undefined.
    void use_point() {
        found_.peak = scope_.point_in(box_);
        if (!found_.heights && found_.peak) {
            const Scalar value = scope_.evaluator().number(body_, *found_.peak);
            narrow(sign_ * Range::of(value.bound(values_.digits())));
        }
        if (sample_) found_.reached = found_.heights;
    }

    /// For a tail, and for an open end at which the body is undefined, as x log(x) is at 0.
    void use_growth() {
        const auto use = [&](GrowthForms forms) {
            narrow(sign_ * forms.rules().factor_at(forms.of(body_)));
        };
        if (const std::optional<std::size_t> variable = growth_variable(values_, body_.uses)) {
            use({values_, *variable});
        }
        for (const std::size_t i : open_) {
            if (!is_real(i) || box_.cells[i].high() - box_.cells[i].low() > 1) continue;
            for (const Rational& end : open_ends(i)) {
                if (!values_.at(i, end).range(body_)) use({values_, i, end});
            }
        }
    }

    void use_expansion(std::size_t variable) {
        BoxValues closed = values_.closed_along(Variables().set(variable));
        if (!closed.range(body_)) {
            for (const Rational& end : open_ends(variable)) {
                expand_at_open_end(closed, variable, end);
            }
            return;
        }
        const std::optional<Jet> on_cell = Expansion(closed, variable, usual_terms).of(body_);
        if (!on_cell || !on_cell->has_slope()) return;
        const Rational centre = simple_point(box_.cells[variable]);
        BoxValues there = closed.at(variable, centre);
        std::optional<Jet> at_centre = Expansion(there, variable, on_cell->size() - 1).of(body_);
        if (!at_centre) at_centre = Expansion(there, variable, 1).of(body_);
        if (at_centre) use_jets(variable, sign_ * *on_cell, sign_ * *at_centre, centre);
    }

    /// For a body that is 0/0 at the end, and has a limit there.
    void expand_at_open_end(BoxValues& closed, std::size_t variable, const Rational& end) {
        BoxValues there = closed.at(variable, end);
        if (there.range(body_)) return;
        Expansion at_end(there, variable, terms_at_an_open_end);
        Expansion on_cell(closed, variable, terms_at_an_open_end);
        at_end.continue_to(at_end);
        on_cell.continue_to(at_end);
        if (!at_end.of(body_) || !on_cell.of(body_)) return;
        use_jets(variable, sign_ * *on_cell.of(body_), sign_ * *at_end.of(body_), end);
        found_.peak.reset();
    }

    void use_jets(std::size_t variable, const Jet& on_cell, const Jet& at_centre,
                  const Rational& centre) {
        const Range& cell = box_.cells[variable];
        const Jet jet = narrowed(on_cell, cell.closure(), at_centre, centre);
        narrow(jet.value());
        if (!jet.has_slope()) return;
        if (free_[variable]) found_.reached = at_centre.value();
        if (jet.slope().is_at_least(0) || jet.slope().is_at_most(0)) {
            const bool is_top = centre_for_greatest(cell, jet.slope()) == centre;
            climb({jet.slope()}, is_top ? std::optional(at_centre.value()) : std::nullopt);
        } else if (free_[variable] && jet.size() > 2 && at_centre.has_slope()) {
            step_towards_the_top(variable, at_centre.slope(), jet.terms[2], centre);
        }
    }

    /// Newton's method on the slope. A concave function is highest where its slope is 0, or at the
    /// end that is nearest to that. So the digits double at each step.
    void step_towards_the_top(std::size_t variable, const Range& slope_at_centre,
                              const Range& half_curvature, const Rational& centre) {
        if (!half_curvature.closure().is_below(0)) return;
        const Range& cell = box_.cells[variable];
        const Range top =
            Range::point(centre) - slope_at_centre / (Range::point(2) * half_curvature);
        const std::optional<Range> kept =
            intersection(shortened(top.closure(), values_.bits()), cell);
        if (!kept) return;
        found_.summit[variable] = *kept;
        if (2 * (kept->high() - kept->low()) <= cell.high() - cell.low()) found_.narrower = kept;
    }

    void use_slopes() {
        Variables moving;
        for (const std::size_t i : open_) moving.set(i);
        BoxValues closed = values_.closed_along(moving);
        std::vector<Range> slopes;
        for (const std::size_t i : open_) {
            const std::optional<Range> slope = slope_along(closed, body_, i);
            if (!slope) return;
            slopes.push_back(sign_ * *slope);
        }
        climb(slopes, std::nullopt);
    }

    /// The mean value theorem, about the centre that gives the least upper bound. Along a variable
    /// in which the height only rises or only falls, that centre is the top.
    void climb(const std::vector<Range>& slopes, std::optional<Range> at_centre) {
        Cells centre = sample_ ? *sample_ : box_.cells;
        Range change = Range::point(0);
        Rational most_blame = 0;
        for (std::size_t k = 0; k < open_.size(); ++k) {
            const std::size_t i = open_[k];
            const Rational place = centre_for_greatest(box_.cells[i], slopes[k]);
            centre[i] = Range::point(scope_.whole()[i] ? Rational(floor_of(place)) : place);
            const Range step = slopes[k] * (box_.cells[i] - centre[i]);
            change = change + step;
            if (free_[i] && step.is_at_most(0)) found_.summit[i] = centre[i];
            // Where the top may be outside the scope, the way down counts too.
            const End blame = free_[i] ? step.upper : abs(step).upper;
            if (blame.at > most_blame) {
                std::tie(most_blame, found_.blamed) = std::pair(*blame.at, i);
            }
        }
        if (!change.upper.at) found_.blamed.reset();
        if (!at_centre) at_centre = height_on(centre);
        if (!at_centre) return;
        narrow(*at_centre + change);
        if (free_.count() < open_.size()) return;
        found_.reached = at_centre;
        if (change.is_at_most(0) && std::ranges::all_of(centre, &Range::is_point)) {
            found_.peak = fixed_values_of(centre);
        }
    }

    const BoxScope& scope_;
    const Box& box_;
    const Expression& body_;
    Range sign_;
    std::vector<std::size_t> open_;
    std::optional<Cells> sample_;
    /// The open variables along which the whole cell is in the scope.
    Variables free_;
    BoxValues values_;
    Appraisal found_;
};

}  // namespace

Appraisal appraise(const BoxScope& scope, const Box& box, int sign, Digits digits) {
    return Appraiser(scope, box, sign, digits).run();
}

}  // namespace fractile::internal
