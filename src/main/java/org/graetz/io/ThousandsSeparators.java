package org.graetz.io;

import java.util.OptionalDouble;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.graetz.model.basic.BadInputException;

/** Finds the lists in which a comma may group thousands, and would split one number into two. */
public final class ThousandsSeparators {
  private static final Pattern INNERMOST_LIST = Pattern.compile("\\[([^\\[\\]]*+)\\]");
  private static final Pattern GROUP = Pattern.compile("(?<![\\d.])\\d{1,3},\\d{3}(?!\\d)");
  private static final Pattern ALL_GROUPS =
      Pattern.compile("(?:\\d{3},)*+\\d{1,2},\\d{3}(?:,\\d{1,2},\\d{3})++");
  private static final Pattern LEADING_ZERO = Pattern.compile("\\d,0\\d");
  private static final Pattern SPACED_COMMA = Pattern.compile(",\\s");

  private ThousandsSeparators() {}

  /** In each bracketed list of this text. */
  public static void refuseInLists(String source, String text) {
    Matcher list = INNERMOST_LIST.matcher(text);
    while (list.find()) {
      refuseIn(source, list.group(1));
    }
  }

  /**
   * No number starts with 00. And "1,500, 2,500" shows itself by its spaces or its regular groups,
   * and by not rising when it is read as four numbers.
   */
  public static void refuseIn(String source, String items) {
    if (LEADING_ZERO.matcher(items).find()
        || (!rises(items)
            && (ALL_GROUPS.matcher(items.strip()).matches()
                || (GROUP.matcher(items).find() && SPACED_COMMA.matcher(items.strip()).find())))) {
      throw new BadInputException(
          "%s has the list %s, in which a comma seems to lie inside a number. Write numbers without a thousands separator and with a decimal point, and put a space after each comma between them."
              .formatted(source, NumberText.quoted(items.strip().replaceAll("\\s+", " "))));
    }
  }

  private static boolean rises(String items) {
    double[] numbers =
        Stream.of(items.split(",", -1))
            .map(item -> NumberText.parse(item.strip()))
            .flatMapToDouble(OptionalDouble::stream)
            .toArray();
    return IntStream.range(1, numbers.length).allMatch(i -> numbers[i] > numbers[i - 1]);
  }
}
