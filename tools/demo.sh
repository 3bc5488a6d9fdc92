#!/usr/bin/env bash
# Write the sample into a folder map it, and score the map.
set -euo pipefail
tools=$(cd "$(dirname "$0")" && pwd)
mkdir -p "$1"
cd "$1"

"$tools/qgis_process.sh" run slopeform:sampledata -- FOLDER="$PWD"
"$tools/qgis_process.sh" run slopeform:fslamform -- DEM=dem.tif \
    SOIL=soil.gpkg SOIL_TABLE=soil.csv LANDUSE=landuse.tif LANDUSE_TABLE=landuse.csv \
    RECHARGE=1 RAIN=150 POF=pof.tif RUN=run.json REPORT=report.html
"$tools/qgis_process.sh" run slopeform:roc -- INPUT=pof.tif INVENTORY=landslides.gpkg \
    DEM=dem.tif TABLE=roc.csv REPORT=roc.html

echo
echo "Project: $PWD/sample.qgs"
echo "Map:     $PWD/pof.tif"
echo "Report:  $PWD/report.html"
echo "Scores:  $PWD/roc.html"
