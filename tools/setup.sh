#!/usr/bin/env bash
# Set up a Debian 12 or 13 machine. Each step is skipped when it is already done.
#   setup.sh qgis   QGIS and its Python libraries, from apt
#   setup.sh test   those, and the test environments under .venv/
#   setup.sh peers  the environment of the programs that the benchmarks compare with
#   setup.sh zip    only what compiles the translations
set -euo pipefail
cd "$(dirname "$0")/.."

# QGIS's bindings belong to the system Python, which may not be the first on the path.
python=/usr/bin/python3

install_packages() {
    local missing=() sudo=()
    for package in "$@"; do
        dpkg-query -W -f='${Status}' "$package" 2>/dev/null | grep -q 'ok installed' ||
            missing+=("$package")
    done
    [ ${#missing[@]} -gt 0 ] || return 0
    [ "$(id -u)" -eq 0 ] || sudo=(sudo)
    "${sudo[@]}" apt-get update
    "${sudo[@]}" env DEBIAN_FRONTEND=noninteractive \
        apt-get install -y --no-install-recommends "${missing[@]}"
}

# environment NAME VENV_OPTIONS...: build .venv/NAME from tools/requirements-NAME.txt
environment() {
    local folder=.venv/$1 requirements=tools/requirements-$1.txt
    cmp -s "$requirements" "$folder/requirements.txt" && return 0
    "$python" -m venv "${@:2}" "$folder"
    "$folder/bin/python" -m pip install --quiet --upgrade -r "$requirements"
    echo "$PWD/.venv/link" >"$(echo "$folder"/lib/python3*/site-packages)/slopeform.pth"
    cp "$requirements" "$folder/requirements.txt"
}

if [ "${1:-}" = zip ]; then
    # Elsewhere than on Debian, package.py says what is missing.
    ! command -v apt-get >/dev/null || install_packages python3 qttools5-dev-tools
    exit
fi

# Without OpenBLAS, apt gives NumPy the reference BLAS, which is many times slower.
install_packages qgis python3-qgis qgis-providers python3-gdal gdal-bin python3-numpy \
    python3-scipy python3-matplotlib fonts-dejavu-core libopenblas0-pthread

# The checkout may have any name; this folder holds it under the name of the package.
mkdir -p .venv/link
ln -sfn ../.. .venv/link/slopeform

if [ "${1:-qgis}" = test ]; then
    install_packages python3-venv git qttools5-dev-tools xvfb xauth
    environment qgis --system-site-packages
    environment core
    environment lint
fi

if [ "${1:-}" = peers ]; then
    environment peers
fi
