"""The results. Their members mean what those of the C++ library do."""

from __future__ import annotations

import html
import numbers

from dataclasses import dataclass, fields
from decimal import ROUND_CEILING, ROUND_FLOOR, ROUND_HALF_UP, Context, Decimal, localcontext
from fractions import Fraction
from typing import TYPE_CHECKING, Literal, Union

from fractile import _arguments
from fractile._core import InputError, Undecided

if TYPE_CHECKING:
    import numpy
    from numpy.typing import NDArray


@dataclass(frozen=True, eq=False, repr=False)
class Enclosure:
    """The true value lies in [lo, hi], and in [lower, upper]. Both pairs are rounded outward.

    A comparison is proved, or else it raises Undecided.
    """

    _lo: str
    _hi: str
    lower: float
    upper: float

    @property
    def lo(self) -> Fraction:
        return Fraction(Decimal(self._lo))

    @property
    def hi(self) -> Fraction:
        return Fraction(Decimal(self._hi))

    def __float__(self) -> float:
        """A float near the value, for plotting. It is no bound."""
        if self._lo == self._hi or self.lower == self.upper:
            return float(self._lo)
        return self.lower / 2 + self.upper / 2

    def __repr__(self) -> str:
        return self._lo if self._lo == self._hi else f"[{self._lo}, {self._hi}]"

    def __format__(self, form: str) -> str:
        """One figure if both ends round alike, and otherwise both ends, rounded outward."""
        if not form:
            return repr(self)
        low, high = (_rounded(end, form, ROUND_HALF_UP) for end in (self._lo, self._hi))
        if low == high:
            return low
        return (f"[{_rounded(self._lo, form, ROUND_FLOOR)}, "
                f"{_rounded(self._hi, form, ROUND_CEILING)}]")

    def __lt__(self, other: Comparable) -> bool:
        low, high = _ends(other)
        return self._proved(Decimal(self._hi) < low, Decimal(self._lo) >= high, other)

    def __gt__(self, other: Comparable) -> bool:
        low, high = _ends(other)
        return self._proved(Decimal(self._lo) > high, Decimal(self._hi) <= low, other)

    def __le__(self, other: Comparable) -> bool:
        return not self > other

    def __ge__(self, other: Comparable) -> bool:
        return not self < other

    def __eq__(self, other: object) -> bool:
        if not isinstance(other, (Enclosure, numbers.Real, Decimal, str)):
            return NotImplemented
        return self <= other and self >= other  # type: ignore[operator]

    def __bool__(self) -> bool:
        return self != 0

    def _proved(self, is_true: bool, is_false: bool, other: Comparable) -> bool:
        if not is_true and not is_false:
            raise Undecided(f"{self!r} and {other} cannot be compared at these digits; "
                            "ask for more, or use prove")
        return is_true


Comparable = Union[Enclosure, int, float, Fraction, Decimal]
Record = dict[str, Union[int, Fraction, bool, Enclosure]]


def _rounded(end: str, form: str, rounding: str) -> str:
    with localcontext(Context(rounding=rounding)):
        return format(Decimal(end) or 0.0, form)  # Decimal gives 0 an odd exponent.


def _ends(value: Comparable) -> tuple[Decimal | Fraction, Decimal | Fraction]:
    if isinstance(value, Enclosure):
        return Decimal(value._lo), Decimal(value._hi)
    if isinstance(value, str):
        raise InputError(f"compare with a number, not the string {value!r}")
    written = _arguments.number_text(value, "the other side")
    exact: Decimal | Fraction = Fraction(written) if "/" in written else Decimal(written)
    return exact, exact


def exact_number(text: str) -> int | Fraction:
    top, _, bottom = text.partition("/")
    value = Fraction(Decimal(top)) / Fraction(Decimal(bottom or 1))
    return value.numerator if value.denominator == 1 else value


def records(headings: list[str], rows: list[list[int | Fraction | Enclosure]]) -> list[Record]:
    return [dict(zip(headings, row)) for row in rows]


@dataclass(frozen=True, eq=False)
class _Result:
    def _repr_html_(self) -> str:
        """A notebook shows the members as a table."""
        members = ((field.name, getattr(self, field.name)) for field in fields(self))
        rows = "".join(f"<tr><th>{name}</th><td>{html.escape(str(value))}</td></tr>"
                       for name, value in members if value is not None)
        return f"<table><caption>{type(self).__name__}</caption>{rows}</table>"


@dataclass(frozen=True, eq=False, repr=False)
class Enclosures:
    """Each true value lies between its entries in the two arrays."""

    lower: NDArray[numpy.float64]
    upper: NDArray[numpy.float64]

    def __repr__(self) -> str:
        """In full, since NumPy's usual eight digits would not be bounds."""
        import numpy

        with numpy.printoptions(floatmode="unique"):
            return f"Enclosures(lower={self.lower!r},\n           upper={self.upper!r})"


@dataclass(frozen=True, eq=False)
class WorstCase(_Result):
    """The worst regret, and the mean of a Bernoulli demand that attains or approaches it."""

    regret: Enclosure
    mu: Enclosure
    attained: bool


@dataclass(frozen=True, eq=False)
class Prior(_Result):
    """Puts delta on Bernoulli(mu_plus), and the rest on Bernoulli(mu_minus)."""

    mu_minus: Enclosure
    mu_plus: Enclosure
    delta: Enclosure


@dataclass(frozen=True, eq=False)
class Minimax(_Result):
    """Orders the k-th smallest sample with probability gamma, and otherwise the one below it."""

    k: int
    gamma: Enclosure
    regret: Enclosure
    prior: Prior | None


@dataclass(frozen=True, eq=False)
class SampleSize(_Result):
    """The target is met for every n from `samples` on, and missed just before."""

    samples: int
    regret_before: Enclosure | None
    horizon: int


@dataclass(frozen=True, eq=False)
class Limit(_Result):
    """The maximum of p (1 - Phi(p)) and its p, and the limit of sqrt(n) times the regret."""

    constant: Enclosure
    argmax: Enclosure
    c_star: Enclosure


@dataclass(frozen=True, eq=False)
class Proof(_Result):
    """True only when the verdict is certified. The witness is there exactly when it is refuted."""

    verdict: Literal["certified", "refuted", "undecided"]
    witness: str | None
    scope: str
    findings: list[str]

    def __bool__(self) -> bool:
        return self.verdict == "certified"

    def __repr__(self) -> str:
        """What a failed assertion shows."""
        reason = self.witness or "; ".join(self.findings) or self.scope
        return f"<{self.verdict}: {reason}>"


@dataclass(frozen=True, eq=False)
class WholeOrder(_Result):
    """Orders `up` with the chance, and otherwise `down`."""

    down: int
    up: int
    chance_up: Enclosure


@dataclass(frozen=True, eq=False)
class Order(_Result):
    """An order for the next period with its worst-case regret, and the same for SAA."""

    order: Enclosure
    regret: Enclosure
    k: int
    gamma: Enclosure
    saa_order: Enclosure
    saa_regret: Enclosure
    whole: WholeOrder | None
    regret_bound: Enclosure | None
    warnings: list[str]
    warning_text: str
