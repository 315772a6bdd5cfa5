package org.graetz.solver.system;

import java.util.stream.IntStream;
import org.graetz.fem.element.Basis;
import org.graetz.mesh.Boundary;
import org.graetz.mesh.Mesh;
import org.graetz.model.Case;
import org.graetz.model.basic.Numbers;
import org.graetz.model.basic.SolveException;

/** Refuses a mesh that will not fit, before any work is done on it. */
public final class MemoryBudget {
  /** For a solve that was let in, and did not fit after all. */
  public static final String RAN_OUT =
      "The memory ran out. Use a smaller mesh, or more heap (GRAETZ_JAVA_OPTS=-Xmx...).";

  /** Saved sweeps are searched for these words, so they must not change. */
  private static final String REFUSAL = " GiB of memory, and ";

  /**
   * Nested dissection fills the factors in proportion to log₂ of the grid's narrow side (George
   * 1973). These are the measured entries for each unknown and each halving.
   */
  private static final double FILL_PER_LEVEL = 11;

  /** The mesh, the numbering and the vectors. */
  private static final double OTHER_BYTES_AN_UNKNOWN = 330;

  private MemoryBudget() {}

  /** Whether the text holds a message that more memory would have prevented. */
  public static boolean isShortage(String text) {
    return text.contains(REFUSAL) || text.contains(RAN_OUT);
  }

  /** A solve needs more than its share of the memory, and may fit if it runs alone. */
  public static final class OverShare extends RuntimeException {
    private static final long serialVersionUID = 1L;

    OverShare(String subject) {
      super(subject + " needs more than its share of the memory, and waits to run alone.");
    }
  }

  /** Throws if this mesh will not fit once each cell is cut into split × split. */
  public static void requireRefined(
      Case problem, Mesh mesh, int split, int order, FemSettings settings) {
    boolean triangles = mesh.kind(0).corners() == 3;
    double across = Math.min(mesh.facets(Boundary.INLET).length, Math.sqrt(mesh.cellCount()));
    require(
        problem,
        Math.ceil(mesh.cellCount() / (triangles ? 2 : 1.0) / across) * split,
        Math.ceil(across) * split,
        order,
        triangles,
        settings);
  }

  /**
   * Throws if the element matrices of one field on any mesh are past the memory or past the size of
   * an array.
   */
  public static void requireCells(Mesh mesh, int order, FemSettings settings) {
    double entries =
        IntStream.range(0, mesh.cellCount())
            .mapToDouble(cell -> Math.pow(Basis.size(mesh.kind(cell).corners(), order), 2))
            .sum();
    require(
        "A mesh of " + mesh.cellCount() + " cells of order " + order,
        entries > Integer.MAX_VALUE - 16
            ? Math.max(8 * entries, 1.1 * settings.memory())
            : 8 * entries,
        settings);
  }

  /** About the peak heap of one solve on a grid of this many rectangles. */
  public static double bytesFor(
      Case problem, double along, double across, int order, boolean triangles) {
    int fields = Fields.coupled(problem);
    double unknowns = fields * (along * order + 1) * (across * order + 1);

    double factorEntries =
        fields
            * unknowns
            * FILL_PER_LEVEL
            * Math.log(1 + order * Math.min(along, across))
            / Math.log(2);
    return 8 * (blockEntries(fields, along * across, order, triangles) + factorEntries)
        + OTHER_BYTES_AN_UNKNOWN * unknowns;
  }

  private static double blockEntries(int fields, double rectangles, int order, boolean triangles) {
    double width = fields * (order + 1) * (triangles ? (order + 2) / 2.0 : order + 1);
    return (triangles ? 2 : 1) * rectangles * width * width;
  }

  /** Throws if a grid of this size is past the memory or past the size of an array. */
  public static void require(
      Case problem,
      double along,
      double across,
      int order,
      boolean triangles,
      FemSettings settings) {
    String grid =
        "A mesh of %s × %s cells of order %s, with %s unknowns,"
            .formatted(
                Numbers.rounded(along, 7),
                Numbers.rounded(across, 7),
                order,
                Numbers.rounded((along * order + 1) * (across * order + 1), 3));
    require(grid, bytesFor(problem, along, across, order, triangles), settings);
    if (blockEntries(Fields.coupled(problem), along * across, order, triangles)
        > Integer.MAX_VALUE - 16) {
      throw new SolveException(
          grid
              + " is too large: its element matrices hold more than 2^31 numbers. Lower mesh.cells or mesh.order.");
    }
  }

  public static void require(String subject, double bytes, FemSettings settings) {
    if (bytes > settings.memory() && settings.sharesMemory()) {
      throw new OverShare(subject);
    }
    if (bytes > settings.memory()) {
      String refusal =
          subject
              + " needs about "
              + gibibytes(bytes)
              + REFUSAL
              + gibibytes((double) settings.memory())
              + " GiB are available. Use a smaller mesh (mesh.cells, mesh.order), or more heap (GRAETZ_JAVA_OPTS=-Xmx...).";
      settings.log().accept(refusal);
      throw new SolveException(refusal);
    }
  }

  private static String gibibytes(double bytes) {
    return Numbers.rounded(bytes / (1 << 30), 3);
  }
}
