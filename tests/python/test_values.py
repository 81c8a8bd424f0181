"""Exact in, proved out."""

import pickle
import subprocess
import sys
from decimal import Decimal
from fractions import Fraction

import numpy
import pandas
import pytest

import fractile

# SAA's worst case at q = 0.9 and n = 20 lies within these.
LOW, HIGH = Fraction("0.268096833563"), Fraction("0.268096833565")


@pytest.mark.parametrize("q", [0.9, "0.9", "90%", Fraction(9, 10), Decimal("0.90"),
                               numpy.float32(0.9), numpy.float64(0.9)])
def test_every_spelling_of_q_is_nine_tenths(q):
    # The double nearest to 0.9 is above it, and would give the rank 19 and another regret.
    regret = fractile.worst_case(q, 20, digits=20).regret
    assert LOW < regret.lo <= regret.hi < HIGH


def test_ends_are_fractions_and_outward_floats():
    third = fractile.evaluate("1/3", digits=5000)
    assert third.lo < Fraction(1, 3) < third.hi < third.lo + Fraction(1, 10**5000)
    assert Fraction(third.lower) < Fraction(1, 3) < Fraction(third.upper)
    tiny = fractile.evaluate("exp(-10^7)")
    assert tiny.lower == 0 < tiny.upper and tiny > 0


def test_the_other_results():
    best = fractile.minimax(0.9, 20)
    assert (best.k, f"{best.gamma:.4f}", f"{best.prior.delta:.1%}") == (19, "0.4749", "59.1%")
    assert fractile.minimax(0.9, 4).prior is None
    assert fractile.sample_size(0.9, 0.05).samples == 211
    assert f"{fractile.limit(0.9).c_star:.6f}" == "0.566571"
    assert "<th>gamma</th><td>[0.474889" in best._repr_html_()
    assert repr(pickle.loads(pickle.dumps(best))) == repr(best)


def test_a_comparison_is_proved_or_undecided():
    regret = fractile.regret(0.9, 20)
    assert 0.26 < regret <= Fraction(27, 100) and regret != 0.3
    assert fractile.evaluate("0.1 + 0.2") == 0.3
    with pytest.raises(fractile.Undecided):
        assert fractile.evaluate("1/3") <= Fraction(1, 3)
    assert f"{regret:.10%}" == "[26.8096833564%, 26.8096833565%]"
    assert f"{fractile.evaluate('0'):.1e}" == "0.0e+00"


def test_arrays_keep_their_shape_and_hold_each_value():
    sizes = numpy.arange(1, 61).reshape(3, 20)
    for policy in ("saa", "optimal"):
        found = fractile.regret(0.9, sizes, policy)
        assert found.lower.shape == (3, 20)
        for n, lower, upper in zip(sizes.flat, found.lower.flat, found.upper.flat):
            one = fractile.regret(0.9, n, policy, digits=25)
            assert lower <= one.lower <= one.upper <= upper <= lower * (1 + 1e-10)
    assert "0.26809683356" in repr(fractile.regret(0.9, [20]))
    assert fractile.regret(0.9, []).lower.size == 0
    assert fractile.regret(0.9, [7.0]).upper[0] == fractile.regret(0.9, range(7, 8)).upper[0]


def test_a_table_suits_pandas():
    rows = fractile.table(
        "for q in {0.9}, n in 19..20: SAA = regret(q, n), K = k(q, n), L = n < 20")
    assert [rows[1][key] for key in "qnKL"] == [Fraction(9, 10), 20, 19, False]
    frame = pandas.DataFrame(rows)
    assert frame.n.dtype == "int64"
    assert LOW < frame.SAA.astype(float)[1] + 1e-11 and "[0.26809683" in frame.to_string()


def test_only_a_certified_proof_is_true():
    assert fractile.prove("for n in 211..: regret(0.9, n) <= 5%")
    tie = fractile.prove("chance(1/2, 1, 100%) == 1/2")
    assert tie.verdict == "undecided" and not tie
    with pytest.raises(AssertionError, match="refuted: n = 210"):
        assert fractile.prove("for n in 210..: regret(0.9, n) <= 5%")


def test_a_slip_in_a_formula_is_a_warning():
    with pytest.warns(fractile.FormulaWarning, match="500%"):
        fractile.evaluate("samples(0.9, 5)")
    with pytest.warns(fractile.FormulaWarning, match="500%"):
        fractile.sample_size(0.9, 5)


@pytest.mark.parametrize("call, message", [
    (lambda: fractile.worst_case(1, 20), "q"),
    (lambda: fractile.worst_case(float("nan"), 20), "q is NaN"),
    (lambda: fractile.worst_case(None, 20), "q must be a number"),
    (lambda: fractile.worst_case(Fraction(1, 10**9000), 20), "too many digits"),
    (lambda: fractile.worst_case(0.9, True), "n must be a number"),
    (lambda: fractile.worst_case(0.9, 20.5), "whole number"),
    (lambda: fractile.worst_case(0.9, 2**64 + 20), "whole number"),
    (lambda: fractile.worst_case(0.9, 20, policy=3), "policy must be a string"),
    (lambda: fractile.worst_case(0.9, 20, digits=10**6), "digits"),
    (lambda: fractile.worst_case(0.9, 20, time_limit=0), "time limit"),
    (lambda: fractile.regret(0.9, [20, 0]), "whole number"),
    (lambda: fractile.regret(0.9, [20, 2 * 10**9]), "1000000000"),
    (lambda: fractile.regret(0.9, [20.5]), "whole number"),
    (lambda: fractile.regret(0.9, [20, numpy.nan]), "NaN"),
    (lambda: fractile.regret(0.9, [20, True]), "must be a number"),
    (lambda: fractile.regret(0.9, numpy.array([True])), "whole numbers"),
    (lambda: fractile.regret(0.9, [[1, 2], [3]]), "must be a number"),
    (lambda: fractile.regret(0.9, b"20"), "whole numbers"),
    (lambda: fractile.regret(0.9, range(1, 10**30)), "at most"),
    (lambda: fractile.evaluate("1/2") == "0.5", "not the string"),
    (lambda: fractile.regret(0.9, [20], threads=0), "threads"),
    (lambda: fractile.evaluate("regert(0.9, 20)"), "did you mean regret"),
    (lambda: fractile.evaluate("(" * 9000), "."),
    (lambda: fractile.evaluate("\ud800 \0 é" * 50), "."),
    (lambda: fractile.table("for n in 1..: n"), "."),
])
def test_bad_input_is_named(call, message):
    with pytest.raises(fractile.InputError, match=message) as caught:
        call()
    assert isinstance(caught.value, ValueError)


def test_numpy_is_needed_only_for_arrays():
    script = ("import sys; sys.modules['numpy'] = None; import fractile; "
              "print(fractile.regret(0.9, 1), fractile.order([3, 1], 0.9).order)")
    done = subprocess.run([sys.executable, "-c", script], capture_output=True, text=True)
    assert done.stdout == "9 3\n", done.stderr
