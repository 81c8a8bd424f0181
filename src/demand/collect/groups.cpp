#include "demand/collect/groups.hpp"

namespace fractile::internal {

std::uint32_t Groups::of(const Record& row) {
    // A sorted table has its groups in the same order over and over.
    if (!followers_.empty() && has_names(followers_[last_], row)) return last_ = followers_[last_];
    text_.clear();
    for (const std::size_t index : keys_) {
        text_.append(with_plain_blanks(row.cell(index))).push_back('\0');
    }
    const auto [known, is_new] =
        numbers_.try_emplace(text_, static_cast<std::uint32_t>(followers_.size()));
    if (is_new) {
        followers_.push_back(known->second);
        starts_.push_back(texts_.size());
        texts_ += text_;
    }
    followers_[last_] = known->second;
    return last_ = known->second;
}

bool Groups::has_names(std::uint32_t group, const Record& row) const {
    const char* next = &texts_[starts_[group]];
    for (const std::size_t index : keys_) {
        for (const char c : row.cell(index)) {
            if (*next == '\0' || *next++ != c) return false;
        }
        if (*next++ != '\0') return false;
    }
    return true;
}

}  // namespace fractile::internal
