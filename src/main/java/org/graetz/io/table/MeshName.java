package org.graetz.io.table;

import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.graetz.io.NumberText;

/** What the name of a mesh says of its cells. */
public record MeshName(Kind kind, List<Double> numbers) {
  private MeshName(Kind kind, double number) {
    this(kind, List.of(number));
  }

  /** Of a grid, the count of all its cells. */
  double number() {
    return numbers.stream().reduce(1.0, (a, b) -> a * b);
  }

  enum Kind {
    /** Such as "coarse". The number rises with the fineness. */
    RANK,
    /** Such as "n20". */
    COUNT,
    /** Such as "h=0.1". */
    SIZE,
    /** Such as "40x10". */
    GRID,
    /** Such as "mesh B", which may be finer or coarser than "mesh A". */
    LABEL
  }

  private static final List<String> RANKS =
      List.of(
          "(?:very|extra) ?coarse|coarsest",
          "coarser",
          "coarse",
          "medium|med|mid|middle|normal|intermediate|base(?:line)?",
          "fine",
          "finer",
          "(?:very|extra|ultra) ?fine|finest");
  private static final Pattern RANK = Pattern.compile("\\b(?:" + String.join("|", RANKS) + ")\\b");
  private static final Pattern COUNT =
      Pattern.compile("(?:n[xyzr]?|cells|elements) ?=? ?(\\d+)|(\\d+) ?(?:cells|elements)");
  private static final Pattern SIZE = Pattern.compile("(?:h|d[xyzr]) ?= ?([\\d.e-]+)");
  private static final String GRID = "\\d{1,9}(?: ?[x×] ?\\d{1,9}){1,2}";
  private static final String LABEL = "(?:mesh|grid|level) ?(?:\\d+|[a-z])|[mgl]\\d+";

  /** Empty if it is not the name of a mesh. */
  static Optional<MeshName> of(String name) {
    String plain = name.toLowerCase(Locale.ROOT).replaceAll("_|(?<=[a-z]{2})-", " ").strip();
    Matcher count = COUNT.matcher(plain);
    Matcher size = SIZE.matcher(plain);
    if (count.matches()) {
      return numbered(Kind.COUNT, count.group(count.group(1) != null ? 1 : 2));
    }
    if (size.matches()) {
      return numbered(Kind.SIZE, size.group(1));
    }
    if (plain.matches(GRID)) {
      return Optional.of(
          new MeshName(
              Kind.GRID, Stream.of(plain.split(" ?[x×] ?")).map(Double::valueOf).toList()));
    }
    return plain.matches(LABEL)
        ? Optional.of(new MeshName(Kind.LABEL, 0))
        : IntStream.range(0, RANKS.size())
            .filter(rank -> plain.matches("(?:" + RANKS.get(rank) + ")(?: mesh| grid)?"))
            .mapToObj(rank -> new MeshName(Kind.RANK, rank))
            .findFirst();
  }

  /** The rank of the last part of a path that has one, as in "runs/extra-fine/T.csv". */
  public static OptionalDouble rankIn(String path) {
    String words = path.toLowerCase(Locale.ROOT).replaceAll("[^a-z]", " ");
    return RANK.matcher(words)
        .results()
        .map(found -> of(found.group()).orElseThrow().number())
        .mapToDouble(rank -> rank)
        .reduce((earlier, later) -> later);
  }

  private static Optional<MeshName> numbered(Kind kind, String digits) {
    return NumberText.parse(digits).stream()
        .mapToObj(value -> new MeshName(kind, value))
        .findFirst();
  }
}
