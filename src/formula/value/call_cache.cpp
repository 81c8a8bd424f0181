#include "formula/value/call_cache.hpp"

#include <map>
#include <utility>

#include <mutex>
#include "formula/value/call_identity.hpp"

namespace fractile::internal {

/// A thread that needs what another is computing waits for it.
class CallCache::Solution {
public:
    Solution(const Quantity& quantity, Arguments at) : quantity_(quantity), at_(std::move(at)) {}

    const Value& value() {
        const std::scoped_lock lock(mutex_);
        if (!value_) {
            // Counts are solved at once, and scopes need them before anything is forecast.
            if (quantity_.kind == ValueKind::count) {
                require_affordable(quantity_.cost(at_, counting_digits));
            }
            value_ = quantity_.value(at_);
        }
        return *value_;
    }

    /// A finer enclosure is never given instead, since output would then depend on the threads.
    Interval enclose(Digits digits) {
        const Real& real = std::get<Real>(value());
        const std::scoped_lock lock(mutex_);
        const auto known = enclosures_.find(digits.value);
        if (known != enclosures_.end()) return known->second;
        return enclosures_.emplace(digits.value, real.enclose(digits)).first->second;
    }

    NormalForm form() {
        const std::scoped_lock lock(mutex_);
        if (!form_) form_ = call_normal_form(quantity_, at_);
        return *form_;
    }

private:
    const Quantity& quantity_;
    Arguments at_;
    std::mutex mutex_;
    std::optional<Value> value_;
    std::map<int, Interval> enclosures_;
    std::optional<NormalForm> form_;
};

void CallCache::note(Theorems used) {
    const std::scoped_lock lock(mutex_);
    theorems_ |= used;
}

Theorems CallCache::theorems() const {
    const std::scoped_lock lock(mutex_);
    return theorems_;
}

Scalar CallCache::value(const Quantity& quantity, const Arguments& at) {
    const std::shared_ptr<Solution> solution = solutions_.find_or_make(
        call_text(quantity, at), [&] { return std::make_shared<Solution>(quantity, at); });
    const Value& found = solution->value();
    if (const auto* count = std::get_if<std::int64_t>(&found)) return Scalar(Rational(*count));
    return Scalar(Scalar::Recipe{[solution](Digits digits) { return solution->enclose(digits); },
                                 [solution] { return solution->form(); },
                                 std::get<Real>(found).most_digits()});
}

}  // namespace fractile::internal
