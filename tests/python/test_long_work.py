"""Long work can be stopped, and leaves the interpreter free. Nothing here measures time."""

import subprocess
import sys

import pytest

import fractile

# It would take many minutes, so a run that ends at all was stopped.
LONG = "fractile.regret(0.9, range(10**8, 10**8 + 10**6), 'optimal', time_limit=1e9)"


def run(script):
    words = [sys.executable, "-c", "import os, signal, threading, fractile\n" + script]
    return subprocess.run(words, capture_output=True, text=True, timeout=60)


def test_ctrl_c_from_a_thread_that_needs_the_gil_stops_the_work():
    done = run(f"""
signal.signal(signal.SIGINT, signal.default_int_handler)
threading.Timer(1, os.kill, (os.getpid(), signal.SIGINT)).start()
try:
    {LONG}
except KeyboardInterrupt:
    print(fractile.sample_size(0.9, 0.05).samples)
""")
    assert done.stdout == "211\n", done.stderr


def test_the_interpreter_may_exit_while_a_daemon_thread_works():
    done = run(f"""
worker = threading.Thread(target=lambda: {LONG}, daemon=True)
worker.start()
worker.join(1)
""")
    assert (done.returncode, done.stderr) == (0, "")


def test_work_past_the_time_limit_is_refused():
    with pytest.raises(fractile.InputError, match="raise the time limit"):
        fractile.regret(0.9, range(1, 10**5), "optimal", time_limit=0.001)


def test_the_time_limit_ends_a_step_that_cannot_be_interrupted():
    done = run("fractile.evaluate('normal_cdf(-150)', 10000, time_limit=0.5)")
    assert done.returncode == 1 and "fractile.Undecided: the time limit" in done.stderr
