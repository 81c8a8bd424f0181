// How a statement is checked: at every (q, n) of a scope, with one verdict from all the outcomes.
#pragma once

#include <functional>
#include <optional>
#include <string>
#include <string_view>
#include <vector>

#include "base/prose.hpp"
#include "model/verdict.hpp"
#include "numeric/truth.hpp"
#include "quantity/scope.hpp"

namespace fractile::internal {

/// What a check found at one (q, n). Here and in a Check, formulas stand between two $, for
/// `prose`.
struct CaseOutcome {
    enum class Kind { holds, example, exempt, fails, open };

    /// Each note becomes a finding, which lists the n that share it.
    static CaseOutcome holds(std::vector<std::string> notes) {
        return {Kind::holds, std::move(notes)};
    }
    /// It holds, and what the statement says can happen does happen here.
    static CaseOutcome example(std::string note) { return {Kind::example, {std::move(note)}}; }
    /// The statement says nothing here, because its hypothesis is proved false.
    static CaseOutcome exempt(std::string reason) { return {Kind::exempt, {std::move(reason)}}; }
    /// The statement is proved false here. The values are those that the witness names besides q
    /// and n, for its certificate.
    static CaseOutcome fails(std::string witness, std::vector<Rational> values = {}) {
        return {Kind::fails, {std::move(witness)}, std::move(values)};
    }
    /// Neither was proved. Two routes that disagree end here too.
    static CaseOutcome open(std::string question) { return {Kind::open, {std::move(question)}}; }
    /// Whichever of `holds`, `fails` and `open` the truth calls for.
    static CaseOutcome of(Truth truth, std::string found);

    Kind kind;
    std::vector<std::string> notes;
    std::vector<Rational> values = {};
};

/// Lists of q and n, written as flags are. An empty one means that the check takes no such value:
/// it then runs once, at q = 1/2 or n = 1, and whatever was asked for is ignored.
struct DefaultScope {
    std::string_view fractiles;
    std::string_view sizes;
};

constexpr std::string_view paper_fractiles = "0.7,0.8,0.9";
/// The paper's, with 0.1 for the mirror image and 0.5 for its ties.
constexpr std::string_view varied_fractiles = "0.1,0.5,0.7,0.8,0.9";
/// As in Table 5.
constexpr DefaultScope paper_scope{paper_fractiles, "1..200"};

/// The work at one (q, n) is about `microseconds` n^exponent, and more for a q of many digits.
struct Effort {
    SampleSize largest;
    double microseconds;
    double exponent;
    /// A further factor, for work that depends on the value of q.
    double (*factor)(const Fractile&) = nullptr;
};

/// For a check that takes no n.
constexpr Effort effort_without_sizes{SampleSize{1}, 20'000, 0};

struct Check {
    DefaultScope defaults;
    Effort effort;
    /// `certified` when the check proves all that it `covers`, and otherwise `spot_checked`.
    Verdict verdict;
    std::string covers;
    std::function<CaseOutcome(const Problem&)> at;
    /// A step that all cases share. It is taken once, and is given the largest n.
    std::function<CaseOutcome(SampleSize)> premise = {};
    /// A finding for each q, which goes before the others.
    std::string (*preface)(const Fractile&) = nullptr;
    /// For a statement that something happens at some n: without an example it stays undecided.
    std::string_view sought = {};

    /// The same check on other defaults.
    [[nodiscard]] Check on(DefaultScope other) const;
};

/// `asked` with its empty lists taken from the defaults, repeats dropped and sizes sorted.
/// Throws InputError for an n past the method's largest, or for too many cases.
Scope settled_scope(const Check& check, const Scope& asked);

/// The time that run_check takes. Throws as settled_scope does.
Seconds check_cost(const Check& check, const Scope& asked);

/// The verdict is `refuted` if the check fails anywhere, with the first failure as its witness;
/// else `undecided` if it is open anywhere, throws Undecided or runs out of time; else the check's.
StatementResult run_check(const Check& check, const Scope& asked);

}  // namespace fractile::internal
