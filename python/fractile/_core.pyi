from fractile._results import (Enclosure, Limit, Minimax, Order, Proof, Record, SampleSize,
                               WorstCase)

_Budget = tuple[float, int]
version: str


class InputError(ValueError):
    """A bad argument, or one past a limit."""


class Undecided(ArithmeticError):
    """The question stayed open within the precision or the time limit."""


def worst_case(budget: _Budget, q: str, n: int, policy: str, digits: int, /) -> WorstCase: ...
def minimax(budget: _Budget, q: str, n: int, digits: int, /) -> Minimax: ...
def limit(budget: _Budget, q: str, digits: int, /) -> Limit: ...
def evaluate(budget: _Budget, formula: str, digits: int, /) -> Enclosure: ...
def table(budget: _Budget, formula: str, digits: int, /) -> list[Record]: ...
def formula_warnings(budget: _Budget, formula: str, /) -> list[str]: ...
def prove(budget: _Budget, formula: str, /) -> Proof: ...


def regrets(budget: _Budget, q: str, sizes: bytes, policy: str, digits: int,
            /) -> tuple[bytearray, bytearray]: ...


def sample_size(budget: _Budget, q: str, target: str, policy: str, digits: int,
                /) -> SampleSize: ...


def order(budget: _Budget, values: list[str], dates: list[int], q: str, policy: str, digits: int,
          confidence: str | None, /) -> Order: ...
