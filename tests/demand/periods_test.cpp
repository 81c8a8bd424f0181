// Which period each value belongs to, and what the reader says that it has read.
#include <fmt/format.h>

#include "demand/collect/timeline.hpp"
#include "demand/reading.hpp"

namespace fractile::internal::test {
namespace {

using doctest::Contains;

doctest::String reading_of(std::string_view file, const std::vector<FlagValue>& given = {}) {
    const History history = parse_history(file, told(given));
    return (history.summary() + "\n" + joined(history.reading, "\n")).c_str();
}

std::string latest_of(std::string_view file, std::size_t count) {
    History history = parse_history(file, told({{"last", std::to_string(count)}}));
    keep_latest(history, count);
    return values_text(history.series.front().values);
}

TEST_CASE("the latest periods are those of the latest dates, in whatever order the rows come") {
    for (const char* file :
         {"d,a\n2025-05-03,3\n2025-05-01,1\n2025-05-04,4\n2025-05-02,2",
          "d,a\n4.1.25,4\n3.1.25,3\n31.12.24,2\n30.12.24,1",
          "d,a\n2025-W02,4\n2025-W01,3\n2024-W52,2", "d,a\n2024Q4,3\n2025Q1,4\n2024Q3,2",
          "d,a\nMay 4,4\nMay 3,3\nMay 2,2\nMay 1,1", "week,a\n9,4\n8,3\n7,2\n6,1",
          "a\n9\n1\n3\n4"}) {
        CAPTURE(std::string(file));
        CHECK(latest_of(file, 2) == " 3 4");
    }
    CHECK(latest_of("a\n9\n1", 5) == " 9 1");
    CHECK(columns_of("what,2025-05-03,2025-05-02,2025-05-01\nbuns,3,,1", told({{"rows"}})) ==
          "buns: 1 3");
    CHECK(error_of("d,a\n01/02/2025,1\n02/01/2025,2\n01/03/2025,3", told({{"last", "1"}})) ==
          Contains("which number is the day"));
}

TEST_CASE("--by weekday takes the weekday from the dates, unless a column has that name") {
    // 5 May 2025 was a Monday.
    const char* file = "d,what,a\n2025-05-05,x,1\n2025-05-06,x,2\n2025-05-12,x,3\n2025-05-06,y,4";
    CHECK(columns_of(file, told({{"by", "what,Weekday"}})) ==
          "x / Monday: 1 3 | x / Tuesday: 2 | y / Tuesday: 4");
    CHECK(columns_of(file, told({{"by", "weekday"}, {"per", "day"}})) ==
          "Monday: 1 3 | Tuesday: 6");
    CHECK(columns_of("d,weekday,a\n2025-05-05,lun,1\n2025-05-12,lun,3",
                     told({{"by", "weekday"}})) == "lun: 1 3");
    const char* sparse =
        "d,weekday,day,a\n2025-05-05,Mo,Mo,1\n2025-05-06,Tu,Tu,2\n2025-05-19,Mo,Mo,3";
    CHECK(columns_of(sparse, told({{"by", "weekday"}, {"per", "day"}, {"zero-gaps"}}))
              .starts_with("Monday: 1 0 3 | Tuesday: 2 0 |"));
    CHECK(error_of(sparse, told({{"by", "day"}, {"per", "day"}, {"zero-gaps"}})) ==
          Contains("write --by weekday"));
    CHECK(error_of("a\n1\n2", told({{"by", "weekday"}})) == Contains("with full dates"));
    CHECK(error_of(file, told({{"by", "weekday"}, {"per", "month"}})) ==
          Contains("periods of a day"));
    CHECK(error_of("d,a\n01/02/2025,1\n02/02/2025,2", told({{"by", "weekday"}})) ==
          Contains("which number is the day"));
}

TEST_CASE("--count counts rows, and receipt numbers are not added up in their place") {
    std::string log;
    std::string bare;
    for (int i = 0; i < 12; ++i) {
        const char* item = i % 3 == 0 ? "tea" : "bun";
        log += fmt::format("2025-05-0{},{},{}\n", 1 + i / 4, 1 + i, item);
        bare += fmt::format("{},2025-05-0{}\n", item, 1 + i / 4);
    }
    const std::string counts = "tea: 2 1 1 | bun: 2 3 3";
    CHECK(remedied(log, {{"by", "3"}, {"per", "day"}}) == "--count => " + counts);
    CHECK(remedied(log).starts_with("fill in"));
    CHECK(columns_of(bare, told({{"by", "1"}, {"per", "day"}, {"count"}})) == counts);
    CHECK(columns_of("what,when\n" + bare, told({{"per", "day"}, {"count"}})) == "rows: 4 4 4");
    CHECK_THROWS_WITH(told({{"count"}}), "--count needs --per");
}

TEST_CASE("--net subtracts a return within its period, exactly") {
    const std::string file =
        "d,a\n2025-05-01,0.3\n2025-05-01,5000\n2025-05-01,-5000.1\n2025-05-02,7\n";
    CHECK(remedied(file) == "--per day --net => a: 0.2 7");
    const std::string later = file + "2025-05-03,-2\n";
    CHECK(error_of(later, told({{"per", "day"}, {"net"}})) ==
          Contains("more returns than sales in the day of 2025-05-03, which leaves -2"));
    CHECK(columns_of(later, told({{"per", "day"}, {"net"}, {"zero", "negative"}})) == "a: 0.2 7 0");
    CHECK(columns_of(later, told({{"per", "week"}, {"net"}})) == "a: 5.2");
    CHECK(error_of("d,qty,price\n2025-05-01,2.5,1.1\n2025-05-02,-2,1.2\n2025-05-03,3.5,1.1") ==
          Contains("'-2' is negative"));
}

TEST_CASE("the reading names the source, the period, the dates, the gaps and unused numbers") {
    const char* file = "d,a,price\n2025-05-01,3,$1\n2025-05-02,7,$2\n2025-05-05,4,$1";
    for (const char* part : {"1 history of 3 periods, from column 2 ('a')", "a period of a day",
                             "from 2025-05-01 to 2025-05-05", "2 of these 5 days, left out",
                             "Numbers that were left out: column 3 ('price')"}) {
        CHECK(reading_of(file) == Contains(part));
    }
    CHECK(reading_of(file, {{"per", "day"}, {"zero-gaps"}}) ==
          Contains("2 of these 5 days, read as 0"));
    CHECK(reading_of(file, {{"per", "week"}}) == Contains("a week, whose rows were added up"));
    CHECK(reading_of("d,a\n2025-01-31,1\n2025-02-28,2\n2025-04-30,3") ==
          Contains("1 of these 4 periods"));
    CHECK(reading_of("vare,a\nx,9\ny,1\nx,8\nx,7\ny,2") == Contains("add --by vare"));
}

TEST_CASE("a table with several columns of names gets its columns listed, and no whole command") {
    const char* file =
        "land,what,a,d\nN,x,3,2025-01-01\nN,y,5,2025-01-01\nS,x,4,2025-01-01\nN,x,6,2025-02-01";
    CHECK(remedied(file) == "fill in --by NAMES --column DEMAND");
    CHECK(error_of(file) == Contains("       2  what  text            2  x\n"));
    CHECK(remedied("Product,sold,stock\nx,64,264\ny,147,302\nz,53,219").starts_with("fill in"));
    CHECK(remedied("250,52,30,7.3\nwhat,W0,W1,W2\nx,7,9,8\ny,16,22,20") ==
          "--skip-lines 1 --rows => x: 7 9 8 | y: 16 22 20");
}

TEST_CASE("dates that mean something other than they seem to are not added up") {
    std::string swapped = "d,a\n";
    for (int month = 1; month <= 3; ++month) {
        for (int day = 1; day <= 28; ++day) {
            swapped +=
                fmt::format("{}/{}/2024,1\n", day > 12 ? day : month, day > 12 ? month : day);
        }
    }
    CHECK(error_of(swapped, told({{"per", "month"}})) == Contains("jump back and forth"));
    std::string mistyped = "d,a\n2042-01-10,1\n";
    for (int day = 11; day < 30; ++day) mistyped += fmt::format("2024-01-{},1\n", day);
    CHECK(reading_of(mistyped) == Contains("2042-01-10 lies far"));
    CHECK(reading_of("d,a\n01/01/2022,1\n02/01/2022,1\n03/01/2023,1") ==
          Contains("a period of a month"));
    CHECK(reading_of(swapped) == Contains("jump back and forth"));
    CHECK(remedied("d,a\n2024-01-01,3\n2024-02-01,7\n2024-03-01,4\n2024-05-01,9",
                   {{"per", "day"}, {"zero-gaps"}}) == "--per month => a: 3 7 4 0 9");
    CHECK(columns_of("d,a\nMay 1,3\nMay 2,7\nUke 1,10\nMay 3,4\nMay 4,9\nUke 2,13") ==
          "a: 3 7 4 9");
    CHECK(columns_of("what,a\nRye loaf,3\nRye\u00A0loaf,7", told({{"by", "what"}})) ==
          "Rye loaf: 3 7");
    CHECK(columns_of("what,a\ncaf\u00E9,3\ncafe\u0301\u00AD,7", told({{"by", "what"}})) ==
          "caf\u00E9: 3 7");
}

}  // namespace
}  // namespace fractile::internal::test
