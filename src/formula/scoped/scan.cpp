#include "formula/scoped/scan.hpp"

#include <fmt/format.h>

#include <algorithm>

#include "formula/cases.hpp"
#include "formula/continuum/box_truth.hpp"
#include "formula/continuum/point_truth.hpp"
#include "formula/forecast.hpp"
#include "formula/value/elementary.hpp"

namespace fractile::internal {
namespace {

/// How many numbers a scan tries to skip at once. Where blocks fail it pauses for ever longer.
class Stride {
public:
    [[nodiscard]] const Integer& length() const { return length_; }

    void after_skip() {
        length_ *= 2;
        pause_ = 1;
    }
    void after_failure() {
        constexpr int longest_pause = 64;
        length_ = std::max<Integer>(length_ / 4, 1);
        if (length_ == 1) singles_ = pause_ = std::min(2 * pause_, longest_pause);
    }
    void after_single() {
        if (--singles_ == 0) length_ = 4;
    }

private:
    Integer length_ = 1;
    int pause_ = 1;
    int singles_ = 1;
};

class WholeScan {
public:
    WholeScan(const ScopedPart& part, Seconds budget)
        : part_(part),
          scope_(part.inner),
          binding_(part.inner.formula().scope.back()),
          budget_(budget) {
        const Assignment given = part.inner.given_values();
        start_ = -proved_floor(-part.inner.number(binding_.items.front(), given));
        if (binding_.kind == DomainKind::range) {
            end_ = proved_floor(part.inner.number(binding_.items.back(), given));
            if (*end_ < start_) throw InputError("the scope is empty");
        }
    }

    [[nodiscard]] const Integer& start() const { return start_; }
    [[nodiscard]] const std::optional<Integer>& end() const { return end_; }
    [[nodiscard]] const std::string& name() const { return binding_.name; }

    /// Going from n by `step`, 1 or -1, as far as `last`: the nearest number at which the statement
    /// has the wanted truth. It is proved to have the other at each number that is passed.
    std::optional<Integer> find(Truth wanted, Integer n, int step,
                                const std::optional<Integer>& last) {
        Stride stride;
        for (Integer next_tail = n; !last || step * (*last - n) >= 0;) {
            if (!last && n >= next_tail) {
                if (on_tail(n) == negation(wanted)) return std::nullopt;
                next_tail = later_start(n);
            }
            const Integer length =
                last ? std::min<Integer>(stride.length(), abs(*last - n) + 1) : stride.length();
            if (length == 1) {
                if (at(n) == wanted) return n;
                stride.after_single();
            } else if (on_block(n, n + step * (length - 1)) == negation(wanted)) {
                stride.after_skip();
            } else {
                stride.after_failure();
                continue;
            }
            n += step * length;
        }
        return std::nullopt;
    }

    /// A number from which the statement is proved to be true.
    Integer start_of_true_tail() {
        for (Integer n = start_;; n = later_start(n)) {
            const Truth truth = on_tail(n);
            if (truth == Truth::yes) return n;
            if (truth == Truth::no) {
                throw InputError(fmt::format(
                    "there is no threshold: the statement is false for all {} from {} on", name(),
                    n.str()));
            }
        }
    }

private:
    [[nodiscard]] Integer later_start(const Integer& n) const {
        if (n >= far_start()) {
            part_.leave_open(
                fmt::format("no bound for all large {} separates the two sides", name()));
        }
        return whole_cut({closed_end(n), {}});
    }

    [[nodiscard]] Assignment point_at(const Integer& n) const {
        Assignment point = part_.inner.given_values();
        point.emplace_back(n);
        return point;
    }

    void charge(const Integer& n, double evaluations) {
        constexpr Seconds overhead{5e-5};
        spent_ += evaluations * (overhead + forecast_at(part_.inner, point_at(n)));
        if (spent_.value > budget_.value) {
            part_.leave_open(
                fmt::format("{}, at {} = {}", search_budget_is_spent, name(), n.str()));
        }
    }

    Truth at(const Integer& n) {
        charge(n, 1);
        const Assignment point = point_at(n);
        const Truth truth = truth_at(scope_, point);
        if (truth != Truth::unknown) return truth;
        part_.leave_open(fmt::format("the statement is undecided at {} = {}", name(), n.str()));
    }

    Truth on(const Range& cell) {
        constexpr double evaluations = 4;
        charge(numerator(cell.low()), evaluations);
        Cells cells = part_.inner.given().cells;
        cells.push_back(cell);
        return truth_on(part_.inner, cells, scope_.whole()).truth;
    }
    Truth on_block(const Integer& one, const Integer& other) {
        return on(Range::closed(std::min(one, other), std::max(one, other)));
    }
    Truth on_tail(const Integer& n) { return on({closed_end(n), {}}); }

    const ScopedPart& part_;
    BoxScope scope_;
    const Binding& binding_;
    Integer start_;
    std::optional<Integer> end_;
    Seconds budget_;
    Seconds spent_{0};
};

std::optional<std::string> later_failure(const Evaluator& outer, const Expression& first,
                                         const Assignment& values) {
    constexpr Seconds short_look{0.2};
    constexpr int fewest_tried = 100;
    const ScopedPart part{first.operation, first.span, outer.inside(first, values)};
    const Integer found = proved_floor(outer.number(first, values));
    WholeScan scan(part, short_look);
    const Integer reach = found + abs(found) + fewest_tried;
    const std::optional<Integer> failure =
        scan.find(Truth::no, found + 1, 1, std::min(reach, scan.end().value_or(reach)));
    if (!failure) return std::nullopt;
    return fmt::format("{} is {}, but no threshold: its statement is false again at {} = {}",
                       part.name(), found.str(), scan.name(), failure->str());
}

}  // namespace

Integer first_true(const ScopedPart& part) {
    WholeScan scan(part, search_budget());
    const std::optional<Integer> found = scan.find(Truth::yes, scan.start(), 1, scan.end());
    if (!found) {
        throw InputError("there is no first: the statement is false at every " + scan.name());
    }
    return *found;
}

Integer threshold_of(const ScopedPart& part) {
    WholeScan scan(part, search_budget());
    const Integer last = scan.end() ? *scan.end() : scan.start_of_true_tail() - 1;
    const std::optional<Integer> failure = scan.find(Truth::no, last, -1, scan.start());
    if (scan.end() && failure == scan.end()) {
        throw InputError("there is no threshold: the statement is false at the last " +
                         scan.name());
    }
    return failure ? *failure + 1 : scan.start();
}

std::vector<std::string> later_failures(const Evaluator& evaluator) {
    constexpr std::size_t most_cases_looked_at = 64;
    std::vector<std::string> notes;
    for (const Expression* part : evaluator.formula().scoped_parts()) {
        if (part->operation != Operation::first) continue;
        const FormulaCases cases(evaluator);
        for (std::size_t i = 0; i < std::min(cases.size(), most_cases_looked_at); ++i) {
            try {
                const std::optional<std::string> note = later_failure(evaluator, *part, cases[i]);
                if (note && std::ranges::count(notes, *note) == 0) notes.push_back(*note);
            } catch (const Undecided&) {
                continue;  // Neither this nor the next takes anything from the value of `first`.
            } catch (const InputError&) {
                continue;
            }
        }
    }
    return notes;
}

}  // namespace fractile::internal
