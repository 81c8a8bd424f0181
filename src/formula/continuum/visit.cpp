#include "formula/continuum/visit.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <cmath>
#include <compare>

#include "formula/continuum/box_truth.hpp"
#include "formula/continuum/point_truth.hpp"

namespace fractile::internal {
namespace {

/// A block of up to this many whole numbers is quicker to go through than to cut.
constexpr int longest_run = 64;

/// A variable along which a box could be cut. The least choice is the best, member by member.
struct CutChoice {
    /// How wide the two sides' ranges stay when it is held at one value. All choices that narrow
    /// them only a little have the same figure, so that the next members decide.
    double looseness_left;
    /// False for a finite block of whole numbers while the ranges are unbounded.
    bool can_wait;
    int earlier_cuts;
    std::size_t variable;

    auto operator<=>(const CutChoice&) const = default;
};

class BoxVisitor {
public:
    BoxVisitor(const BoxScope& scope, Box box)
        : scope_(scope), box_(std::move(box)), open_(scope.open_variables(box_)) {}

    Visit run(bool has_ends) && {
        price_ = forecast_at(scope_, box_);
        if (!has_ends) {
            cut_for_ends();
        } else if (open_.empty()) {
            settle_point(box_);
        } else {
            settle_wide_box();
        }
        return std::move(visit_);
    }

private:
    [[nodiscard]] bool is_tail(std::size_t variable) const {
        return scope_.whole()[variable] && !box_.cells[variable].upper.at;
    }

    void give_up(const Box& box, std::string obstacle) {
        visit_.open.push_back({box.cells, std::move(obstacle)});
    }

    BoxTruth judge(const Box& box, Digits most = most_box_digits) {
        constexpr Seconds for_each_digit{4e-5};
        constexpr double solutions = 4;
        const BoxTruth verdict = truth_on(scope_.evaluator(), box.cells, scope_.whole(), most);
        visit_.work += verdict.digits.value * for_each_digit + solutions * price_;
        return verdict;
    }

    /// For a box on which the ends of some variable's range may be undefined, as those of y are in
    /// "x in [0, 1], y in [0, 1 / x]". It is cut until each part has defined ends, or is so small
    /// that the evaluator can throw for the very point where one is undefined.
    void cut_for_ends() {
        visit_.doubt = "the ends of a variable are not proved to be defined";
        visit_.work += Seconds{1e-4};
        const auto variable =
            std::ranges::find_if(open_, [&](std::size_t i) { return can_cut(i); });
        if (variable != open_.end()) {
            visit_.parts = scope_.cut(box_, *variable);
            return;
        }
        scope_.require_defined_ends(box_);
        give_up(box_, visit_.doubt);
    }

    void settle_point(const Box& box) {
        constexpr Seconds overhead{3e-5};
        visit_.work += overhead + price_;
        const std::optional<Assignment> point = scope_.point_in(box);
        if (!point) {
            if (!certainly(judge(box).truth)) give_up(box, "it may lie just outside the scope");
            return;
        }
        const Truth truth = truth_at(scope_, *point);
        if (truth == Truth::no) visit_.witness = point;
        if (truth == Truth::unknown) {
            give_up(box, "two sides are neither told apart nor known to be equal");
        }
    }

    void settle_wide_box() {
        const BoxTruth verdict = judge(box_);
        if (verdict.truth == Truth::yes) return;
        if (verdict.truth == Truth::no) visit_.witness = scope_.point_in(box_);
        if (verdict.truth == Truth::unknown && open_.size() > 1) probe();
        if (visit_.witness && scope_.corner(*visit_.witness) == scope_.corner(box_.cells)) return;
        if (is_short_run()) return settle_run(open_.front());
        note_doubts(verdict);
        if (const std::optional<std::size_t> variable = best_cut(verdict)) {
            visit_.parts = scope_.cut(box_, *variable);
        } else {
            give_up(box_, visit_.doubt.empty() ? "the two sides come too close" : visit_.doubt);
        }
    }

    /// Tries one point of the box as a witness. With several wide variables, it would take many
    /// cuts before any box is a single point.
    void probe() {
        const std::optional<Assignment> point = scope_.point_in(box_);
        visit_.work += price_;
        if (point && certainly_not(truth_at(scope_, *point))) visit_.witness = point;
    }

    [[nodiscard]] bool is_short_run() const {
        const Range& cell = box_.cells[open_.front()];
        return open_.size() == 1 && scope_.whole()[open_.front()] && cell.is_bounded() &&
               cell.high() - cell.low() < longest_run;
    }

    void settle_run(std::size_t variable) {
        const Range& cell = box_.cells[variable];
        visit_.witness.reset();
        for (Rational value = cell.low(); value <= cell.high() && !visit_.witness; ++value) {
            Box single = box_;
            single.cells[variable] = Range::point(value);
            if (const auto fit = scope_.fitted(std::move(single))) settle_point(fit->box);
        }
    }

    /// Records why further cuts are unlikely to help, which shortens the search.
    void note_doubts(const BoxTruth& verdict) {
        if (verdict.is_near_tie) visit_.doubt = "the two sides come too close";
        const auto tail = std::ranges::find_if(open_, [&](std::size_t i) { return is_tail(i); });
        if (tail != open_.end() && judge(far_box(), first_box_digits).truth == Truth::unknown) {
            visit_.doubt = fmt::format("no bound for all large {} separates the two sides",
                                       scope_.formula().scope[*tail].name);
        }
        const auto is_past = [&](std::size_t i) { return is_past_the_solvers(i); };
        if (verdict.loose_call != nullptr && std::ranges::any_of(open_, is_past)) {
            visit_.doubt = "the bounds for large n are too wide, and n is past the solvers' limit";
        }
        const auto is_real_argument = [&](std::size_t i) {
            return !scope_.whole()[i] && verdict.loose_call->uses[i];
        };
        if (verdict.loose_call != nullptr && std::ranges::any_of(open_, is_real_argument)) {
            visit_.doubt = fmt::format("no method bounds {} closely over an interval",
                                       scope_.formula().text_of(verdict.loose_call->span));
        }
    }

    /// The far end of each tail, at one value of every other variable.
    [[nodiscard]] Box far_box() const {
        Box far = box_;
        for (const std::size_t i : open_) {
            if (is_tail(i)) {
                far.cells[i].lower = closed_end(far_start());
            } else {
                far = scope_.pinned(std::move(far), i);
            }
        }
        return far;
    }

    [[nodiscard]] bool can_cut(std::size_t variable) const {
        return scope_.can_cut(box_, variable) &&
               (scope_.whole()[variable] || box_.cuts[variable] < most_real_cuts);
    }

    /// Whether the cell is a narrow block of sizes past the solvers' limit. Only the bounds for
    /// large n apply there, and a still narrower block would not make them tighter.
    [[nodiscard]] bool is_past_the_solvers(std::size_t variable) const {
        constexpr int narrow_share = 1024;
        const Range& cell = box_.cells[variable];
        return cell.is_above(max_sample_size.value) && cell.is_bounded() &&
               (cell.high() - cell.low()) * narrow_share < cell.low();
    }

    /// The variable to cut, if any can be. Each is tried by holding it at one value.
    std::optional<std::size_t> best_cut(const BoxTruth& verdict) {
        std::vector<std::size_t> choices;
        for (const std::size_t i : open_) {
            if (can_cut(i) && (verdict.loose_call == nullptr || !is_past_the_solvers(i))) {
                choices.push_back(i);
            }
        }
        if (choices.size() < 2) return choices.empty() ? std::nullopt : std::optional(choices[0]);
        constexpr double telling_share = 0.8;
        std::vector<CutChoice> ranking;
        for (const std::size_t i : choices) {
            const auto held = scope_.fitted(scope_.pinned(box_, i));
            const double looseness =
                held && held->has_ends ? judge(held->box, first_box_digits).looseness : 0;
            const bool is_block = scope_.whole()[i] && !is_tail(i);
            ranking.push_back(
                {.looseness_left = std::min(looseness, telling_share * verdict.looseness),
                 .can_wait = !(is_block && std::isinf(looseness)),
                 .earlier_cuts = box_.cuts[i],
                 .variable = i});
        }
        return std::ranges::min(ranking).variable;
    }

    const BoxScope& scope_;
    Box box_;
    std::vector<std::size_t> open_;
    /// The forecast for the statement's calls at one point of the box.
    Seconds price_{0};
    Visit visit_;
};

}  // namespace

Visit visit_box(const BoxScope& scope, Box box) {
    try {
        std::optional<BoxScope::Fitted> fitted = scope.fitted(std::move(box));
        if (!fitted) return {};
        return BoxVisitor(scope, std::move(fitted->box)).run(fitted->has_ends);
    } catch (const InputError&) {
        return {.error = std::current_exception()};
    }
}

}  // namespace fractile::internal
