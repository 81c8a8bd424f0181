// fractile's public interface: certified regret bounds for the data-driven newsvendor.
//
// This header and multiprecision.hpp stay compatible from release to release. Every function may be
// called from several threads at once. Numbers are passed as text, such as "0.9", "9/10" or "90%",
// so that they are read exactly.
#pragma once

#include <atomic>
#include <cstdint>
#include <optional>
#include <stdexcept>
#include <string>
#include <string_view>
#include <variant>
#include <vector>

#pragma GCC visibility push(default)

namespace fractile {

/// A bad argument, or one past a limit. The message names the cause.
class InputError : public std::runtime_error {
public:
    using std::runtime_error::runtime_error;
};

/// The question stayed open within the precision or work limit.
class Undecided : public std::runtime_error {
public:
    using std::runtime_error::runtime_error;
};

/// The critical fractile q = b / (b + h), strictly between 0 and 1.
struct Fractile {
    std::string text;
};

/// A relative regret to stay within, above 0.
struct Target {
    std::string text;
};

/// Each enclosure has hi - lo <= 10^-value times the true value. From 1 to 10,000.
struct Digits {
    int value = 10;
};

/// The true value lies in [lo, hi], and in [lower, upper]. Both pairs are rounded outward.
struct Enclosure {
    std::string lo;
    std::string hi;
    double lower;
    double upper;
};

struct WorstCase {
    /// The supremum of the expected relative regret over all demand distributions.
    Enclosure regret;
    /// The mean of a Bernoulli distribution that attains or approaches it.
    Enclosure mu;
    /// False when the supremum is only a limit.
    bool attained;
};

/// Puts delta on Bernoulli(mu_plus) and the rest on Bernoulli(mu_minus).
struct Prior {
    Enclosure mu_minus;
    Enclosure mu_plus;
    Enclosure delta;
};

/// Orders the k-th smallest sample with probability gamma, and otherwise the one below it.
struct Minimax {
    std::int64_t k;
    Enclosure gamma;
    Enclosure regret;
    /// The least favourable prior. Absent for a degenerate n, where k is 1 or n and gamma is 1.
    std::optional<Prior> prior;
};

struct SampleSize {
    /// The least m such that the target is met for every n >= m.
    std::int64_t samples;
    /// The regret at samples - 1. Absent when samples is 1.
    std::optional<Enclosure> regret_before;
    /// From where one argument covers every n.
    std::int64_t horizon;
};

struct Limit {
    /// The maximum of p (1 - Phi(p)) over p >= 0, and where it is attained.
    Enclosure constant;
    Enclosure argmax;
    /// The limit of sqrt(n) times the regret.
    Enclosure c_star;
};

enum class Verdict { certified, refuted, undecided };

struct Proof {
    Verdict verdict;
    /// What the verdict covers.
    std::string scope;
    /// Present exactly when refuted. It starts with exact values at which the formula is false.
    std::optional<std::string> witness;
    /// How it was proved, or which part is open.
    std::vector<std::string> findings;
};

/// The i-th true value lies in [lower[i], upper[i]].
struct Enclosures {
    std::vector<double> lower;
    std::vector<double> upper;
};

/// An exact number, as "3" or "9/10".
struct Fraction {
    std::string text;
};

/// A variable or a count, the truth of a statement, or any other number.
using Cell = std::variant<Fraction, bool, Enclosure>;

struct Table {
    /// The variables, and then the formula's columns.
    std::vector<std::string> headings;
    std::vector<std::vector<Cell>> rows;
};

/// Past demand, one value for each period.
struct Demand {
    /// Decimal numbers, none below 0. Without dates, the latest is the last.
    std::vector<std::string> values;
    /// Nothing, or when each period starts, in seconds of local time from 1 January 1970.
    std::vector<std::int64_t> dates = {};
};

/// The least chance, over the samples, of staying within a regret. Strictly between 0 and 1.
struct Confidence {
    std::string text;
};

/// Orders `up` with the chance, and otherwise `down`.
struct WholeOrder {
    std::int64_t down;
    std::int64_t up;
    Enclosure chance_up;
};

struct Order {
    /// (1 - gamma) D(k-1) + gamma D(k), where D(r) is the r-th smallest value.
    Enclosure order;
    /// The rule's worst-case relative regret.
    Enclosure regret;
    std::int64_t k;
    Enclosure gamma;
    /// The same for SAA.
    Enclosure saa_order;
    Enclosure saa_regret;
    /// A draw that keeps the guarantee. Absent unless all values are whole.
    std::optional<WholeOrder> whole;
    /// With a confidence: a regret that this one order stays within. It is an upper bound.
    std::optional<Enclosure> regret_bound;
    /// Those of "trend", "weekday", "season", "capped" and "gaps" that the history shows.
    std::vector<std::string> warnings;
    /// What they mean for the guarantee, in sentences.
    std::string warning_text;
};

struct Limits {
    /// Work that is forecast to take longer is an InputError, and work that does is Undecided.
    double seconds = 3600;
    /// The most threads to use, or 0 for all cores.
    int threads = 0;
    /// Another thread may set this, and the work then ends as at the time limit.
    const std::atomic<bool>* stop = nullptr;
};

/// While it lives, each call that this thread makes has these limits.
class WithLimits {
public:
    /// Throws InputError for seconds that are not above 0 and at most 10^9, or threads below 0.
    explicit WithLimits(const Limits& limits);
    WithLimits(const WithLimits&) = delete;
    WithLimits& operator=(const WithLimits&) = delete;
    ~WithLimits();

private:
    Limits outer_;
};

/// `policy` is "saa", "optimal", "rank:18", "mix:18=1/4,19=3/4", "blend:18.75" or
/// "quantile:linear"; n is from 1 to 10^9.
WorstCase worst_case(const Fractile& q, std::int64_t n, std::string_view policy = "saa",
                     Digits digits = {});

/// The regret of worst_case at each of the sizes, and much faster. Beyond 15 digits the ends are as
/// near as doubles can be.
Enclosures regrets(const Fractile& q, const std::vector<std::int64_t>& sizes,
                   std::string_view policy = "saa", Digits digits = {});

Minimax minimax(const Fractile& q, std::int64_t n, Digits digits = {});

/// `policy` is "saa", "optimal", "levi" or "levi-uncapped".
SampleSize sample_size(const Fractile& q, const Target& target, std::string_view policy = "saa",
                       Digits digits = {});

Limit limit(const Fractile& q, Digits digits = {});

/// The value of a formula that is one number, such as "regret(0.9, 20, quantile(linear))".
Enclosure evaluate(std::string_view formula, Digits digits = {});

/// A row for each case of a formula such as "for n in 10..20: SAA = regret(0.9, n)".
Table table(std::string_view formula, Digits digits = {});

/// What a formula says that is probably not what was meant, such as a target of 5 for 5%.
std::vector<std::string> formula_warnings(std::string_view formula);

/// The verdict on a statement such as "for q in [0.6, 0.95]: regret(q, 50) <= 21%". It throws
/// Undecided only if the scope itself cannot be worked out.
Proof prove(std::string_view formula);

/// How much to order for the next period. `policy` is "optimal", "saa" or a rule such as
/// "quantile:linear".
Order order(const Demand& demand, const Fractile& q, std::string_view policy = "optimal",
            Digits digits = {}, const std::optional<Confidence>& confidence = std::nullopt);

/// The library's version, such as "0.2.0".
std::string_view version();

}  // namespace fractile

#pragma GCC visibility pop
