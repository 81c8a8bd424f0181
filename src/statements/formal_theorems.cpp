#include "statements/formal_theorems.hpp"

#include <array>

namespace fractile::internal {

std::span<const FormalTheorem> all_formal_theorems() {
    static constexpr std::string_view finite_demand = "and every demand with finitely many values";
    static constexpr std::string_view any_demand = "theorem_1_any_demand";
    static constexpr std::array<FormalTheorem, 10> theorems{{
        {"theorem-1", "theorem_1", finite_demand, any_demand},
        {"absolute-remark", "theorem_1", finite_demand, any_demand},
        {"theorem-2", "theorem_1",
         "and every demand with finitely many values, given that SAA orders rank ceil(q n)",
         any_demand},
        {"lemma-a2", "theorem_1", "and every mean strictly between 0 and 1"},
        {"theorem-4", "theorem_4", "among all policies"},
        {"corollary-1", "corollary_1",
         "and every demand with finitely many values, with theorem_4 for the blend being minimax",
         any_demand},
        {"proposition-5-as-printed", "proposition_5",
         "and any two means strictly inside their sides"},
        {"lemma-e4", "lemma_e4", "and every rank"},
        {"proposition-5", "proposition_5", "and any two means strictly inside their sides"},
        {"rank-remark", "rank_remark",
         "with k as the least rank whose under side is not the higher, or n if there is none"},
    }};
    return theorems;
}

std::optional<FormalTheorem> formal_theorem_of(std::string_view statement) {
    for (const FormalTheorem& theorem : all_formal_theorems()) {
        if (theorem.statement == statement) return theorem;
    }
    return std::nullopt;
}

}  // namespace fractile::internal
