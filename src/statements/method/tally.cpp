#include "statements/method/tally.hpp"

#include <fmt/format.h>

#include "base/strings.hpp"
#include "statements/method/wording.hpp"

namespace fractile::internal {
namespace {

using Kind = CaseOutcome::Kind;

std::vector<std::string> finding_texts(const CaseOutcome& outcome) {
    if (outcome.kind == Kind::exempt) return {"nothing to check, as " + outcome.notes.front()};
    if (outcome.kind == Kind::open) return {"undecided: " + outcome.notes.front()};
    return outcome.kind == Kind::fails ? std::vector<std::string>{"fails"} : outcome.notes;
}

}  // namespace

void Tally::add_case(const Problem& problem, const CaseOutcome& outcome) {
    const auto& [q, n] = problem;
    ++counts_[outcome.kind];
    if (outcome.kind == Kind::exempt && exemption_.empty()) exemption_ = outcome.notes.front();
    if (outcome.kind == Kind::fails && !witness_) {
        witness_ = prose(place({q}, {{n, n}}) + ": " + outcome.notes.front());
        counterexample_ = {problem, outcome.values};
    }
    for (const std::string& text : finding_texts(outcome)) {
        const auto [entry, is_new] =
            finding_of_text_.try_emplace({q.value(), text}, findings_.size());
        if (is_new) findings_.push_back({text, q});
        std::vector<SizeRange>& sizes = findings_[entry->second].sizes;
        if (is_new || sizes.back().last.value + 1 < n.value) sizes.push_back({n, n});
        sizes.back().last = n;
    }
}

void Tally::add_aside(const CaseOutcome& outcome) {
    if (outcome.kind == Kind::open) ++counts_[Kind::open];
    if (outcome.kind == Kind::fails) {
        witness_ = prose(outcome.notes.front());
        return;
    }
    for (const std::string& text : finding_texts(outcome)) findings_.push_back({text});
}

std::size_t Tally::count(Kind kind) const {
    return counts_.contains(kind) ? counts_.at(kind) : 0;
}

std::string Tally::place(const std::vector<Fractile>& fractiles,
                         const std::vector<SizeRange>& sizes, std::string_view separator) const {
    std::vector<std::string> parts;
    if (!check_.defaults.fractiles.empty()) parts.push_back(fractiles_phrase(fractiles));
    if (!check_.defaults.sizes.empty()) parts.push_back(sizes_phrase(sizes));
    return joined(parts, separator);
}

StatementResult Tally::result() const {
    const bool is_upheld = !witness_ && count(Kind::open) == 0;
    const std::string domain = place(scope_.fractiles, scope_.sizes.ranges(), " and ");
    StatementResult result{
        .verdict = witness_ ? Verdict::refuted : Verdict::undecided,
        .scope = prose(domain + (is_upheld ? ": " : "; under test: ") + check_.covers),
        .witness = witness_,
        .findings = {},
        .is_vacuous = is_upheld && count(Kind::exempt) == scope_.size(),
        .counterexample = counterexample_};
    for (const auto& [text, q, sizes] : findings_) {
        result.findings.push_back(prose(q ? place({*q}, sizes) + ": " + text : text).text());
    }
    if (result.is_vacuous) {
        result.scope = prose(domain + ": vacuous; there is nothing to check, as " + exemption_);
    } else if (count(Kind::exempt) > 0) {
        result.scope += prose(fmt::format("; nothing to check in {} of the {} cases, where {}",
                                          count(Kind::exempt), scope_.size(), exemption_));
    }
    if (is_upheld && !check_.sought.empty() && count(Kind::example) == 0) {
        result.scope += prose(
            fmt::format("; there is no {} here, which says nothing of other $n$", check_.sought));
    } else if (is_upheld) {
        result.verdict = check_.verdict;
    }
    return result;
}

}  // namespace fractile::internal
