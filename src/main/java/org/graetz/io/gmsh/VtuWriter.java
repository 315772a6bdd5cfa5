package org.graetz.io.gmsh;

import java.io.IOException;
import java.io.OutputStream;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.function.DoubleBinaryOperator;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.graetz.fem.Space;
import org.graetz.fem.element.Basis;
import org.graetz.mesh.Mesh;
import org.graetz.model.Case;
import org.graetz.model.flow.IdealGas;
import org.graetz.model.geometry.Layer;
import org.graetz.model.property.Property;
import org.graetz.model.property.PropertyLaws;
import org.graetz.solver.channel.MeshSolution;

/**
 * Writes the fields of a solution as VTK's XML unstructured grid, in cells of the solution's own
 * order.
 */
public final class VtuWriter {
  private final MeshSolution solution;
  private final Space space;
  private final Mesh mesh;
  private final VtuStream out;
  private final List<Layer> layers;

  /** By cell, the index of its layer. */
  private final int[] layerOf;

  /**
   * By layer and degree of freedom. Each layer has points of its own, since fields step where two
   * meet.
   */
  private final int[][] pointOf;

  private int points;

  private VtuWriter(MeshSolution solution, OutputStream out) {
    this.solution = solution;
    this.space = solution.space();
    this.mesh = solution.mesh();
    this.out = new VtuStream(out);
    layers = solution.problem().radial().layers();
    layerOf = new int[mesh.cellCount()];
    pointOf = new int[layers.size()][space.size()];
    for (int index = 0; index < layers.size(); index++) {
      int layer = index;
      BitSet used = new BitSet();
      IntStream.range(0, mesh.cellCount())
          .filter(solution.layers().cellsOf(layers.get(layer)))
          .forEach(
              cell -> {
                layerOf[cell] = layer;
                IntStream.range(0, space.dofCount(cell))
                    .forEach(local -> used.set(space.dof(cell, local)));
              });
      used.stream().forEach(dof -> pointOf[layer][dof] = points++);
    }
  }

  private int point(int cell, int local) {
    return pointOf[layerOf[cell]][space.dof(cell, local)];
  }

  private double[] atPoints(DoubleBinaryOperator function) {
    double[] nodal = space.interpolate(function);
    double[] values = new double[points];
    for (int cell = 0; cell < mesh.cellCount(); cell++) {
      for (int local = 0; local < space.dofCount(cell); local++) {
        values[point(cell, local)] = nodal[space.dof(cell, local)];
      }
    }
    return values;
  }

  public static void write(MeshSolution solution, OutputStream out) throws IOException {
    new VtuWriter(solution, out).write();
  }

  private void write() throws IOException {
    double[] x = atPoints((atX, atR) -> atX);
    double[] r = atPoints((atX, atR) -> atR);
    start(x, r);
    out.text("<PointData Scalars=\"temperature\" Vectors=\"velocity\">\n");
    fields(x, r);
    out.text("</PointData>\n");
    if (layers.size() > 1) {
      out.text("<CellData>\n");
      out.integers(
          "region",
          Arrays.stream(layerOf).map(layer -> layers.get(layer).wall().orElse(-1) + 1).toArray());
      out.reals(
          "conductivity",
          Arrays.stream(layerOf).mapToDouble(layer -> layers.get(layer).conductivity()).toArray());
      out.text("</CellData>\n");
    }
    out.end();
  }

  private void start(double[] x, double[] r) throws IOException {
    int order = space.order();
    int[][] vtkOrder = {triangleNodes(order), quadNodes(order)};
    int[] types =
        order == 1 ? new int[] {5, 9} : order == 2 ? new int[] {22, 28} : new int[] {69, 70};
    int[] nodes =
        IntStream.range(0, mesh.cellCount())
            .flatMap(cell -> Arrays.stream(vtkOrder[shape(cell)]).map(local -> point(cell, local)))
            .toArray();
    out.start(
        x,
        r,
        new double[x.length],
        nodes,
        IntStream.range(0, mesh.cellCount()).map(space::dofCount).toArray(),
        IntStream.range(0, mesh.cellCount()).map(cell -> types[shape(cell)]).toArray());
  }

  /** 0 for a triangle, and 1 for a quadrilateral. */
  private int shape(int cell) {
    return mesh.kind(cell).corners() - 3;
  }

  /** VTK goes round a triangle's boundary, and then treats the inside as a smaller triangle. */
  private static int[] triangleNodes(int order) {
    Basis basis = new Basis(3, order);
    IntStream.Builder nodes = IntStream.builder();
    for (int low = 0, high = order; low <= high; low++, high -= 2) {
      nodes.add(basis.nodeAt(low, low));
      if (high > low) {
        nodes.add(basis.nodeAt(high, low)).add(basis.nodeAt(low, high));
      }
      for (int k = 1; k < high - low; k++) {
        nodes.add(basis.nodeAt(low + k, low));
      }
      for (int k = 1; k < high - low; k++) {
        nodes.add(basis.nodeAt(high - k, low + k));
      }
      for (int k = 1; k < high - low; k++) {
        nodes.add(basis.nodeAt(low, high - k));
      }
    }
    return nodes.build().toArray();
  }

  /** VTK runs along a quadrilateral's top and left edges the other way from us. */
  private static int[] quadNodes(int order) {
    int[] nodes = IntStream.range(0, (order + 1) * (order + 1)).toArray();
    for (int edge = 2; edge < 4; edge++) {
      for (int k = 0; k < order - 1; k++) {
        nodes[4 + edge * (order - 1) + k] = 4 + edge * (order - 1) + order - 2 - k;
      }
    }
    return nodes;
  }

  /** Gradients differ from cell to cell, so a node gets the mean over its cells. */
  private void fields(double[] x, double[] r) throws IOException {
    double[][] sums = new double[7][points];
    int[] shares = new int[points];
    double[] conductivity = new double[points];
    BitSet inFluid = new BitSet();
    PropertyLaws laws = solution.problem().laws();
    for (int cell = 0; cell < mesh.cellCount(); cell++) {
      for (int local = 0; local < space.dofCount(cell); local++) {
        int dof = point(cell, local);
        Layer layer = layers.get(layerOf[cell]);
        MeshSolution.Point point = solution.at(cell, x[dof], r[dof]);
        inFluid.set(dof, layer.isFluid());
        conductivity[dof] =
            layer.isFluid()
                ? laws.at(Property.CONDUCTIVITY, point.temperature())
                : layer.conductivity();
        double[] values = {
          point.temperature(),
          point.along(),
          point.across(),
          -conductivity[dof] * point.dx(),
          -conductivity[dof] * point.dr(),
          point.viscousSource(),
          point.pressure().orElse(0)
        };
        shares[dof]++;
        for (int i = 0; i < values.length; i++) {
          sums[i][dof] += (values[i] - sums[i][dof]) / shares[dof];
        }
      }
    }
    double[] zero = new double[points];
    double[] thermal = new double[points];
    Arrays.setAll(
        thermal,
        dof -> (sums[3][dof] * sums[3][dof] + sums[4][dof] * sums[4][dof]) / conductivity[dof]);
    out.reals("temperature", sums[0]);
    out.reals("velocity", sums[1], sums[2], zero);
    out.reals("heat_flux", sums[3], sums[4], zero);
    out.reals("entropy_thermal", thermal);
    Case problem = solution.problem();
    if (problem.flow().br() == 0 || problem.output().omega().isPresent()) {
      pointwise(
          "entropy_generation",
          dof -> thermal[dof] + sums[5][dof] / problem.output().omega().orElse(1));
    }
    if (problem.regime().isSolved()) {
      out.reals("pressure", sums[6]);
    }
    for (Property property : laws.byProperty().keySet()) {
      pointwise(
          "fluid_" + property.word(), at -> inFluid.get(at) ? laws.at(property, sums[0][at]) : 0);
    }
    if (problem.idealGas().isPresent()) {
      IdealGas gas = problem.idealGas().get();
      pointwise("pressure_ratio", at -> 1 + gas.epsilon() * sums[6][at]);
      pointwise("density", at -> gas.density(sums[6][at], sums[0][at]));
      pointwise("mach", at -> gas.machOf(Math.hypot(sums[1][at], sums[2][at]), sums[0][at]));
      pointwise(
          "kn",
          at ->
              problem.flow().kn()
                  * gas.freePath(sums[6][at], sums[0][at])
                  * laws.freePath(sums[0][at]));
    }
  }

  private void pointwise(String name, IntToDoubleFunction value) throws IOException {
    out.reals(name, IntStream.range(0, points).mapToDouble(value).toArray());
  }
}
