// A certificate as it is being written: its lines, its name and the work of checking it.
#pragma once

#include <functional>
#include <initializer_list>
#include <string_view>

#include "certificate/bounds.hpp"
#include "certificate/work.hpp"
#include "model/size_list.hpp"

namespace fractile::internal {

/// Lines are added in the order of the grammar. Passing a limit of the checker throws
/// Uncertifiable.
class Draft {
public:
    explicit Draft(std::string_view kind);

    /// A line of words, followed by numbers.
    void add(std::string_view words, std::initializer_list<Rational> numbers = {});
    /// Adds a part to the file name, such as "n20".
    void label(std::string_view word, const Rational& number);
    void label(std::string_view word);

    void add_fractile(const Fractile& q);
    /// The lines `q` and `n`.
    void add_problem(const Problem& problem);
    void add_weights(const Mixture& mixture);
    /// The group MIXTURE. Throws as stated_mixture does.
    void add_policy(const Problem& problem, const Policy& policy);
    void add_bounds(const ValueBounds& bounds);
    void add_sizes(SizeRange sizes);
    /// The lines `q` and `sizes`.
    void add_size_range(const Fractile& q, SizeRange sizes);
    /// The lines `q` and `target`.
    void add_target(const Fractile& q, const Rational& target);
    /// The same, and `samples`.
    void add_sample_claim(const Fractile& q, const Rational& target, SampleSize samples);

    /// Records a fact for the index. Its name must outlive the certificate, as a literal does.
    void note(std::string_view name, const ValueBounds& bounds) { facts_[name] = bounds; }
    void note_keyed(const std::string& key, const ValueBounds& bounds) {
        keyed_facts_[key] = bounds;
    }
    /// Counts a fact that the checker keeps as exact fractions, whose lengths add up to this.
    void note_long_fact(std::int64_t length) { long_facts_.operate(length); }

    [[nodiscard]] WorkMeter& meter() { return meter_; }
    [[nodiscard]] const ValueBounds& bounds() const { return facts_.at(stated_value); }

    /// Ends the text, with a `refutes` line if the bounds refute the printed claim.
    [[nodiscard]] Certificate finish(const std::optional<PrintedClaim>& printed = std::nullopt) &&;

private:
    void add_refutation(const PrintedClaim& claim);

    std::string stem_;
    std::string text_;
    std::map<std::string_view, ValueBounds> facts_;
    std::map<std::string, ValueBounds> keyed_facts_;
    WorkMeter meter_;
    WorkMeter long_facts_;
};

/// The size i places after the first.
inline SampleSize nth_size(SizeRange sizes, std::size_t i) {
    return SampleSize{sizes.first.value + static_cast<std::int64_t>(i)};
}

/// The weights of a policy. Throws Uncertifiable for the minimax policy.
Mixture stated_mixture(const Problem& problem, const Policy& policy);

std::string_view side_word(Side side);

/// Throws Uncertifiable for a word of more characters than the checker reads.
void require_short_word(std::size_t length);

/// The 64-bit FNV-1a hash.
std::uint64_t fnv_hash(std::string_view text);

/// Calls `write` with ever more digits, until the bounds of its draft meet the goal.
Certificate draft_to_goal(const CertificateGoal& goal, const std::function<Draft(Digits)>& write);

/// Calls `attempt` with `first` and then twice the digits each time, until it returns true. Gives
/// up with Uncertifiable, naming `what`, at the limits of numeric/real.hpp.
void raise_digits(Digits first, std::string_view what, const std::function<bool(Digits)>& attempt);

}  // namespace fractile::internal
