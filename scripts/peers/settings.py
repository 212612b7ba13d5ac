"""How a native solver and its settings are described."""
from collections.abc import Callable
from dataclasses import dataclass
from typing import TypeAlias

import numpy as np
import scipy.sparse
from numpy.typing import NDArray

Vector: TypeAlias = NDArray[np.float64]
Matrix: TypeAlias = scipy.sparse.csc_matrix
Solve = Callable[[], Vector]

# With no error bound to stop by, a Krylov method is tried at each of these tolerances, and hindsight picks one.
KRYLOV_DIGITS = range(6, 17)
MOST_ITERATIONS = 50_000


@dataclass(frozen=True)
class Setting:
    """One way to call a solver. `prepare` readies the input, untimed, and returns the solve to time."""

    name: str
    prepare: Callable[[], Solve]
    safeguarded: bool = False


# Settings of one method, the cheapest first and the most careful last. The first that is right stands for them all.
Ladder = list[Setting]


@dataclass(frozen=True)
class Peer:
    """A solver. `missing` says what to install, or nothing; `ladders` lists the likeliest to win first."""

    description: str
    ladders: Callable[[Matrix, Vector], list[Ladder]]
    missing: Callable[[], str] = lambda: ""
    uses_blas: bool = True


class NotApplicable(Exception):
    """The solver is not meant for this system."""


class Stalled(Exception):
    """An iteration gave up, with this as its last iterate. A tighter tolerance would not help."""

    def __init__(self, x: Vector) -> None:
        super().__init__("it did not converge")
        self.x = x


def bare_then_safeguarded(name: str, bare: str, prepare: Callable[[bool], Solve]) -> Ladder:
    """A direct method without the safeguards that cost time, and then with the library's defaults."""
    return [
        Setting(f"{name}, {bare}", lambda: prepare(False)),
        Setting(f"{name}, default safeguards", lambda: prepare(True), safeguarded=True),
    ]


def singular(b: Vector) -> Vector:
    """What stands for the solution when a solver calls the matrix singular."""
    return np.full_like(b, np.nan)
