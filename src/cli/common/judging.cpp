#include "cli/common/judging.hpp"

#include <fmt/format.h>

#include <filesystem>

#include "base/input.hpp"
#include "base/letter_case.hpp"
#include "base/strings.hpp"
#include "claims/certificates.hpp"
#include "claims/reader.hpp"
#include "cli/common/certificates.hpp"
#include "manuscript/files/role.hpp"

namespace fractile::internal {

std::vector<Judgement> judge_for(const Invocation& call, const std::vector<Claim>& claims) {
    for (const Claim& claim : claims) call.console.warn(claim.warnings);
    const Settings& settings = call.settings;
    const auto digits = settings.has("digits") ? std::optional(settings.digits()) : std::nullopt;
    if (settings.has("certificates")) {
        require_affordable_with(judging_cost(claims, digits),
                                [&] { return claim_certificates_cost(claims, digits); });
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

void print_beside_table(const Invocation& call, std::string_view lines) {
    if (call.format == Format::text) {
        call.console.print(lines);
    } else if (!lines.empty()) {
        for (const std::string_view line : split(trimmed(lines), '\n')) call.console.note(line);
    }
}

std::vector<Claim> read_claims_operand(const std::string& path) {
    std::string bytes = read_input(path, max_claims_bytes, "claims file");
    try {
        return parse_claims(bytes, input_name(path));
    } catch (const InputError&) {
        const std::string ending =
            in_small_letters(std::filesystem::path(path).extension().string());
        std::erase(bytes, '\0');  // as in UTF-16
        const bool has_claims = in_small_letters(bytes).find("[claim]") != std::string::npos;
        if (ending.empty() || ending == ".toml" || has_claims) throw;
        throw InputError(fmt::format(
            "{} is no kind of file that fractile reads. It reads manuscripts in LaTeX or Markdown "
            "({}), folders of them, and claims files (.toml), which can guard any other text",
            path, document_endings));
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
