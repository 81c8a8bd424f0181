// Tells ThreadSanitizer of an order between threads that oneTBB guarantees. The system's oneTBB is
// not built for the sanitizer, which would otherwise take every task for a race with its caller.
#pragma once

#ifdef FRACTILE_THREAD_SANITIZED
#include <sanitizer/tsan_interface.h>
#endif

namespace fractile::internal {

/// What a thread did before `give` happens before what another does after a later `take`. It only
/// declares that order, and in an ordinary build it does nothing.
struct Handover {
#ifdef FRACTILE_THREAD_SANITIZED
    void give() {
        __tsan_release(this);
    }
    void take() {
        __tsan_acquire(this);
    }
#else
    void give() {}
    void take() {}
#endif
};

}  // namespace fractile::internal
