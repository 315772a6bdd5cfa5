package org.graetz.io.data;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.OptionalInt;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.graetz.io.NumberText;
import org.graetz.io.TextFiles;
import org.graetz.io.frame.Cloud;
import org.graetz.io.frame.Coordinate;
import org.graetz.io.frame.Frame;
import org.graetz.io.frame.RadialFrame;
import org.graetz.io.layout.Provenance;
import org.graetz.io.table.AxialScales;
import org.graetz.io.table.DataTable;
import org.graetz.io.table.PositionColumn;
import org.graetz.io.table.QuantityNames;
import org.graetz.io.table.ValueColumn;
import org.graetz.io.units.LengthFlag;
import org.graetz.io.vtk.CellGeometry;
import org.graetz.io.vtk.Storage;
import org.graetz.io.vtk.VtkArray;
import org.graetz.io.vtk.VtkFiles;
import org.graetz.io.vtk.VtkGrid;
import org.graetz.model.Case;
import org.graetz.model.basic.BadInputException;
import org.graetz.model.basic.Lazy;
import org.graetz.model.basic.Numbers;
import org.graetz.model.basic.Sampling;
import org.graetz.study.compare.Observation;

/** The mesh and the arrays of a VTK file, laid into the channel. */
final class VtkField {
  private static final List<String> AXES = List.of("x", "y", "z");

  /** The names and the units of the arrays are found from so many of their values. */
  private static final int SAMPLE = 201;

  /** One component of an array. */
  private record Column(String name, VtkArray array, int component, boolean onCells) {
    /** A solver prints at least six digits, and drops the zeros at their end. */
    Storage storage() {
      return new Storage(array.storage().single(), Math.max(6, array.storage().digits()));
    }

    double[] values() {
      return VtkField.component(array.values(), array.components(), component);
    }
  }

  private final Case problem;
  private final VtkGrid grid;
  private final CellGeometry geometry;
  private final List<Column> columns = new ArrayList<>();
  private final DataTable sample;
  private final Frame frame;
  private final Lazy<CloudPlaces> nodes;
  private final Lazy<CloudPlaces> cells;

  private VtkField(String source, VtkGrid grid, Framing framing) {
    ComparisonTable.Where where = framing.where();
    problem = framing.problem();
    this.grid = grid;
    if (grid.pointCount() == 0) {
      throw new BadInputException(source + " has no points. Write the mesh with its values.");
    }
    geometry = CellGeometry.of(grid);
    grid.cellData().forEach(array -> add(array, true));
    grid.pointData().stream()
        .filter(
            array ->
                grid.cellData().stream().noneMatch(ofCells -> ofCells.name().equals(array.name())))
        .forEach(array -> add(array, false));
    sample =
        DataTable.of(
            source,
            columns.stream().map(Column::name).toList(),
            IntStream.range(0, SAMPLE).mapToObj(this::sampleRow).toList(),
            grid.byOpenFoam() ? Provenance.Writer.OPEN_FOAM : Provenance.Writer.OTHER_SOLVER,
            grid.notes());
    List<double[]> points = split(grid.points());
    Lazy<List<double[]>> centroids = new Lazy<>(() -> split(geometry.centroids()));

    boolean onCells = !columns.isEmpty() && columns.get(0).onCells();
    frame =
        framing.of(
            cloud(points, where),
            onCells ? centroids.get() : points,
            sample,
            i -> columns.get(i).values());
    if (where.radius().isPresent() && frame.lineRadius().isEmpty()) {
      throw sample.refusal("has points at several distances from the axis. Leave out --radius.");
    }
    OptionalDouble radius =
        where.radius().stream()
            .mapToDouble(
                text ->
                    RadialFrame.onFace(
                        problem,
                        LengthFlag.inFile("--radius", text, frame.scaleAlong(), problem),
                        0))
            .findFirst();
    nodes = new Lazy<>(() -> new CloudPlaces(frame, points, List.of(), radius, row -> 0));
    cells = new Lazy<>(() -> new CloudPlaces(frame, centroids.get(), List.of(), radius, row -> 0));
  }

  static VtkField read(Path file, String role, ComparisonTable.Picks picks, Framing framing) {
    String source = TextFiles.source(role, file);
    if (picks.sheet().isPresent()) {
      throw new BadInputException(source + " is no workbook, so leave out --sheet.");
    }
    return new VtkField(source, VtkFiles.read(file, role), framing);
  }

  private void add(VtkArray array, boolean onCells) {
    for (int i = 0;
        i < array.components() && array.components() <= AXES.size() && array.values().length > 0;
        i++) {
      columns.add(
          new Column(
              array.name() + (array.components() == 1 ? "" : "_" + AXES.get(i)),
              array,
              i,
              onCells));
    }
  }

  private List<String> sampleRow(int row) {

    return columns.stream()
        .map(
            column -> {
              VtkArray array = column.array();
              int tuples = array.values().length / array.components();
              double value =
                  array
                      .values()[
                      Sampling.index(row, tuples) * array.components() + column.component()];
              return Numbers.plain(Double.isFinite(value) ? value : 0);
            })
        .toList();
  }

  private static double[] component(double[] tuples, int components, int which) {
    double[] values = components == 1 ? tuples : new double[tuples.length / components];
    for (int i = 0; components > 1 && i < values.length; i++) {
      values[i] = tuples[components * i + which];
    }
    return values;
  }

  private static List<double[]> split(double[] triples) {
    return IntStream.range(0, 3).mapToObj(axis -> component(triples, 3, axis)).toList();
  }

  private Cloud cloud(List<double[]> points, ComparisonTable.Where where) {
    OptionalDouble scale =
        where.unit().stream()
            .mapToDouble(
                unit -> PositionColumn.ofLengths(sample.source(), unit, AxialScales.of(problem)))
            .findFirst();
    List<Coordinate> coordinates =
        IntStream.range(0, 3)
            .mapToObj(i -> new Coordinate(AXES.get(i), points.get(i), scale))
            .toList();
    OptionalInt along =
        where.column().stream()
            .mapToInt(name -> AXES.indexOf(name.strip().toLowerCase(Locale.ROOT)))
            .findFirst();
    if (along.orElse(0) < 0) {
      throw sample.refusal(
          "has no coordinate %s for --position. Give x, y or z."
              .formatted(NumberText.quoted(where.column().orElseThrow())));
    }
    return new Cloud(
        sample.source(),
        coordinates,
        geometry.dimension() > 0 ? Cloud.Kind.MESH : Cloud.Kind.EXPORT,
        along,
        CloudPlaces.flow(sample, coordinates));
  }

  /** The nodes, or the centroids of the cells. */
  CloudPlaces places(boolean ofCells) {
    if (ofCells && grid.cells().count() == 0) {
      throw sample.refusal("has no cells, so it has no centroids.");
    }
    return (ofCells ? cells : nodes).get();
  }

  List<String> notes() {
    return sample.readings();
  }

  ComparisonTable observed(ComparisonTable.What what) {
    if (columns.isEmpty()) {
      throw sample.refusal(
          "has a mesh and no values. Write it with the temperature, the velocity or the pressure.");
    }
    CloudPlaces first = places(columns.get(0).onCells());
    List<String> warnings = new ArrayList<>(frame.warnings());
    // A mesh in half-widths, such as Graetz's own, is dimensionless unless it has kelvin.
    boolean dimensionless =
        frame.isInBareHalfWidths()
            && what.unit().isEmpty()
            && sample
                .columns(
                    column ->
                        ColumnUnits.looksLikeKelvin(sample, column, problem)
                            && QuantityNames.isTemperature(sample.quantityOf(column)))
                .isEmpty();
    ComparedColumns compared =
        ComparedColumns.of(
            sample, dimensionless ? problem.dimensionless() : problem, first, what, warnings);
    List<Observation> observations = new ArrayList<>();
    List<String> readings = new ArrayList<>();
    for (ValueColumn each : compared.columns()) {
      Column column = columns.get(each.index());
      CloudPlaces places = places(column.onCells());
      observations.addAll(
          compared.observe(
              each,
              column.values(),
              column.storage()::rounding,
              places,
              weights(column.onCells(), places)));
      readings.add(
          each.reading()
              + ", at %s %s"
                  .formatted(
                      places.count(),
                      column.onCells()
                          ? "centroids"
                          : geometry.dimension() > 0 ? "nodes" : "points"));
    }
    String noun = first.isField() ? "field" : "file";
    List<String> notes = new ArrayList<>(notes());
    notes.add(compared.note(noun, first, readings, List.of()));
    return new ComparisonTable(observations, noun, notes, warnings, size(first));
  }

  /** A cell of a plane or a line through the axis stands for the ring that it sweeps. */
  private IntToDoubleFunction weights(boolean ofCells, CloudPlaces places) {
    if (geometry.dimension() == 0) {
      return row -> 1;
    }
    double[] sizes = ofCells ? geometry.sizes() : geometry.pointShares();
    boolean sweeps =
        frame.sweepsRings()
            && places.isField()
            && geometry.dimension() == (frame.isAtOneStation() ? 1 : 2);
    return row -> sweeps ? sizes[row] * places.r(row) : sizes[row];
  }

  /** A wedge, or a mesh that is one cell deep, is refined in one direction less than it has. */
  private Optional<CellCount> size(CloudPlaces places) {
    if (geometry.dimension() == 0) {
      return Optional.empty();
    }
    int directions = (frame.isAtOneStation() ? 0 : 1) + frame.directionsAcross();
    int count = (int) Arrays.stream(geometry.sizes()).filter(size -> size > 0).count();
    return Optional.of(
        new CellCount(
            count,
            OptionalInt.of(Math.max(1, Math.min(directions, geometry.dimension()))),
            frame.isAtOneStation()
                || !places.isField()
                || (problem.duct().isPresent() && directions < 3)));
  }
}
