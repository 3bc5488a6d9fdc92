#!/usr/bin/env bash
# Run qgis_process with this checkout as the plugin, in a private profile under .venv/.
set -euo pipefail
root=$(cd "$(dirname "$0")/.." && pwd)
export QT_QPA_PLATFORM=offscreen
export QGIS_CUSTOM_CONFIG_PATH=$root/.venv/profile QGIS_PLUGINPATH=$root/.venv/link
export XDG_RUNTIME_DIR=${XDG_RUNTIME_DIR:-$root/.venv/runtime}
# QGIS finds its Python by the first python3 on the path, which must be the system's.
export PATH=/usr/bin:$PATH
# Debian 12's wrapper script passes an option that the program refuses.
program=$(command -v qgis_process.bin || command -v qgis_process)

if [ ! -e "$QGIS_CUSTOM_CONFIG_PATH/enabled" ]; then
    mkdir -p "$QGIS_PLUGINPATH" "$QGIS_CUSTOM_CONFIG_PATH"
    [ -d "$XDG_RUNTIME_DIR" ] || mkdir -m 700 "$XDG_RUNTIME_DIR"
    ln -sfn ../.. "$QGIS_PLUGINPATH/slopeform"
    "$program" plugins enable slopeform >/dev/null
    touch "$QGIS_CUSTOM_CONFIG_PATH/enabled"
fi
exec "$program" "$@"
