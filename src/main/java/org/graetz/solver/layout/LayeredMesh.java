package org.graetz.solver.layout;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.graetz.mesh.Boundary;
import org.graetz.mesh.Mesh;
import org.graetz.mesh.Seam;
import org.graetz.mesh.WallLine;
import org.graetz.model.Case;
import org.graetz.model.geometry.Face;
import org.graetz.model.geometry.Layer;
import org.graetz.model.wall.ChannelWall;

/**
 * A mesh of a case's whole width, with its cells sorted into the fluid and the solids, and the
 * faces of each wall.
 *
 * <p>Where the temperature jumps between a solid and the gas, a row of very thin cells is put
 * between them, across which heat meets the jump's resistance and along which none flows. So θ
 * stays one continuous field.
 */
public final class LayeredMesh {
  /** A shorter jump changes no printed digit, and its conductance would cost digits. */
  private static final double LEAST_JUMP = 1e-11;

  /**
   * The thickness of the jump's cells, in roundings of r; about 1.5e-11 at r = 1. It is exact in
   * binary.
   */
  private static final double JUMP_CELL_ULPS = 1 << 16;

  /**
   * As it was given, without the cells of the jump. Its cells have the same numbers in {@link
   * #mesh}.
   */
  public final Mesh plain;

  public final Mesh mesh;
  public final IntPredicate fluid;
  public final IntPredicate jump;

  /** The facets of the fluid's cells on each of the case's walls. */
  public final List<WallLine> wetted;

  /** The facets on which the condition of each wall acts. */
  public final List<WallLine> outside;

  private final List<IntPredicate> solids = new ArrayList<>();

  public LayeredMesh(Case problem, Mesh given) {
    plain = given;
    Mesh current = given;
    List<int[]> wettedFacets = new ArrayList<>();
    BitSet inFluid = new BitSet();
    inFluid.set(0, given.cellCount());
    for (ChannelWall wall : problem.walls()) {
      Face face = wall.face();
      BitSet inSolid = new BitSet();
      if (wall.solid().isPresent()) {
        IntStream.range(0, given.cellCount())
            .filter(cell -> face.normal() * (given.middleR(cell) - face.r()) > 0)
            .forEach(inSolid::set);
        Seam seam = new Seam(current, face.r(), face.normal());
        wettedFacets.add(seam.facets());
        current = separatesByJump(problem) ? seam.opened(jumpCell(face)) : seam.straightened();
      } else {
        wettedFacets.add(given.facets(sideOf(face)));
      }
      inFluid.andNot(inSolid);
      solids.add(inSolid::get);
    }
    mesh = current;
    fluid = inFluid::get;
    jump = cell -> cell >= given.cellCount();
    wetted = wettedFacets.stream().map(facets -> new WallLine(mesh, facets)).toList();
    outside =
        IntStream.range(0, wetted.size())
            .mapToObj(
                index ->
                    problem.walls().get(index).solid().isEmpty()
                        ? wetted.get(index)
                        : new WallLine(
                            mesh, mesh.facets(sideOf(problem.walls().get(index).face()))))
            .toList();
  }

  private static Boundary sideOf(Face face) {
    return face.normal() > 0 ? Boundary.HIGH : Boundary.LOW;
  }

  /** Whether cells of the jump lie between the gas and each solid. */
  public static boolean separatesByJump(Case problem) {
    return problem.slipLaw().jumpLength() > LEAST_JUMP;
  }

  /** The thickness of those cells, by which the solid is moved away from the fluid. */
  public static double jumpCell(Face face) {
    return Math.max(
        64 * Math.ulp(face.r()), JUMP_CELL_ULPS * Math.ulp(Math.min(1, Math.abs(face.r()))));
  }

  /** The cells of the solid of the wall with this index; none if it has none. */
  public IntPredicate solid(int wall) {
    return solids.get(wall);
  }

  public IntPredicate cellsOf(Layer layer) {
    return layer.isFluid() ? fluid : solid(layer.wall().getAsInt());
  }

  /** The facets of one side that belong to these cells. */
  public int[] facets(Boundary side, IntPredicate cells) {
    return Arrays.stream(mesh.facets(side))
        .filter(facet -> cells.test(Mesh.cellOf(facet)))
        .toArray();
  }

  /** Those of all walls. */
  public int[] wettedFacets() {
    return wetted.stream().flatMapToInt(line -> Arrays.stream(line.facets())).toArray();
  }
}
