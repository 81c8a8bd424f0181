// The checker's limits on size and work, as docs/certificate-spec defines them.
#pragma once

#include <cstdint>

#include "model/curve.hpp"
#include "model/size_list.hpp"

namespace fractile::internal {

constexpr SampleSize max_certified_size{100'000};
constexpr std::size_t max_certificate_bytes = std::size_t{16} << 20;
constexpr std::int64_t max_checker_work = 10'000'000'000;
/// The checker's work on a formula of the index, with reading its facts, is at most this many times
/// what the writer counts: it pays for some values twice, and its ends may be longer.
constexpr std::int64_t index_work_margin = 4;

/// Throws Uncertifiable, stating the limit, for an n past max_certified_size.
void require_certifiable_size(SampleSize n);

/// Throws Uncertifiable at once if peaks on both sides of every rank, at each of the sizes, would
/// pass the limit on work even with the shortest of points.
void require_work_for_all_ranks(SizeRange sizes);

/// Counts the checker's work. Each call throws Uncertifiable once a limit is passed.
class WorkMeter {
public:
    /// Notes q, a bound or a target, whose length adds to the cost of each later evaluation.
    void include(const Rational& number);
    /// One evaluation of each rank of the curve at a.
    void evaluate(const Curve& curve, const Rational& a);
    /// The same for one of its ranks.
    void evaluate(const Curve& curve, Rank rank, const Rational& a);
    /// One evaluation of B_rank, outside any curve.
    void evaluate_tail(SampleSize n, Rank rank, const Rational& a) { charge(n, rank, a, 0); }
    /// One operation on fractions whose lengths add up to this.
    void operate(std::int64_t length);
    void spend(const Integer& units);

    [[nodiscard]] std::int64_t work() const { return work_; }

private:
    void charge(SampleSize n, Rank rank, const Rational& a, std::int64_t weights_length);

    std::int64_t included_length_ = 0;
    std::int64_t work_ = 0;
};

}  // namespace fractile::internal
