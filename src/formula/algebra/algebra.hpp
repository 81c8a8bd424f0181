// Writes a formula's expressions as normal forms on a box, and bounds what is left of them.
//
// A fact enters as a new atom with a range. That y is from 0 to x becomes y = t x with t in [0, 1],
// and then x - y is x (1 - t), which is at least 0. Such a step can also lose what the box says of
// y, so each kind of fact gets an attempt of its own.
#pragma once

#include <functional>

#include "formula/algebra/symbols.hpp"
#include "formula/continuum/box_values.hpp"

namespace fractile::internal {

/// How a variable is written whose ends vary: alone, as its start plus a distance, as its end less
/// a distance, or as a share of the way from one to the other.
enum class Placing { free, from_start, from_end, between };

/// What one attempt uses, besides identities.
struct Facts {
    Placing placing = Placing::free;
    /// Regrets, k, binomial tails and powers of sums are their leading terms, plus a rest.
    bool large_n = false;
    /// By a theorem, this call is at most each of the others.
    const Expression* least = nullptr;
    std::vector<const Expression*> greater = {};
    /// Whether it is then written as a share of the one other, which suits products and roots.
    /// Otherwise each of those is this one plus a distance.
    bool is_share = false;
};

/// Each function is for expressions that have ranges. It throws Undecided if a form gets too long.
class Algebra {
public:
    Algebra(BoxValues& values, Facts facts);

    /// Equal to the number at every point of the box that is in the scope.
    const NormalForm& of(const Expression& number);
    Symbols& symbols() { return symbols_; }

    /// For the position of a blend in a call: whether it is k - 1 + gamma at that call's q and n.
    bool is_minimax_position(const Expression& position, const Expression& call);

    /// The other attempts that could change the forms made so far.
    std::vector<Facts> further_attempts();
    [[nodiscard]] Theorems theorems() const { return theorems_; }

private:
    // In algebra.cpp.
    NormalForm by_rule(const Expression& number, const Range& range);
    NormalForm variable(std::size_t place, const Range& range);
    std::optional<NormalForm> within_scope(std::size_t place);
    NormalForm power(const Expression& number, const Range& range);
    NormalForm rounded(const Expression& operand, int sign);
    NormalForm extreme(const Expression& number, int sign, const Range& range);
    NormalForm normal_cdf(const NormalForm& x, const Range& range);
    NormalForm binomial_tail(const Expression& number);
    std::optional<NormalForm> decaying_tail(const Expression& number, const NormalForm& count,
                                            const Range& chance, const std::string& key);
    NormalForm decaying(const NormalForm& n, const Rational& rate, const std::string& key);
    std::string key(const Expression& expression);

    // In calls.cpp.
    /// A policy's place among the ranks, and that of its mirror image, as keys.
    struct PolicyKeys {
        std::string own;
        std::string mirrored;
    };
    NormalForm call(const Expression& expression, const Range& range);
    PolicyKeys policy_keys(const Expression& call);
    PolicyKeys saa_keys(const Expression& call);
    NormalForm minimax_atom(const Expression& call, const Quantity& quantity, const Range& range);
    NormalForm limit(const Expression& call, Scale scale);
    NormalForm worst_case(const Expression& call, const PolicyKeys& policy, const Bounds& bounds);
    NormalForm regret_atom(const Expression& call, const std::string& key, const Bounds& bounds);
    NormalForm regret_within(const Expression& call, const Policy& policy);
    NormalForm regret_or_size(const Expression& call);
    NormalForm root_of_n(const Expression& call);
    bool has_equal_sides(const Expression& call);

    // In orders.cpp.
    NormalForm ordered(const Expression& call);
    NormalForm unordered(const Expression& call);
    std::vector<Facts> known_orders();
    Range lead(const Expression& first, const Expression& second);
    bool is_at_most(const Expression& low, const Expression& high);
    bool is_lower_regret(const Expression& low, const Expression& high);

    BoxValues& values_;
    Facts facts_;
    /// The variable whose powers forms are bounded in, if any.
    std::optional<std::size_t> size_;
    Symbols symbols_;
    std::map<const Expression*, NormalForm> forms_;
    /// Whether these facts would have changed a form.
    bool has_varying_ends_ = false;
    bool has_large_n_ = false;
    /// The calls that an order could be known of.
    std::vector<const Expression*> calls_;
    Theorems theorems_;
};

/// A call of `regret`, `absolute_regret`, `scaled_regret`, `under` or `over`.
bool is_some_regret(const Expression& call);
/// Such a call for the worst of all demands, and both sides.
bool is_worst_case(const Expression& call);
Scale scale_of(const Expression& call);
constexpr std::string_view minimax_key = "minimax";

/// Narrows `known`, a range of the form that `make` gives, by one attempt after another until
/// `is_enough` accepts it.
Range narrowed_by_algebra(BoxValues& values, Range known,
                          const std::function<NormalForm(Algebra&)>& make,
                          const std::function<bool(const Range&)>& is_enough);

}  // namespace fractile::internal
