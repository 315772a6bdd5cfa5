package org.graetz.io.data;

import java.util.List;
import java.util.Optional;
import java.util.function.IntFunction;
import java.util.function.Supplier;
import org.graetz.io.frame.Cloud;
import org.graetz.io.frame.Frame;
import org.graetz.io.frame.FrameSearch;
import org.graetz.io.frame.SectionSearch;
import org.graetz.io.table.DataTable;
import org.graetz.model.Case;
import org.graetz.model.basic.BadInputException;
import org.graetz.study.compare.Values;

/**
 * All that lays the points of a file into the channel, besides those points.
 *
 * @param truth as in {@link WayUp}
 */
record Framing(Case problem, ComparisonTable.Where where, Optional<Supplier<Values>> truth) {
  Framing {
    if (problem.duct().isPresent() && (where.radius().isPresent() || where.mirror())) {
      throw new BadInputException(
          "--radius and --mirror are for a tube, plates or an annulus, and this is a duct. Give its points x, y and z, and place them with --centre and --up.");
    }
    if (problem.duct().isEmpty() && !where.stance().equals(SectionSearch.Stance.NONE)) {
      throw new BadInputException(
          "--up and --centre place points in a duct, such as a rectangle, and this is none. Leave them out.");
    }
  }

  /**
   * The frame of a cloud, which the file's values settle where its coordinates do not.
   *
   * @param points where those values lie
   * @param values gives a whole column of the table
   */
  Frame of(Cloud cloud, List<double[]> points, DataTable table, IntFunction<double[]> values) {
    return problem.duct().isPresent()
        ? new WayUp(points, table, values, truth)
            .settled(SectionSearch.of(cloud, problem, where.origin(), where.at(), where.stance()))
        : new WallSide(points, table, values, problem)
            .settled(FrameSearch.of(cloud, problem, where.origin(), where.at()), where);
  }
}
