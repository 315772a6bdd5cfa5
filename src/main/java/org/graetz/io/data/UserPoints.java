package org.graetz.io.data;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.graetz.io.TextFiles;
import org.graetz.io.table.Coordinates;
import org.graetz.io.table.DataTable;
import org.graetz.io.vtk.VtkFiles;
import org.graetz.model.Case;
import org.graetz.model.basic.BadInputException;
import org.graetz.study.compare.Place;

/**
 * The places of a user's file, in its own order, at which solve is to give the true values.
 *
 * @param coordinates as the file has them, by name
 */
public record UserPoints(
    List<Place> places,
    Map<String, double[]> coordinates,
    List<String> notes,
    List<String> warnings) {
  private static final String FLAG = "--points";

  /** The nodes of a mesh or the centroids of its cells, or the rows of a table. */
  public static UserPoints read(
      Path file, Case problem, ComparisonTable.Picks picks, boolean centroids) {
    Framing framing = new Framing(problem, picks.where(), Optional.empty());
    if (VtkFiles.isVtk(file)) {
      VtkField field = VtkField.read(file, FLAG, picks, framing);
      return of(field.places(centroids), field.notes(), List.of());
    }
    if (centroids) {
      throw new BadInputException(
          TextFiles.source(FLAG, file) + " is a table, which has no cells. Leave out --centroids.");
    }
    Optional<LongTable> many = LongTable.read(file, FLAG);
    if (many.isPresent()) {
      return of(many.get().places(framing), List.of(), List.of());
    }
    DataTable table = ComparisonTable.table(file, FLAG, picks);
    Coordinates found = TableRows.coordinatesOf(table, picks.where());
    if (found.across().isEmpty() && picks.where().at().isEmpty()) {
      throw table.refusal(
          "has positions along the channel alone. Add %s; for the values of whole sections, list them in output.stations."
              .formatted(
                  problem.duct().isPresent()
                      ? "the columns y and z"
                      : "a column r with the distance from the axis"));
    }
    return of(
        CloudPlaces.of(found, column -> TableRows.numbers(table, column, found), framing),
        table.readings(),
        table.omissions());
  }

  private static UserPoints of(CloudPlaces places, List<String> notes, List<String> omissions) {
    return new UserPoints(
        IntStream.range(0, places.count()).mapToObj(places::point).toList(),
        places.coordinates(),
        Stream.concat(notes.stream(), Stream.of("In the file of points, " + places.reading() + "."))
            .toList(),
        Stream.concat(omissions.stream(), places.warnings().stream()).toList());
  }
}
