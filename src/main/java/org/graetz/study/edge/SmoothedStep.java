package org.graetz.study.edge;

import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.TreeSet;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.graetz.model.Case;
import org.graetz.model.LengthUnit;
import org.graetz.model.MeshOptions;
import org.graetz.model.Output;
import org.graetz.model.basic.BadInputException;
import org.graetz.model.basic.Feature;
import org.graetz.model.geometry.Channel;
import org.graetz.model.wall.ChannelWall;
import org.graetz.model.wall.Wall;
import org.graetz.model.wall.WallFunction;
import org.graetz.model.wall.WallProfile;
import org.graetz.result.Section;
import org.graetz.result.Solution;
import org.graetz.solver.FiniteElements;
import org.graetz.solver.system.FemSettings;

/**
 * The wall near a step when F is averaged over a width, which turns each step into a ramp and keeps
 * the heat.
 *
 * @param sections at the study's distances
 * @param gap of the fluid's temperature at the wall to that of the sharp step, at worst over those
 *     distances
 */
public record SmoothedStep(double width, List<Section> sections, double gap) {
  private static final double NARROWEST = 1e-6;

  static SmoothedStep of(
      Solution sharp, double x, List<Double> distances, double width, FemSettings settings) {
    Case problem = sharp.problem();
    Channel channel = problem.channel();
    double clearance =
        Math.min(
            channel.upstream(),
            channel.endlessHeating()
                ? Double.POSITIVE_INFINITY
                : Math.min(channel.downstream(), channel.heated()));
    LengthUnit unit = LengthUnit.across(problem);
    if (!(width >= NARROWEST && width < clearance) || problem.has(Feature.JUNCTION)) {
      throw new BadInputException(
          "--smooth = %s: give a width from %s to below the shortest zone, on a wall that is of one kind all along."
              .formatted(unit.text(width), unit.text(NARROWEST)));
    }
    if (problem.sourceAlong().isPresent()) {
      throw new BadInputException(
          "--smooth = %s: smoothing is not solved together with a flow.source that changes along the channel. Remove one of them."
              .formatted(unit.text(width)));
    }
    // The ramps reach half a width beyond the heated zone, so that zone grows, and its origin
    // moves.
    double length = channel.endlessHeating() ? sharp.extent().to() : channel.heated();
    double shift = width / 2;
    Function<ChannelWall, Wall> averaged = wall -> averaged(wall, length, width);
    Case smooth =
        new Case(
            channel.withLengths(
                channel.upstream() - shift,
                length + width,
                channel.endlessHeating() ? 0 : channel.downstream() - shift),
            problem.flow(),
            problem.gas(),
            averaged.apply(problem.mainWall()),
            problem.opposite().map(other -> averaged.apply(problem.walls().get(1))),
            MeshOptions.DEFAULT,
            new Output(
                List.of(x + 0.25 * width, x + shift, x + 2 * width),
                OptionalDouble.empty(),
                Optional.empty()));
    Solution solution = FiniteElements.solve(smooth, settings);
    double gap =
        distances.stream()
            .mapToDouble(d -> Math.abs(solution.gasAtWall(x + shift + d) - sharp.gasAtWall(x + d)))
            .max()
            .orElseThrow();
    return new SmoothedStep(
        width, distances.stream().map(d -> solution.heatTransfer(x + shift + d)).toList(), gap);
  }

  /** The wall with its F averaged, on a heated zone that is one width longer. */
  private static Wall averaged(ChannelWall wall, double length, double width) {
    WallFunction function = wall.function();
    boolean constant = function.level().isPresent();
    TreeSet<Double> positions = new TreeSet<>(List.of(length + width));
    function.breaks().forEach(at -> positions.addAll(List.of(at.x(), at.x() + width)));
    if (!constant) {
      IntStream.range(1, 2000).forEach(i -> positions.add((length + width) * i / 2000));
    }
    List<WallProfile.Point> points =
        positions.stream()
            .map(
                at ->
                    new WallProfile.Point(
                        at,
                        constant && at >= width && (at <= length || wall.channel().endlessHeating())
                            ? function.value(0)
                            : function.integral(at - width, at) / width))
            .toList();
    return wall.wall().withProfile(new WallProfile.Table(WallProfile.Coordinate.X, points));
  }
}
