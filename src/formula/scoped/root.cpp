// The interval is cut into points and open pieces. At a point the body is evaluated exactly. A
// piece is settled once the body is proved not to be 0 on it, or to be continuous and strictly
// monotone, when the signs at its ends tell whether it has a root. So a jump never counts as one.
#include "formula/scoped/root.hpp"

#include <fmt/format.h>

#include <deque>

#include <algorithm>
#include "formula/continuum/box.hpp"
#include "formula/continuum/slopes.hpp"

namespace fractile::internal {
namespace {

/// The body as a function of the scope's one variable.
class Equation {
public:
    explicit Equation(ScopedPart part)
        : part_(std::move(part)), variable_(part_.inner.formula().given) {}

    [[nodiscard]] const ScopedPart& part() const { return part_; }

    [[nodiscard]] BoxValues on(const Range& cell, Digits digits) const {
        return {part_.inner, cells_with(cell), {}, digits};
    }

    [[nodiscard]] std::optional<Range> slope_on(const Range& cell, Digits digits) const {
        BoxValues closed = on(cell.closure(), digits);
        return slope_along(closed, part_.body(), variable_);
    }

    [[nodiscard]] std::partial_ordering sign_at(const Rational& x) const {
        const Assignment values = fixed_values_of(cells_with(Range::point(x)));
        return compare(part_.inner.number(part_.body(), values), whole_scalar(0));
    }

    [[nodiscard]] std::string place(const Range& cell) const {
        return rough_place(part_.inner.formula(), cells_with(cell));
    }

    /// Newton's method on intervals, for a closed cell with one root and a slope that is not 0. The
    /// root is the centre less its value over some slope. It stops where the precision does.
    [[nodiscard]] Range narrowed_root(Range cell, Range slope, Digits digits) const {
        const Digits working{digits.value + 2};
        while (!cell.is_point() && (cell.contains(0) || !is_narrow(cell, digits))) {
            const Rational centre =
                cell.contains(0) && is_narrow(cell, digits) ? 0 : simple_point(cell);
            BoxValues there = on(Range::point(centre), working);
            const std::optional<Range>& value = there.range(part_.body());
            if (!value) break;
            slope = intersection(slope, slope_on(cell, working).value_or(slope)).value();
            const Range step = shortened(Range::point(centre) - *value / slope, there.bits());
            const Rational width = cell.high() - cell.low();
            cell = intersection(cell, step.closure()).value();
            if (8 * (cell.high() - cell.low()) > 7 * width || (centre == 0 && value->contains(0))) {
                break;
            }
        }
        return cell;
    }

private:
    [[nodiscard]] Cells cells_with(const Range& cell) const {
        Cells cells = part_.inner.given().cells;
        cells.push_back(cell);
        return cells;
    }

    ScopedPart part_;
    std::size_t variable_;
};

Scalar root_within(const Equation& equation, const Range& cell, const Range& slope) {
    const auto bound = [=](Digits digits) {
        const Range root = equation.narrowed_root(cell, slope, digits);
        return Interval(root.low(), root.high(), bits_for(digits));
    };
    const auto form = [=]() -> std::optional<NormalForm> {
        const Rational guess = simplest_in(equation.narrowed_root(cell, slope, many_digits));
        return std::is_eq(equation.sign_at(guess)) ? std::optional(NormalForm(guess))
                                                   : std::nullopt;
    };
    return equation.part().deferred(bound, form, most_compared_digits);
}

class RootSearch {
public:
    explicit RootSearch(const ScopedPart& part)
        : equation_(part),
          binding_(part.inner.formula().scope.back()),
          from_(part.inner.number(binding_.items.front(), part.inner.given_values())),
          to_(part.inner.number(binding_.items.back(), part.inner.given_values())) {}

    Scalar run() {
        constexpr std::size_t most_pieces = 20'000;
        const Range whole = BoxScope(equation_.part().inner).cover().front().cells.back();
        if (!whole.is_bounded()) equation_.part().leave_open("its ends are too large");
        try_point(whole.low());
        if (!whole.is_point()) {
            try_point(whole.high());
            pieces_.push_back({{open_end(whole.low()), open_end(whole.high())}, 0});
        }
        for (std::size_t count = 0; !pieces_.empty() && count < most_pieces; ++count) {
            const Piece piece = std::move(pieces_.front());
            pieces_.pop_front();
            if (!settle(piece)) cut(piece);
        }
        if (!pieces_.empty()) leave_open(pieces_.front().cell);
        if (open_) equation_.part().leave_open(*open_);
        if (!root_) throw InputError("the equation has no root in its interval");
        return *root_;
    }

private:
    struct Piece {
        /// Open at both ends.
        Range cell;
        int cuts;
    };

    /// The cover of a scope with irrational ends holds a little more than the scope.
    bool is_in_scope(const Scalar& x) {
        const auto is_inward = [&](const Scalar& low, const Scalar& high, bool is_open) {
            const int sign = proved_sign(high - low, "the distance of a root from an end");
            return sign > 0 || (sign == 0 && !is_open);
        };
        return is_inward(from_, x, binding_.is_open_below) &&
               is_inward(x, to_, binding_.is_open_above);
    }

    void try_point(const Rational& x) {
        if (!is_in_scope(Scalar(x))) return;
        const std::partial_ordering sign = equation_.sign_at(x);
        if (sign == std::partial_ordering::unordered) leave_open(Range::point(x));
        if (std::is_eq(sign)) take_root(Scalar(x));
    }

    bool settle(const Piece& piece) {
        const Range& cell = piece.cell;
        const Digits digits{default_digits.value + piece.cuts / 3};
        const Expression& body = equation_.part().body();
        BoxValues values = equation_.on(cell, digits);
        const std::optional<Range>& range = values.range(body);
        loose_call_ = values.loose_call();
        if (!range) return false;
        if (!range->contains(0)) return true;
        const std::optional<Range> slope = equation_.slope_on(cell, digits);
        if (!slope) return false;
        if (slope->contains(0)) {
            const Expression zero = number_expression(0, body.span);
            return !difference_by_slopes(values, body, zero).contains(0);
        }
        const std::partial_ordering below = equation_.sign_at(cell.low());
        const std::partial_ordering above = equation_.sign_at(cell.high());
        if (below == std::partial_ordering::unordered ||
            above == std::partial_ordering::unordered) {
            leave_open(
                Range::point(below == std::partial_ordering::unordered ? cell.low() : cell.high()));
        } else if (std::is_neq(below) && std::is_neq(above) && below != above) {
            const Scalar root = root_within(equation_, cell.closure(), *slope);
            if (is_in_scope(root)) take_root(root);
        }
        return true;
    }

    void cut(const Piece& piece) {
        if (piece.cuts == most_real_cuts) return leave_open(piece.cell);
        const Rational middle = simple_point(piece.cell);
        try_point(middle);
        pieces_.push_back({{piece.cell.lower, open_end(middle)}, piece.cuts + 1});
        pieces_.push_back({{open_end(middle), piece.cell.upper}, piece.cuts + 1});
    }

    void take_root(const Scalar& root) {
        const auto place = [&](const Scalar& x) {
            return equation_.place(x.fraction() != nullptr ? Range::point(*x.fraction())
                                                           : Range::of(x.bound(many_digits)));
        };
        if (root_) {
            throw InputError(
                fmt::format("the equation has more than one root: one near {}, and another near {}",
                            place(*root_), place(root)));
        }
        root_ = root;
    }

    /// The search goes on, since a second root would still settle the question.
    void leave_open(const Range& cell) {
        const Formula& formula = equation_.part().inner.formula();
        const bool has_slopes = loose_call_ == nullptr &&
                                std::ranges::none_of(formula.calls(), [&](const Expression* call) {
                                    return call->uses[formula.given];
                                });
        open_ = open_.value_or(
            fmt::format("the roots near {} are not counted, since {}", equation_.place(cell),
                        has_slopes ? "the sides may touch, jump or be undefined there"
                                   : "no method gives the slope of a quantity or of such a part"));
    }

    Equation equation_;
    const Binding& binding_;
    Scalar from_;
    Scalar to_;
    std::deque<Piece> pieces_;
    std::optional<Scalar> root_;
    std::optional<std::string> open_;
    const Expression* loose_call_ = nullptr;
};

}  // namespace

Scalar only_root(const ScopedPart& part) {
    return RootSearch(part).run();
}

}  // namespace fractile::internal
