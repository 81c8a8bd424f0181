// Expected values are the paper's, exact ones, or 30-digit values from an independent computation.
#include <doctest/doctest.h>

#include "appendix/exhibits.hpp"

namespace fractile::internal::test {

TEST_CASE("the cells that differ from the paper are marked, and no others") {
    const Sheets table = sheets_named("table-3");
    CHECK(row_text(table.reading, 0) == "0.7|SAA|8|11|15|31|84");
    CHECK(row_text(table.reading, 4) == "0.9|SAA|21|23|41^a|71|211^b");
    CHECK(row_text(table.reading, 5) == "0.9|Minimax|14|19|25|50|161");
    for (std::size_t i = 0; i < table.reading.count; ++i) {
        CHECK((row_text(table.reading, i).find('^') != std::string::npos) == (i == 4));
    }
    REQUIRE(table.reading.head.footnotes.size() == 2);
    CHECK(table.reading.head.footnotes[1].text == "Printed as 210; see the errata.");
    CHECK(row_text(table.data, 24) == "0.9|0.05|saa|211|210|rounds-to|refuted");
}

TEST_CASE("a printed bound that holds is footnoted as no error") {
    const Sheets table = sheets_named("table-2", {{"q", "9/10"}, {"target", "0.25,0.05"}});
    CHECK(row_text(table.reading, 0).starts_with("0.9|SAA, by the bound|5,088|"));
    CHECK(table.reading.head.footnotes.at(0).text == "Printed as 100,000+, a valid bound.");
    CHECK(row_text(table.data, 1).ends_with("|100,000+|at-least|certified"));
}

TEST_CASE("a cell that the paper does not have is not compared") {
    // By symmetry the minimax regret at q = 0.1 is that at q = 0.9.
    const Sheets table = sheets_named("table-1", {{"q", "0.1"}, {"target", "5%"}});
    CHECK(row_text(table.data, 2) == "0.1|0.05|optimal|161|||");
    CHECK(table.reading.head.footnotes.empty());
}

TEST_CASE("Table 4 has a line for each policy and distribution") {
    const Sheets table = sheets_named("table-4", {{"target", "25%"}});
    REQUIRE(table.reading.count == 10);
    CHECK(row_text(table.reading, 1) == "0.9|SAA|Uniform(0, 1)|6");
    CHECK(row_text(table.reading, 9) == "0.9|Minimax|Pareto(1.5, 1)|9 (10)");
    CHECK(table.reading.head.footnotes.empty());
}

TEST_CASE("the widest tables keep each row on one line of a page") {
    for (const char* name : {"table-4", "quantile-rules"}) {
        const std::string latex = write_table(filled(sheets_named(name).reading), Format::latex);
        CHECK_MESSAGE(latex.find("\\addlinespace") == std::string::npos, std::string(name));
    }
}

TEST_CASE("Table 4 marks a printed size only if it is wrong") {
    const Sheet table = sheets_named("table-4", {{"target", "15%"}}).reading;
    CHECK(row_text(table, 0) == "0.9|SAA|Worst case|41 (42)^a");
    CHECK(table.head.footnotes.size() == 1);
}

TEST_CASE("Table 5 holds for n up to 200, and not below 200") {
    CHECK(row_text(sheets_named("table-5").reading, 0) == "0.7|40.5%|59.5%|0.0%");
    CHECK(row_text(sheets_named("table-5", {{"n", "1..100,101..199"}}).reading, 0) ==
          "0.7|40.7%|59.3%|0.0%");
    // At q = 1/2, k is SAA's rank for odd n and the next for even n.
    CHECK(row_text(sheets_named("table-5", {{"q", "1/2"}, {"n", "1..3"}, {"digits", "4"}}).reading,
                   0) == "0.5|66.67%|33.33%|0.00%");
}

TEST_CASE("the regret tables agree with the reference values") {
    const GivenFlags flags{{"q", "0.9"}, {"n", "20,9,4"}};
    CHECK(row_text(sheets_named("saa", flags).reading, 1) == "0.9|9|9|100.00%|0|no");
    CHECK(row_text(sheets_named("minimax", flags).reading, 0) ==
          "0.9|20|19|0.47489|18.878%|26.810%|29.586%");
    CHECK(row_text(sheets_named("minimax", flags).reading, 2) ==
          "0.9|4|4|1.0000|69.198%|69.198%|0%");
    const Sheet prior = sheets_named("saddle-point", flags).reading;
    CHECK(row_text(prior, 0) == "0.9|20|18.878%|no|0.041800|0.17375|0.59083|1e-7");
    CHECK(row_text(prior, 1) == "0.9|9|41.494%|no|0|0.24060|0.69280|1e-7");
    CHECK(row_text(prior, 2) == "0.9|4|69.198%|yes||||");
    const std::string limit =
        row_text(sheets_named("limit", {{"q", "0.9"}, {"n", "1e4"}}).reading, 0);
    CHECK(limit.starts_with("0.9|10000|0.58799|"));
    CHECK(limit.ends_with("|0.56657"));
}

TEST_CASE("programs get the two decimals next to the true value") {
    const Sheets table = sheets_named("saa", {{"q", "0.9"}, {"n", "20"}, {"digits", "20"}});
    CHECK(row_text(table.data, 0)
              .starts_with("0.9|20|18|[0.268096833564163548283, 0.2680968335641635482831]"));
    CHECK(row_text(table.reading, 0).starts_with("0.9|20|18|26.809683356416354828%|"));
}

TEST_CASE("a regret that is an exact half is rounded by its exact value") {
    // At q = 0.9 and n = 4 it is 0.69198046875.
    const Sheets table = sheets_named("saa", {{"q", "0.9"}, {"n", "4"}, {"digits", "10"}});
    CHECK(row_text(table.reading, 0).starts_with("0.9|4|4|69.19804688%|"));
}

TEST_CASE("the suprema are listed by rank for each problem") {
    // At q = 1/2 and n = 2 they are the limit n q / (1 - q) = 2, and the peak of a (1 - 2 a).
    const Sheet table = sheets_named("monotonicity", {{"q", "0.5"}, {"n", "1,2"}}).reading;
    REQUIRE(table.count == 3);
    CHECK(row_text(table, 0) == "0.5|1|1|1.0000|1.0000|equal");
    CHECK(row_text(table, 1) == "0.5|2|1|2.0000|0.12500|under");
    CHECK(row_text(table, 2) == "0.5|2|2|0.12500|2.0000|over");
}

TEST_CASE("every table of n works for degenerate n and q = 1/2, with full rows") {
    for (const TableKind& kind : all_tables()) {
        if (kind.defaults.n.empty()) continue;
        // A row of `rate` solves every size from its n on, so the first one covers the others.
        const char* const sizes = kind.name == "rate" ? "1" : "1..6";
        const Sheets sheets = sheets_named(kind.name, {{"q", "0.5,0.01,0.99,1/3"}, {"n", sizes}});
        for (const Table& table : {filled(sheets.reading), filled(sheets.data)}) {
            CHECK(table.rows.size() >= 4);
            for (const Row& row : table.rows) CHECK(row.size() == table.head.columns.size());
        }
    }
}

TEST_CASE("flags that do not apply, and work past the limits, are refused") {
    CHECK_THROWS_WITH_AS(sheets_named("table-1", {{"n", "5"}}), "--n does not apply to table-1",
                         InputError);
    CHECK_THROWS_AS(sheets_named("saa", {{"target", "5%"}}), InputError);
    CHECK_THROWS_AS(sheets_named("errata", {{"underage", "9"}}), InputError);
    CHECK_THROWS_AS(sheets_named("monotonicity", {{"n", "1e9"}}), InputError);
    const Sheets long_sweep = sheets_named("minimax", {{"n", "999000000..1e9"}});
    CHECK_THROWS_AS(require_affordable(long_sweep.data.cost), InputError);
}

}  // namespace fractile::internal::test
