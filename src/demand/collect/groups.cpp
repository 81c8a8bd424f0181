#include "demand/collect/groups.hpp"

#include <utf8proc.h>

#include <algorithm>
#include <cstdlib>
#include <memory>

namespace fractile::internal {

std::string name_as_seen(std::string_view name) {
    if (std::ranges::all_of(name, [](char c) { return c >= ' ' && c <= '~'; })) {
        return std::string(name);
    }
    const auto with_plain_blank = [](utf8proc_int32_t code, void* /*data*/) -> utf8proc_int32_t {
        const utf8proc_category_t kind = utf8proc_category(code);
        return kind == UTF8PROC_CATEGORY_ZS || kind == UTF8PROC_CATEGORY_CC ? ' ' : code;
    };
    constexpr auto options = static_cast<utf8proc_option_t>(UTF8PROC_COMPOSE | UTF8PROC_IGNORE);
    utf8proc_uint8_t* mapped = nullptr;
    const utf8proc_ssize_t length =
        utf8proc_map_custom(reinterpret_cast<const utf8proc_uint8_t*>(name.data()),
                            std::ssize(name), &mapped, options, with_plain_blank, nullptr);
    const std::unique_ptr<utf8proc_uint8_t, void (*)(void*)> owner(mapped, std::free);
    return length < 0 ? std::string(name) : std::string(mapped, mapped + length);
}

std::uint32_t Groups::of(const Record& row) {
    // A sorted table has its groups in the same order over and over.
    if (!followers_.empty() && has_names(followers_[last_], row)) return last_ = followers_[last_];
    text_.clear();
    for (const std::size_t index : keys_) {
        text_.append(name_as_seen(row.cell(index))).push_back('\0');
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
