package org.graetz.io.frame;

import java.util.List;
import java.util.OptionalInt;
import java.util.stream.Collectors;
import org.graetz.model.basic.Numbers;

/**
 * The points of a file, and what else tells how they lie.
 *
 * @param source names the file in a message
 * @param along the coordinate that is known to run along the channel
 * @param flow the mean velocity along each coordinate; zero where it is not known
 */
public record Cloud(
    String source, List<Coordinate> coordinates, Kind kind, OptionalInt along, List<Double> flow) {
  /** What the points are. */
  public enum Kind {
    /** The nodes of a mesh, which reach its boundary. */
    MESH,
    /** Rows that a solver wrote, in metres unless they fit another unit better. */
    EXPORT,
    /** Rows that a person wrote. */
    TYPED
  }

  Coordinate coordinate(int index) {
    return coordinates.get(index);
  }

  /** Such as "x from 0 to 0.02, y = 0.0005". */
  String extent() {
    return coordinates.stream()
        .map(
            each -> {
              String from = Numbers.rounded(each.range().from(), 4);
              String to = Numbers.rounded(each.range().to(), 4);
              return each.name() + (from.equals(to) ? " = " + to : " from " + from + " to " + to);
            })
        .collect(Collectors.joining(", "));
  }
}
