#!/usr/bin/env python3
"""Times compare on large fields, beside a plain solve of the same case. It needs VTK and NumPy for Python.

Each field is a wedge of hexahedra with T, U and p on its cells and on its nodes, in single precision and compressed, as foamToVTK and ParaView write it.
Its nodes are jittered, so that no two centroids share an x. Its values are the developed state, which is exact for the case.
"""
import statistics
import sys
import tempfile
from pathlib import Path

import numpy as np
import vtk
from vtk.util.numpy_support import numpy_to_vtk, numpy_to_vtkIdTypeArray

from process import timed

GRAETZ = str(Path(__file__).resolve().parents[2] / "scripts" / "graetz")
RUNS = 3
RADIUS, LENGTH, SPEED, PE, KELVIN = 5e-4, 0.02, 0.02, 400 / 3, 5000 * 5e-4 / 0.6
CASE = """
flow.inlet_profile = "r^2 - r^4/4 - 7/24"
physical = {diameter = "1 mm", upstream = 0, heated = "20 mm", downstream = 0, inlet_temperature = "293.15 K", velocity = "0.02 m/s", \
heat_flux = "5000 W/m2", viscous_heating = false}
fluid = {density = "1000 kg/m3", viscosity = "0.001 Pa*s", conductivity = "0.6 W/(m*K)", specific_heat = "4000 J/(kg*K)"}
"""


def add_fields(data: vtk.vtkDataSetAttributes, places: np.ndarray) -> None:
    x, s = places[:, 0] / RADIUS, (places[:, 1] ** 2 + places[:, 2] ** 2) / RADIUS ** 2
    fields = {
        "T": 293.15 + KELVIN * (4 * x / PE + s - s * s / 4 - 7 / 24),
        "U": np.outer(2 * SPEED * (1 - s), [1, 0, 0]),
        "p": 0.32 * (LENGTH / RADIUS - x),
    }
    for name, values in fields.items():
        array = numpy_to_vtk(values.astype(np.float32), deep=True)
        array.SetName(name)
        data.AddArray(array)


def write_wedge(path: Path, along: int, across: int) -> None:
    x, r = np.meshgrid(np.linspace(0, LENGTH, along + 1), np.linspace(0, RADIUS, across + 1), indexing="ij")
    x[1:-1] += np.random.default_rng(1).uniform(-0.2, 0.2, x[1:-1].shape) * LENGTH / along
    points = np.concatenate([np.stack([x.ravel(), r.ravel() * np.cos(side), r.ravel() * np.sin(side)], axis=1) for side in (-0.0175, 0.0175)])
    first = (np.arange(along)[:, None] * (across + 1) + np.arange(across)).ravel()
    face = np.stack([first, first + across + 1, first + across + 2, first + 1], axis=1)
    nodes = np.concatenate([face, face + x.size], axis=1)
    grid, cells, places = vtk.vtkUnstructuredGrid(), vtk.vtkCellArray(), vtk.vtkPoints()
    places.SetData(numpy_to_vtk(points.astype(np.float32), deep=True))
    cells.SetData(8, numpy_to_vtkIdTypeArray(nodes.ravel(), deep=True))
    grid.SetPoints(places)
    grid.SetCells(vtk.VTK_HEXAHEDRON, cells)
    add_fields(grid.GetCellData(), points[nodes].mean(axis=1))
    add_fields(grid.GetPointData(), points)
    writer = vtk.vtkXMLUnstructuredGridWriter()
    writer.SetFileName(str(path))
    writer.SetInputData(grid)
    writer.Write()


def measure(words: list[str], exit_code: int) -> tuple[float, float]:
    """The seconds and the peak MiB of one run."""
    run = timed([str(GRAETZ), *words], [exit_code])
    return run.seconds, run.mebibytes


def main(folder: Path) -> None:
    case, small, large = folder / "case.toml", folder / "small.vtu", folder / "large.vtu"
    case.write_text(CASE)
    write_wedge(small, 1000, 100)
    write_wedge(large, 4000, 250)
    compare = ["compare", str(case), "--json", "--within", "0.01", "--data"]
    jobs = {
        "solve": (["solve", str(case), "--json"], 0),
        "100,000 cells, T": ([*compare, str(small), "--column", "T"], 0),
        "1,000,000 cells, T": ([*compare, str(large), "--column", "T"], 0),
        "100,000 cells, T, U and p": ([*compare, str(small)], 0),
        "1,000,000 cells, T, U and p": ([*compare, str(large)], 0),
        "the same, failing and diagnosed": ([*compare, str(large), "--set", "physical.heat_flux=-5000 W/m2"], 1),
    }
    results: dict[str, list[tuple[float, float]]] = {name: [] for name in jobs}
    for _ in range(RUNS):
        for name, job in jobs.items():
            results[name].append(measure(*job))
    for name, runs in results.items():
        print(f"{name}: {statistics.median(run[0] for run in runs):.2f} s, {max(run[1] for run in runs):.0f} MiB")


if __name__ == "__main__":
    with tempfile.TemporaryDirectory() as scratch:
        main(Path(sys.argv[1] if len(sys.argv) > 1 else scratch))
