// Another rule's sample size beside SAA's: their ratio, and the share that minimax saves.
#include "quantity/quantities.hpp"

namespace fractile::internal::quantity {
namespace {

Rational ratio_to_saa(const Arguments& at) {
    return fraction(samples().count(at), samples().count(at.with(SampleRule::saa)));
}

std::optional<Bounds> ratio_bounds(ArgumentBox at, SampleRule rule, Digits digits) {
    at.rule = rule;
    std::optional<Bounds> ratio = samples().bounds(at, digits);
    at.rule = SampleRule::saa;
    const std::optional<Bounds> of_saa = samples().bounds(at, digits);
    if (!ratio || !of_saa) return std::nullopt;
    ratio->value = ratio->value / of_saa->value;
    ratio->theorems |= of_saa->theorems;
    return ratio;
}

/// The minimax policy never needs more samples than SAA.
std::optional<Bounds> saving_of_samples_bounds(const ArgumentBox& at, Digits digits) {
    std::optional<Bounds> bounds = ratio_bounds(at, SampleRule::optimal, digits);
    if (bounds) bounds->value = max(Range::point(1) - bounds->value, Range::point(0));
    return bounds;
}

Seconds ratio_forecast(const Arguments& at, Digits digits) {
    return samples().cost(at, digits) + samples().cost(at.with(SampleRule::saa), digits);
}

}  // namespace

const Quantity& sample_ratio() {
    static const Quantity descriptor{
        .name = "sample-ratio",
        .summary = "the samples that a policy or a bound needs, divided by those of SAA",
        .parameters = {{Parameter::q, Parameter::target, Parameter::rule}},
        .value = [](const Arguments& at) -> Value { return Real(ratio_to_saa(at)); },
        .cost = ratio_forecast,
        .formula = "(/ (samples q target rule) (samples q target saa))",
        .bounds = [](const ArgumentBox& at,
                     Digits digits) { return ratio_bounds(at, at.rule, digits); }};
    return descriptor;
}

const Quantity& sample_saving() {
    constexpr SampleRule best = SampleRule::optimal;
    static const Quantity descriptor{
        .name = "sample-saving",
        .summary = "the share of SAA's samples that the minimax policy does without",
        .parameters = {{Parameter::q, Parameter::target}},
        .value = [](const Arguments& at) -> Value { return Real(1 - ratio_to_saa(at.with(best))); },
        .cost = [](const Arguments& at,
                   Digits digits) { return ratio_forecast(at.with(best), digits); },
        .formula = "(- 1 (/ (samples q target optimal) (samples q target saa)))",
        .bounds = saving_of_samples_bounds};
    return descriptor;
}

}  // namespace fractile::internal::quantity
