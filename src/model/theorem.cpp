#include "model/theorem.hpp"

#include <array>
#include <string_view>
#include <vector>

#include "base/strings.hpp"

namespace fractile::internal {

std::string Theorems::text() const {
    constexpr std::array<std::string_view, 6> names{
        "Theorem 1 (Bernoulli demand is the worst)",
        "Theorem 4 (no policy beats the minimax policy)",
        "the remark on k (it is SAA's rank or the next)",
        "the inequality of Zubkov and Serov (normal bounds on binomial tails)",
        "Chernoff's bound",
        "the formula for the worst chance of a bad order"};
    std::vector<std::string_view> used;
    for (std::size_t i = 0; i < names.size(); ++i) {
        if ((members_ >> i & 1U) != 0) used.push_back(names.at(i));
    }
    return joined(used, "; ");
}

}  // namespace fractile::internal
