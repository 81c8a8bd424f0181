// What the releases printed and stored keeps working. The files in released/ are from commit
// 3692455, and those in released/39dc7ab/ from that commit. None is ever edited.
#include <doctest/doctest.h>

#include <nlohmann/json.hpp>
#include <set>

#include "numeric/parse.hpp"
#include "support/program.hpp"

namespace fractile::internal::test {
namespace {

const std::string released = FRACTILE_SOURCE_DIR "/tests/compatibility/released";

const std::string later_release = released + "/39dc7ab";

Outcome run_among_released_files(const std::string& command, const std::string& folder = released) {
    return run_script("cp -r '" + folder + "'/* . && " + command);
}

/// "key:type" for each key of each row.
std::set<std::string> typed_keys(const nlohmann::json& rows) {
    std::set<std::string> keys;
    for (const nlohmann::json& row : rows) {
        for (const auto& [key, value] : row.items()) {
            keys.insert(key + ":" + value.type_name());
            if (value.is_object()) {
                CHECK((value.at("lo").is_string() && value.at("hi").is_string()));
            }
        }
    }
    return keys;
}

/// Two enclosures of one number overlap. Anything else is equal.
bool is_same_value(const nlohmann::json& now, const nlohmann::json& then) {
    if (!then.is_object()) return now == then;
    const auto end = [](const nlohmann::json& x, const char* name) {
        return parse_number(x.at(name).get<std::string>());
    };
    return end(now, "lo") <= end(then, "hi") && end(then, "lo") <= end(now, "hi");
}

void check_values(const nlohmann::json& rows, const nlohmann::json& pinned) {
    REQUIRE(rows.size() == pinned.size());
    for (std::size_t i = 0; i < rows.size(); ++i) {
        for (const auto& entry : pinned[i].items()) {
            const std::string& key = entry.key();
            CHECK_MESSAGE(is_same_value(rows[i].at(key), entry.value()), key);
        }
    }
}

void check_commands(const std::string& folder) {
    for (const nlohmann::json& pin :
         nlohmann::json::parse(std::ifstream(folder + "/commands.json"))) {
        const std::string arguments = pin.at("arguments");
        const Outcome outcome =
            run_among_released_files("fractile " + arguments + " --format json", folder);
        INFO(arguments, "\n", outcome.err);
        CHECK(outcome.code == pin.at("exit").get<int>());
        if (!pin.contains("keys")) continue;

        const nlohmann::json output = nlohmann::json::parse(outcome.out);
        for (const auto& [key, value] : pin.at("head").items()) CHECK(output.at(key) == value);
        const std::set<std::string> keys = typed_keys(output.at("rows"));
        for (const std::string key : pin.at("keys")) CHECK_MESSAGE(keys.contains(key), key);
        if (pin.contains("values")) check_values(output.at("rows"), pin.at("values"));
    }
}

TEST_CASE("each command keeps its exit code, its JSON keys with their types, and its values") {
    check_commands(released);
    check_commands(later_release);
}

TEST_CASE("a stored claims file is read whole and keeps its verdicts") {
    const Outcome outcome = run_among_released_files("fractile verify claims.toml --format json");
    const nlohmann::json rows = nlohmann::json::parse(outcome.out).at("rows");
    CHECK(rows.size() == 26);
    for (const nlohmann::json& row : rows) CHECK(row.at("verdict") == row.at("expected"));
}

TEST_CASE("each statement keeps its name") {
    const Outcome missing = run_among_released_files(
        "fractile prove --list --format csv | cut -d, -f1 >now && grep -vxFf now statements.txt");
    CHECK(missing.out.empty());
    CHECK(missing.code == 1);  // grep ran, and found no such line.
}

TEST_CASE("a stored certificate of each kind holds") {
    const Outcome first =
        run_among_released_files("fractile-check certificates >said && cut -d: -f1,2 said");
    CHECK(first.code == 0);
    CHECK(first.out == run_among_released_files("cut -d: -f1,2 certificates.txt").out);

    const Outcome later = run_among_released_files(
        "fractile-check kinds >said && grep -c '.cert: holds: ' said && ls kinds | wc -l",
        later_release);
    CHECK(later.code == 0);
    CHECK(later.out == "19\n19\n");
}

TEST_CASE("a stored index gives each claim its verdict") {
    const Outcome outcome = run_among_released_files(
        "fractile-check indexed >said && grep '^claim ' said | cut -d: -f1,2", later_release);
    CHECK(outcome.code == 0);
    CHECK(outcome.out ==
          "claim number: certified\nclaim count: certified\nclaim finite: certified\n"
          "claim interval: certified\nclaim tail: no certificate\nclaim witness: refuted\n"
          "claim erratum: refuted\nclaim statement: certified\nclaim side: certified\n");
}

TEST_CASE("a program that evaluates and proves compiles unchanged and prints the same") {
    CHECK(run_script(FRACTILE_BINARY_DIR "/tests/released_library").out ==
          "0.2512 1 n in 21..30 0 n = 20:\n");
}

TEST_CASE("the library example compiles unchanged and prints the same numbers") {
    const Outcome outcome = run_script(FRACTILE_BINARY_DIR "/tests/released_example");
    CHECK(outcome.code == 0);
    CHECK(has(outcome.out, "SAA's regret with 20 samples is in [0.2680968335"));
    CHECK(has(outcome.out, "\n211 samples keep it to 5%\n"));
}

}  // namespace
}  // namespace fractile::internal::test
