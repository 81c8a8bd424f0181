"""The state of a program that embeds the library."""

from step import Step

STEPS = [
    Step("host-flushes-to-zero", "api", "src/base/arithmetic_state.cpp",
         "std::fesetenv(FE_DFL_ENV);", "std::fesetround(FE_TONEAREST);", test="floating-point and MPFR settings"),
    Step("worker-keeps-host-state", "base", "src/base/parallel.cpp",
         "if (std::this_thread::get_id() != starter_) arithmetic.emplace();", "",
         test="parallel tasks have standard arithmetic"),
]
