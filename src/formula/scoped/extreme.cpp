// The boxes in the queue cover the scope, but for parts that are proved to be lower than a height
// which is reached. So the supremum lies between that height and the top of the highest box,
// whenever the search stops. A spike keeps its box high until it is found.
#include "formula/scoped/extreme.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <map>

#include "formula/continuum/point_truth.hpp"
#include "formula/forecast.hpp"
#include "formula/scoped/appraisal.hpp"
#include "formula/value/elementary.hpp"
#include "numeric/decimal.hpp"

namespace fractile::internal {
namespace {

/// A box's place in the queue. The highest goes first. Of boxes without a bound the newest does, so
/// that a pole is reached soon.
struct SearchStanding {
    std::optional<Rational> top;
    std::size_t arrival;

    bool operator<(const SearchStanding& other) const {
        if (!top || !other.top) return !top && (other.top || arrival > other.arrival);
        return *top != *other.top ? *top > *other.top : arrival < other.arrival;
    }
};

class ExtremeSearch {
public:
    ExtremeSearch(const ScopedPart& part, Digits digits)
        : part_(part),
          sign_(part.operation == Operation::supremum ? 1 : -1),
          digits_(digits),
          working_{digits.value + 2},
          scope_(part.inner, working_) {}

    Extreme run(std::size_t most_boxes) {
        constexpr std::size_t boxes_for_each_start = 30;
        std::vector<Box> boxes = scope_.cover();
        most_boxes += boxes_for_each_start * boxes.size();
        for (Box& box : boxes) add(std::move(box), std::nullopt);
        while (!is_finished()) {
            if (added_ >= most_boxes || !cut_the_highest()) return result(true);
        }
        return result(false);
    }

private:
    struct Candidate {
        Box box;
        Appraisal appraisal;
    };

    /// `known` is the range of heights of a box around this one.
    void add(Box box, const std::optional<Range>& known) {
        std::optional<BoxScope::Fitted> fit = scope_.fitted(std::move(box));
        ++added_;
        if (!fit) return;
        if (!fit->has_ends) scope_.require_defined_ends(fit->box);
        Appraisal found = fit->has_ends ? appraise(scope_, fit->box, sign_, working_) : Appraisal{};
        if (known) {
            found.heights = found.heights ? intersection(*found.heights, *known) : known;
            if (!found.heights) return;  // It has no point of the scope.
        }
        if (found.reached && found.reached->is_bounded()) {
            reached_ = reached_ ? max(*reached_, *found.reached) : *found.reached;
        }
        SearchStanding standing{found.heights ? found.heights->upper.at : std::nullopt, added_};
        if (!is_outdone(standing)) {
            queue_.emplace(std::move(standing), Candidate{std::move(fit->box), std::move(found)});
        }
    }

    [[nodiscard]] bool is_outdone(const SearchStanding& standing) const {
        return reached_ && standing.top && *standing.top < reached_->low();
    }

    /// No cut can make the result narrower than the heights at single points are.
    [[nodiscard]] bool is_finished() const {
        if (queue_.empty()) throw InputError("the scope is empty");
        const std::optional<Rational>& top = queue_.begin()->first.top;
        if (!top || !reached_) return false;
        return *top - reached_->high() <= reached_->high() - reached_->low() ||
               is_narrow(Range::closed(reached_->low(), *top), digits_);
    }

    bool cut_the_highest() {
        const std::optional<std::size_t> variable = variable_to_cut(queue_.begin()->second);
        if (!variable) return false;
        auto [box, found] = std::move(queue_.extract(queue_.begin()).mapped());
        if (found.narrower) {
            box.cells[*variable] = *found.narrower;
            ++box.cuts[*variable];
            add(std::move(box), found.heights);
            return true;
        }
        // Only evaluation at an end shows that the body is undefined there, or jumps.
        constexpr int cuts_before_an_end = 12;
        const bool is_hard = !found.heights || (box.cuts[*variable] >= cuts_before_an_end &&
                                                scope_.is_free(box, *variable));
        const ClosedEnds ends = is_hard ? ClosedEnds::take_off : ClosedEnds::keep;
        for (Box& part : scope_.cut(box, *variable, ends)) add(std::move(part), found.heights);
        return true;
    }

    [[nodiscard]] std::optional<std::size_t> variable_to_cut(const Candidate& candidate) const {
        constexpr int cuts_for_a_digit = 16;
        const Box& box = candidate.box;
        const Appraisal& found = candidate.appraisal;
        const bool has_top = found.heights && found.heights->upper.at;
        const int most_cuts = most_real_cuts + (has_top ? cuts_for_a_digit * digits_.value : 0);
        std::vector<std::size_t> choices = scope_.open_variables(box);
        std::erase_if(choices, [&](std::size_t i) {
            return !scope_.can_cut(box, i) || (!scope_.whole()[i] && box.cuts[i] >= most_cuts);
        });
        if (choices.empty()) return std::nullopt;
        return std::ranges::min(choices, {}, [&](std::size_t i) {
            const bool is_block = scope_.whole()[i] && box.cells[i].is_bounded();
            return std::tuple(i != found.blamed, !is_block, box.cuts[i]);
        });
    }

    void require_bounds() const {
        const auto& [standing, highest] = *queue_.begin();
        if (standing.top && reached_) return;
        if (standing.top) part_.leave_open("no point of the scope was found, so it may be empty");
        const Formula& formula = scope_.formula();
        if (const Expression* loose = highest.appraisal.loose_call;
            loose != nullptr && !highest.appraisal.heights) {
            part_.leave_open(
                fmt::format("no method bounds {} over a range", formula.text_of(loose->span)));
        }
        const std::string_view bounded = sign_ > 0 ? "bounded above" : "bounded below";
        part_.leave_open(fmt::format("it is not proved to be {} near {}",
                                     highest.appraisal.heights ? bounded : "defined",
                                     rough_place(formula, highest.box.cells)));
    }

    [[nodiscard]] Extreme result(bool has_stalled) const {
        require_bounds();
        const Range heights =
            Range::closed(reached_.value().low(), queue_.begin()->first.top.value());
        Extreme extreme{Range::point(sign_) * heights, has_stalled, {}, {}};
        for (const auto& [standing, candidate] : queue_) {
            if (is_outdone(standing)) break;
            const Appraisal& found = candidate.appraisal;
            extreme.summits.push_back(found.summit.empty() ? candidate.box.cells : found.summit);
            if (found.peak) extreme.peaks.push_back(*found.peak);
        }
        if (extreme.peaks.size() < extreme.summits.size()) extreme.peaks.clear();
        return extreme;
    }

    const ScopedPart& part_;
    int sign_;
    Digits digits_;
    Digits working_;
    BoxScope scope_;
    std::map<SearchStanding, Candidate> queue_;
    /// Contains the greatest height that is known to be reached.
    std::optional<Range> reached_;
    std::size_t added_ = 0;
};

/// A count, so that the result depends on no clock. A costly body gets fewer.
std::size_t affordable_boxes(const ScopedPart& part, Digits digits) {
    constexpr double fewest = 1000;
    constexpr double usual = 30'000;
    constexpr double for_each_digit = 30;
    constexpr double evaluations_in_a_box = 16;
    const BoxScope scope(part.inner);
    const Seconds each = evaluations_in_a_box * forecast_at(scope, scope.cover().front());
    const double boxes = each.value > 0 ? search_budget().value / each.value : usual;
    return static_cast<std::size_t>(std::clamp(boxes, fewest, usual) +
                                    for_each_digit * digits.value);
}

/// A search that falls far short ends the attempts at still more digits.
Range extreme_range(const ScopedPart& part, Digits digits) {
    constexpr Digits always_answered{5};
    const Extreme found = search_extreme(part, digits, affordable_boxes(part, digits));
    if (found.has_stalled && digits.value > always_answered.value &&
        !is_narrow(found.value, Digits{digits.value / 2})) {
        const Interval ends(found.value.low(), found.value.high(), bits_for(digits));
        part.leave_open(
            fmt::format("the search narrowed it only to {}",
                        enclosure_text(ends, Digits{std::min(digits.value, many_digits.value)})));
    }
    return found.value;
}

/// The value is known exactly if the bounds meet, or if it is reached at one of a few points.
std::optional<NormalForm> extreme_form(const ScopedPart& part) {
    constexpr std::size_t most_boxes = 2000;
    constexpr std::size_t most_peaks = 16;
    const Extreme found = search_extreme(part, many_digits, most_boxes);
    if (found.value.is_point()) return NormalForm(found.value.low());
    if (found.peaks.empty() || found.peaks.size() > most_peaks) return std::nullopt;
    try {
        std::vector<Scalar> values;
        for (const Assignment& peak : found.peaks) {
            values.push_back(part.inner.number(part.body(), peak));
        }
        const bool is_top = part.operation == Operation::supremum;
        return apply_elementary(is_top ? Operation::max : Operation::min, values).form();
    } catch (const InputError&) {
        return std::nullopt;  // A peak is past the limits of exact evaluation.
    }
}

}  // namespace

Extreme search_extreme(const ScopedPart& part, Digits digits, std::size_t most_boxes) {
    return ExtremeSearch(part, digits).run(most_boxes);
}

Scalar extreme_value(const ScopedPart& part) {
    constexpr Digits first_digits{1};
    const Range rough = extreme_range(part, first_digits);
    if (rough.is_point()) return Scalar(rough.low());
    const auto bound = [part](Digits digits) {
        const Range found = extreme_range(part, digits);
        return Interval(found.low(), found.high(), bits_for(digits));
    };
    return part.deferred(
        bound, [part] { return extreme_form(part); }, most_compared_digits);
}

}  // namespace fractile::internal
