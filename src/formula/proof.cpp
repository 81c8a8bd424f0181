#include "formula/proof.hpp"

#include <fmt/format.h>

#include <utility>

#include "base/parallel.hpp"
#include "base/strings.hpp"
#include "formula/continuum/continuum.hpp"
#include "formula/forecast.hpp"
#include "formula/value/witness.hpp"

namespace fractile::internal {
namespace {

struct CaseTruth {
    Truth truth;
    /// Why it is unknown, unless that is a tie.
    std::string obstacle = {};
};

/// Checks a finite scope case by case.
class FiniteProof {
public:
    explicit FiniteProof(const Evaluator& evaluator)
        : evaluator_(evaluator), statement_(evaluator.formula().statement()), cases_(evaluator) {}

    StatementResult run() {
        try {
            scan();
            if (false_case_) lower_the_witness();
        } catch (const OutOfTime& reason) {
            findings_.push_back(fmt::format("{}, after {} cases", reason.what(), checked_));
        }
        return result();
    }

private:
    [[nodiscard]] CaseTruth outcome_at(const Assignment& values) const {
        try {
            return {evaluator_.truth(statement_, values)};
        } catch (const OutOfTime&) {
            throw;
        } catch (const Undecided& reason) {
            return {Truth::unknown, reason.what()};
        }
    }

    /// Up to the first false case. An open one does not stop it, since a later one may be false.
    void scan() {
        map_in_order(
            cases_.size(), [&](std::size_t i) { return outcome_at(cases_[i]); },
            [&](std::size_t i, const CaseTruth& outcome) {
                ++checked_;
                if (outcome.truth == Truth::yes) ++true_cases_;
                if (outcome.truth == Truth::no) false_case_ = i;
                if (outcome.truth == Truth::unknown && checked_ == true_cases_ + 1) {
                    findings_.push_back(open_text(cases_[i], outcome));
                }
                return !false_case_;
            });
    }

    /// Looks among the later cases for false ones with a smaller n.
    void lower_the_witness() {
        const Formula& formula = evaluator_.formula();
        const std::optional<std::size_t> n = formula.size_variable();
        if (!n || (*n == formula.given && formula.scope[*n].kind == DomainKind::range)) return;
        for (std::optional<std::size_t> best; best != false_case_;) {
            best = false_case_;
            const std::size_t start = best.value() + 1;
            const Rational least = cases_[start - 1][*n];
            map_in_order(
                cases_.size() - start,
                [&](std::size_t i) { return is_false_below(start + i, *n, least); },
                [&](std::size_t i, bool is_false) {
                    if (is_false) false_case_ = start + i;
                    return !is_false;
                });
        }
    }

    [[nodiscard]] bool is_false_below(std::size_t index, std::size_t n,
                                      const Rational& least) const {
        try {
            const Assignment values = cases_[index];
            return values[n] < least && outcome_at(values).truth == Truth::no;
        } catch (const InputError&) {  // Undefined there, which takes nothing from the witness.
            return false;
        }
    }

    [[nodiscard]] std::string open_text(const Assignment& values, const CaseTruth& outcome) const {
        if (outcome.obstacle.empty()) {
            return "open: " + undecided_text(evaluator_, statement_, values);
        }
        const std::string place = values.empty() ? "" : " at " + evaluator_.assignment_text(values);
        return fmt::format("open{}: {}", place, outcome.obstacle);
    }

    StatementResult result() {
        const Formula& formula = evaluator_.formula();
        StatementResult found{Verdict::undecided, written_scope(formula), {}, std::move(findings_)};
        if (false_case_) {
            found.verdict = Verdict::refuted;
            found.counterexample.values = cases_[*false_case_];
            found.witness = witness_text(evaluator_, statement_, cases_[*false_case_]);
        } else if (true_cases_ == cases_.size()) {
            found.verdict = Verdict::certified;
        }
        if (formula.scope.empty()) return found;
        found.cases = cases_.size();
        const std::string all = count_text(cases_.size(), "case");
        found.findings.push_back(
            false_case_ ? fmt::format("false in at least 1 of {}", all)
                        : fmt::format("true in {} of {}, checked one by one", true_cases_, all));
        return found;
    }

    const Evaluator& evaluator_;
    const Expression& statement_;
    FormulaCases cases_;
    std::size_t checked_ = 0;
    std::size_t true_cases_ = 0;
    std::optional<std::size_t> false_case_;
    std::vector<std::string> findings_;
};

}  // namespace

Seconds proof_cost(const Evaluator& evaluator) {
    static_cast<void>(evaluator.formula().statement());
    if (!evaluator.formula().is_finite()) return continuum_cost(evaluator);
    return table_cost(FormulaCases(evaluator), usual_comparison_digits);
}

StatementResult prove_formula(const Evaluator& evaluator) {
    StatementResult result = evaluator.formula().is_finite() ? FiniteProof(evaluator).run()
                                                             : prove_on_continuum(evaluator);
    if (result.verdict != Verdict::undecided) result.theorems = evaluator.theorems().text();
    if (!result.theorems.empty()) {
        result.findings.push_back("the bounds draw on " + result.theorems);
    }
    return result;
}

std::string formula_on_one_line(std::string_view text) {
    std::string line;
    for (const char c : trimmed(text)) {
        const bool is_blank = trimmed({&c, 1}).empty();
        if (!is_blank || !line.ends_with(' ')) line += is_blank ? ' ' : c;
    }
    return line;
}

std::string written_scope(const Formula& formula) {
    std::vector<std::string_view> parts;
    parts.reserve(formula.scope.size());
    for (const Binding& binding : formula.own_scope()) {
        parts.push_back(formula.text_of(binding.span));
    }
    return parts.empty() ? "one case, without variables" : formula_on_one_line(joined(parts, ", "));
}

}  // namespace fractile::internal
