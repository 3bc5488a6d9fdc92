"""Synthetic ShakeMap grids."""

import numpy as np


def grid_xml(fields, west, east, south, north, event="Synthetic"):
    """Return a grid.xml. `fields` are (unit, rows of values from north to south) by name."""
    rows, columns = np.shape(next(iter(fields.values()))[1])
    x, y = np.meshgrid(np.linspace(west, east, columns), np.linspace(north, south, rows))
    fields = {"LON": ("dd", (x + 180) % 360 - 180), "LAT": ("dd", y), **fields}
    table = np.column_stack([np.ravel(values) for _, values in fields.values()])
    return "\n".join(
        [
            '<?xml version="1.0" encoding="UTF-8"?>',
            '<shakemap_grid xmlns="http://earthquake.usgs.gov/eqcenter/shakemap">',
            f'<event magnitude="7.0" event_description="{event}"/>',
            f'<grid_specification lon_min="{west}" lon_max="{east}" lat_min="{south}"',
            f' lat_max="{north}" nlon="{columns}" nlat="{rows}"/>',
            *(
                f'<grid_field index="{index}" name="{name}" units="{unit}"/>'
                for index, (name, (unit, _)) in enumerate(fields.items(), 1)
            ),
            "<grid_data>",
            *(" ".join(f"{value:.4f}" for value in row) for row in table),
            "</grid_data>",
            "</shakemap_grid>",
        ]
    )
