// A part of a formula's scope, and the ways to cut it.
#pragma once

#include "formula/continuum/box_values.hpp"

namespace fractile::internal {

/// The points of the scope that lie in the cells. A cell may hold more than the scope does, where
/// the ends of a variable depend on earlier ones or are irrational.
struct Box {
    Cells cells;
    /// For a variable that runs through a list, the item that it has here.
    std::vector<std::size_t> items;
    /// How often each cell has been cut.
    std::vector<int> cuts;
};

/// Where the upper part of a cell of whole numbers starts. A tail gives up a block as long as its
/// start, and far out a much longer one; a long block is halved on a logarithmic scale.
Integer whole_cut(const Range& cell);

/// A tail that is still open from here on is given up, and so is an interval after this many cuts.
Rational far_start();
constexpr int most_real_cuts = 300;

/// Whether a cut first takes off a closed end, to be evaluated exactly. It does so only once no
/// whole variable is wide.
enum class ClosedEnds { take_off, keep };

/// The cells of given variables are the evaluator's, and are never cut.
class BoxScope {
public:
    /// Irrational ends are enclosed to the digits.
    explicit BoxScope(const Evaluator& evaluator, Digits digits = many_digits);

    [[nodiscard]] const Evaluator& evaluator() const { return evaluator_; }
    [[nodiscard]] const Formula& formula() const { return formula_; }
    /// The variables of ranges and tails.
    [[nodiscard]] Variables whole() const { return whole_; }

    /// Boxes that cover the scope. Throws InputError if it is empty, or if its lists have too many
    /// combinations.
    [[nodiscard]] std::vector<Box> cover() const;

    /// Shrinks each cell to what the cells before it allow, which loses no point of the scope.
    /// `has_ends` is false unless the ends of every variable are proved to be defined.
    struct Fitted {
        Box box;
        bool has_ends;
    };
    /// Nothing if the box has no point of the scope.
    [[nodiscard]] std::optional<Fitted> fitted(Box box) const;

    /// Throws InputError for an undefined end that depends only on cells which are points.
    void require_defined_ends(const Box& box) const;

    /// The wide variables of its own that the body, or the scope of another variable, depends on.
    [[nodiscard]] std::vector<std::size_t> open_variables(const Box& box) const;
    /// Whether the variable can move through its cell without leaving the scope: the cell lies
    /// within its ends, and no other variable's ends depend on it.
    [[nodiscard]] bool is_free(const Box& box, std::size_t variable) const;
    /// False for a list, a far tail, and a cell that waits for an earlier one to give it ends.
    [[nodiscard]] bool can_cut(const Box& box, std::size_t variable) const;
    /// Boxes that hold the same points together.
    [[nodiscard]] std::vector<Box> cut(const Box& box, std::size_t variable,
                                       ClosedEnds ends = ClosedEnds::take_off) const;
    /// The box with the least whole number, or a simple real number, in place of one cell.
    [[nodiscard]] Box pinned(Box box, std::size_t variable) const;

    /// Cells that are proved to hold a point of the scope, whatever the given variables are. Each
    /// other cell is one number, but for an item of a list that is only enclosed.
    [[nodiscard]] std::optional<Cells> pinned_inside(Box box) const;
    /// A point of the box that is proved to be in the scope, if the simplest one is.
    [[nodiscard]] std::optional<Assignment> point_in(Box box) const;
    /// Whether the scope, which the boxes cover, is not empty. Boxes alone do not show that where
    /// ends depend on other variables or are irrational.
    [[nodiscard]] Truth has_a_point(std::vector<Box> boxes) const;

    /// The least values of the whole variables, with the sample size first. Witnesses are ordered
    /// by this.
    [[nodiscard]] std::vector<Rational> corner(const Cells& cells) const;
    [[nodiscard]] std::vector<Rational> corner(const Assignment& point) const;

    /// "q in (9/10, 19/20], n in 1000..".
    [[nodiscard]] std::string text(const Cells& cells) const;

private:
    struct Ends {
        std::optional<Range> from;
        std::optional<Range> to;
    };
    [[nodiscard]] Ends ends_of(const Box& box, std::size_t variable) const;
    [[nodiscard]] std::optional<Range> between(const Box& box, std::size_t variable, End lower,
                                               End upper) const;
    [[nodiscard]] std::vector<Range> cut_real(const Box& box, const Range& cell,
                                              ClosedEnds ends) const;

    const Evaluator& evaluator_;
    const Formula& formula_;
    Digits digits_;
    Variables whole_;
    /// Those that the scope of another variable uses, and with them those of the body.
    Variables in_ends_;
    Variables used_;
    std::vector<std::size_t> corner_order_;
};

}  // namespace fractile::internal
