"""Has VTK, meshio, OpenFOAM and FEniCSx write the files of this folder: write_fixtures.py WRITER...

Each cell carries its own size and centroid as the fields V and C. They are exact, or OpenFOAM's own.
The writer "recent" needs VTK 9.4 or later, and "fenicsx" is run under "mpirun -n 3".
"""
import os
import shutil
import subprocess
import sys
import tempfile
from pathlib import Path
from typing import Any, NamedTuple

import numpy as np

HERE = Path(__file__).resolve().parent
SHEAR = np.array([[2, 0.5, 0.25], [0.25, 1, -0.5], [0.5, 0.125, 1.5]])
ELL = [(0, 0), (3, 0), (3, 1), (1, 1), (1, 2), (0, 2)]
HOUSE = [(0, 0), (2, 0), (2, 1), (1, 2), (0, 1)]
TYPES = "int8 uint8 int16 uint16 int32 uint32 int64 uint64 float32 float64".split()


class Cell(NamedTuple):
    """Before it is sheared."""
    type: int
    nodes: Any
    size: float
    centroid: tuple[float, float, float]
    faces: list[list[int]] = []


def layers(ring: Any, *heights: int) -> list[tuple[float, ...]]:
    return [(*corner, z) for z in heights for corner in ring]


def standard(types: list[int], size: float, centroid: tuple[float, float, float]) -> list[Cell]:
    """With the nodes that VTK itself gives each type."""
    import vtk
    cells = []
    for kind in types:
        cell = vtk.vtkGenericCell()
        cell.SetCellType({68: 21, 69: 22, 70: 28, 71: 24, 72: 29, 73: 32}.get(kind, kind))
        nodes = np.reshape(cell.GetRepresentativeCell().GetParametricCoords(), (-1, 3))
        cells.append(Cell(kind, nodes, size, centroid))
    return cells


def solids() -> list[Cell]:
    square = [(0, 0), (1, 0), (1, 1), (0, 1)]
    faces = [[5, 4, 3, 2, 1, 0], [6, 7, 8, 9, 10, 11]] + [[i, (i + 1) % 6, (i + 1) % 6 + 6, i + 6] for i in range(6)]
    turned = [face[::-1] if i in (0, 1, 4) else face for i, face in enumerate(faces)]
    pyramid = layers(square, 0) + [(0, 0, 1)]
    middles = [np.add(pyramid[a], pyramid[b]) / 2 for a, b in [(0, 1), (1, 2), (2, 3), (3, 0), (0, 4), (1, 4), (2, 4), (3, 4)]]
    return [*standard([10, 24, 71], 1 / 6, (0.25, 0.25, 0.25)),
            *standard([11, 12, 25, 29, 33, 72], 1, (0.5, 0.5, 0.5)),
            *standard([13, 26, 31, 32, 73], 0.5, (1 / 3, 1 / 3, 0.5)),
            Cell(14, pyramid, 1 / 3, (0.375, 0.375, 0.25)),
            Cell(27, pyramid + middles, 1 / 3, (0.375, 0.375, 0.25)),
            Cell(12, layers([(0, 0), (1, 0), (0, 1), (0, 0)], 0, 1), 0.5, (1 / 3, 1 / 3, 0.5)),
            Cell(12, layers([(0, 0), (2, 0), (2, 2), (0, 2)], 0) + layers(square, 1), 7 / 3, (45 / 56, 45 / 56, 11 / 28)),
            Cell(15, layers(HOUSE, 0, 1), 3, (1, 7 / 9, 0.5)),
            Cell(16, layers(ELL, 0, 1), 4, (1.25, 0.75, 0.5)),
            Cell(42, layers(ELL, 0, 1), 4, (1.25, 0.75, 0.5), faces),
            Cell(42, layers(ELL, 0, 1), 4, (1.25, 0.75, 0.5), turned),
            *standard([5], 0, (1 / 3, 1 / 3, 0))]


def polygonal() -> list[Cell]:
    return [Cell(1, [(1, 2, 3)], 0, (1, 2, 3)),
            Cell(4, [(0, 0, 0), (1, 0, 0), (4, 0, 0)], 0, (2, 0, 0)),
            Cell(7, layers(ELL[2:] + ELL[:2], 0), 4, (1.25, 0.75, 0)),
            Cell(6, layers([(0, 0), (2, 0), (0, 1), (2, 1), (1, 2)], 0), 3, (1, 7 / 9, 0))]


def sheets() -> list[Cell]:
    return polygonal() + standard([5, 22, 34, 69], 0.5, (1 / 3, 1 / 3, 0)) + standard([8, 9, 23, 28, 30, 70], 1, (0.5, 0.5, 0))


def lines() -> list[Cell]:
    return standard([3, 21, 68], 1, (0.5, 0, 0)) + [Cell(4, [(0, 0, 0), (1, 0, 0), (4, 0, 0)], 4, (2, 0, 0))]


def add(data: Any, name: str, values: Any) -> Any:
    from vtk.util.numpy_support import numpy_to_vtk
    array = numpy_to_vtk(np.array(values), deep=True)
    array.SetName(name)
    data.AddArray(array)
    return array


def grid_of(cells: list[Cell], dimension: int, grid: Any = None) -> Any:
    import vtk
    grid = grid or vtk.vtkUnstructuredGrid()
    grid.Allocate(len(cells))
    grid.SetPoints(vtk.vtkPoints())
    grid.GetPoints().SetDataTypeToDouble()
    for i, cell in enumerate(cells):
        known = {node: grid.GetPoints().InsertNextPoint(SHEAR @ node + 8 * i) for node in dict.fromkeys(map(tuple, cell.nodes))}
        ids = [known[tuple(node)] for node in cell.nodes]
        if cell.faces:
            ids = [len(cell.faces)] + [item for face in cell.faces for item in [len(face)] + [ids[k] for k in face]]
        id_list = vtk.vtkIdList()
        for item in ids:
            id_list.InsertNextId(item)
        grid.InsertNextCell(cell.type, id_list)
    stretch = np.sqrt(np.linalg.det(SHEAR[:, :dimension].T @ SHEAR[:, :dimension]))
    add(grid.GetCellData(), "V", [stretch * cell.size for cell in cells])
    add(grid.GetCellData(), "C", [SHEAR @ cell.centroid + 8 * i for i, cell in enumerate(cells)]).SetComponentName(1, "y")
    add(grid.GetPointData(), "x+1 in %", [grid.GetPoint(i)[0] + 1 for i in range(grid.GetNumberOfPoints())])
    grid.GetPointData().SetActiveScalars("x+1 in %")
    grid.GetCellData().SetActiveVectors("C")
    return grid


def with_every_type(grid: Any) -> Any:
    import vtk
    count, data = grid.GetNumberOfCells(), grid.GetCellData()
    for name in TYPES:
        first = 2 ** (8 * np.dtype(name).itemsize - 1) if name[0] == "u" else -100
        add(data, name, np.array([first] + list(range(1, count)), dtype=name))
    add(data, "holes", [np.nan, np.inf, -np.inf] + [0] * (count - 3))
    add(data, "tensor", np.arange(9.0 * count).reshape(-1, 9))
    add(data, "normal", np.tile([0.0, 0, 1], (count, 1)))
    data.SetActiveTensors("tensor")
    data.SetActiveNormals("normal")
    labels, bits = vtk.vtkStringArray(), vtk.vtkBitArray()
    for i in range(count):
        labels.InsertNextValue("a b" * 3 * i)
        bits.InsertNextValue(i % 3 == 0)
    for name, array in ("labels", labels), ("bits", bits):
        array.SetName(name)
        data.AddArray(array)
    return grid


def save(writer: Any, grid: Any, name: str, **settings: Any) -> None:
    writer.SetFileName(str(HERE / name))
    writer.SetInputData(grid)
    for key, value in settings.items():
        getattr(writer, "Set" + key)(value)
    writer.Write()


def lattices() -> dict[str, Any]:
    import vtk
    from vtk.util.numpy_support import numpy_to_vtk
    image = vtk.vtkImageData()
    image.SetExtent(1, 3, 0, 3, 2, 3)
    image.SetOrigin(1, 2, 3)
    image.SetSpacing(0.5, 0.25, 2)
    plane = vtk.vtkRectilinearGrid()
    plane.SetDimensions(3, 1, 3)
    for axis, values in zip("XYZ", ([0, 1, 3.0], [5.0], [0, 2, 2.5])):
        getattr(plane, f"Set{axis}Coordinates")(numpy_to_vtk(np.array(values), deep=True))
    for grid in image, plane:
        boxes = [np.reshape(grid.GetCell(i).GetBounds(), (3, 2)) for i in range(grid.GetNumberOfCells())]
        add(grid.GetCellData(), "V", [np.prod([high - low for low, high in box if high > low]) for box in boxes])
        add(grid.GetCellData(), "C", [box.mean(axis=1) for box in boxes])
    curved = vtk.vtkImageDataToPointSet()
    curved.SetInputData(image)
    curved.Update()
    return {"image.vti": image, "plane.vtr": plane, "block.vts": curved.GetOutput()}


def vtk() -> None:
    import vtk
    grid, xml, legacy = with_every_type(grid_of(solids(), 3)), vtk.vtkXMLUnstructuredGridWriter, vtk.vtkDataSetWriter
    save(xml(), grid, "solids-ascii.vtu", DataMode=0)
    for mode, settings in {"binary": {"DataMode": 1}, "base64": {"EncodeAppendedData": 1}, "raw": {"EncodeAppendedData": 0}}.items():
        big = mode == "raw"
        save(xml(), grid, f"solids-{mode}.vtu", CompressorType=0, HeaderType=64, ByteOrder=int(big), **settings)
        save(xml(), grid, f"solids-{mode}-zlib.vtu", BlockSize=1000, HeaderType=64 if big else 32, ByteOrder=int(not big), **settings)
    surface = grid_of(polygonal(), 2, vtk.vtkPolyData())
    for version in 42, 51:
        for kind, form in enumerate(["ascii", "binary"], 1):
            save(vtk.vtkUnstructuredGridWriter(), grid, f"solids-{version}-{form}.vtk", FileVersion=version, FileType=kind)
            save(vtk.vtkPolyDataWriter(), surface, f"surface-{version}-{form}.vtk", FileVersion=version, FileType=kind)
    save(vtk.vtkXMLPolyDataWriter(), surface, "surface.vtp")
    save(xml(), grid_of(sheets(), 2), "sheets.vtu")
    save(xml(), grid_of(lines(), 1), "lines.vtu")
    save(xml(), grid_of(lines(), 1), "refused-lz4.vtu", CompressorType=2)
    for name, lattice in lattices().items():
        save(vtk.vtkXMLDataSetWriter(), lattice, name)
        save(legacy(), lattice, name[:-1] + "k")
    line, probe = vtk.vtkLineSource(), vtk.vtkProbeFilter()
    line.SetPoint1(0.25, 2.1, 8)
    line.SetPoint2(3.25, 2.1, 8)
    line.SetResolution(6)
    probe.SetInputConnection(line.GetOutputPort())
    probe.SetSourceData(lattices()["image.vti"])
    probe.Update()
    save(vtk.vtkXMLPolyDataWriter(), probe.GetOutput(), "probe.vtp")


def recent() -> None:
    import vtk
    grid = with_every_type(grid_of(solids(), 3))
    save(vtk.vtkXMLUnstructuredGridWriter(), grid, "solids-recent.vtu")
    save(vtk.vtkXMLUnstructuredGridWriter(), grid, "solids-recent-ascii.vtu", DataMode=0)
    save(vtk.vtkUnstructuredGridWriter(), grid, "solids-recent.vtk", FileType=2)


def meshio() -> None:
    import meshio
    points = np.array(layers([(0, 0), (1, 0), (1, 1), (0, 1)], 0, 1), dtype=float)
    mesh = meshio.Mesh(points, [("hexahedron", [range(8)]), ("tetra", [[0, 1, 3, 4]])],
                       cell_data={"V": [[1.0], [1 / 6]], "C": [[[0.5] * 3], [[0.25] * 3]]})
    meshio.vtu.write(HERE / "meshio-zlib.vtu", mesh)
    meshio.vtu.write(HERE / "meshio-binary.vtu", mesh, compression=None)
    meshio.vtu.write(HERE / "meshio-ascii.vtu", mesh, binary=False)
    meshio.vtk.write(HERE / "meshio-binary.vtk", mesh)
    meshio.vtk.write(HERE / "meshio-ascii.vtk", mesh, binary=False, fmt_version="4.2")


def openfoam() -> None:
    dictionaries = {
        "controlDict": "startFrom startTime; startTime 0; endTime 1; deltaT 1; writeControl timeStep; writeInterval 1; writePrecision 12;",
        "fvSchemes": "divSchemes {} gradSchemes {} laplacianSchemes {}",
        "fvSolution": "",
        "blockMeshDict": "vertices ((0 0 0) (2 0 0) (2 1 0) (0 1 0) (0 0 1) (2 0 1) (2 1 1) (0 1 1));"
                         "blocks (hex (0 1 2 3 4 5 6 7) (3 2 2) simpleGrading (3 1 1)); "
                         "edges (); boundary (); defaultPatch {name walls; type wall;}"}
    with tempfile.TemporaryDirectory() as folder:
        case = Path(folder, "box")
        (case / "system").mkdir(parents=True)
        (case / "0").mkdir()
        for name, text in dictionaries.items():
            (case / "system" / name).write_text(f"FoamFile {{version 2.0; format ascii; class dictionary; object {name};}}\n{text}\n")

        def run(command: str) -> None:
            subprocess.run(command.split(), cwd=case, check=True, env={"WM_PROJECT_DIR": "/usr/share/openfoam", **os.environ, "PWD": str(case)})

        for command in "blockMesh", "polyDualMesh 60 -overwrite", "checkMesh -writeFields (cellVolume)":
            run(command)
        for name, flags in {"binary.vtu": "", "ascii.vtu": "-ascii", "binary.vtk": "-legacy", "ascii.vtk": "-legacy -ascii",
                            "split.vtu": "-poly-decomp -with-ids"}.items():
            run(f"foamToVTK -overwrite {flags}")
            shutil.copy(next(case.glob("VTK/*.vtk" if "legacy" in flags else "VTK/*/internal.vtu")), HERE / f"foam-{name}")
        shutil.copy(next(case.glob("VTK/*.vtm")), HERE / "refused.vtm")


def fenicsx() -> None:
    from dolfinx import fem, io, mesh
    from mpi4py import MPI
    square = mesh.create_unit_square(MPI.COMM_WORLD, 3, 3, ghost_mode=mesh.GhostMode.shared_facet)
    scalar = fem.Function(fem.FunctionSpace(square, ("Lagrange", 2)), name="T")
    vector = fem.Function(fem.VectorFunctionSpace(square, ("Lagrange", 2)), name="U")
    vector.interpolate(lambda x: x[:2])
    with io.VTKFile(MPI.COMM_WORLD, str(HERE / "fenicsx" / "square.pvd"), "w") as file:
        for time in 0.5, 2.0:
            scalar.interpolate(lambda x: time * x[0])
            file.write_function([scalar, vector], time)


if __name__ == "__main__":
    for chosen in sys.argv[1:]:
        {"vtk": vtk, "recent": recent, "meshio": meshio, "openfoam": openfoam, "fenicsx": fenicsx}[chosen]()
