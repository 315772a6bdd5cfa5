package org.graetz.io.vtk;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.graetz.io.vtk.raw.Source;

/** Leaves out what a file marks as a copy or as void, and the arrays that only keep books. */
final class Ghosts {
  private static final String TYPE = "vtkGhostType";
  private static final String LEVELS = "vtkGhostLevels";
  private static final String VALID = "vtkValidPointMask";
  private static final Pattern BOOKKEEPING =
      Pattern.compile(
          "vtk[A-Z].*|(cell|point|patch|proc|face)ID|Global(Point|Node|Cell|Element)Ids?");
  private static final int DUPLICATE = 1;
  private static final int HIDDEN_POINT = 2;
  private static final int REFINED_OR_HIDDEN_CELL = 8 | 32;

  private Ghosts() {}

  static boolean isMark(String name) {
    return List.of(TYPE, LEVELS, VALID).contains(name);
  }

  /** For a piece that lacks an array of marks. */
  static VtkArray unmarked(String name, int count) {
    double[] marks = new double[count];
    Arrays.fill(marks, name.equals(VALID) ? 1 : 0);
    return new VtkArray(name, 1, marks, new Storage(false, 1));
  }

  static VtkGrid leftOut(Source source, VtkGrid grid) {
    BitSet ghostCells = marked(source, grid.cellData(), DUPLICATE | REFINED_OR_HIDDEN_CELL);
    BitSet copies = marked(source, grid.pointData(), DUPLICATE);
    BitSet invalid = marked(source, grid.pointData(), HIDDEN_POINT);
    VtkGrid rest =
        ghostCells.isEmpty() && copies.isEmpty() && invalid.isEmpty()
            ? grid
            : without(source, grid, ghostCells, copies, invalid);
    return new VtkGrid(
        rest.points(),
        rest.pointStorage(),
        rest.cells(),
        fields(rest.pointData()),
        fields(rest.cellData()),
        List.copyOf(rest.notes()),
        rest.byOpenFoam());
  }

  private static List<VtkArray> fields(List<VtkArray> arrays) {
    return arrays.stream().filter(array -> !BOOKKEEPING.matcher(array.name()).matches()).toList();
  }

  private static BitSet marked(Source source, List<VtkArray> arrays, int flags) {
    BitSet marked = new BitSet();
    for (VtkArray array : arrays) {
      if (isMark(array.name())) {
        if (array.components() != 1) {
          throw source.damaged(array.name() + " has several components");
        }
        boolean isType = array.name().equals(TYPE);
        boolean isLevel = array.name().equals(LEVELS);
        for (int i = 0; i < array.values().length; i++) {
          int mark = (int) array.values()[i];
          int type =
              isType ? mark : isLevel ? (mark > 0 ? DUPLICATE : 0) : (mark == 0 ? HIDDEN_POINT : 0);
          if ((type & flags) != 0) {
            marked.set(i);
          }
        }
      }
    }
    return marked;
  }

  private static VtkGrid without(
      Source source, VtkGrid grid, BitSet ghostCells, BitSet copies, BitSet invalid) {
    int[] originals = Originals.of(grid.points(), copies, invalid);
    VtkCells cells = grid.cells();
    CellsBuilder builder = new CellsBuilder(source, 0);
    IntStream.Builder keptCells = IntStream.builder();
    BitSet keptPoints = new BitSet();
    keptPoints.set(0, grid.pointCount());
    keptPoints.andNot(copies);
    keptPoints.andNot(invalid);
    for (int cell = 0; cell < cells.count(); cell++) {
      int from = cells.starts[cell];
      int to = cells.starts[cell + 1];
      // A probed line is a single cell, of which the valid segments are kept.
      boolean split = cells.shapes[cell] == Shape.POLYLINE && touches(cells, from, to, invalid);
      int length = split ? 2 : to - from;
      for (int start = from; start + length <= to && !ghostCells.get(cell); start++) {
        if (!touches(cells, start, start + length, invalid)) {
          for (int i = start; i < start + length; i++) {
            int node = cells.nodes[i];
            if (node != Shape.END_OF_FACE) {
              node = originals[node];
              keptPoints.set(node);
            }
            builder.add(node);
          }
          builder.end(cells.shapes[cell]);
          keptCells.add(cell);
        }
      }
    }
    if (keptPoints.isEmpty()) {
      throw source.refusal("marks all its points as ghosts or as invalid. Sample within the mesh.");
    }
    int[] points = keptPoints.stream().toArray();
    int[] owners = keptCells.build().toArray();
    List<String> notes = new ArrayList<>(grid.notes());
    note(notes, "Ghost cells are left out", ghostCells.cardinality(), cells.count());
    int copiesLeftOut = grid.pointCount() - points.length - invalid.cardinality();
    note(notes, "Ghost points are left out", copiesLeftOut, grid.pointCount());
    note(
        notes,
        "Points that are marked as invalid are left out with their cells",
        invalid.cardinality(),
        grid.pointCount());
    return new VtkGrid(
        pick(grid.points(), 3, points),
        grid.pointStorage(),
        renumbered(builder.build(), points, grid.pointCount()),
        pick(source, grid.pointData(), points),
        pick(source, grid.cellData(), owners),
        notes,
        grid.byOpenFoam());
  }

  private static boolean touches(VtkCells cells, int from, int to, BitSet points) {
    for (int i = from; i < to; i++) {
      if (cells.nodes[i] != Shape.END_OF_FACE && points.get(cells.nodes[i])) {
        return true;
      }
    }
    return false;
  }

  private static VtkCells renumbered(VtkCells cells, int[] kept, int pointCount) {
    int[] numbers = new int[pointCount];
    for (int i = 0; i < kept.length; i++) {
      numbers[kept[i]] = i;
    }
    int[] nodes = cells.nodes;
    Arrays.setAll(nodes, i -> nodes[i] == Shape.END_OF_FACE ? nodes[i] : numbers[nodes[i]]);
    return cells;
  }

  private static void note(List<String> notes, String sentence, int count, int all) {
    if (count > 0) {
      notes.add(sentence + ": " + count + " of " + all + ".");
    }
  }

  private static List<VtkArray> pick(Source source, List<VtkArray> arrays, int[] kept) {
    List<VtkArray> picked = new ArrayList<>();
    for (VtkArray array : fields(arrays)) {
      // The segments of a line repeat its values, which may thus grow.
      source.reserve(
          Math.max(0, (double) array.components() * kept.length - array.values().length));
      double[] values = pick(array.values(), array.components(), kept);
      picked.add(new VtkArray(array.name(), array.components(), values, array.storage()));
    }
    return picked;
  }

  private static double[] pick(double[] values, int components, int[] kept) {
    double[] picked = new double[components * kept.length];
    for (int i = 0; i < kept.length; i++) {
      System.arraycopy(values, components * kept[i], picked, components * i, components);
    }
    return picked;
  }
}
