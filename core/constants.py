"""Physical constants that the tables and the models must agree on."""

GRAVITY = 9.81  # m/s²
WATER_UNIT_WEIGHT = 9.81  # kN/m³
