// What each public function does on the way in and on the way out.
#pragma once

#include <functional>

#include "fractile/fractile.hpp"
#include "model/problem.hpp"
#include "numeric/interval.hpp"

namespace fractile::internal {

/// Runs `work` at the checked digits, under standard arithmetic and this thread's Limits, and turns
/// internal exceptions into the public ones.
void run_guarded(fractile::Digits digits, const std::function<void(Digits)>& work);

template <class Work>
auto guarded(fractile::Digits digits, const Work& work) {
    std::optional<decltype(work(Digits{}))> result;
    run_guarded(digits, [&](Digits checked) { result.emplace(work(checked)); });
    return std::move(result).value();
}

Fractile exact_fractile(const fractile::Fractile& q);
SampleSize checked_size(std::int64_t n);

fractile::Enclosure published(const Interval& x, Digits digits);
/// A number with a decimal form has equal ends, whatever the digits.
fractile::Enclosure published(const Rational& x, Digits digits);

}  // namespace fractile::internal
