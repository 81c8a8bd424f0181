// The ranges of a formula's expressions while each variable runs through a range of its own.
#pragma once

#include <map>

#include "formula/syntax/tree.hpp"
#include "formula/value/evaluator.hpp"
#include "quantity/argument_box.hpp"

namespace fractile::internal {

/// Computes each range once. A range is absent unless the expression is proved to be defined at
/// every point of the box, and then contains its value at every point.
class BoxValues {
public:
    /// The variables in `whole` take only the whole numbers of their cells.
    BoxValues(const Evaluator& evaluator, Cells cells, Variables whole, Digits digits);

    /// From now on a range need hold only at the points of the box that are in the scope, and
    /// algebra may show that an operand is as it must be. No box that is made from this one
    /// inherits that.
    void keep_within_scope() { is_within_scope_ = true; }
    [[nodiscard]] bool is_within_scope() const { return is_within_scope_; }

    /// The same box with those cells closed, and taken as real.
    [[nodiscard]] BoxValues closed_along(Variables variables) const;
    /// The same box with one cell replaced by a number.
    [[nodiscard]] BoxValues at(std::size_t variable, const Rational& value) const;

    const std::optional<Range>& range(const Expression& number);
    /// The range of an operator or an elementary function, if its operands have these.
    std::optional<Range> combine(const Expression& number, const std::vector<Range>& operands);

    /// For a call of a quantity whose range is present: its arguments and bounds, unless it was
    /// evaluated at one point.
    struct Call {
        ArgumentBox arguments;
        Bounds bounds;
    };
    [[nodiscard]] const Call* call(const Expression& expression) const;

    bool is_whole_everywhere(const Expression& number);
    /// True only if the two, which have ranges, are equal at every point.
    bool are_same(const Expression& first, const Expression& second);
    /// The same for the policies of two such calls that have the same q and n.
    bool have_same_policy(const Expression& first, const Expression& second);

    [[nodiscard]] bool varies(const Expression& expression) const {
        return (expression.uses & wide_).any();
    }
    /// The variables whose cells are more than a point.
    [[nodiscard]] Variables wide() const { return wide_; }
    [[nodiscard]] Variables whole() const { return whole_; }
    [[nodiscard]] const Evaluator& evaluator() const { return evaluator_; }
    [[nodiscard]] const Formula& formula() const { return evaluator_.formula(); }
    [[nodiscard]] const Cells& cells() const { return cells_; }
    [[nodiscard]] Digits digits() const { return digits_; }
    [[nodiscard]] Bits bits() const { return Bits{2 * bits_for(digits_).value}; }
    /// For evaluating what does not vary. A wide variable has a value that nothing reads.
    [[nodiscard]] Assignment fixed_values() const { return fixed_values_of(cells_); }
    /// A call, or a part with a scope, met so far whose range need not shrink with the box, or
    /// null.
    [[nodiscard]] const Expression* loose_call() const { return loose_call_; }

private:
    // In box_values.cpp.
    std::optional<Range> compute(const Expression& number);
    std::optional<Range> of_twins(const Expression& number, const Range& x);
    std::optional<Range> of_counts(const Expression& number, const std::vector<Range>& operands);
    std::optional<Range> of_scoped(const Expression& part);
    std::optional<Range> with_narrower_operands(const Expression& number,
                                                std::vector<Range> operands);
    Range far_binomial_tail(const Expression& tail, const std::vector<Range>& operands);

    // In box_calls.cpp.
    std::optional<Range> call_range(const Expression& call);
    std::optional<ArgumentBox> argument_box(const Expression& call);
    bool take_argument(const Expression& call, Parameter parameter, ArgumentBox& box);
    bool take_policy(const Expression& call, ArgumentBox& box);
    bool take_position(const Expression& call, ArgumentBox& box);
    bool take_demand(const Expression& call, ArgumentBox& box);

    const Evaluator& evaluator_;
    Cells cells_;
    Variables whole_;
    Variables wide_;
    Digits digits_;
    bool is_within_scope_ = false;
    std::map<const Expression*, std::optional<Range>> ranges_;
    std::map<const Expression*, Call> calls_;
    const Expression* loose_call_ = nullptr;
};

}  // namespace fractile::internal
