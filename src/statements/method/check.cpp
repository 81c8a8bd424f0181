#include "statements/method/check.hpp"

#include <fmt/format.h>

#include <cmath>
#include <set>

#include "base/errors.hpp"
#include "base/parallel.hpp"
#include "base/strings.hpp"
#include "numeric/parse.hpp"
#include "statements/method/tally.hpp"

namespace fractile::internal {
namespace {

std::vector<Fractile> settled_fractiles(std::string_view defaults,
                                        const std::vector<Fractile>& asked) {
    if (defaults.empty()) return {Fractile(fraction(1, 2))};
    std::vector<Fractile> fractiles;
    std::set<Rational> seen;
    for (const Fractile& q : asked) {
        if (seen.insert(q.value()).second) fractiles.push_back(q);
    }
    if (asked.empty()) {
        for (const std::string_view q : split(defaults, ',')) {
            fractiles.emplace_back(parse_number(q));
        }
    }
    return fractiles;
}

/// The sum of n^exponent over the range, as an integral.
double summed_powers(SizeRange range, double exponent) {
    const auto primitive = [&](SampleSize n, double shift) {
        return std::pow(static_cast<double>(n.value) + shift, exponent + 1) / (exponent + 1);
    };
    return primitive(range.last, 0.5) - primitive(range.first, -0.5);
}

/// An open question spoils one case, but the deadline ends them all.
CaseOutcome outcome_or_open(const std::function<CaseOutcome()>& step) {
    require_time_left();
    try {
        return step();
    } catch (const OutOfTime&) {
        throw;
    } catch (const Undecided& error) {
        return CaseOutcome::open(error.what());
    }
}

}  // namespace

CaseOutcome CaseOutcome::of(Truth truth, std::string found) {
    if (truth == Truth::unknown) return open(std::move(found));
    return certainly(truth) ? holds({std::move(found)}) : fails(std::move(found));
}

Check Check::on(DefaultScope other) const {
    Check check = *this;
    check.defaults = other;
    return check;
}

Scope settled_scope(const Check& check, const Scope& asked) {
    const auto& [fractiles, sizes] = check.defaults;
    Scope scope{settled_fractiles(fractiles, asked.fractiles), SizeList("1")};
    if (!sizes.empty()) {
        scope.sizes = asked.sizes.empty() ? SizeList(sizes) : asked.sizes.distinct();
    }
    if (const SampleSize n = scope.sizes.ranges().back().last; n > check.effort.largest) {
        throw InputError(fmt::format("n = {} is past the limit of {} for this statement's method",
                                     n.value, check.effort.largest.value));
    }
    count_cases({scope.fractiles.size(), scope.sizes.size()});
    return scope;
}

Seconds check_cost(const Check& check, const Scope& asked) {
    // What a case takes, however small n is.
    constexpr double least_microseconds = 100;
    const Scope scope = settled_scope(check, asked);
    const Effort& effort = check.effort;
    double microseconds = least_microseconds * static_cast<double>(scope.sizes.size());
    for (const SizeRange& range : scope.sizes.ranges()) {
        microseconds += effort.microseconds * summed_powers(range, effort.exponent);
    }
    double fractiles = 0;
    for (const Fractile& q : scope.fractiles) {
        const std::int64_t words = (binary_digits(denominator(q.value())) + 63) / 64;
        const double factor = effort.factor != nullptr ? effort.factor(q) : 1;
        fractiles += factor * std::pow(static_cast<double>(words), 1.5);
    }
    return {fractiles * microseconds / 1e6};
}

StatementResult run_check(const Check& check, const Scope& asked) {
    const Scope scope = settled_scope(check, asked);
    Tally tally(check, scope);
    try {
        if (check.preface != nullptr) {
            for (const Fractile& q : scope.fractiles) {
                tally.add_aside(
                    outcome_or_open([&] { return CaseOutcome::holds({check.preface(q)}); }));
            }
        }
        if (check.premise) {
            const SampleSize largest = scope.sizes.ranges().back().last;
            tally.add_aside(outcome_or_open([&] { return check.premise(largest); }));
        }
        map_in_order(
            scope.size(),
            [&](std::size_t i) {
                return outcome_or_open([&] { return check.at(scope.problem(i)); });
            },
            [&](std::size_t i, const CaseOutcome& outcome) {
                tally.add_case(scope.problem(i), outcome);
                return true;
            });
    } catch (const OutOfTime& reason) {
        tally.add_aside(CaseOutcome::open(reason.what()));
    }
    return tally.result();
}

}  // namespace fractile::internal
