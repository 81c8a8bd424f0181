// The frame of a certificate, and the list of kinds.
#include <utility>

#include "certificate.hpp"
#include "index/fingerprint.hpp"
#include "kinds/assumption_1.hpp"
#include "kinds/bernoulli_regret.hpp"
#include "kinds/c_star.hpp"
#include "kinds/chance.hpp"
#include "kinds/confident_samples.hpp"
#include "kinds/demand_regret.hpp"
#include "kinds/demand_samples.hpp"
#include "kinds/lemma_e4.hpp"
#include "kinds/levi.hpp"
#include "kinds/levi_samples.hpp"
#include "kinds/limit_constant.hpp"
#include "kinds/minimax.hpp"
#include "kinds/minimax_samples.hpp"
#include "kinds/minimax_weight.hpp"
#include "kinds/rank_remark.hpp"
#include "kinds/rank_share.hpp"
#include "kinds/regret.hpp"
#include "kinds/saa_range.hpp"
#include "kinds/saa_samples.hpp"
#include "kinds/saddle.hpp"
#include "kinds/side_regret.hpp"
#include "rules/refutation.hpp"

namespace fractile::checker {

namespace {

// clang-format off
constexpr LineForm kCertificateLines[] = {
    // The frame.
    {"fractile-certificate", 1}, {"claim", 1}, {"end", 0},
    {"refutes", 3, "rounds-to"}, {"refutes", 3, "truncates-to"}, {"refutes", 2},
    // What is claimed.
    {"q", 1}, {"fractiles", 2}, {"n", 1}, {"sizes", 2}, {"size", 1}, {"scale", 1}, {"saa", 0},
    {"weight", 2}, {"mu", 1}, {"offset", 1}, {"target", 1}, {"samples", 1}, {"integrand", 1},
    {"demand", 2, "exponential"}, {"demand", 1, "discrete"}, {"demand", 3}, {"atom", 2},
    {"policy", 2, "blend"}, {"policy", 1}, {"firsts", 2}, {"lower", 1}, {"upper", 1},
    {"exceeds", 1}, {"confidence", 1},
    // Witnesses.
    {"point", 2}, {"side", 1}, {"peak", 2}, {"piece", 2}, {"prior", 4}, {"after", 5}, {"by", 5},
    {"miss", 3}, {"block", 6}, {"horizon", 1}, {"rank", 5}, {"bits", 1}, {"argmax", 2},
    {"terms", 1}, {"node", 1}, {"strides", 2}, {"from", 1}, {"convex", 0}, {"cut", 1}};
// clang-format on

struct Kind {
    std::string_view name;
    Established (*check)(Reader&, Budget&);
};

constexpr Kind kKinds[] = {
    {"regret", check_regret},
    {"bernoulli-regret", check_bernoulli_regret},
    {"minimax", check_minimax},
    {"minimax-weight", check_minimax_weight},
    {"rank-share", check_rank_share},
    {"saa-samples", check_saa_samples},
    {"minimax-samples", check_minimax_samples},
    {"lemma-e4", check_lemma_e4},
    {"side-regret", check_side_regret},
    {"saa-range", check_saa_range},
    {"assumption-1", check_assumption_1},
    {"rank-remark", check_rank_remark},
    {"saddle", check_saddle},
    {"chance", check_chance},
    {"confident-samples", check_confident_samples},
    {"limit-constant", check_limit_constant},
    {"c-star", check_c_star},
    {"levi", check_levi},
    {"levi-samples", check_levi_samples},
    {"demand-regret", check_demand_regret},
    {"demand-samples", check_demand_samples},
};

const Kind& kind_named(std::string_view name) {
    for (const Kind& kind : kKinds) {
        if (kind.name == name) return kind;
    }
    refuse("unknown kind " + quote(name));
}

Established establish(Reader& in, Budget& budget) {
    in.start("fractile-certificate");
    Established established = kind_named(in.take("claim").word()).check(in, budget);
    if (established.value && in.next_is("refutes")) {
        established.statement +=
            " This refutes the printed claim that it " + check_refutation(in, *established.value);
    }
    in.finish();
    return established;
}

}  // namespace

Examined examine_certificate(std::string_view text, std::uint64_t work_limit) {
    if (text.size() > kMaxFileBytes) {
        return {{Outcome::cannot_be_checked, std::string(kFileTooLarge)}};
    }
    Reader in(text, kCertificateLines);
    Budget budget(work_limit);
    try {
        Established established = establish(in, budget);
        return {{Outcome::holds, established.statement},
                fingerprint_of(text),
                std::move(established.facts),
                established.saa_range};
    } catch (const Fault& fault) {
        return {{fault.outcome, in.place() + fault.what()}};
    }
}

Verdict check_certificate(std::string_view text, std::uint64_t work_limit) {
    return examine_certificate(text, work_limit).verdict;
}

}  // namespace fractile::checker
