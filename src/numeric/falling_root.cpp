#include "numeric/falling_root.hpp"

#include <optional>

#include "base/deadline.hpp"

namespace fractile::internal {
namespace {

/// Two points with proved signs, which close in by the Illinois method: it cuts where the chord
/// crosses 0, and halves the weight of an end that stays twice in a row.
class SignBracket {
public:
    explicit SignBracket(const PointEncloser& f) : f_(f) {}

    /// Makes x an end. False if its sign is not known.
    bool probe(const Interval& x) {
        require_time_left();
        const Interval value = f_(x);
        if (value.contains(0)) return false;
        const bool is_low = certainly(positive(value));
        std::optional<Probe>& kept = is_low ? high_ : low_;
        if (kept && is_low == last_was_low_) kept->weight = ldexp(kept->weight, -1);
        (is_low ? low_ : high_) = Probe{x, abs(value).midpoint()};
        last_was_low_ = is_low;
        return true;
    }

    [[nodiscard]] bool has_low() const { return low_.has_value(); }
    [[nodiscard]] bool has_high() const { return high_.has_value(); }
    [[nodiscard]] Interval span() const { return hull(low_.value().x, high_.value().x); }

    /// Where the chord crosses 0, but at least `margin` inside. Ends far apart are cut at their
    /// geometric mean.
    [[nodiscard]] Interval next_cut(const Interval& margin) const {
        const auto& [low, low_weight] = low_.value();
        const auto& [high, high_weight] = high_.value();
        const Interval chord = low + (high - low) * low_weight / (low_weight + high_weight);
        if (!chord.is_finite() || certainly(less(2 * low, high))) {
            return sqrt(low * high).midpoint();
        }
        return min(max(chord, low + margin), high - margin).midpoint();
    }

private:
    struct Probe {
        Interval x;
        Interval weight;
    };

    const PointEncloser& f_;
    std::optional<Probe> low_;
    std::optional<Probe> high_;
    bool last_was_low_ = false;
};

}  // namespace

Interval falling_root(const PointEncloser& f, const Interval& guess, Digits digits) {
    SignBracket bracket(f);
    for (long step = 0; !bracket.has_low() || !bracket.has_high(); step += 1 + step / 2) {
        if (!bracket.has_high()) bracket.probe(ldexp(guess, step));
        if (!bracket.has_low()) bracket.probe(ldexp(guess, -step - 1));
    }
    while (!bracket.span().has_digits(digits)) {
        const Interval margin = bracket.span().lower_end() * Rational(power(10, -digits.value) / 8);
        const Interval x = bracket.next_cut(margin);
        if (bracket.probe(x)) continue;
        if (!bracket.probe((x - margin).midpoint()) || !bracket.probe((x + margin).midpoint())) {
            break;
        }
    }
    return bracket.span();
}

}  // namespace fractile::internal
