#include "model/distribution.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <array>
#include <utility>

#include "base/errors.hpp"
#include "base/strings.hpp"
#include "numeric/parse.hpp"

namespace fractile::internal {
namespace {

/// The numbers in `list`, which must be as many as `form`, such as "uniform:LOW,HIGH", shows.
std::vector<Rational> parse_parameters(std::string_view list, std::string_view form) {
    const std::vector<std::string_view> pieces = split(list, ',');
    const bool has_gap = std::find(pieces.begin(), pieces.end(), "") != pieces.end();
    if (has_gap || pieces.size() != split(form, ',').size()) {
        throw InputError(
            fmt::format("the parameters {} do not fit the form {}", in_quotes(list), form));
    }
    std::vector<Rational> numbers;
    numbers.reserve(pieces.size());
    for (const std::string_view piece : pieces) numbers.push_back(parse_number(piece));
    return numbers;
}

Rational positive_parameter(const Rational& value, std::string_view name) {
    if (value > 0) return value;
    throw InputError(
        fmt::format("{} must be positive, not {}", name, in_quotes(exact_text(value))));
}

Rational demand_value(const Rational& value) {
    if (value >= 0) return value;
    throw InputError("demand cannot be negative, as " + in_quotes(exact_text(value)) + " is");
}

Uniform parse_uniform(std::string_view list) {
    const std::vector<Rational> ends = parse_parameters(list, "uniform:LOW,HIGH");
    if (ends[0] >= ends[1]) {
        throw InputError("uniform demand needs a lower end below its upper end, not " +
                         in_quotes(list));
    }
    return {demand_value(ends[0]), ends[1]};
}

Exponential parse_exponential(std::string_view list) {
    const std::vector<Rational> rate = parse_parameters(list, "exponential:RATE");
    return {positive_parameter(rate[0], "the rate of exponential demand")};
}

Normal parse_normal(std::string_view list) {
    const std::vector<Rational> numbers = parse_parameters(list, "normal:MEAN,SD");
    return {numbers[0], positive_parameter(numbers[1], "the standard deviation of normal demand")};
}

Poisson parse_poisson(std::string_view list) {
    const std::vector<Rational> mean = parse_parameters(list, "poisson:MEAN");
    return {positive_parameter(mean[0], "the mean of Poisson demand")};
}

LogNormal parse_lognormal(std::string_view list) {
    const std::vector<Rational> numbers = parse_parameters(list, "lognormal:MU,SIGMA");
    return {numbers[0], positive_parameter(numbers[1], "sigma of log-normal demand")};
}

Pareto parse_pareto(std::string_view list) {
    const std::vector<Rational> numbers = parse_parameters(list, "pareto:ALPHA,MINIMUM");
    const Rational alpha = positive_parameter(numbers[0], "alpha of Pareto demand");
    if (alpha <= 1) {
        throw InputError(
            fmt::format("Pareto demand with alpha = {} has no finite mean, so every order has an "
                        "infinite cost and regret is undefined; alpha must be above 1",
                        in_quotes(exact_text(alpha))));
    }
    return {alpha, positive_parameter(numbers[1], "the minimum of Pareto demand")};
}

Atom parse_atom(std::string_view term) {
    const std::vector<std::string_view> parts = split(term, '=');
    if (parts.size() != 2) {
        throw InputError("a term of discrete demand is VALUE=PROBABILITY, not " + in_quotes(term));
    }
    Atom atom{demand_value(parse_number(parts[0])), parse_number(parts[1])};
    if (atom.probability < 0) throw InputError(in_quotes(term) + " has a negative probability");
    return atom;
}

Discrete parse_discrete(std::string_view list) {
    if (static_cast<std::size_t>(std::count(list.begin(), list.end(), ',')) >= max_atoms) {
        throw InputError(fmt::format("discrete demand is past the limit of {} values", max_atoms));
    }
    // Unrelated denominators multiply, and would make exact sums slow.
    const Integer largest_denominator(power(10, 2 * max_number_exponent));
    std::vector<Atom> atoms;
    Rational total;
    Integer common = 1;
    for (const std::string_view term : split(list, ',')) {
        atoms.push_back(parse_atom(term));
        total += atoms.back().probability;
        common = lcm(common,
                     lcm(denominator(atoms.back().value), denominator(atoms.back().probability)));
        if (common > largest_denominator) {
            throw InputError(fmt::format(
                "the common denominator of discrete demand is past the limit of {} digits",
                2 * max_number_exponent));
        }
    }
    if (total != 1) {
        throw InputError("the probabilities of discrete demand must add up to 1, not " +
                         in_quotes(exact_text(total)));
    }
    std::sort(atoms.begin(), atoms.end(),
              [](const Atom& x, const Atom& y) { return x.value < y.value; });
    const auto repeated =
        std::adjacent_find(atoms.begin(), atoms.end(),
                           [](const Atom& x, const Atom& y) { return x.value == y.value; });
    if (repeated != atoms.end()) {
        throw InputError(fmt::format("the value {} appears twice in discrete demand",
                                     in_quotes(exact_text(repeated->value))));
    }
    std::erase_if(atoms, [](const Atom& atom) { return atom.probability == 0; });
    return {std::move(atoms)};
}

template <auto Parse>
Distribution as_distribution(std::string_view list) {
    return Parse(list);
}

constexpr std::array families{
    DemandFamily{"uniform", "0,1", as_distribution<parse_uniform>},
    DemandFamily{"exponential", "1", as_distribution<parse_exponential>},
    DemandFamily{"normal", "100,20", as_distribution<parse_normal>},
    DemandFamily{"poisson", "4", as_distribution<parse_poisson>},
    DemandFamily{"lognormal", "1,1.805", as_distribution<parse_lognormal>},
    DemandFamily{"pareto", "1.5,1", as_distribution<parse_pareto>},
    DemandFamily{"discrete", "0=0.2,3=0.5,10=0.3", as_distribution<parse_discrete>}};
static_assert(families.size() == std::variant_size_v<Distribution>);

}  // namespace

std::vector<Rational> Discrete::parameters() const {
    std::vector<Rational> numbers;
    for (const auto& [value, probability] : atoms) {
        numbers.insert(numbers.end(), {value, probability});
    }
    return numbers;
}

std::span<const DemandFamily> demand_families() {
    return families;
}

const DemandFamily& family_of(const Distribution& demand) {
    return families.at(demand.index());
}

std::string demand_examples() {
    std::vector<std::string> examples;
    examples.reserve(families.size());
    for (const DemandFamily& family : families) {
        examples.push_back(fmt::format("{}:{}", family.name, family.example));
    }
    return one_of_text(examples);
}

Distribution parse_distribution(std::string_view text) {
    const std::size_t colon = text.find(':');
    const std::string_view name = trimmed(text.substr(0, colon));
    const std::string_view list = colon == std::string_view::npos ? "" : text.substr(colon + 1);
    for (const DemandFamily& family : families) {
        if (family.name == name) return family.parse(list);
    }
    throw InputError(
        fmt::format("unknown demand {} (write {})", in_quotes(text), demand_examples()));
}

std::vector<Rational> parameters_of(const Distribution& demand) {
    return std::visit([](const auto& family) { return family.parameters(); }, demand);
}

std::string distribution_text(const Distribution& demand) {
    const DemandFamily& family = family_of(demand);
    const std::vector<Rational> parameters = parameters_of(demand);
    std::string text = fmt::format("{}:", family.name);
    for (std::size_t i = 0; i < parameters.size(); ++i) {
        if (i > 0) text += family.takes_pairs() && i % 2 == 1 ? '=' : ',';
        text += exact_text(parameters[i]);
    }
    return text;
}

}  // namespace fractile::internal
