"""Times whole processes in turn, reports each median, and warns of one that is past its target."""

import os
import shlex
import statistics
import subprocess
import sys
import tempfile
import time
from collections.abc import Callable
from dataclasses import dataclass
from pathlib import Path

LEAST_ROUNDS = 3
MOST_ROUNDS = 21
LEAST_TURN_SECONDS = 0.05


@dataclass(frozen=True)
class Run:
    seconds: float
    output: str


@dataclass(frozen=True)
class Command:
    words: list[str]
    # For a program that times itself: reads the seconds from its output.
    own_clock: Callable[[str], float] | None = None
    exit_code: int = 0

    def run(self) -> Run:
        """Raises unless it ends with its exit code."""
        with tempfile.TemporaryFile("w+") as file:
            redirect = [(os.POSIX_SPAWN_DUP2, file.fileno(), 1)]
            environment = dict(os.environb)
            started = time.perf_counter()
            process = os.posix_spawn(self.words[0], self.words, environment, file_actions=redirect)
            _, status = os.waitpid(process, 0)
            seconds = time.perf_counter() - started
            if os.waitstatus_to_exitcode(status) != self.exit_code:
                raise RuntimeError(f"{shlex.join(self.words)} failed")
            file.seek(0)
            output = file.read()
        return Run(self.own_clock(output) if self.own_clock else seconds, output)

    def peak_megabytes(self) -> float:
        """Measured by GNU time, since a child of this interpreter would start with its memory."""
        with tempfile.TemporaryDirectory() as folder:
            figure = Path(folder, "kilobytes")
            timed = ["/usr/bin/time", "-f", "%M", "-o", str(figure), *self.words]
            subprocess.run(timed, check=True, stdout=subprocess.DEVNULL)
            return int(figure.read_text()) * 1024 / 1e6


@dataclass(frozen=True)
class Build:
    folder: Path

    def program(self, name: str, arguments: str) -> Command:
        """The arguments are split as a shell would split them."""
        return Command([str(self.folder / name), *shlex.split(arguments)])

    def fractile(self, arguments: str) -> Command:
        return self.program("fractile", arguments)


@dataclass(frozen=True)
class Ratio:
    """Of two times, round by round."""

    rounds: list[float]

    @property
    def median(self) -> float:
        return statistics.median(self.rounds)

    def __str__(self) -> str:
        low, _, high = statistics.quantiles(self.rounds, method="inclusive")
        return f"{self.median:.3g} ({low:.3g} to {high:.3g})"


@dataclass(frozen=True)
class Timing:
    """One command's seconds in each round, and what it printed."""

    rounds: list[float]
    output: str

    @property
    def seconds(self) -> float:
        return statistics.median(self.rounds)

    def __truediv__(self, other: "Timing") -> Ratio:
        return Ratio([mine / its for mine, its in zip(self.rounds, other.rounds, strict=True)])

    def __str__(self) -> str:
        return duration(self.seconds)


def take_turn(command: Command) -> Run:
    """A quick command runs several times in its turn, and the median counts."""
    runs = [command.run()]
    while sum(run.seconds for run in runs) < LEAST_TURN_SECONDS:
        runs.append(command.run())
    return Run(statistics.median(run.seconds for run in runs), runs[0].output)


def alternate(*commands: Command, budget_seconds: float = 2) -> list[Timing]:
    """Gives each command one turn in every round, so that a slow spell falls on them all."""
    end = time.perf_counter() + budget_seconds
    rounds: list[list[Run]] = []
    while len(rounds) < LEAST_ROUNDS or (len(rounds) < MOST_ROUNDS and time.perf_counter() < end):
        rounds.append([take_turn(command) for command in commands])
    return [Timing([turn.seconds for turn in turns], turns[0].output) for turns in zip(*rounds)]


def report(work: str, measured: str, target: str = "", is_met: bool = True) -> None:
    print(f"| {work} | {measured} |", flush=True)
    if not is_met:
        print(f"missed the target of {target}: {work}", file=sys.stderr)


def within(work: str, command: Command, limit_seconds: float) -> None:
    """Reports the command's median time against a limit."""
    (timing,) = alternate(command)
    report(work, str(timing), duration(limit_seconds), timing.seconds <= limit_seconds)


def fractile_within(build: Build, arguments: str, limit_seconds: float) -> None:
    within(f"`{arguments}`", build.fractile(arguments), limit_seconds)


def duration(seconds: float) -> str:
    for unit, name in ((1, "s"), (1e-3, "ms")):
        if seconds >= unit * 0.9995:
            return f"{seconds / unit:.3g} {name}"
    return f"{seconds * 1e6:.3g} µs"
