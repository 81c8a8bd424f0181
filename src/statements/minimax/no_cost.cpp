// Section 1.1 says that the minimax policy “comes at no cost” on common distributions. Taken
// literally, it would never need more samples than SAA.
#include <fmt/format.h>

#include <algorithm>
#include <array>

#include "base/strings.hpp"
#include "solve/fixed/least_samples.hpp"
#include "statements/method/means.hpp"
#include "statements/minimax/minimax_statements.hpp"

namespace fractile::internal {
namespace {

struct NamedDemand {
    std::string_view name;
    std::string_view distribution;
};

constexpr std::array table_4_demands{
    NamedDemand{"uniform", "uniform:0,1"}, NamedDemand{"exponential", "exponential:1"},
    NamedDemand{"log-normal", "lognormal:1,1.805"}, NamedDemand{"Pareto", "pareto:1.5,1"}};
constexpr std::array<long, 5> table_4_percents{25, 20, 15, 10, 5};

CaseOutcome no_cost_outcome(const Problem& problem) {
    std::vector<std::string> costly;
    int cheaper = 0;
    for (const NamedDemand& demand : table_4_demands) {
        for (const long percent : table_4_percents) {
            const auto size_for = [&](SampleRule rule) {
                return required_samples(problem.q, fraction(percent, 100), rule,
                                        parse_distribution(demand.distribution), Digits{1})
                    .samples.value;
            };
            const std::int64_t saa = size_for(SampleRule::saa);
            const std::int64_t blend = size_for(SampleRule::optimal);
            if (blend < saa) ++cheaper;
            if (blend <= saa) continue;
            costly.push_back(fmt::format("{} against {} for {}% with {} demand", blend, saa,
                                         percent, demand.name));
        }
    }
    const std::string tally =
        fmt::format("the minimax blend needs fewer samples than SAA in {} of the {} cases", cheaper,
                    table_4_demands.size() * table_4_percents.size());
    if (costly.empty()) return CaseOutcome::holds({tally + ", and more in none"});
    return CaseOutcome::fails(
        fmt::format("{}, and more in {} ({})", tally, costly.size(), joined(costly, "; ")));
}

/// The sizes that are scanned grow like 1 / min(q, 1 - q).
double scanned_sizes_factor(const Fractile& q) {
    return truncated_double(std::min<Rational>(1 / nearer_end(q), max_sample_size.value));
}

}  // namespace

Statement no_cost_as_printed() {
    return {
        "no-cost-as-printed",
        "The minimax policy never needs more samples than SAA against Table 4's distributions",
        {{"0.9", ""},
         {SampleSize{1}, 150'000, 0, scanned_sizes_factor},
         Verdict::spot_checked,
         "the distributions and targets of Table 4",
         no_cost_outcome},
        Erratum{.kind = ErratumKind::wording,
                .where = "Section 1.1",
                .comment = "“Comes at no cost” could be softened to “typically comes at no cost”, "
                           "as in the words around it.",
                .printed = "“comes at no cost”, of the minimax policy against common distributions",
                .correct = "typically at no cost",
                .effect = "The printed Table 4 shows two of these exceptions. The passage is right "
                          "that the policy is “typically on par or better”.",
                .gist = "“no cost” has exceptions in Table 4"}};
}

}  // namespace fractile::internal
