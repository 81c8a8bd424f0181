// The settings of a thread that arithmetic depends on. A program that embeds the library may have
// changed them, on its own threads and on the worker threads that it shares with the library.
#pragma once

#include <mpfr.h>

#include <cfenv>

namespace fractile::internal {

/// Gives this thread MPFR's widest exponent range, since a binomial term at n = 10^9 can lie below
/// the default one. That changes no result that was in range before.
void widen_exponent_range();

/// While it lives, this thread's doubles round to nearest, keep subnormal numbers and never trap,
/// and MPFR has its initial defaults and the widest exponent range. Afterwards the settings and
/// the status flags of both are as they were. When a thread's outermost one ends, the thread holds
/// no block of GMP's memory for reuse, so a host may then change GMP's allocator.
class StandardArithmetic {
public:
    StandardArithmetic();
    StandardArithmetic(const StandardArithmetic&) = delete;
    StandardArithmetic& operator=(const StandardArithmetic&) = delete;
    ~StandardArithmetic();

private:
    std::fenv_t hardware_{};
    mpfr_exp_t least_exponent_ = mpfr_get_emin();
    mpfr_exp_t largest_exponent_ = mpfr_get_emax();
    mpfr_prec_t precision_ = mpfr_get_default_prec();
    mpfr_rnd_t rounding_ = mpfr_get_default_rounding_mode();
    mpfr_flags_t flags_ = mpfr_flags_save();
    bool is_outermost_;
};

/// Lets every thread keep its blocks from one task to the next. Only a program that owns the
/// process, and will not change the allocator again, may call this.
void keep_spare_memory();

}  // namespace fractile::internal
