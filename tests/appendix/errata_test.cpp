#include "appendix/errata.hpp"

#include <doctest/doctest.h>

#include <algorithm>

#include "appendix/exhibits.hpp"
#include "claims/reader.hpp"
#include "statements/registry.hpp"
#include "statements/wording_notes.hpp"

namespace fractile::internal::test {

TEST_CASE("errata follow the verdicts, not what a claim expects") {
    const std::vector<Claim> claims = parse_claims(R"(claim = [
{id = "a", where = "A", quantity = "regret", q = "0.9", n = 20, printed = "26.8%", expect = "refuted"},
{id = "b", where = "B", quantity = "regret", q = "0.9", n = 10, printed = "49.4%"},
{id = "c", where = "C", quantity = "samples", q = "0.9", target = "5%", printed = "210"},
{id = "d", where = "D", quantity = "samples", q = "0.9", target = "5%", printed = "210", changes-conclusion = true, effect = "Unsafe."},
{id = "e", where = "E", quantity = "statement", statement = "lemma-e4-as-printed"}])",
                                                   "claims");
    const std::vector<Correction> errata =
        corrections({claims, judge_claims(claims, std::nullopt)}, std::nullopt);
    const Sheet table = errata_table(errata).reading;
    CHECK(row_text(table, 0) ==
          "number|B|We find that regret at q = 0.9; n = 10 is 49.3%, not 49.4%.|fractile regret "
          "--q 0.9 --n 10");
    CHECK(row_text(table, 1) ==
          "number|C; D|We find that samples at q = 0.9; target = 5% is 211, not 210. Unsafe. This "
          "changes a conclusion.|fractile samples --q 0.9 --target 5%");
    CHECK(std::is_sorted(errata.begin(), errata.end(),
                         [](const Correction& x, const Correction& y) { return x.kind < y.kind; }));

    // Each false statement is listed once, with a witness, whether or not a claim names it.
    std::size_t listed = 2 + wording_notes().size();
    for (const Statement& statement : all_statements()) {
        const auto entries =
            std::count_if(errata.begin(), errata.end(), [&](const Correction& entry) {
                return !entry.witness.text().empty() &&
                       entry.command == "fractile prove " + std::string(statement.name);
            });
        CHECK(entries == (statement.erratum ? 1 : 0));
        listed += static_cast<std::size_t>(entries);
    }
    CHECK(errata.size() == listed);
}

}  // namespace fractile::internal::test
