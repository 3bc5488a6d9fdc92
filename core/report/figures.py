"""What all figures share. matplotlib loads on first use, and never through pyplot."""

from __future__ import annotations

from typing import TYPE_CHECKING, Any

from ..errors import SlopeFormError
from ..text import tr

if TYPE_CHECKING:
    from matplotlib.figure import Figure

LINE_COLOURS = ("#0072b2", "#d55e00", "#009e73", "#cc79a7", "#e69f00", "#56b4e9", "#000000")
"""The Okabe-Ito colours, which stay apart for colour-blind readers."""


def require_matplotlib() -> None:
    """Raise an error that says how to install matplotlib, if it is missing."""
    try:
        import matplotlib  # noqa: F401
    except ImportError as error:
        raise SlopeFormError(
            tr(
                "Reports need the Python package matplotlib. Install it (OSGeo4W Setup or apt: "
                "python3-matplotlib), or run without the report."
            )
        ) from error


def new_figure(
    rows: int = 1, columns: int = 1, size: tuple[float, float] = (8.0, 4.0), **options: Any
) -> tuple[Figure, Any]:
    """Return a figure of `size` [inches] and its axes. `options` go to `Figure.subplots`."""
    require_matplotlib()
    from matplotlib.backends.backend_agg import FigureCanvasAgg
    from matplotlib.figure import Figure

    figure = Figure(figsize=size, constrained_layout=True)
    FigureCanvasAgg(figure)
    axes = figure.subplots(rows, columns, **options)
    for panel in figure.axes:
        panel.set_prop_cycle(color=list(LINE_COLOURS))
        panel.grid(color="#e5e5e5", linewidth=0.6)
        panel.set_axisbelow(True)
    return figure, axes


def plain(text: str) -> str:
    """Return a user's text so that matplotlib shows it as typed.

    Dollar signs would start a formula, and a leading underscore would hide a legend entry.
    """
    escaped = text.replace("$", r"\$")
    return " " + escaped if escaped.startswith("_") else escaped
