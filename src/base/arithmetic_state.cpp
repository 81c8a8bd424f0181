#include "base/arithmetic_state.hpp"

#include <atomic>
#include <cfloat>
#include <utility>

#include "base/spare_intervals.hpp"

namespace fractile::internal {
namespace {

std::atomic<bool> keeps_spare_memory = false;

/// Ours, and the constants and pools that MPFR keeps for this thread.
void free_spare_memory() {
    SpareIntervals& spares = spare_intervals;
    spares.is_open = false;
    while (spares.count > 0) mpfi_clear(&spares.values[--spares.count]);
    mpfr_mp_memory_cleanup();
}

}  // namespace

void keep_spare_memory() {
    keeps_spare_memory = true;
}

void widen_exponent_range() {
    mpfr_set_emin(mpfr_get_emin_min());
    mpfr_set_emax(mpfr_get_emax_max());
}

StandardArithmetic::StandardArithmetic()
    : is_outermost_(!std::exchange(spare_intervals.is_open, true)) {
    std::fegetenv(&hardware_);
    std::fesetenv(FE_DFL_ENV);
    widen_exponent_range();
    mpfr_set_default_prec(DBL_MANT_DIG);
    mpfr_set_default_rounding_mode(MPFR_RNDN);
    mpfr_clear_flags();
}

StandardArithmetic::~StandardArithmetic() {
    if (is_outermost_ && !keeps_spare_memory) free_spare_memory();
    mpfr_set_emin(least_exponent_);
    mpfr_set_emax(largest_exponent_);
    mpfr_set_default_prec(precision_);
    mpfr_set_default_rounding_mode(rounding_);
    mpfr_flags_restore(flags_, MPFR_FLAGS_ALL);
    std::fesetenv(&hardware_);
}

}  // namespace fractile::internal
