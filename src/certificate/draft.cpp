#include "certificate/draft.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <utility>

#include "numeric/real.hpp"

namespace fractile::internal {
namespace {

constexpr std::size_t max_word_length = 50'000;
constexpr std::size_t max_label_length = 16;

/// Tells apart files whose names would be the same.
std::uint32_t name_hash(std::string_view text) {
    const std::uint64_t hash = fnv_hash(text);
    return static_cast<std::uint32_t>(hash ^ (hash >> 32));
}

std::string checked_word(std::string word) {
    require_short_word(word.size());
    return word;
}

/// "A/B", even for an integer.
std::string bound_word(const Rational& bound) {
    return checked_word(numerator(bound).str() + "/" + denominator(bound).str());
}

}  // namespace

Draft::Draft(std::string_view kind)
    : stem_(kind), text_(fmt::format("fractile-certificate 1\nclaim {}\n", kind)) {}

void Draft::add(std::string_view words, std::initializer_list<Rational> numbers) {
    text_ += words;
    for (const Rational& number : numbers) text_ += " " + checked_word(fraction_text(number));
    text_ += '\n';
    if (text_.size() > max_certificate_bytes) {
        throw Uncertifiable("the certificate would pass the checker's limit of 16 MiB");
    }
}

void Draft::label(std::string_view word, const Rational& number) {
    std::string digits = exact_text(number).substr(0, max_label_length);
    std::replace(digits.begin(), digits.end(), '/', '_');
    label(std::string(word) + digits);
}

void Draft::label(std::string_view word) {
    stem_ += '-';
    stem_ += word;
}

void Draft::add_fractile(const Fractile& q) {
    add("q", {q.value()});
    label("q", q.value());
    meter_.include(q.value());
}

void Draft::add_problem(const Problem& problem) {
    require_certifiable_size(problem.n);
    add_fractile(problem.q);
    add("n", {problem.n.value});
    label("n", problem.n.value);
}

void Draft::add_weights(const Mixture& mixture) {
    for (const auto& [rank, weight] : mixture.terms()) add("weight", {rank.value, weight});
}

void Draft::add_policy(const Problem& problem, const Policy& policy) {
    if (std::holds_alternative<Saa>(policy)) {
        add("saa");
        label("saa");
    } else {
        const Mixture mixture = stated_mixture(problem, policy);
        add_weights(mixture);
        label(mixture.terms().size() == 1 ? "rank" : "mix", mixture.highest().value);
    }
}

void Draft::add_bounds(const ValueBounds& bounds) {
    note(stated_value, bounds);
    add("lower " + bound_word(bounds.lower));
    add("upper " + bound_word(bounds.upper));
    meter_.include(bounds.lower);
    meter_.include(bounds.upper);
}

void Draft::add_size_range(const Fractile& q, SizeRange sizes) {
    add_fractile(q);
    add_sizes(sizes);
}

void Draft::add_sizes(SizeRange sizes) {
    require_certifiable_size(sizes.last);
    add("sizes", {sizes.first.value, sizes.last.value});
    label(fmt::format("n{}-{}", sizes.first.value, sizes.last.value));
}

void Draft::add_target(const Fractile& q, const Rational& target) {
    add_fractile(q);
    add("target", {target});
    label("target", target);
    meter_.include(target);
}

void Draft::add_sample_claim(const Fractile& q, const Rational& target, SampleSize samples) {
    note(stated_value, {samples.value, samples.value});
    add_target(q, target);
    add("samples", {samples.value});
}

void Draft::add_refutation(const PrintedClaim& claim) {
    const auto& [relation, figure, unit] = claim;
    if (relation_sign(relation).empty() && unit != 0) {
        add(fmt::format("refutes {}", relation_text(relation)), {figure, unit});
    } else if (bounds().lower > figure || bounds().upper < figure) {
        add(bounds().lower > figure ? "refutes at-most" : "refutes at-least", {figure});
    } else {
        return;  // Only the index can say that a strict bound is false at the figure itself.
    }
    label("refutes", figure);
}

Certificate Draft::finish(const std::optional<PrintedClaim>& printed) && {
    if (printed && certainly_not(verdict_on(bounds(), *printed))) add_refutation(*printed);
    add("end");
    std::string name = fmt::format("{}-{:08x}.cert", stem_, name_hash(text_));
    return {std::move(name), std::move(text_), std::move(facts_), std::move(keyed_facts_),
            long_facts_.work()};
}

Mixture stated_mixture(const Problem& problem, const Policy& policy) {
    const std::optional<ResolvedPolicy> resolved = resolve(policy, problem);
    if (!resolved) {
        throw Uncertifiable(
            "of the minimax policy's regrets, only the worst-case relative one has a certificate");
    }
    return resolved->weights;
}

std::string_view side_word(Side side) {
    return side == Side::under ? "under" : "over";
}

void require_short_word(std::size_t length) {
    if (length <= max_word_length) return;
    throw Uncertifiable(
        fmt::format("a number is past the checker's limit of {} characters", max_word_length));
}

std::uint64_t fnv_hash(std::string_view text) {
    std::uint64_t hash = 0xcbf29ce484222325;
    for (const char byte : text) hash = (hash ^ static_cast<unsigned char>(byte)) * 0x100000001b3;
    return hash;
}

Certificate draft_to_goal(const CertificateGoal& goal, const std::function<Draft(Digits)>& write) {
    std::optional<Draft> draft;
    const bool is_met = double_until(Digits{1}, most_compared_digits, [&](Digits extra) {
        draft = write(Digits{goal.digits.value + extra.value});
        return meets_goal(draft->bounds(), goal);
    });
    if (is_met) return std::move(draft).value().finish(goal.printed);
    throw Uncertifiable(fmt::format("no witness within {} further digits is tight enough",
                                    most_compared_digits.value));
}

void raise_digits(Digits first, std::string_view what, const std::function<bool(Digits)>& attempt) {
    const Digits last{std::max(most_precision_growth * first.value, most_compared_digits.value)};
    if (double_until(first, last, attempt)) return;
    throw Uncertifiable(fmt::format("no witness within {} digits shows {}", last.value, what));
}

}  // namespace fractile::internal
