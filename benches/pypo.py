"""Times PyPO 1.0.0 on the kernels and the 80-wavelength offset dish, and prints JSON.

benches/browser/reflectors.js runs this beside our own figures; docs/performance.md says how to
install PyPO.
"""

import ctypes
import json
import time
from pathlib import Path

import numpy as np
import PyPO

# PyPO's kernels look for this library's symbols but do not load it.
ctypes.CDLL(str(Path(PyPO.__file__).with_name("libpyporefl.so")), mode=ctypes.RTLD_GLOBAL)

from PyPO.PyPOTypes import currents  # noqa: E402
from PyPO.System import System  # noqa: E402

# The first job of reflectors.json, in millimetres.
WAVELENGTH, RADIUS, FOCAL_LENGTH, OFFSET, Q = 299.792458 / 12, 1000.0, 1600.0, 1250.0, 6.5
K = 2 * np.pi / WAVELENGTH
REACH = np.degrees(6 * WAVELENGTH / (2 * RADIUS))
# The tolerances of our own tests: on the gain, and on the lobes down to 35 dB below it.
GAIN_TOLERANCE, LOBE_TOLERANCE = 0.02, 0.1


def lit_dish(rings, spokes):
    """A system that holds the dish and the currents that a cos-q feed induces on it."""
    system = System(verbose=False)
    # PyPO weights end points in full, so they are inset by half a cell.
    inset = lambda end, count: np.array([0.5, count - 0.5]) * end / count
    system.addParabola({
        "name": "dish", "pmode": "focus", "gmode": "uv", "vertex": np.zeros(3),
        "focus_1": np.array([0, 0, FOCAL_LENGTH]), "gcenter": np.array([OFFSET, 0]),
        "lims_u": inset(RADIUS, rings), "lims_v": inset(360, spokes),
        "gridsize": np.array([rings, spokes]),
    })
    grid = system.generateGrids("dish")
    ray = np.stack([grid.x, grid.y, grid.z - FOCAL_LENGTH], axis=-1)
    distance = np.linalg.norm(ray, axis=-1, keepdims=True)
    ray /= distance
    tilt = sum(np.arctan((OFFSET + side * RADIUS) / (2 * FOCAL_LENGTH)) for side in (-1, 1))
    axis = np.array([np.sin(tilt), 0, -np.cos(tilt)])
    across = np.array([np.cos(tilt), 0, np.sin(tilt)])
    cos = (ray @ axis)[..., None]
    ludwig = across - (ray + axis) * (ray @ across)[..., None] / (1 + cos)
    electric = ludwig * cos**Q * np.exp(-1j * K * distance) / distance
    current = 2 * np.cross(np.stack([grid.nx, grid.ny, grid.nz], axis=-1), np.cross(ray, electric))
    parts = [np.ascontiguousarray(current[..., i]) for i in range(3)]
    system.currents["J"] = currents(*parts, *[np.zeros_like(parts[0])] * 3)
    system.currents["J"].setMeta("dish", K)
    return system


def propagate(system, name, mode, threads):
    request = {"t_name": name, "s_current": "J", "mode": mode, "epsilon": 1}
    request |= {"device": "CPU", "nThreads": threads}
    return system.runPO(request | {"name_EH": name, "name_JM": name})


def far_field(system, name, size, threads):
    limits = np.array([-REACH, REACH])
    system.addPlane({
        "name": name, "gmode": "AoE", "lims_Az": limits, "lims_El": limits,
        "gridsize": np.array(size),
    })
    return 20 * np.log10(np.abs(propagate(system, name, "FF", threads).Ex))


def best_time(work, repeats=3):
    def once():
        start = time.perf_counter()
        work()
        return time.perf_counter() - start

    return min(once() for _ in range(repeats))


def kernel_rates():
    system = lit_dish(64, 64)
    pairs = 64 * 64 * 50 * 50
    far = best_time(lambda: far_field(system, f"far{time.time_ns()}", [50, 50], 1))
    limits = np.array([-500.0, 500.0])
    system.addPlane({
        "name": "near", "gmode": "xy", "lims_x": limits, "lims_y": limits,
        "gridsize": np.array([50, 50]),
    })
    system.translateGrids("near", np.array([0, 0, 5000.0]))
    near = best_time(lambda: propagate(system, "near", "JM", 1))
    return {"far": pairs / far, "near": pairs / near}


def coarsest_accurate_grid():
    """The fewest points that meet both tolerances against a much finer grid, away from nulls."""
    levels = lambda rings, spokes: far_field(lit_dish(rings, spokes), "test", [25, 25], 2)
    fine = levels(400, 120)
    around = np.lib.stride_tricks.sliding_window_view(np.pad(fine, 1, mode="edge"), (3, 3))
    counted = (fine > fine.max() - 35) & (fine > around.max(axis=(2, 3)) - 10)
    grids = [(rings, spokes) for rings in range(10, 161, 10) for spokes in (24, 32, 40, 48, 64)]
    for grid in sorted(grids, key=np.prod):
        found = levels(*grid)
        gain_error = abs(found.max() - fine.max())
        lobe_error = np.abs(found - fine)[counted].max()
        if gain_error < GAIN_TOLERANCE and lobe_error < LOBE_TOLERANCE:
            return grid
    raise SystemExit("no grid was accurate enough")


def whole_result(grid):
    """The currents, the directions of three cuts, and a 101 × 101 map, on two threads."""
    system = lit_dish(*grid)
    far_field(system, "cuts", [201, 3], 2)
    far_field(system, "map", [101, 101], 2)


if __name__ == "__main__":
    grid = coarsest_accurate_grid()
    rates = kernel_rates()
    offset_ms = 1e3 * best_time(lambda: whole_result(grid))
    print(json.dumps(rates | {"grid": grid, "offset_ms": offset_ms}))
