"""Names for array types. `numpy.typing.NDArray` is newer than the NumPy of QGIS 3.22."""

from typing import Union

import numpy as np

Array = np.ndarray
Number = Union[float, np.ndarray]
"""One value for all cells, or one for each."""
