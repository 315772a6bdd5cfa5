package org.graetz.io.layout;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/**
 * A line that OpenFOAM has sampled. Its file is named after the line and the fields, as in
 * wall_T_U.xy, and only its CSV form has a header.
 */
final class OpenFoamSet {
  private static final Pattern NAME =
      Pattern.compile("(.+?)((?:_(?:T|U|p_rgh|p|rho|wallHeatFlux)){1,20})\\.(?:xy|csv)");
  private static final Pattern FIELD = Pattern.compile("p_rgh|[^_]+");

  private OpenFoamSet() {}

  static Optional<Grid> read(String fileName, List<String> lines) {
    Matcher name = NAME.matcher(fileName);
    if (!name.matches() || lines.isEmpty()) {
      return Optional.empty();
    }
    List<String> fields =
        FIELD
            .matcher(name.group(2))
            .results()
            .map(MatchResult::group)
            .flatMap(field -> field.equals("U") ? Stream.of("U_0", "U_1", "U_2") : Stream.of(field))
            .toList();
    boolean csv = fileName.endsWith(".csv");
    Separator separator = csv ? Separator.COMMA : Separator.SPACE;
    List<String> first = separator.split(lines.get(0));
    int coordinates = first.size() - fields.size();
    boolean fits =
        (coordinates == 1 || coordinates == 3)
            && (csv
                ? first.subList(coordinates, first.size()).equals(fields)
                : first.stream().map(Cell::of).allMatch(Cell::isNumeric));
    if (!fits) {
      return Optional.empty();
    }
    List<Grid.Line> rows = new ArrayList<>();
    if (!csv) {
      List<String> names =
          Stream.concat(Stream.of("x", "y", "z").limit(coordinates), fields.stream()).toList();
      rows.add(new Grid.Line(0, String.join(" ", names), Grid.Line.of(0, names).cells(), false));
    }
    rows.addAll(PlainText.split(lines, separator));
    return Optional.of(
        new Grid(
            rows,
            Optional.of(separator),
            Provenance.of(
                    Provenance.Writer.OPEN_FOAM,
                    "By its name, it is read as a line that OpenFOAM has sampled.")
                .labelled(name.group(1))));
  }
}
