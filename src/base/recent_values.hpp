// A cache of bounded size that threads may share.
#pragma once

#include <mutex>
#include <optional>
#include <string>
#include <unordered_map>
#include <utility>

namespace fractile::internal {

/// It holds at least the `size` values that were used last, and at most twice as many.
template <class Value>
class RecentValues {
public:
    explicit RecentValues(std::size_t size) : size_(size) {}

    /// No lock is held during `make`, so threads may each make the value. All get the same one.
    template <class Make>
    Value find_or_make(std::string key, const Make& make) {
        std::unique_lock lock(mutex_);
        if (const auto known = recent_.find(key); known != recent_.end()) return known->second;
        std::optional<Value> value;
        if (const auto old = older_.find(key); old != older_.end()) {
            value = old->second;
        } else {
            lock.unlock();
            value = make();
            lock.lock();
        }
        if (recent_.size() >= size_) older_ = std::exchange(recent_, {});
        return recent_.emplace(std::move(key), std::move(*value)).first->second;
    }

private:
    using Generation = std::unordered_map<std::string, Value>;

    std::size_t size_;
    std::mutex mutex_;
    /// When `recent_` is full it replaces `older_`.
    Generation recent_;
    Generation older_;
};

}  // namespace fractile::internal
