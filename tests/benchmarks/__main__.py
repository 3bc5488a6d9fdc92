"""Run the benchmarks: all of them, or those named. Each is the `main` of a bench_NAME.py."""

import importlib
import os
import platform
import sys
from pathlib import Path

from benchmarks.harness import BALAKOT, startup

if not BALAKOT.exists():
    sys.exit("The benchmarks enlarge real DEMs, and need ../shared/data beside the checkout.")

names = sys.argv[1:] or sorted(p.stem[6:] for p in Path(__file__).parent.glob("bench_*.py"))
print(f"{os.cpu_count()} cores, {platform.machine()}; QGIS starts in {startup().seconds:.2f} s")
for name in names:
    module = importlib.import_module(f"benchmarks.bench_{name}")
    print(f"\n{name}: {module.__doc__.splitlines()[0]}", flush=True)
    module.main()
