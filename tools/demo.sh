#!/usr/bin/env bash
# Write the sample into a folder and run the main job on it.
set -euo pipefail
tools=$(cd "$(dirname "$0")" && pwd)
mkdir -p "$1"
cd "$1"

"$tools/qgis_process.sh" run slopeform:sampledata -- FOLDER="$PWD"
"$tools/qgis_process.sh" run slopeform:fslamform -- DEM=dem.tif \
    SOIL=soil.gpkg SOIL_TABLE=soil.csv LANDUSE=landuse.tif LANDUSE_TABLE=landuse.csv \
    RECHARGE=1 RAIN=150 POF=pof.tif RUN=run.json REPORT=report.html

echo
echo "Project: $PWD/sample.qgs"
echo "Map:     $PWD/pof.tif"
echo "Report:  $PWD/report.html"
