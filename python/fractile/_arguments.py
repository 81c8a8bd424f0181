"""Turns Python's values into the library's arguments, without changing any number."""

from __future__ import annotations

import numbers
import reprlib
from collections.abc import Sequence
from decimal import Decimal
from fractions import Fraction
from typing import TYPE_CHECKING, Union

from fractile._core import InputError

if TYPE_CHECKING:
    import numpy
    from numpy.typing import ArrayLike, NDArray

Number = Union[int, float, str, Fraction, Decimal]

# The library reads numbers of up to 1,000 characters, and says so of the longer ones below this.
LONGEST_BITS = 10_000
LARGEST_COUNT = 2**31 - 1
MOST_SIZES = 10**8
BYTES = (bytes, bytearray, memoryview)


def text(value: object, name: str) -> str:
    if not isinstance(value, str):
        raise InputError(f"{name} must be a string, not {reprlib.repr(value)}")
    return value.encode(errors="replace").decode()


def number_text(value: object, name: str) -> str:
    """A float of any width gives its shortest decimal, and every other number is exact."""
    if isinstance(value, str):
        return text(value, name)
    is_duration = type(value).__name__ == "timedelta64"  # NumPy counts those as integers.
    if isinstance(value, bool) or is_duration or not isinstance(value, (numbers.Real, Decimal)):
        raise InputError(f"{name} must be a number, not {reprlib.repr(value)}")
    if isinstance(value, numbers.Rational):
        top, bottom = int(value.numerator), int(value.denominator)
        if max(top.bit_length(), bottom.bit_length()) > LONGEST_BITS:
            raise InputError(f"{name} has too many digits")
        return str(Fraction(top, bottom))
    written = float.__repr__(value) if isinstance(value, float) else str(value)
    if not Decimal(written).is_finite():
        raise InputError(f"{name} is {'NaN' if Decimal(written).is_nan() else 'infinite'}")
    return written


def count(value: object, name: str) -> int:
    """A whole number in any type, such as 20 or 1e6. The library checks its range."""
    written = number_text(value, name)
    try:
        exact = Decimal(written)
        if exact == exact.to_integral_value() and 1 <= exact <= LARGEST_COUNT:
            return int(exact)
    except ArithmeticError:
        pass
    raise InputError(f"{name} must be a whole number of at least 1 within its limit, "
                     f"not {reprlib.repr(value)}")


def budget(time_limit: float, threads: int | None) -> tuple[float, int]:
    if isinstance(time_limit, str):
        raise InputError(f"time_limit must be a number of seconds, not {time_limit!r}")
    top, _, bottom = number_text(time_limit, "time_limit").partition("/")
    return float(top) / float(bottom or 1), 0 if threads is None else count(threads, "threads")


def sizes(values: ArrayLike) -> NDArray[numpy.int64]:
    import numpy

    if numpy.ma.is_masked(values):  # type: ignore[no-untyped-call]
        raise InputError("n has masked entries")
    if isinstance(values, Sequence):
        if isinstance(values, BYTES) or len(values[:MOST_SIZES + 1]) > MOST_SIZES:
            raise InputError(f"n must hold whole numbers, and at most {MOST_SIZES} of them")
        if not isinstance(values, range):
            values = [count(value, "n") for value in values]
    array = numpy.asarray(values)

    if array.dtype.kind not in "iuf":
        raise InputError(f"n must hold whole numbers, not values of the type {array.dtype}")
    is_valid = (array >= 1) & (array <= LARGEST_COUNT)
    if array.dtype.kind == "f":
        is_valid &= array == numpy.floor(array)
    if not is_valid.all():
        count(array[~is_valid][0], "n")
    return array.astype(numpy.int64)
