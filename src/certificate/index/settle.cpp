#include "certificate/index/settle.hpp"

#include <algorithm>
#include <set>

#include "certificate/bounds.hpp"
#include "certificate/index/evaluation.hpp"
#include "certificate/index/facts.hpp"
#include "numeric/real.hpp"

namespace fractile::internal {
namespace {

/// Digits are raised only while the files have fewer than this many in all.
constexpr std::size_t most_raised_digits = 40'000;

struct Reading {
    /// Whether the formula is decided or, if there is nothing to decide, bounded.
    bool is_enough;
    Truth verdict;
    std::int64_t work;
};

Reading read_formula(const Term& formula, const CertificateGoal& goal, FormulaFacts& facts) {
    IndexEvaluation evaluation([&](const Term& key) { return facts.look_up(key); });
    Truth verdict = Truth::unknown;
    if (is_truth(formula)) {
        verdict = evaluation.truth(formula);
        if (evaluation.has_empty_scope()) throw Uncertifiable("a scope in it is empty");
    } else if (const KnownBounds value = evaluation.number(formula)) {
        if (!goal.printed) return {true, verdict, evaluation.work()};
        verdict = verdict_on(*value, *goal.printed);
    }
    return {verdict != Truth::unknown, verdict, evaluation.work()};
}

bool are_same_files(const std::vector<SharedCertificate>& x,
                    const std::vector<SharedCertificate>& y) {
    return std::ranges::equal(x, y, {}, &Certificate::name, &Certificate::name);
}

/// Sets `result` and returns true, unless more digits may help.
bool settle_at(const Term& formula, const CertificateGoal& goal, CertificateStore& store,
               Settlement& result) {
    FormulaFacts facts(formula, goal, store);
    // One quantity may be an operand of another, so each reading can want more.
    Reading reading = read_formula(formula, goal, facts);
    while (facts.certify_wanted()) reading = read_formula(formula, goal, facts);
    if (!facts.gap().empty()) throw Uncertifiable(facts.gap());
    std::vector<SharedCertificate> files = facts.files();
    if (reading.is_enough) {
        result = {reading.verdict, std::move(files), reading.work + facts.reading_work()};
        return true;
    }
    const bool has_stalled = goal.is_thorough && are_same_files(files, result.files);
    const bool is_too_long =
        files.size() * static_cast<std::size_t>(goal.digits.value) > most_raised_digits;
    result = {.files = std::move(files),
              .gap = "the checker's bounds do not decide it, as at a tie or over a wide interval"};
    return has_stalled || is_too_long;
}

}  // namespace

bool is_truth(const Term& formula) {
    static const std::set<std::string_view> truths{"<=",  "<",   ">=", ">",  "=",
                                                   "not", "and", "or", "all"};
    return is_statement_key(formula) || (formula.is_list() && truths.contains(formula.name()));
}

Settlement settle(const Term& formula, const CertificateGoal& goal, CertificateStore& store) {
    Settlement result;
    const Digits last{std::max(2 * goal.digits.value, most_compared_digits.value)};
    const std::string gap = gap_from([&] {
        double_until(goal.digits, last, [&](Digits digits) {
            const bool is_thorough = digits.value > goal.digits.value;
            return settle_at(formula, {digits, goal.printed, is_thorough}, store, result);
        });
    });
    if (gap.empty() && result.gap.empty()) return result;
    return {.gap = gap.empty() ? result.gap : gap};
}

void SettlementForecast::add(const std::function<Term()>& make, Digits digits) {
    static_cast<void>(gap_from([&] {
        const Term formula = make();
        CertificateStore unused;
        FormulaFacts facts(formula, {digits}, unused);
        read_formula(formula, {digits}, facts);
        for (const auto& [file, cost] : facts.forecast_wanted()) {
            if (files_.insert(file).second) total_ += cost;
        }
    }));
}

}  // namespace fractile::internal
