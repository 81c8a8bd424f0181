#include "quantity/quantities.hpp"

#include <algorithm>

namespace fractile::internal {

const std::vector<const Quantity*>& all_quantities() {
    static const std::vector<const Quantity*> list{&quantity::regret(),
                                                   &quantity::absolute_regret(),
                                                   &quantity::under(),
                                                   &quantity::over(),
                                                   &quantity::levi(),
                                                   &quantity::scaled_regret(),
                                                   &quantity::samples(),
                                                   &quantity::sample_saving(),
                                                   &quantity::sample_ratio(),
                                                   &quantity::k(),
                                                   &quantity::gamma(),
                                                   &quantity::delta(),
                                                   &quantity::mu_minus(),
                                                   &quantity::mu_plus(),
                                                   &quantity::saving(),
                                                   &quantity::rank_share(),
                                                   &quantity::c_star(),
                                                   &quantity::limit_constant(),
                                                   &quantity::limit_argmax(),
                                                   &quantity::chance(),
                                                   &quantity::regret_quantile(),
                                                   &quantity::confident_samples()};
    return list;
}

const Quantity* find_quantity(std::string_view name) {
    std::string spelling(name);
    std::replace(spelling.begin(), spelling.end(), '_', '-');
    for (const Quantity* quantity : all_quantities()) {
        if (quantity->name == spelling) return quantity;
    }
    return nullptr;
}

}  // namespace fractile::internal
