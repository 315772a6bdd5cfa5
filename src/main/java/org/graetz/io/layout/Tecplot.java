package org.graetz.io.layout;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.graetz.io.NumberText;
import org.graetz.model.basic.BadInputException;

/**
 * Tecplot's text format: VARIABLES with the names, and then each ZONE of a line, packed by point or
 * in blocks. A zone of line segments lists the two nodes of each segment behind its values.
 */
final class Tecplot {
  private static final Pattern VARIABLES = Pattern.compile("(?i)\\s*variables\\s*=(.*)");
  private static final Pattern NAME = Pattern.compile("\"([^\"]*)\"|'([^']*)'|([^\\s,\"]+)");
  private static final Pattern ZONE = Pattern.compile("(?i)\\s*zone\\b.*");
  private static final Pattern UNIT =
      Pattern.compile("(?i)\\s*varauxdata\\s+(\\d{1,4})\\s+[\\w.]*units?\\s*=\\s*\"([^\"]+)\".*");
  private static final Pattern OTHER_RECORD =
      Pattern.compile("(?i)\\s*(?:title|filetype|(?:dataset|var)?auxdata)\\b.*");
  private static final Pattern NUMBERS = Pattern.compile("(?i)\\s*(?:[-+.\\d]|nan\\b).*");
  private static final Pattern TITLE = Pattern.compile("(?i)\\bt\\s*=\\s*\"([^\"]*)\"");
  private static final Pattern IN_BLOCKS =
      Pattern.compile("(?i)\\b(?:f|datapacking)\\s*=\\s*\"?(?:fe)?block");
  private static final Pattern POINTS = Pattern.compile("(?i)\\b(?:i|n|nodes)\\s*=\\s*(\\d{1,9})");
  private static final Pattern ELEMENTS =
      Pattern.compile("(?i)\\b(?:e|elements)\\s*=\\s*(\\d{1,9})");
  private static final Pattern SEGMENTS =
      Pattern.compile("(?i)\\b(?:zonetype\\s*=\\s*\"?fe|et\\s*=\\s*\"?)lineseg");
  private static final Pattern OF_ELEMENTS = Pattern.compile("(?i)\\b(?:f|zonetype)\\s*=\\s*\"?fe");
  private static final Pattern NOT_A_LINE =
      Pattern.compile(
          "(?i)\\b(?:[jk]\\s*=\\s*(?!1\\b)\\d|varsharelist|cellcentered|passivevarlist)");

  /** A number, and the line of the file that it stands on. */
  private record Entry(int line, String text) {}

  private final String source;
  private final List<String> names = new ArrayList<>();
  private final List<Grid.Line> rows = new ArrayList<>();
  private final List<String> labels = new ArrayList<>();
  private final StringBuilder zone = new StringBuilder();
  private final List<Entry> numbers = new ArrayList<>();

  private Tecplot(String source) {
    this.source = source;
  }

  static Optional<Grid> read(String source, List<String> lines) {
    return IntStream.range(0, Math.min(lines.size(), 50))
        .filter(line -> VARIABLES.matcher(lines.get(line)).matches())
        .boxed()
        .findFirst()
        .map(first -> new Tecplot(source).convert(lines, first));
  }

  private Grid convert(List<String> lines, int first) {
    for (int line = first; line < lines.size(); line++) {
      take(line + 1, lines.get(line));
    }
    closeZone();
    rows.add(0, Grid.Line.of(first + 1, names));
    String together =
        labels.size() > 1 ? ", with its " + labels.size() + " zones taken together" : "";
    return Grid.of(
        rows,
        Provenance.of(
                Provenance.Writer.OTHER_SOLVER, "It is read as a Tecplot file" + together + ".")
            .labelled(labels.stream().distinct().count() == 1 ? labels.get(0) : ""));
  }

  private void take(int number, String line) {
    Matcher unit = UNIT.matcher(line);
    if (unit.matches()) {
      int variable = Integer.parseInt(unit.group(1)) - 1;
      if (variable >= 0 && variable < names.size() && !names.get(variable).matches(".*[)\\]]")) {
        names.set(variable, names.get(variable) + " [" + unit.group(2) + "]");
      }
    } else if (line.stripLeading().startsWith("#")) {
      rows.add(Grid.Line.of(number, Separator.SPACE.split(line)));
    } else if (NUMBERS.matcher(line).matches()) {
      // Commas part the numbers, unless blanks do and the commas stand between digits.
      boolean decimalCommas =
          line.matches("[^.]*\\d\\s+[-+\\d][^.]*") && !line.matches(".*(?:,\\s|\\s,).*");
      for (String text : line.strip().split(decimalCommas ? "\\s+" : "[\\s,]+", 0)) {
        numbers.add(new Entry(number, text));
      }
    } else if (ZONE.matcher(line).matches()) {
      closeZone();
      zone.append(line);
    } else if (!line.isBlank() && !OTHER_RECORD.matcher(line).matches()) {
      takeWords(line);
    }
  }

  private void takeWords(String line) {
    if (!numbers.isEmpty()) {
      throw new BadInputException(
          "%s has %s among the numbers of a Tecplot zone. Remove it, or start it with #."
              .formatted(source, NumberText.quoted(line)));
    }
    if (!zone.isEmpty()) {
      zone.append(' ').append(line);
      return;
    }
    NAME.matcher(line.replaceFirst("(?i)\\s*variables\\s*=", ""))
        .results()
        .forEach(
            name ->
                names.add(name.group(name.group(1) != null ? 1 : name.group(2) != null ? 2 : 3)));
  }

  private static OptionalInt count(Pattern key, String keys) {
    return key.matcher(keys)
        .results()
        .mapToInt(found -> Integer.parseInt(found.group(1)))
        .findFirst();
  }

  private void closeZone() {
    // The title of a zone may hold anything.
    String keys = TITLE.matcher(zone).replaceAll("");
    boolean segments = SEGMENTS.matcher(keys).find();
    if (NOT_A_LINE.matcher(keys).find() || (OF_ELEMENTS.matcher(keys).find() && !segments)) {
      throw new BadInputException(
          source
              + " has a Tecplot zone that is no plain line of points. Extract one line along the channel, and export that.");
    }
    long values = numbers.size() - (segments ? 2L * count(ELEMENTS, keys).orElse(0) : 0);
    int points = names.isEmpty() ? 0 : (int) Math.max(0, values / names.size());
    if ((long) points * names.size() != values || count(POINTS, keys).orElse(points) != points) {
      throw new BadInputException(
          "%s has a Tecplot zone of %s numbers, which does not fit its %s variables and its count of points. Export it again."
              .formatted(source, numbers.size(), names.size()));
    }
    boolean blocks = IN_BLOCKS.matcher(keys).find();
    for (int point = 0; point < points; point++) {
      int first = blocks ? point : point * names.size();
      rows.add(
          Grid.Line.of(
              numbers.get(first).line(),
              IntStream.range(0, names.size())
                  .mapToObj(
                      variable -> numbers.get(first + variable * (blocks ? points : 1)).text())
                  .toList()));
    }
    if (points > 0) {
      String title =
          TITLE.matcher(zone).results().map(found -> found.group(1)).findFirst().orElse("");
      // Slicing a volume gives polygons. Only the slice of a surface is a line of segments.
      labels.add(segments && title.startsWith("Slice") ? "slice of a wall" : title);
    }
    numbers.clear();
    zone.setLength(0);
  }
}
