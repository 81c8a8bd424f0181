#include "demand/question.hpp"

#include <fmt/format.h>

namespace fractile::internal {

Question date_order_question(const std::vector<DateOrder>& orders) {
    std::vector<Remedy> remedies;
    remedies.reserve(orders.size());
    for (const DateOrder order : orders) {
        remedies.push_back({fmt::format("if they are {}", order_text(order)),
                            {{"date-order", std::string(order_name(order))}}});
    }
    return {"the dates do not show which number is the day", remedies};
}

}  // namespace fractile::internal
