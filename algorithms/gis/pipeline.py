"""The block pipeline: read, solve and write a study's maps, a window at a time."""

from __future__ import annotations

from collections.abc import Callable, Mapping
from dataclasses import dataclass, field, replace
from typing import Any

from ...core.grid import Window
from ...core.models.study import Block, Study
from ...core.monitor import Monitor
from .job import Job

Maker = Callable[[Block], Any]
Sink = Callable[[Window, Any], None]


@dataclass(frozen=True)
class BlockWork:
    """What to make of each block of a study: a pure function, fit to send to another machine."""

    study: Study
    makers: Mapping[str, Maker]
    sensitivity: bool = False

    def __call__(self, window: Window, monitor: Monitor | None = None) -> dict[str, Any]:
        block = Block(self.study, window, monitor or Monitor(), self.sensitivity)
        return {name: make(block) for name, make in self.makers.items()}

    def portable(self, window: Window) -> BlockWork:
        """Return the work with only what this window needs."""
        return replace(self, study=replace(self.study, site=self.study.site.portable(window)))


@dataclass
class Pipeline:
    """One pass over a study. Makers run on the workers; sinks run here, in the blocks' order."""

    study: Study
    sensitivity: bool = False
    _makers: dict[str, Maker] = field(default_factory=dict)
    _sinks: dict[str, Sink] = field(default_factory=dict)

    def add(self, name: str, maker: Maker, sink: Sink) -> None:
        """Give each block to `maker`, and its window and what `maker` returns to `sink`."""
        self._makers[name], self._sinks[name] = maker, sink

    def run(self, job: Job, monitor: Monitor) -> None:
        """Make the pass, if anything was added."""
        if not self._makers:
            return
        work = BlockWork(self.study, self._makers, self.sensitivity)
        for window, results in job.workers.map(
            work, job.workers.windows(self.study.site.grid), monitor
        ):
            for name, result in results.items():
                self._sinks[name](window, result)
