"""Certified regret bounds for the data-driven newsvendor.

Exact in, proved out: a float means its shortest decimal, so 0.9 is 9/10, and each result holds the
true value. Every function takes `time_limit` in seconds, and stops on Ctrl-C.
"""

from __future__ import annotations

import warnings
from collections.abc import Iterable, Sequence
from typing import TYPE_CHECKING, Any, overload

from fractile import _arguments, _core
from fractile._arguments import Number, budget, count, number_text, text
from fractile._core import InputError, Undecided
from fractile._demand import demand_dates, demand_texts
from fractile._results import (Enclosure, Enclosures, Limit, Minimax, Order, Prior, Proof, Record,
                               SampleSize, WholeOrder, WorstCase)

if TYPE_CHECKING:
    from numpy.typing import NDArray

__version__ = _core.version
__all__ = [
    "Enclosure", "Enclosures", "FormulaWarning", "HistoryWarning", "InputError", "Limit",
    "Minimax", "Order", "Prior", "Proof", "SampleSize", "Undecided", "WholeOrder", "WorstCase",
    "evaluate", "limit", "minimax", "order", "prove", "regret", "sample_size", "table",
    "worst_case",
]

_HOUR = 3600


class FormulaWarning(UserWarning):
    """A formula or a target says something that is probably not what was meant."""


class HistoryWarning(UserWarning):
    """A history breaks what the guarantee of its order assumes."""


def worst_case(q: Number, n: Number, policy: str = "saa", digits: int = 10, *,
               time_limit: float = _HOUR) -> WorstCase:
    """The worst expected relative regret of a policy with n samples, over all demands."""
    return _core.worst_case(budget(time_limit, None), number_text(q, "q"), count(n, "n"),
                            text(policy, "policy"), count(digits, "digits"))


@overload
def regret(q: Number, n: int | float, policy: str = ..., digits: int = ..., *,
           threads: int | None = ..., time_limit: float = ...) -> Enclosure: ...


@overload
def regret(q: Number, n: NDArray[Any] | Sequence[int], policy: str = ..., digits: int = ..., *,
           threads: int | None = ..., time_limit: float = ...) -> Enclosures: ...


def regret(q: Number, n: Any, policy: str = "saa", digits: int = 10, *,
           threads: int | None = None, time_limit: float = _HOUR) -> Enclosure | Enclosures:
    """The regret of `worst_case`, for one n or for an array of them. Arrays need NumPy."""
    limits = budget(time_limit, threads)
    if isinstance(n, str) or not isinstance(n, Iterable):
        return worst_case(q, n, policy, digits, time_limit=time_limit).regret
    import numpy

    sizes = _arguments.sizes(n)  # type: ignore[arg-type]
    ends = _core.regrets(limits, number_text(q, "q"), sizes.tobytes(), text(policy, "policy"),
                         count(digits, "digits"))
    return Enclosures(*(numpy.frombuffer(end).reshape(sizes.shape) for end in ends))


def minimax(q: Number, n: Number, digits: int = 10, *, time_limit: float = _HOUR) -> Minimax:
    """The policy with the least worst-case regret, and the prior that proves it best."""
    return _core.minimax(budget(time_limit, None), number_text(q, "q"), count(n, "n"),
                         count(digits, "digits"))


def sample_size(q: Number, target: Number, policy: str = "saa", digits: int = 10, *,
                time_limit: float = _HOUR) -> SampleSize:
    """The least m such that the regret is within the target, such as 0.05, for every n >= m."""
    if isinstance(target, (int, float)) and 1 <= target <= 100:
        warnings.warn(f"the target {target} is read as {target:.0%}; write '{target}%' or "
                      f"'{target:.0%}' to say which is meant", FormulaWarning, stacklevel=2)

    return _core.sample_size(budget(time_limit, None), number_text(q, "q"),
                             number_text(target, "target"), text(policy, "policy"),
                             count(digits, "digits"))


def limit(q: Number, digits: int = 10, *, time_limit: float = _HOUR) -> Limit:
    """The limit of sqrt(n) times the regret."""
    return _core.limit(budget(time_limit, None), number_text(q, "q"), count(digits, "digits"))


def evaluate(formula: str, digits: int = 10, *, threads: int | None = None,
             time_limit: float = _HOUR) -> Enclosure:
    """The value of a formula that is one number, such as "chance(0.9, 20, 25%)"."""
    limits = budget(time_limit, threads)
    return _core.evaluate(limits, _checked(formula, limits), count(digits, "digits"))


def table(formula: str, digits: int = 10, *, threads: int | None = None,
          time_limit: float = _HOUR) -> list[Record]:
    """A dict for each case of a formula such as "for n in 10..20: SAA = regret(0.9, n)"."""
    limits = budget(time_limit, threads)
    return _core.table(limits, _checked(formula, limits), count(digits, "digits"))


def prove(formula: str, *, threads: int | None = None, time_limit: float = _HOUR) -> Proof:
    """The verdict on a statement. It is true only when certified, so it can be asserted."""
    limits = budget(time_limit, threads)
    return _core.prove(limits, _checked(formula, limits))


def order(demand: Iterable[Number], q: Number, policy: str = "optimal", digits: int = 10, *,
          confidence: Number | None = None, time_limit: float = _HOUR) -> Order:
    """How much to order next, from a list, an array or a pandas Series of past demand.

    The latest value is the last, unless a Series has dates for its index. A history that breaks
    the guarantee's assumptions gives a HistoryWarning.
    """
    result = _core.order(
        budget(time_limit, None), demand_texts(demand), demand_dates(demand),
        number_text(q, "q"), text(policy, "policy"), count(digits, "digits"),
        None if confidence is None else number_text(confidence, "confidence"))
    if result.warnings:
        warnings.warn(result.warning_text, HistoryWarning, stacklevel=2)
    return result


def _checked(formula: str, limits: tuple[float, int]) -> str:
    """The formula, once the caller's caller has been warned of its slips."""
    written = text(formula, "a formula")
    for message in _core.formula_warnings(limits, written):
        warnings.warn(message, FormulaWarning, stacklevel=3)
    return written
