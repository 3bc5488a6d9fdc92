"""What became of each observation, for the log, the report and a map."""

from __future__ import annotations

import math
from enum import IntEnum

import numpy as np

from ..arrays import Array
from ..monitor import Monitor
from ..text import later, listing, tr
from .evidence import Event, Seen, Strengths
from .update import Learnt

_PLACES_NAMED = 5
_TOLERATED_SHARE = 0.05


class Use(IntEnum):
    """What became of an observed cell."""

    FAILED_USED = 1
    STOOD_USED = 2
    FAILED_ALONE = 3
    STOOD_ALONE = 4
    IMPOSSIBLE = 5
    CONTRADICTED = 6
    DISPUTED = 7


USE_LEGEND = {
    Use.FAILED_USED: (later("Failed; informs its neighbours"), "#d55e00"),
    Use.STOOD_USED: (later("Stood; informs its neighbours"), "#0072b2"),
    Use.FAILED_ALONE: (later("Failed; own cell only"), "#f5c9a8"),
    Use.STOOD_ALONE: (later("Stood; own cell only"), "#dcebf5"),
    Use.IMPOSSIBLE: (later("Impossible in the model"), "#000000"),
    Use.CONTRADICTED: (later("Impossible beside its neighbours"), "#cc79a7"),
    Use.DISPUTED: (later("Both failed and stood"), "#f0e442"),
}


def uses(learnt: Learnt, number: int) -> Array:
    """Return the `Use` of each record of an event."""
    event, chosen = learnt.events[number], learnt.selections[number].records
    codes = np.where(event.failed, np.uint8(Use.FAILED_ALONE), np.uint8(Use.STOOD_ALONE))
    codes[chosen] = np.where(event.failed[chosen], Use.FAILED_USED, Use.STOOD_USED)
    codes[event.impossible] = Use.IMPOSSIBLE
    codes[learnt.rejected(number)] = Use.CONTRADICTED
    codes[event.disputed] = Use.DISPUTED
    return codes


def log_uses(learnt: Learnt, monitor: Monitor) -> None:
    """Say how the observations were used, and warn of those that were not."""
    for number, event in enumerate(learnt.events):
        codes, selection = uses(learnt, number), learnt.selections[number]
        monitor.note(
            tr(
                "{run}: {failed:,} cells failed and {stood:,} stood; {used:,} of them inform their "
                "neighbours.",
                run=event.name,
                failed=np.count_nonzero(event.failed),
                stood=np.count_nonzero(~event.failed & ~event.disputed),
                used=np.count_nonzero(codes <= Use.STOOD_USED),
            )
        )
        if selection.spacing:
            monitor.note(
                tr(
                    "{run}: observations were thinned to squares of up to {side:.0f} m.",
                    run=event.name,
                    side=selection.spacing,
                )
            )
        _warn_of_unused(event, codes, monitor)
    _warn_of_doubts(learnt, monitor)


def _warn_of_unused(event: Event, codes: Array, monitor: Monitor) -> None:
    def warn(which: Array, text: str) -> None:
        cells = event.records.cells[which]
        if cells.size:
            x, y = event.grid.centres(*np.divmod(cells[:_PLACES_NAMED], event.grid.columns))
            digits = max(1 - math.floor(math.log10(event.grid.x_size)), 0)
            places = listing(f"({a:.{digits}f}, {b:.{digits}f})" for a, b in zip(x, y))
            monitor.warn(tr(text, run=event.name, count=cells.size, places=places))

    warn(
        event.impossible & event.failed,
        later(
            "{run}: failures that the model holds impossible were not learnt from: {count:,} "
            "cells, such as {places}. They may be runout or misplaced, or the model's ground too "
            "strong."
        ),
    )
    warn(
        event.impossible & ~event.failed,
        later(
            "{run}: survivals that the model holds impossible were not learnt from: {count:,} "
            "cells, such as {places}. They may be bare rock, or the model's ground too weak."
        ),
    )
    warn(
        codes == Use.CONTRADICTED,
        later(
            "{run}: observations that their neighbours make impossible were not learnt from: "
            "{count:,} cells, such as {places}. A smaller scale of fluctuation allows more "
            "contrast."
        ),
    )
    warn(
        event.disputed,
        later(
            "{run}: cells marked as both failed and survived count as not observed: {count:,}, "
            "such as {places}. Correct one of the layers."
        ),
    )
    warn(
        event.failed & event.has(Seen.STOOD_AREA),
        later(
            "{run}: cells that both failed and lie in a polygon that survived count as failed: "
            "{count:,}, such as {places}."
        ),
    )


def _warn_of_doubts(learnt: Learnt, monitor: Monitor) -> None:
    factors = learnt.kriging.factors
    if not factors.settled:
        monitor.warn(
            tr(
                "The update did not converge, so the map is uncertain near dense observations. Try "
                "a smaller scale of fluctuation, or a wider thinning distance."
            )
        )
    if factors.rejected.sum() > max(_TOLERATED_SHARE * factors.rejected.size, _PLACES_NAMED):
        monitor.warn(
            tr(
                "{share:.0%} of the observations contradict their neighbours. The scale of "
                "fluctuation is too large for them, or the model does not fit.",
                share=factors.rejected.mean(),
            )
        )
    if all(event.failed.all() for event in learnt.events):
        monitor.note(
            tr(
                "Only failures were observed, so the ground can only seem weaker. If the inventory "
                "is complete, say that everything else stood."
            )
        )


def warn_of_other_ground(event: Event, strengths: Strengths, monitor: Monitor) -> None:
    """Warn if an event was observed with other prior `strengths` than those of the map."""

    def alike(unit: str) -> bool:
        ours, theirs = strengths[unit], event.strengths[unit]
        return ours.keys() == theirs.keys() and all(np.allclose(ours[n], theirs[n]) for n in ours)

    shared = strengths.keys() & event.strengths.keys()
    if not shared or not all(map(alike, shared)):
        monitor.warn(
            tr(
                "{run} has other soil strengths than the run that is mapped. What carries over is "
                "how many standard deviations the ground lies above or below its own table.",
                run=event.name,
            )
        )
