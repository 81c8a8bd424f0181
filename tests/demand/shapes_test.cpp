// Every value that is read belongs to one period of one history, whatever the table's shape.
#include <fmt/format.h>

#include <map>

#include "demand/reading.hpp"
#include "support/random.hpp"

namespace fractile::internal::test {
namespace {

using doctest::Contains;

TEST_CASE("a long table stops, and its remedy gives a history for each product") {
    const std::string both = " => buns: 3 7 4 | pies: 50 80 60";
    CHECK(remedied("date,what,sold\n2025-05-01,buns,3\n2025-05-01,pies,50\n2025-05-02,buns,7\n"
                   "2025-05-02,pies,80\n2025-05-03,buns,4\n2025-05-03,pies,60\n") ==
          "--by what" + both);
    CHECK(
        remedied("Ware;Tag;Menge\nbuns;1.5.25;3\n;2.5.25;7\n;3.5.25;4\npies;1.5.25;50\n;2.5.25;80\n"
                 ";3.5.25;60\n") == "--by Ware" + both);
    CHECK(remedied("date,what,sold\n2025-05-01,buns,3\n,pies,50\n2025-05-02,buns,7\n,pies,80\n"
                   "2025-05-03,buns,4\n,pies,60\n") == "--by what" + both);
    CHECK(
        remedied("uke,vare,solgt\n1,buns,3\n1,pies,50\n2,buns,7\n2,pies,80\n3,buns,4\n3,pies,60\n",
                 {{"column", "solgt"}}) == "--by vare" + both);
    CHECK(remedied("product,sold\nbuns,3\npies,50\nbuns,7\npies,80\nbuns,4\npies,60\n") ==
          "--by product" + both);
    CHECK(remedied("Labels,Sum\nbuns,14\n2025-05-01,3\n2025-05-02,7\n2025-05-03,4\npies,190\n"
                   "2025-05-01,50\n2025-05-02,80\n2025-05-03,60\nGrand Total,204\n") ==
          "--by Labels" + both);
    CHECK(remedied("Labels,Sum\n2025-05-01,53\nbuns,3\npies,50\n2025-05-02,87\nbuns,7\npies,80\n"
                   "2025-05-03,64\nbuns,4\npies,60\nGrand Total,204\n") == "--by Labels" + both);
}

TEST_CASE("--by names each combination, and stops while a combination still repeats a date") {
    const char* file =
        "date,shop,what,sold\n20250501,1,buns,3\n20250501,1,pies,5\n20250501,2,buns,9\n"
        "20250502,1,buns,7\n20250502,1,pies,8\n20250502,2,buns,2\n";
    CHECK(remedied(file) == "fill in --by NAMES --column DEMAND");
    CHECK(columns_of(file, told({{"by", "shop,what"}})) ==
          "1 / buns: 3 7 | 1 / pies: 5 8 | 2 / buns: 9 2");
    CHECK(error_of(file, told({{"by", "what"}})) == Contains("dates repeat"));
    CHECK(columns_of(file, told({{"by", "what"}, {"per", "day"}, {"column", "sold"}})) ==
          "buns: 12 9 | pies: 5 8");
    CHECK(columns_of(file, told({{"pool"}, {"column", "sold"}})) == "sold: 3 5 9 7 8 2");
}

TEST_CASE("names that are spelt nearly alike get a note") {
    CHECK(notes_of("what,a\nbuns,3\nBUNS,7\n", told({{"by", "what"}})) ==
          Contains("'buns' and 'BUNS'"));
}

TEST_CASE("receipt numbers are never added up, however they are written") {
    for (const char* form : {"{}", "{}.0"}) {
        std::string file = "Dato;Bon;a\n";
        for (int i = 0; i < 8; ++i) {
            file += fmt::format("{};{};{}\n", 45'778 + i / 4,
                                fmt::format(fmt::runtime(form), 7001 + i), 1 + i % 3);
        }
        CHECK(remedied(file).starts_with("fill in"));
        CHECK(columns_of(file, told({{"per", "day"}})) == "a: 7 8");
    }
}

TEST_CASE("periods that only come round again are not repeats") {
    CHECK(columns_of("day,weather,a\nMon,sun,3\nTue,sun,7\nMon,sun,5\nTue,rain,4") == "a: 3 7 5 4");
    CHECK(columns_of("exported,date,a\n2025-06-01,2025-05-01,3\n2025-06-01,2025-05-02,7") ==
          "a: 3 7");
    const char* hourly =
        "time,a\n2025-05-01 22:00,3\n2025-05-01 23:00,7\n2025-05-02 00:00,5\n2025-05-02 01:00,4";
    CHECK(columns_of(hourly) == "a: 3 7 5 4");
    CHECK(notes_of(hourly) == Contains("60 minutes apart"));
}

TEST_CASE("a log stops, and its remedy adds up each day exactly") {
    const char* file =
        "when,kg\n2025-05-01 09:15,0.1\n2025-05-04 08:00,1e-30\n2025-05-01 17:40,0.2\n"
        "2025-05-04 09:02,9999999999\n2025-05-04 09:03,9999999999\n2025-05-05 10:00,4\n";
    CHECK(remedied(file) == "--per day => kg: 0.3 19999999998.000000000000000000000000000001 4");
    CHECK(notes_of(file, told({{"per", "day"}})) == Contains("2 days have no row"));
    CHECK(columns_of(file, told({{"per", "day"}, {"zero-gaps"}})) ==
          "kg: 0.3 0 0 19999999998.000000000000000000000000000001 4");
    // 4 May 2025 was a Sunday.
    CHECK(columns_of(file, told({{"per", "week"}})) ==
          "kg: 19999999998.300000000000000000000000000001 4");
}

TEST_CASE("sums for each week and month agree with the calendar in every style of date") {
    Random random(17);
    const std::array months{"Jan", "Feb", "Mar", "Apr"};
    const std::array lengths{31, 29, 31, 30};
    for (const char* style : {"2024-{1:02}-{0:02}", "{0}.{1}.2024", "{1}/{0}/24 1:05 PM",
                              "{0:02}-{2}-24", "\"{2} {0}, 2024\"", "2024{1:02}{0:02}",
                              "{0:02}{2}2024", "2024年{1}月{0}日", "Mon {0}/{1}/2024", "{3}"}) {
        std::string file = "date,a\n";
        std::map<int, long> weeks;
        std::map<int, long> by_month;
        for (int month = 0, count = 0; month < 4; ++month) {
            const auto at = static_cast<std::size_t>(month);
            for (int day = 1; day <= lengths.at(at); ++day, ++count) {
                const long value = random.between(0, 99);
                const int serial = 45'292 + count;  // 1 January 2024 was a Monday.
                file += fmt::format(fmt::runtime(style), day, month + 1, months.at(at), serial);
                file += fmt::format(",{}\n", value);
                weeks[count / 7] += value;
                by_month[month] += value;
            }
        }
        const auto text_of = [](const std::map<int, long>& sums) {
            std::string text = "a:";
            for (const auto& sum : sums) text += fmt::format(" {}", sum.second);
            return text;
        };
        CAPTURE(std::string(style));
        CHECK(columns_of(file, told({{"per", "week"}})) == text_of(weeks));
        CHECK(columns_of(file, told({{"per", "month"}})) == text_of(by_month));
    }
}

TEST_CASE("sums that depend on the order of day and month are asked about") {
    const char* file = "date,a\n01/05/2025,3\n02/05/2025,7\n01/06/2025,5\n";
    CHECK(columns_of(file, told({{"per", "day"}})) == "a: 3 7 5");
    CHECK(error_of(file, told({{"per", "month"}})) == Contains("which number is the day"));
    CHECK(columns_of(file, told({{"per", "month"}, {"date-order", "dmy"}})) == "a: 10 5");
    CHECK(columns_of(file, told({{"per", "month"}, {"date-order", "mdy"}})) == "a: 8 7");
    CHECK(error_of("month,a\n2025-01,3\n2025-02,7", told({{"per", "day"}})) ==
          Contains("does not tell its day"));
    CHECK(error_of("a\n3\n7", told({{"per", "day"}})) == Contains("needs a column of dates"));
}

TEST_CASE("a log's own subtotals are not added in") {
    const auto log_with = [](const char* total) {
        std::string file = "date,what,a\n";
        for (const int day : {1, 2, 3}) {
            const std::string date = fmt::format("2025-05-0{}", day);
            file += fmt::format("{0},x,{1}\n{0},y,5\n", date, day);
            file += fmt::format(fmt::runtime(total), date, day + 5);
        }
        return file;
    };
    for (const char* total : {"{},Total,{}\n", "{} Ergebnis,,{}\n", ",,{1}\n"}) {
        CHECK(columns_of(log_with(total), told({{"per", "day"}})) == "a: 6 7 8");
    }
    CHECK(remedied(log_with("{},NULL,{}\n"), {{"per", "day"}}) ==
          "--skip-lines 4,7,10 => a: 6 7 8");
}

TEST_CASE("a header of periods stops, and its remedy gives a history for each row") {
    for (const char* header :
         {"what,2025-05-01,2025-05-02,2025-05-03,2025-05-04", "what,d_1,d_2,d_3,d_4",
          "what,1,2,3,4", "what,Jan,Feb,Mär,Apr", "what,sept.,oct.,nov.,déc.",
          "what,45778,45785,45792,45799", "what,Week 51,Week 52,Week 1,Week 2",
          "what,X2025.05.01,X2025.05.02,X2025.05.03,X2025.05.04", "what,Uke 1,Uke 2,Uke 3,Uke 4"}) {
        CAPTURE(std::string(header));
        CHECK(remedied(std::string(header) + "\nbuns,3,7,4,9\npies,50,,60,55\n") ==
              "--rows => buns: 3 7 4 9 | pies: 50 60 55");
    }
    CHECK(error_of("product,Mon,Tue,Wed\nbuns,3,7,4\npies,50,40,60\n") ==
          Contains("--rows --column FIRST..LAST"));
    CHECK(columns_of("shop,what,price,Jan,Feb,Mar,Q1\nN,buns,1.2,3,7,4,14\nTotal,,,3,7,4,14",
                     told({{"rows"}})) == "N / buns: 3 7 4");
    CHECK(remedied("what,a,b,c,all\nbuns,5,7,6,18\npies,50,80,60,190", {{"rows"}}) ==
          "--column a,b,c => buns: 5 7 6 | pies: 50 80 60");
    CHECK(columns_of("what,2025-05-03,2025-05-04,2025-05-05\nbuns,3,7,4",
                     told({{"rows"}, {"per", "week"}})) == "buns: 10 4");
    CHECK(remedied("what,year,W1,W2,W3\nbuns,2024,3,7,5\npies,2024,9,8,6").starts_with("--rows"));
    CHECK(columns_of("dag,V1,V2,V3\nma,3,7,5\nti,9,8,6\nma,1,2,4") ==
          "V1: 3 9 1 | V2: 7 8 2 | V3: 5 6 4");
    CHECK(columns_of("date,shop1,shop2,shop3\n2025-05-01,3,7,4") ==
          "shop1: 3 | shop2: 7 | shop3: 4");
}

TEST_CASE("in a dated table a row without a date is not demand") {
    for (const char* row :
         {"Week 1,105", ",217", "Unit price,1.2", "May,99", "2025-05,99", "May 2025,99", "2025,99",
          "date,a", "2025-05-01 - 2025-05-07,99", ",-", "Made by a, b, c"}) {
        CAPTURE(std::string(row));
        const std::string file = fmt::format(
            "date,a\n2025-05-01,3\n2025-05-02,7\n{0}\n2025-05-03,4\n2025-05-04,9\n2025-05-05,5\n{0}"
            "\n",
            row);
        CHECK(columns_of(file) == "a: 3 7 4 9 5");
        CHECK(notes_of(file) == Contains("2 rows (lines 4, 8) without a date"));
    }
    CHECK(columns_of(
              "m,a\nJan 2025,3\nFeb 2025,7\nMär 2025,4\nApr 2025,9\nMai 2025,5\nPlan 2026 neu,8") ==
          "a: 3 7 4 9 5");
    CHECK(columns_of("d,a\n1-May,3\n2-May,7\nUke 1,10\n3-May,4\n4-May,9\nWeek 2,13") ==
          "a: 3 7 4 9");
    CHECK(columns_of("m,a\nJan 2025,3\nFeb 2025,7\nMar 2025,4\nYTD 2025,99") == "a: 3 7 4");
    CHECK(columns_of("week,a\n1,3\n2,7\n3,4\nOn hand,120") == "a: 3 7 4");
}

TEST_CASE("without dates, subtotals, footers and names that take turns are asked about") {
    CHECK(remedied("day,a\nUnit price,1.2\nMon,5\nTue,7\nWed,6\n") == "--skip-lines 2 => a: 5 7 6");
    CHECK(remedied("what,a\nx,5\ny,1\nx,7\ny,2\nx,6\ny,4\nx,9\ny,2\n") ==
          "--by what => x: 5 7 6 9 | y: 1 2 4 2");
    CHECK(remedied("a\n5\n7\n6\n18\n9\n8\n7\n24\n") == "--skip-lines 5,9 => a: 5 7 6 9 8 7");
    CHECK(remedied("a\n5\n7\n6\n9\n8\n35\n7\n") == "--skip-lines 7..8 => a: 5 7 6 9 8");
    CHECK(remedied("day,a\nMon,5\nTue,7\nWed,6\nMean,6\nOn hand,120\n") ==
          "--skip-lines 6 => a: 5 7 6");
}

}  // namespace
}  // namespace fractile::internal::test
