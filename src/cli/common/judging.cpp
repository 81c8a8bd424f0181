#include "cli/common/judging.hpp"
#include "claims/certificates.hpp"
#include "cli/common/certificates.hpp"

namespace fractile::internal {

std::vector<Judgement> judge_for(const Invocation& call, const std::vector<Claim>& claims) {
    for (const Claim& claim : claims) call.console.warn(claim.warnings);
    const Settings& settings = call.settings;
    const auto digits = settings.has("digits") ? std::optional(settings.digits()) : std::nullopt;
    if (const std::optional<std::string> folder = certificate_folder(settings)) {
        const Seconds cost = judging_cost(claims, digits);
        require_affordable(cost);  // Forecasting the certificates of huge scopes takes time itself.
        begin_certified_work(cost + claim_certificates_cost(claims, digits), folder);
    }
    call.console.expect_steps(claims.size());
    return judge_claims(claims, digits, [&] { call.console.step_done(); });
}

void add_case_counts(Table& table, const std::vector<std::optional<std::size_t>>& cases,
                     Format format) {
    if (format != Format::json) return;
    table.head.columns.push_back({"cases", ColumnKind::number, true});
    auto row = table.rows.begin();
    for (const std::optional<std::size_t>& count : cases) {
        (row++)->push_back(count ? Cell(static_cast<std::int64_t>(*count)) : Cell());
    }
}

ExitCode verify_outcome(const std::vector<Claim>& claims, const std::vector<Judgement>& judgements,
                        bool strict) {
    ExitCode code = ExitCode::done;
    for (std::size_t i = 0; i < claims.size(); ++i) {
        const Verdict verdict = judgements[i].verdict;
        if (strict && verdict == Verdict::refuted) return ExitCode::unexpected_verdict;
        if (verdict == claims[i].expected && !(strict && verdict == Verdict::undecided)) continue;
        if (verdict != Verdict::undecided) return ExitCode::unexpected_verdict;
        code = ExitCode::undecided;
    }
    return code;
}

}  // namespace fractile::internal
