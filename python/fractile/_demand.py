"""Turns a list, an array or a pandas Series into the values and dates of a history."""

from __future__ import annotations

import re
from collections.abc import Iterable, Mapping, Set
from datetime import datetime, timedelta

from fractions import Fraction
from typing import Any

from fractile._arguments import BYTES, LONGEST_BITS, number_text
from fractile._core import InputError

DATE_LIKE = re.compile(r"\d[-/.]\d+[-/.]\d|\d{4}[-/]\d")
WAY_OUT = "give it an index from pandas.to_datetime, or pass its values alone with .to_numpy()"


def demand_text(value: object, position: int) -> str:
    """A Fraction is written as a decimal, if it has one."""
    written = number_text(value, f"demand at position {position}")
    if isinstance(value, Fraction):
        places = value.denominator.bit_length()
        scaled = value * 10**places
        if scaled.denominator == 1 and places < LONGEST_BITS // 10:
            return f"{scaled}e-{places}"
    return written


def demand_texts(demand: Any) -> list[str]:
    is_one_history = (isinstance(demand, Iterable) and getattr(demand, "ndim", 1) == 1
                      and not isinstance(demand, (str, *BYTES, Mapping, Set)))
    if not is_one_history:
        raise InputError("demand must be one history: a list, an array of one dimension or a "
                         f"pandas Series, not a {type(demand).__name__} like this")
    # A Series itself would hand out its float32 values as float64, whose shortest decimals differ.
    values = getattr(demand, "array", demand)
    return [demand_text(value, position) for position, value in enumerate(values)]


def demand_dates(demand: Any) -> list[int]:
    """The index of a Series in seconds of local time, or nothing if no label is like a date."""
    index: Any = getattr(demand, "index", None)
    if not hasattr(index, "nlevels") or index.dtype.kind in "iuf":
        return []
    if index.nlevels > 1:
        raise InputError("a Series with several levels may hold several histories; "
                         f"select one and {WAY_OUT}")
    if not any(hasattr(label, "year") or DATE_LIKE.search(str(label)) for label in index):
        return []
    return [local_seconds(label) for label in index]


def local_seconds(label: Any) -> int:
    try:
        moment = datetime.fromisoformat(label) if isinstance(label, str) else label
        time = (getattr(moment, part, 0) for part in ("hour", "minute", "second"))
        local = datetime(moment.year, moment.month, moment.day, *time)  # type: ignore[arg-type]
    except (AttributeError, TypeError, ValueError):
        raise InputError(f"the index has dates, but {label!r} is missing or is no clear date; "
                         f"{WAY_OUT}") from None
    # Winter time counts a second later, which tells apart the hour that comes twice in autumn.
    is_winter_time = isinstance(moment, datetime) and moment.dst() == timedelta(0)
    return int((local - datetime(1970, 1, 1)).total_seconds()) + is_winter_time
