package org.graetz.model;

import java.nio.file.Path;
import java.util.Optional;
import java.util.OptionalInt;
import org.graetz.mesh.Mesh;
import org.graetz.model.basic.BadInputException;

/**
 * The user's choices for the finite elements.
 *
 * @param order empty for quadratic elements, whose order a tolerance may raise
 * @param cells present to solve on exactly that graded grid
 * @param file present to solve on that Gmsh mesh
 * @param imported the mesh of that file in the coordinates of the channel, once it is read
 */
public record MeshOptions(
    OptionalInt order,
    Element element,
    Optional<Cells> cells,
    Optional<Path> file,
    Stabilisation stabilisation,
    Optional<Mesh> imported) {
  public static final int HIGHEST_ORDER = 8;
  public static final MeshOptions DEFAULT =
      new MeshOptions(
          OptionalInt.empty(),
          Element.QUAD,
          Optional.empty(),
          Optional.empty(),
          Stabilisation.AUTO,
          Optional.empty());

  /** The cells of a generated grid. Triangles are its rectangles cut in two. */
  public enum Element {
    QUAD,
    TRIANGLE
  }

  /**
   * Plain Galerkin, or consistent streamline-upwind Petrov–Galerkin. {@code AUTO} stabilises
   * quadratic elements on automatic meshes from Pe = 150 on (50 with a temperature wall), which is
   * where that measurably helps.
   */
  public enum Stabilisation {
    AUTO,
    NONE,
    SUPG
  }

  /** The rectangles along and across the channel. */
  public record Cells(int along, int across) {
    public Cells {
      if (along < 1 || across < 1) {
        throw new BadInputException(
            "mesh.cells = [" + along + ", " + across + "]: give at least one cell each way.");
      }
    }
  }

  public MeshOptions {
    int given = order.orElse(2);
    BadInputException.require(
        given >= 1 && given <= HIGHEST_ORDER, "mesh.order", given, "give an order from 1 to 8.");
    if (cells.isPresent() && file.isPresent()) {
      throw new BadInputException(
          "mesh.cells and mesh.file each fix the mesh. Remove one of them.");
    }
  }

  /** Whether the case fixes its mesh, which is then not refined. */
  public boolean isFixed() {
    return cells.isPresent() || file.isPresent();
  }

  public int orderOrDefault() {
    return order.orElse(2);
  }

  public MeshOptions withStabilisation(Stabilisation value) {
    return new MeshOptions(order, element, cells, file, value, imported);
  }

  public MeshOptions withImported(Mesh mesh) {
    return new MeshOptions(order, element, cells, file, stabilisation, Optional.of(mesh));
  }
}
