"""Earthquake susceptibility and Newmark displacement."""

from __future__ import annotations

from dataclasses import asdict

from ..core.errors import InputError
from ..core.models.analysis import Analysis
from ..core.models.newmark import Newmark
from ..core.models.site import Site
from ..core.monitor import Monitor
from ..core.text import later, tr
from . import infiniteslope
from . import parameters as p
from .gis.align import Quantity
from .gis.inputs import Inputs
from .gis.job import Job
from .map_inputs import number_or_raster

_PGA = Quantity(later("PGA"), "g", high=5.0)


class SeismicSlope(infiniteslope.StaticSlope):
    key = "newmark"
    title = later("Earthquake susceptibility (Newmark)")
    summary = later("Maps the probability that an earthquake sets slopes sliding.")

    def own_parameters(self) -> list[p.Parameter]:
        return [
            *super().own_parameters(),
            p.number("PGA", tr("Peak ground acceleration, PGA (g)"), tr("One value."), decimals=3),
            p.raster("PGA_RASTER", tr("PGA raster (g)"), tr("A value for each cell.")),
            p.number("PGA_SD", tr("Standard deviation of ln PGA"), tr("Often 0.5."), high=2.0),
        ]

    def model(self, inputs: Inputs) -> Newmark:
        return Newmark(**asdict(super().model(inputs)), uncertain_pga=bool(inputs["PGA_SD"]))

    def with_trigger(
        self, site: Site, analysis: Analysis, inputs: Inputs, job: Job, monitor: Monitor
    ) -> Site:
        site = super().with_trigger(site, analysis, inputs, job, monitor)
        pga = number_or_raster("PGA", _PGA, site.grid, inputs, job)
        if pga is None:
            raise InputError(tr("No shaking was given."))
        return site.with_fields(pga=pga, pga_deviation=inputs["PGA_SD"] or 0.0)
