"""An order from values is the one that the command gives from a file."""

import json
import os
import subprocess
import warnings
from fractions import Fraction

import numpy
import pandas
import pytest

import fractile

NOISE = numpy.random.RandomState(5).poisson(40, 730)
DAYS = pandas.date_range("2024-01-01", periods=730)
HISTORIES = {
    "": pandas.Series(NOISE[:60]),
    "trend": pandas.Series(NOISE[:60] + numpy.arange(60), DAYS[:60]).iloc[::-1],
    "weekday": pandas.Series(NOISE[:90] + 30 * (DAYS[:90].weekday == 5), DAYS[:90]),
    "season": pandas.Series(NOISE + 30 * (DAYS.month == 6), DAYS),
    "capped": pandas.Series(numpy.minimum(NOISE[:60], 40) / 4),
    "gaps": pandas.Series(NOISE[:60], DAYS[:120:2].delete(1).insert(1, DAYS[1])),
}


def by_command(series):
    text = series.rename("demand").to_csv(index=isinstance(series.index, pandas.DatetimeIndex),
                                          index_label="date")
    words = [os.environ["FRACTILE"], *"order - --q 0.9 --confidence 0.9 --format json".split()]
    done = subprocess.run(words, input=text, capture_output=True, text=True, check=True)
    return json.loads(done.stdout)["rows"][0]


@pytest.mark.parametrize("warning", HISTORIES)
def test_the_order_and_its_warnings_are_the_command_s(warning):
    with warnings.catch_warnings(record=True) as caught:
        warnings.simplefilter("always")
        found = fractile.order(HISTORIES[warning], q=0.9, confidence=0.9)
    row = by_command(HISTORIES[warning])
    assert found.warnings == row["warnings"] == warning.split()
    assert [each.category for each in caught] == [fractile.HistoryWarning] * bool(warning)
    for key in ("order", "regret", "gamma", "saa_regret", "regret_bound"):
        assert getattr(found, key).lo == Fraction(row[key]["lo"])
    assert found.saa_order == Fraction(row["saa_order"])
    assert (found.whole and found.whole.up) == row.get("whole_up")


def test_dates_as_text_give_the_order_of_time():
    rising = pandas.Series(range(60), DAYS[:60].astype(str)).sample(frac=1, random_state=1)
    with pytest.warns(fractile.HistoryWarning, match="rises"):
        fractile.order(rising, 0.9)


@pytest.mark.parametrize("demand", [
    [0.1, 0.7], (Fraction(1, 10), Fraction(7, 10)), iter(["0.1", "0.7"]),
    numpy.array([0.1, 0.7], "float32"), pandas.Series([0.1, 0.7], dtype="float32"),
    pandas.Series([0.1, 0.7], pandas.period_range("2024-01", periods=2, freq="M")),
    pandas.Series([0.1, 0.7], DAYS[:2].tz_localize("Asia/Tokyo")),
    pandas.Series([0.1, 0.7], ["Monday", "Tuesday"], "Float32"),
    pandas.Series([0.1, 0.7], pandas.date_range("2024-10-27", periods=4, freq="H",
                                                tz="Europe/Berlin")[2:]),

])
def test_values_are_read_exactly(demand):
    assert fractile.order(demand, 0.9).order == Fraction(7, 10)


@pytest.mark.parametrize("demand, message", [
    ([], "empty"),
    ([3, float("nan")], "position 1 is NaN"),
    ([3, float("inf")], "position 1 is infinite"),
    (numpy.array([3, -1]), "position 1: '-1' is negative"),
    (pandas.Series([3, None], dtype="Int64"), "position 1 must be a number"),
    (numpy.ma.array([3, 4], mask=[False, True]), "position 1"),
    ([True, False], "position 0"),
    ([Fraction(1, 3)], "not a decimal"),
    (pandas.Series([3, 4], [DAYS[0], DAYS[0]]), "same time"),
    (pandas.Series([3, 4], [DAYS[0], pandas.NaT]), "missing"),
    (pandas.Series([3, 4, 7], ["2024-03-04", "2024-03-05", "Total"]), "'Total'"),
    (pandas.Series([3, 4], ["03/04/24", "04/04/24"]), "no clear date"),
    (pandas.Series([3, 4], [["a", "b"], DAYS[:2]]), "several histories"),
    (numpy.array([3, 4], "timedelta64[ns]"), "must be a number"),
    (pandas.DataFrame([[3, 4]]), "one history"),
    (numpy.ones((2, 2)), "one history"),
    ({1: 5, 2: 6}, "one history"),
    ({5, 6}, "one history"),
    ("56", "one history"),
    (5, "one history"),
])
def test_what_is_no_history_is_refused(demand, message):
    with pytest.raises(fractile.InputError, match=message):
        fractile.order(demand, 0.9)
