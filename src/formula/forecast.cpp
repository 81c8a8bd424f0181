#include "formula/forecast.hpp"

#include <fmt/format.h>

#include <algorithm>

#include "formula/continuum/box.hpp"
#include "solve/fixed/expected_regret.hpp"

namespace fractile::internal {
namespace {

/// A scope passes on its share of these to the scopes within it, so nesting adds little.
constexpr std::size_t all_sampled_cases = 256;
constexpr std::size_t most_sampled_in_a_scope = 64;

struct Workload {
    Seconds time{0};
    /// How often the body of a nested scope is evaluated.
    double cases = 0;

    void add(double times, const Workload& each) {
        time += times * each.time;
        cases += times * each.cases;
    }
};

void require_few_cases(const Workload& work) {
    if (work.cases <= static_cast<double>(most_cases)) return;
    throw InputError(
        fmt::format("nested scopes multiply to about {:.3g} cases, past the limit of {}",
                    work.cases, most_cases));
}

std::size_t steps_in(const Expression& expression) {
    std::size_t steps = 1;
    for (const Expression& operand : expression.operands) steps += steps_in(operand);
    return steps;
}

/// All indices below `count` if they are few. Otherwise both ends, where a formula is most often
/// undefined, and a spread that falls into step with no list.
std::vector<std::size_t> sampled_indices(std::size_t count, std::size_t wanted) {
    constexpr std::size_t large_prime = 2'654'435'761;
    if (wanted < 2) return {count / 2};
    std::vector<std::size_t> indices;
    for (std::size_t i = 0; i < std::min(count, wanted); ++i) {
        indices.push_back(i * large_prime % count);
    }
    if (count > wanted) indices.push_back(count - 1);
    std::ranges::sort(indices);
    return indices;
}

/// How many cases share one evaluation of a call or a part with a scope. Few parts are remembered,
/// so for them only the variables count that change faster than all they use.
double repeats_of(const Evaluator& evaluator, const Expression& part, const Assignment& values) {
    const Formula& formula = evaluator.formula();
    double repeats = 1;
    for (std::size_t i = formula.given; i < formula.scope.size() && formula.is_finite(); ++i) {
        if (part.uses[i] || (part.inner && (part.uses >> i).any())) continue;
        repeats *= static_cast<double>(FiniteDomain(evaluator, formula.scope[i], values).size());
    }
    return repeats;
}

class Forecaster {
public:
    Forecaster(Digits digits, std::size_t samples) : digits_(digits), samples_(samples) {}

    [[nodiscard]] Workload of_cases(const FormulaCases& cases) const {
        const std::vector<std::size_t> indices =
            sampled_indices(cases.size(), std::min(samples_, most_sampled_in_a_scope));
        const Forecaster each(digits_, samples_ / indices.size());
        const double weight =
            static_cast<double>(cases.size()) / static_cast<double>(indices.size());
        Workload total;
        for (const std::size_t index : indices) {
            total.add(weight, each.at(cases.evaluator(), cases[index]));
        }
        total.cases = std::max(total.cases, static_cast<double>(cases.size()));
        require_few_cases(total);
        return total;
    }

    [[nodiscard]] Workload of_part(const Evaluator& outer, const Expression& part,
                                   const Assignment& values) const {
        const auto forecast = [&] {
            const Evaluator inner = outer.inside(part, values);
            const bool is_scan =
                part.operation == Operation::first || part.operation == Operation::threshold;
            return inner.formula().is_finite() && !is_scan ? of_cases(FormulaCases(inner))
                                                           : of_search(inner);
        };
        return outer.marked(part.span, values,
                            [&] { return unless_undecided(forecast).value_or(Workload{}); });
    }

private:
    [[nodiscard]] Workload at(const Evaluator& evaluator, const Assignment& values) const {
        const Formula& formula = evaluator.formula();
        Workload total;
        for (const Expression* part : formula.scoped_parts()) {
            total.add(1 / repeats_of(evaluator, *part, values), of_part(evaluator, *part, values));
        }
        for (const Expression* call : formula.calls()) {
            const std::optional<Seconds> once =
                unless_undecided([&] { return evaluator.cost(*call, values, digits_); });
            total.time += 1 / repeats_of(evaluator, *call, values) * once.value_or(Seconds{0});
        }
        const double step = elementary_seconds(bits_for(digits_)) / 4;
        for (const FormulaColumn& column : formula.columns) {
            total.time += Seconds{step * static_cast<double>(steps_in(column.value))};
        }
        return total;
    }

    /// Nobody knows how many steps a search takes, so it is priced as a usual one.
    [[nodiscard]] Workload of_search(const Evaluator& inner) const {
        constexpr double usual_evaluations = 100;
        constexpr Seconds overhead{1e-3};
        const BoxScope scope(inner);
        const std::optional<Assignment> point = scope.point_in(scope.cover().front());
        const Workload once = point ? at(inner, *point) : Workload{};
        return {overhead + usual_evaluations * once.time, std::max(once.cases, 1.0)};
    }

    Digits digits_;
    std::size_t samples_;
};

Seconds cost_of_parts(const Evaluator& evaluator, const std::vector<const Expression*>& parts,
                      const Assignment& values, const Forecaster& forecaster) {
    Seconds total{0};
    for (const Expression* part : parts) total += forecaster.of_part(evaluator, *part, values).time;
    return total;
}

bool has_fixed_demand(const Expression& call) {
    const Expression* demand = call.argument(Parameter::demand);
    return demand != nullptr && demand->operation != Operation::bernoulli &&
           call.quantity->kind == ValueKind::real;
}

/// Digits are cheap only in one real variable, and with derivatives, which quantities lack.
bool is_slow_search(const Formula& inner) {
    Variables reals;
    for (std::size_t i = inner.given; i < inner.scope.size(); ++i) {
        reals[i] = inner.scope[i].kind == DomainKind::interval;
    }
    const auto varies = [&](const Expression* part) { return (part->uses & reals).any(); };
    const auto is_nested_search = [&](const Expression* part) {
        return varies(part) && !part->inner->is_finite();
    };
    return reals.count() > 1 || std::ranges::any_of(inner.calls(), varies) ||
           std::ranges::any_of(inner.scoped_parts(), is_nested_search);
}

}  // namespace

Seconds table_cost(const FormulaCases& cases, Digits digits) {
    return Forecaster(digits, all_sampled_cases).of_cases(cases).time;
}

Seconds scoped_cost_at(const Evaluator& evaluator, const Assignment& values, Digits digits) {
    std::vector<const Expression*> parts = evaluator.formula().scoped_parts();
    std::erase_if(parts, [](const Expression* part) { return part->uses.none(); });
    return cost_of_parts(evaluator, parts, values, Forecaster(digits, 1));
}

Seconds scoped_cost_once(const Evaluator& evaluator, const Assignment& values, Digits digits) {
    return cost_of_parts(evaluator, evaluator.formula().scoped_parts(), values,
                         Forecaster(digits, all_sampled_cases));
}

Seconds search_budget() {
    constexpr double share_of_time_limit = 1.0 / 30;
    return {share_of_time_limit *
            std::max(current_deadline().limit.value, default_time_limit.value)};
}

Digits usual_digits(const Formula& formula) {
    constexpr Digits slow_search_digits{4};
    int digits = default_digits.value;
    formula.for_each_formula([&](const Formula& each) {
        const bool has_costly_call = std::ranges::any_of(
            each.calls(), [](const Expression* call) { return has_fixed_demand(*call); });
        if (has_costly_call) digits = std::min(digits, default_demand_digits.value);
        for (const Expression* part : each.scoped_parts()) {
            if (part->is_extreme() && is_slow_search(*part->inner)) {
                digits = std::min(digits, slow_search_digits.value);
            }
        }
    });
    return Digits{digits};
}

}  // namespace fractile::internal
