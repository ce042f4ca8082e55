"""The cells of one column."""

from typing import Any, NamedTuple

import numpy as np
from numpy.typing import NDArray

from nachweis.text import Text


class Cells(NamedTuple):
    values: NDArray[Any]
    blank: NDArray[np.bool_] | None = None  # None, NA and empty text are blank by themselves
    refusal: Text | None = None  # makes each cell in `blank` a bad one, for this reason
