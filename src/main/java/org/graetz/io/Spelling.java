package org.graetz.io;

import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;
import org.graetz.model.basic.BadInputException;

/** Matches what users type to the words that the program knows. */
public final class Spelling {
  private Spelling() {}

  /** The word for a constant: FIRST_ORDER is first-order. */
  public static String word(Enum<?> constant) {
    return constant.name().toLowerCase(Locale.ROOT).replace('_', '-');
  }

  /** The constant with this word, in any letter case. */
  public static <E extends Enum<E>> E choose(String key, String text, Class<E> type) {
    String typed = text.strip().toLowerCase(Locale.ROOT).replace('_', '-').replace(' ', '-');
    List<String> words = Stream.of(type.getEnumConstants()).map(Spelling::word).toList();
    if (words.contains(typed)) {
      return type.getEnumConstants()[words.indexOf(typed)];
    }
    throw new BadInputException(
        "%s = %s: give one of %s.%s"
            .formatted(
                key, NumberText.quoted(text), String.join(", ", words), suggestion(typed, words)));
  }

  /** " Did you mean ...?" if a known word is close, and otherwise nothing. */
  public static String suggestion(String typed, List<String> known) {
    String wanted = typed.substring(0, Math.min(60, typed.length()));
    ToDoubleFunction<String> gap =
        word -> {
          String last = word.substring(word.lastIndexOf('.') + 1);
          String typedLast = wanted.substring(wanted.lastIndexOf('.') + 1);
          boolean abbreviates =
              word.contains(".")
                  && (wanted.startsWith(word)
                      || (word.startsWith(wanted) && typedLast.length() > 2));
          return Math.min(
              Math.min(distance(wanted, word), abbreviates ? 2 : 99),
              last.equals(typedLast) ? 1.5 : 1.6 + distance(typedLast, last));
        };
    return known.stream()
        .min(Comparator.comparingDouble(gap))
        .filter(word -> gap.applyAsDouble(word) <= 2 + wanted.length() / 8.0)
        .map(word -> " Did you mean " + word + "?")
        .orElse("");
  }

  /** Levenshtein's distance, with a swap of neighbours as one edit. */
  private static int distance(String a, String b) {
    int[][] cost = new int[a.length() + 1][b.length() + 1];
    for (int i = 0; i <= a.length(); i++) {
      for (int j = 0; j <= b.length(); j++) {
        cost[i][j] =
            i == 0 || j == 0
                ? i + j
                : Math.min(
                    1 + Math.min(cost[i - 1][j], cost[i][j - 1]),
                    cost[i - 1][j - 1] + (a.charAt(i - 1) == b.charAt(j - 1) ? 0 : 1));
        if (i > 1
            && j > 1
            && a.charAt(i - 1) == b.charAt(j - 2)
            && a.charAt(i - 2) == b.charAt(j - 1)) {
          cost[i][j] = Math.min(cost[i][j], cost[i - 2][j - 2] + 1);
        }
      }
    }
    return cost[a.length()][b.length()];
  }
}
