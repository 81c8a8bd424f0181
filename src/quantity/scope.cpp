#include "quantity/scope.hpp"

#include <fmt/format.h>

#include <algorithm>

namespace fractile::internal {
namespace {

std::size_t length_of(const auto& list) {
    return std::max<std::size_t>(list.size(), 1);
}

/// Takes the position in `list` from the low end of `index`, and puts that item into `argument`.
void take_item(const auto& list, std::size_t& index, auto& argument) {
    if (list.empty()) return;
    argument = list[index % list.size()];
    index /= list.size();
}

/// A range of sizes is priced at its middle.
Seconds cost_over_sizes(const SizeList& sizes, Arguments arguments,
                        const std::function<Seconds(const Arguments&)>& of_case) {
    if (sizes.empty()) return of_case(arguments);
    Seconds total{0};
    for (const SizeRange& range : sizes.ranges()) {
        arguments.n = SampleSize{(range.first.value + range.last.value + 1) / 2};
        total += static_cast<double>(range.count()) * of_case(arguments);
    }
    return total;
}

}  // namespace

std::size_t count_cases(std::initializer_list<std::size_t> lengths) {
    Integer count = 1;
    for (const std::size_t length : lengths) count *= length;
    if (count > most_cases) {
        throw InputError(fmt::format("{} cases are past the limit of {}", count.str(), most_cases));
    }
    return static_cast<std::size_t>(to_int64(count));
}

std::size_t Scope::size() const {
    return count_cases({length_of(fractiles), length_of(sizes), length_of(targets),
                        length_of(confidences), length_of(means)});
}

Arguments Scope::operator[](std::size_t index) const {
    Arguments arguments = shared;
    take_item(means, index, arguments.mu);
    take_item(confidences, index, arguments.confidence);

    take_item(targets, index, arguments.target);
    take_item(sizes, index, arguments.n);
    take_item(fractiles, index, arguments.q);
    return arguments;
}

Seconds Scope::cost(const std::function<Seconds(const Arguments&)>& of_case) const {
    const std::size_t lines = size() / length_of(sizes) / length_of(means);
    Arguments arguments = (*this)[0];
    return total_cost(lines, [&](std::size_t index) {
        take_item(confidences, index, arguments.confidence);
        take_item(targets, index, arguments.target);
        take_item(fractiles, index, arguments.q);
        return static_cast<double>(length_of(means)) * cost_over_sizes(sizes, arguments, of_case);
    });
}

Seconds total_cost(std::size_t count, const std::function<Seconds(std::size_t)>& cost) {
    const double limit = current_deadline().limit.value;
    Seconds total{0};
    for (std::size_t priced = 1; priced <= count; ++priced) {
        check_deadline();
        total += cost(priced - 1);
        if (total.value > limit) {
            return static_cast<double>(count) / static_cast<double>(priced) * total;
        }
    }
    return total;
}

}  // namespace fractile::internal
