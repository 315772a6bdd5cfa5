#!/usr/bin/python3
"""Solves the first heat sink of the references in three dimensions, with FEniCSx and MUMPS, and prints Nu at its stations as JSON.

The mesh is of half the cell, in hexahedra that shrink toward the inlet and, from both sides, toward the wetted walls.
Here y runs from the channel's middle to the fin's, and z up from the underside.
"""
import argparse
import json
import time

import numpy as np
import ufl
from dolfinx import fem, mesh
from mpi4py import MPI
from numpy.polynomial import polynomial
from petsc4py import PETSc

LENGTH, HALF_WIDTH, HEIGHT, BASE, HALF_FIN = 75.0, 0.75, 3.0, 1.5, 0.75
PE, CONDUCTIVITY = 2800.0, 247.0
STATIONS = [3.0, 27.75, 67.5]
SOLID_GROWTH = 5.0


def graded(length: float, cells: int, growth: float) -> np.ndarray:
    """Lines from 0 to the length, with each cell so many times as long as the one before."""
    lines = np.append(0, np.cumsum(growth ** np.arange(cells)))
    return length * lines / lines[-1]


def half_cell(options: argparse.Namespace) -> mesh.Mesh:
    (along, wide, lower, upper, solid), growth = options.cells, options.growth
    up = np.append(graded(HEIGHT / 2, lower, growth), HEIGHT - graded(HEIGHT / 2, upper, growth)[-2::-1])
    lines = [
        LENGTH * np.linspace(0, 1, along + 1) ** options.power,
        np.append(HALF_WIDTH - graded(HALF_WIDTH, wide, growth)[:0:-1], HALF_WIDTH + graded(HALF_FIN, solid, SOLID_GROWTH)),
        BASE + np.append(-graded(BASE, solid, SOLID_GROWTH)[:0:-1], up),
    ]
    counts = [len(each) - 1 for each in lines]
    grid = mesh.create_box(MPI.COMM_SELF, [np.zeros(3), np.array(counts, float)], counts, mesh.CellType.hexahedron)
    for axis, each in enumerate(lines):
        grid.geometry.x[:, axis] = each[np.rint(grid.geometry.x[:, axis]).astype(int)]
    return grid


def velocity(places: np.ndarray) -> np.ndarray:
    """The rectangle's Fourier series, over its mean."""
    section, back = np.unique(np.round(places[1] + 1j * (places[2] - BASE - HEIGHT / 2), 12), return_inverse=True)
    y, z = np.minimum(section.real, HALF_WIDTH), np.minimum(abs(section.imag), HEIGHT / 2)
    k = (np.arange(100)[:, None] + 0.5) * np.pi / HALF_WIDTH
    decay = (np.exp(k * (z - HEIGHT / 2)) + np.exp(-k * (z + HEIGHT / 2))) / (1 + np.exp(-k * HEIGHT))
    shape = (HALF_WIDTH ** 2 - y ** 2) / 2 - np.sum(2 * np.sin(k * HALF_WIDTH) / (HALF_WIDTH * k ** 3) * np.cos(k * y) * decay, axis=0)
    mean = HALF_WIDTH ** 2 / 3 - np.sum(4 * np.tanh(k * HEIGHT / 2) / (HALF_WIDTH ** 2 * HEIGHT * k ** 5))
    return shape[back] / mean


def solve(grid: mesh.Mesh, degree: int) -> tuple[fem.Function, fem.Function]:
    """The temperature and the velocity. No heat is conducted through either end."""
    space = fem.FunctionSpace(grid, ("Lagrange", degree))
    theta, v, k = fem.Function(space), fem.Function(space), fem.Function(fem.FunctionSpace(grid, ("DG", 0)))
    v.interpolate(velocity)
    k.interpolate(lambda at: np.where((at[1] < HALF_WIDTH) & (at[2] > BASE), 1, CONDUCTIVITY))
    inlet, underside = (np.sort(mesh.locate_entities_boundary(grid, 2, lambda at: at[axis] < 1e-12)) for axis in (0, 2))
    facets = np.append(inlet, underside)
    tags = mesh.meshtags(grid, 2, np.sort(facets), np.where(np.isin(np.sort(facets), inlet), 1, 2).astype(np.int32))
    rule = {"quadrature_degree": 2 * degree + 1}
    dx, ds = ufl.Measure("dx", grid, metadata=rule), ufl.Measure("ds", grid, subdomain_data=tags, metadata=rule)
    u, w = ufl.TrialFunction(space), ufl.TestFunction(space)
    forms = (k * ufl.dot(ufl.grad(u), ufl.grad(w)) + PE / 2 * v * u.dx(0) * w) * dx + PE / 2 * v * u * w * ds(1), w * ds(2)
    left, right = (fem.form(each, jit_params={"cffi_extra_compile_args": ["-O3", "-march=native"]}) for each in forms)
    matrix = fem.petsc.assemble_matrix(left)
    matrix.assemble()
    solver = PETSc.KSP().create(grid.comm)
    solver.setOperators(matrix)
    solver.setType("preonly")
    solver.getPC().setType("lu")
    solver.getPC().setFactorSolverType("mumps")
    solver.setFromOptions()
    solver.solve(fem.petsc.assemble_vector(right), theta.vector)
    return theta, v


def on_lattice(*fields: fem.Function) -> tuple[list[np.ndarray], list[np.ndarray]]:
    """The nodes' x, y and z, and each field as an array over the three."""
    places = fields[0].function_space.tabulate_dof_coordinates().T
    lines = [each[np.diff(each, prepend=-1) > 1e-9] for each in np.sort(places)]
    order = np.lexsort([np.searchsorted(line, each - 1e-9) for line, each in zip(lines, places)][::-1])
    return lines, [field.x.array[order].reshape([len(each) for each in lines]) for field in fields]


def line_matrix(nodes: np.ndarray, degree: int, of_test: int = 0, of_trial: int = 0) -> np.ndarray:
    """The integrals of the products of a line's shape functions, each differentiated so many times."""
    points, weights = np.polynomial.legendre.leggauss(degree + 1)
    matrix = np.zeros((len(nodes), len(nodes)))
    for first in range(0, len(nodes) - 1, degree):
        cell = slice(first, first + degree + 1)
        half = np.ptp(nodes[cell]) / 2
        shapes = np.linalg.inv(polynomial.polyvander((nodes[cell] - nodes[first]) / half - 1, degree))
        test, trial = (polynomial.polyval(points, polynomial.polyder(shapes, times, 1 / half)) for times in (of_test, of_trial))
        matrix[cell, cell] += half * (test * weights) @ trial.T
    return matrix


def stations(temperature: fem.Function, speed: fem.Function, degree: int) -> list[dict[str, float]]:
    """The flux is what the fluid's weak heat balance leaves over, which is an order more accurate than a gradient at the wall."""
    (x, y, z), (theta, v) = on_lattice(temperature, speed)
    wide, high = y < HALF_WIDTH + 1e-9, z > BASE - 1e-9
    theta, v = theta[:, wide][:, :, high], v[0][wide][:, high]
    across, up = line_matrix(y[wide], degree), line_matrix(z[high], degree)
    flow = across @ v @ up
    carried, held = np.tensordot(theta, flow), theta @ up.sum(0) @ across.sum(0)
    gained = PE / 2 * line_matrix(x, degree, 0, 1) @ carried + line_matrix(x, degree, 1, 1) @ held
    gained[0] += PE / 2 * carried[0]
    flux = np.linalg.solve(line_matrix(x, degree), gained) / (HALF_WIDTH + HEIGHT)
    wall = (theta[:, :, 0] @ across.sum(0) + theta[:, -1] @ up.sum(0)) / (HALF_WIDTH + HEIGHT)
    found = []
    for at in STATIONS:
        first = degree * (np.searchsorted(x[::degree], at) - 1)
        cell = slice(first, first + degree + 1)
        q, hot, bulk = (polynomial.polyfit(x[cell] - at, each[cell], degree)[0] for each in (flux, wall, carried / flow.sum()))
        found.append({"x": at, "bulk": bulk, "wall": hot, "flux": q, "nu": 2 * q / (hot - bulk)})
    return found


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__, formatter_class=argparse.RawDescriptionHelpFormatter)
    parser.add_argument("--degree", type=int, required=True)
    parser.add_argument("--cells", type=int, nargs=5, required=True, metavar=("ALONG", "WIDE", "LOWER", "UPPER", "SOLID"),
                        help="along the channel, across the fluid, up its lower and its upper half, and through the fin and the base")
    parser.add_argument("--power", type=float, required=True, help="the lines along the channel are even ones raised to this power")
    parser.add_argument("--growth", type=float, required=True, help="of the fluid's cells, from each wall inward")
    options = parser.parse_args()
    start = time.perf_counter()
    theta, v = solve(half_cell(options), options.degree)
    found = stations(theta, v, options.degree)
    print(json.dumps({"unknowns": len(theta.x.array), "stations": found, "seconds_of_work": time.perf_counter() - start}))


if __name__ == "__main__":
    main()
