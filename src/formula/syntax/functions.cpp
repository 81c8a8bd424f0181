#include "formula/syntax/functions.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <array>

#include "base/strings.hpp"
#include "quantity/quantities.hpp"

namespace fractile::internal {
namespace {

constexpr std::array<BuiltinFunction, 14> elementary_table{{
    {"pi", Operation::pi, "", "3.14159...", 0, 0},
    {"sqrt", Operation::sqrt, "(x)", "the square root"},
    {"exp", Operation::exp, "(x)", "e to the power x"},
    {"log", Operation::log, "(x)", "the natural logarithm"},
    {"abs", Operation::abs, "(x)", "the absolute value"},
    {"min", Operation::min, "(x, y, ...)", "the least of them", 2, max_formula_length},
    {"max", Operation::max, "(x, y, ...)", "the greatest of them", 2, max_formula_length},
    {"floor", Operation::floor, "(x)", "x rounded down"},
    {"ceil", Operation::ceil, "(x)", "x rounded up"},
    {"normal_cdf", Operation::normal_cdf, "(x)", "the chance that a standard normal is at most x"},
    {"normal_quantile", Operation::normal_quantile, "(p)", "the inverse of normal_cdf"},
    {"binomial_tail", Operation::binomial_tail, "(n, r, a)",
     "the chance of r or more successes in n trials of chance a", 3, 3},
    {"poisson_tail", Operation::poisson_tail, "(mean, r)",
     "the chance that a Poisson count is r or more", 2, 2},
    {"choose", Operation::choose, "(n, j)", "the binomial coefficient", 2, 2},
}};

constexpr std::array<BuiltinFunction, 9> scoped_table{{
    {"sum", Operation::sum, "(for j in 1..n: X)", "the sum over a finite scope"},
    {"mean", Operation::mean, "(for j in 1..n: X)", "the mean over a finite scope"},
    {"min", Operation::infimum, "(for x in [a, b]: X)", "the infimum over any scope"},
    {"max", Operation::supremum, "(for x in [a, b]: X)", "the supremum over any scope"},
    {"all", Operation::all, "(for n in 1..5: P)", "whether P is true on all of a scope"},
    {"exists", Operation::exists, "(for n in 1..5: P)", "whether P is true somewhere in a scope"},
    {"first", Operation::first, "(for n in 1..: P)", "the least n at which P is true"},
    {"threshold", Operation::threshold, "(for n in 1..: P)",
     "the least m such that P is true for every n >= m"},
    {"solve", Operation::solve, "(for x in [a, b]: X == Y)", "the root, proved to be the only one"},
}};

std::string function_name(const Quantity& quantity) {
    std::string name(quantity.name);
    std::ranges::replace(name, '-', '_');
    return name;
}

}  // namespace

std::span<const BuiltinFunction> elementary_functions() {
    return elementary_table;
}

std::span<const BuiltinFunction> scoped_functions() {
    return scoped_table;
}

const BuiltinFunction* find_function(std::span<const BuiltinFunction> functions,
                                     std::string_view name) {
    const auto found = std::ranges::find(functions, name, &BuiltinFunction::name);
    return found == functions.end() ? nullptr : &*found;
}

std::string call_form(const Quantity& quantity) {
    const Parameters parameters = formula_parameters(quantity);
    std::vector<std::string_view> required;
    for (const Parameter one : parameters.required) required.push_back(setting_names(one).front());
    std::string optional;
    for (const Parameter one : parameters.optional) {
        optional += fmt::format("[, {}", setting_names(one).front());
    }
    return fmt::format("{}({}{}{})", function_name(quantity), joined(required, ", "), optional,
                       std::string(parameters.optional.size(), ']'));
}

std::vector<ListedFunction> all_functions() {
    std::vector<ListedFunction> list;
    for (const auto& table : {elementary_functions(), scoped_functions()}) {
        for (const BuiltinFunction& function : table) {
            const std::string name(function.name);
            list.push_back({name, name + std::string(function.parameters), function.summary});
        }
    }
    for (const Quantity* quantity : all_quantities()) {
        list.push_back({function_name(*quantity), call_form(*quantity), quantity->summary});
    }
    return list;
}

}  // namespace fractile::internal
