// Random claims with a true or a forged verdict, and with the right files or others. The checker
// may let a claim stand only if the interval solvers do not contradict it, and must let it stand
// wherever `fractile` would have written it.
#include <fmt/format.h>

#include <array>

#include "certificate/bounds.hpp"
#include "certificate/checked.hpp"
#include "certificate/index/evaluation.hpp"
#include "certificate/index/facts.hpp"
#include "certificate/index/settle.hpp"
#include "certificate/random_formula.hpp"
#include "checker/index.hpp"
#include "numeric/decimal.hpp"

namespace fractile::internal::test {
namespace {

/// Bounds this coarse leave many close calls open.
constexpr Digits forged_digits{3};

struct RandomClaim {
    Term formula;
    std::optional<PrintedClaim> printed;
    Truth truth;
};

/// Written apart from allowed_values, which the producer uses.
Truth figure_is_right(const ValuedTerm& x, const PrintedClaim& printed) {
    const auto& [relation, figure, unit] = printed;
    const Interval excess =
        x.exact ? Interval(*x.exact - figure, x.value.bits()) : x.value - figure;
    const Interval outward = figure < 0 ? -excess : excess;
    return std::array{at_most(abs(excess), unit / 2),
                      both(at_most(0, outward), less(outward, unit)),
                      at_most(excess, 0),
                      at_most(0, excess),
                      negative(excess),
                      positive(excess)}
        .at(static_cast<std::size_t>(relation));
}

class IndexForger {
public:
    IndexForger() : maker_(valued_quantities(), 61), random_(62) {}

    RandomClaim claim() {
        const auto depth = static_cast<int>(random_.between(0, 2));
        if (random_.between(0, 1) == 0) {
            const JudgedTerm made = maker_.truth(depth);
            return {made.term, std::nullopt, made.truth};
        }
        const ValuedTerm made = maker_.number(depth);
        const auto [figure, unit] = maker_.figure_near(made);
        const PrintedClaim printed{static_cast<Relation>(random_.between(0, 5)), figure, unit};
        return {made.term, printed, figure_is_right(made, printed)};
    }

    /// The producer's verdict at forged_digits, and its files.
    Settlement forecast(const RandomClaim& claim) {
        FormulaFacts facts(claim.formula, {forged_digits}, store_);
        const auto read = [&] {
            IndexEvaluation evaluation([&](const Term& key) { return facts.look_up(key); });
            if (!claim.printed) {
                const Truth truth = evaluation.truth(claim.formula);
                return evaluation.has_empty_scope() ? Truth::unknown : truth;
            }
            const KnownBounds value = evaluation.number(claim.formula);
            return value ? verdict_on(*value, *claim.printed) : Truth::unknown;
        };
        Truth verdict = read();
        while (facts.certify_wanted()) verdict = read();
        return {verdict, facts.files()};
    }

    /// With `swaps`, one of the files has the content of another, under that one's fingerprint.
    bool stands(const RandomClaim& claim, const Settlement& settlement, bool certified,
                bool swaps) {
        std::string index = "fractile-index 1\nclaim c\n";
        if (const std::optional<PrintedClaim>& printed = claim.printed) {
            const auto places = static_cast<int>(denominator(printed->unit).str().size()) - 1;
            index += fmt::format("printed {}\nrelation {}\n", rounded_text(printed->figure, places),
                                 relation_text(printed->relation));
        }
        index += fmt::format("formula {}\nverdict {}\n", claim.formula.text(),
                             certified ? "certified" : "refuted");
        checker::Folder folder;
        for (const SharedCertificate& file : settlement.files) folder[file->name] = examined(*file);
        if (swaps && !folder.empty()) any_of(folder) = any_of(examined_);
        for (const auto& [name, file] : folder) {
            index += fmt::format("uses {} {}\n", name, file.fingerprint);
        }
        const checker::Verdict verdict = checker::check_index(index + "end\n", folder).verdict;
        INFO(index, verdict.message);
        REQUIRE((verdict.outcome != checker::Outcome::cannot_be_checked));
        return verdict.outcome == checker::Outcome::holds;
    }

private:
    const checker::Examined& examined(const Certificate& file) {
        if (!examined_.contains(file.name)) {
            examined_[file.name] = checker::examine_certificate(file.text);
        }
        return examined_.at(file.name);
    }

    checker::Examined& any_of(checker::Folder& folder) {
        const long last = static_cast<long>(folder.size()) - 1;
        return std::next(folder.begin(), random_.between(0, last))->second;
    }

    FormulaMaker maker_;
    Random random_;
    CertificateStore store_;
    checker::Folder examined_;
};

}  // namespace

TEST_CASE("no forgery is accepted of an index") {
    IndexForger forger;
    long forgeries = 0;
    long settled = 0;
    while (forgeries < trials(4000)) {
        const RandomClaim claim = forger.claim();
        const Settlement settlement = forger.forecast(claim);
        INFO(claim.formula.text());
        if (settlement.verdict != Truth::unknown) {
            ++settled;
            REQUIRE(forger.stands(claim, settlement, certainly(settlement.verdict), false));
        }
        for (const bool certified : {false, true}) {
            if (claim.truth != truth_of(!certified)) continue;
            for (const bool swaps : {false, true}) {
                ++forgeries;
                REQUIRE_FALSE(forger.stands(claim, settlement, certified, swaps));
            }
        }
    }
    MESSAGE(forgeries, " forgeries were rejected, and ", settled, " true claims stood");
    CHECK(settled > forgeries / 8);
}

}  // namespace fractile::internal::test
