"""The chance of a bad order, and its sample size."""

from measure import Build, alternate, duration, fractile_within, report

# At each n, one epsilon has its maximum at an end, and the other inside.
LEVELS = [("20", "25%,500%"), ("1e4", "0.5%,10%"), ("1e9", "1e-5,1e-3")]
MOST_SECONDS = 10e-3


def measure(build: Build) -> None:
    for n, levels in LEVELS:
        for epsilon in levels.split(","):
            arguments = f"eval 'chance(0.9, {n}, {epsilon})' --digits 10"
            work, start = alternate(build.fractile(arguments), build.fractile("eval 1"))
            seconds = max(work.seconds - start.seconds, 0)
            report(f"`{arguments}`, beyond start-up", f"{seconds * 1e3:.1f} ms",
                   duration(MOST_SECONDS), seconds <= MOST_SECONDS)
    fractile_within(build, "samples --q 0.9 --target 10% --confidence 95%", 1)
    fractile_within(build, "samples --q 0.9 --target 1% --confidence 99%", 10)
