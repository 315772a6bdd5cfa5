package org.graetz.io.casefile;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.graetz.io.NumberText;
import org.graetz.io.TextFiles;
import org.graetz.io.ThousandsSeparators;
import org.graetz.model.basic.BadInputException;
import org.tomlj.Toml;
import org.tomlj.TomlArray;
import org.tomlj.TomlParseError;
import org.tomlj.TomlParseResult;
import org.tomlj.TomlTable;

/**
 * Reads TOML as it stands. Only if that fails, it mends what people type where the meaning is
 * certain: bare words, any case of true, Fortran's numbers, and look-alike signs and quotes outside
 * strings.
 */
public final class TomlFile {
  public static final int MOST_MEBIBYTES = 1;
  private static final int DEEPEST_ARRAY = 20;
  private static final Pattern STRING_OR_COMMENT =
      Pattern.compile("\"(?:[^\"\\\\]++|\\\\.)*+\"|'[^']*+'|#.*+");
  private static final Pattern MULTILINE_STRING = Pattern.compile("(?s)\"\"\".*?\"\"\"|'''.*?'''");
  private static final Pattern CURLY_STRING =
      Pattern.compile(
          "[\u201C\u201E]([^\u201C\u201D\"]*+)[\u201C\u201D]|\u2018([^\u2019\"]*+)\u2019");
  private static final Pattern STRING_OR_OTHER =
      Pattern.compile(STRING_OR_COMMENT.pattern() + "|" + CURLY_STRING.pattern() + "|[^ -~]");
  private static final Pattern TOKEN =
      Pattern.compile(STRING_OR_COMMENT.pattern() + "|(?<![\\w.+-])[\\w.+-]++(?![\\w.\\s\"-]*+=)");

  private TomlFile() {}

  /** The file that {@code role} names. */
  public static TomlTable read(Path file, String role) {
    return parse(
        TextFiles.source(role, file), TextFiles.text(file, role, MOST_MEBIBYTES).lines().toList());
  }

  public static TomlTable parse(String source, List<String> lines) {
    requireShallow(source, lines);
    ThousandsSeparators.refuseInLists(
        source,
        STRING_OR_COMMENT
            .matcher(MULTILINE_STRING.matcher(String.join("\n", lines)).replaceAll(""))
            .replaceAll(""));
    TomlParseResult strict = attempt(source, lines);
    if (!strict.hasErrors()) {
      return strict;
    }
    TomlParseResult mended = attempt(source, mend(lines));
    if (!mended.hasErrors()) {
      return mended;
    }
    TomlParseError error = mended.errors().get(0);
    String line = lines.get(Math.max(0, Math.min(lines.size(), error.position().line()) - 1));
    String fix =
        line.matches("[^\\[\"]*=\\s*[+-]?\\d+,\\d.*")
            ? "Write a number with a decimal point and no thousands separator."
            : line.contains("\\")
                ? "Put a Windows path in single quotes, or write it with /."
                : "Write key = value, once for each key, with text in quotes and lists in [ ].";
    throw new BadInputException(
        "%s, line %s: %s is not TOML (%s). %s"
            .formatted(
                source,
                error.position().line(),
                NumberText.quoted(line.strip()),
                error.getMessage(),
                fix));
  }

  private static TomlParseResult attempt(String source, List<String> lines) {
    try {
      return Toml.parse(String.join("\n", lines) + "\n");
    } catch (RuntimeException | AssertionError | StackOverflowError e) {
      // The parser trips over some damaged input, where it should report an error.
      throw new BadInputException(
          source
              + " is not TOML. Write key = value on each line, with text in quotes and lists in [ ].",
          e);
    }
  }

  private static void requireShallow(String source, List<String> lines) {
    int depth = 0;
    for (int line = 0; line < lines.size(); line++) {
      String code = STRING_OR_COMMENT.matcher(lines.get(line)).replaceAll("");
      for (int i = 0; i < code.length(); i++) {
        depth +=
            "[{".indexOf(code.charAt(i)) >= 0
                ? 1
                : "]}".indexOf(code.charAt(i)) >= 0 && depth > 0 ? -1 : 0;
        if (depth > DEEPEST_ARRAY) {
          throw new BadInputException(
              "%s, line %s: brackets nest more than %s deep. Close them."
                  .formatted(source, line + 1, DEEPEST_ARRAY));
        }
      }
    }
  }

  private static List<String> mend(List<String> lines) {
    List<String> mended = new ArrayList<>();
    boolean inMultilineString = false;
    for (String given : lines) {
      boolean untouched = inMultilineString;
      inMultilineString ^= given.split("\"\"\"|'''", -1).length % 2 == 0;
      if (untouched || inMultilineString) {
        mended.add(given);
        continue;
      }
      String line =
          STRING_OR_OTHER
              .matcher(given)
              .replaceAll(part -> Matcher.quoteReplacement(mendLookAlike(part.group())));
      String text = line.strip();
      boolean tableName = text.matches("\\[\\[?\\s*[A-Za-z][\\w. -]*\\]\\]?\\s*(?:#.*)?");
      boolean hasValues = text.contains("=") || !text.matches("[A-Za-z].*");
      mended.add(
          text.startsWith("%")
              ? ""
              : tableName || !hasValues
                  ? line
                  : TOKEN
                      .matcher(line)
                      .replaceAll(token -> Matcher.quoteReplacement(mendToken(token.group()))));
    }
    return mended;
  }

  /** A string keeps what is inside it; one in curly quotes gets straight ones. */
  private static String mendLookAlike(String part) {
    if (part.length() == 1) {
      return TextFiles.plain(part);
    }
    return CURLY_STRING.matcher(part).matches()
        ? TextFiles.plain(part.substring(0, 1))
            + part.substring(1, part.length() - 1)
            + TextFiles.plain(part.substring(part.length() - 1))
        : part;
  }

  private static String mendToken(String token) {
    OptionalDouble number = NumberText.parse(token);
    if (number.isPresent()) {
      return token.matches("[+-]?(?:0|[1-9]\\d*)") ? token : Double.toString(number.getAsDouble());
    }
    String lower = token.toLowerCase(Locale.ROOT);
    return List.of("true", "false", "inf", "nan").contains(lower)
        ? lower
        : Character.isLetter(token.charAt(0)) ? "\"" + token + "\"" : token;
  }

  static Value value(String key, String text) {
    return convert(
        key,
        Objects.requireNonNull(
            parse(key, List.of("value = " + text.replaceAll("\\R", " "))).get("value")));
  }

  /**
   * The leaves of a table by their dotted keys, in the file's order, without the skipped sections.
   */
  static List<Map.Entry<String, Value>> leaves(TomlTable table, Set<String> skipped) {
    List<Map.Entry<String, Value>> leaves = new ArrayList<>();
    for (Map.Entry<String, Object> entry : table.entrySet()) {
      if (skipped.contains(entry.getKey())) {
        continue;
      }
      if (entry.getValue() instanceof TomlTable inner) {
        leaves(inner, Set.of())
            .forEach(
                leaf ->
                    leaves.add(Map.entry(entry.getKey() + "." + leaf.getKey(), leaf.getValue())));
      } else {
        leaves.add(Map.entry(entry.getKey(), convert(entry.getKey(), entry.getValue())));
      }
    }
    return leaves;
  }

  public static Value convert(String key, Object value) {
    if (value instanceof Number number) {
      return new Value.Num(number.doubleValue());
    }
    if (value instanceof Boolean flag) {
      return new Value.Flag(flag);
    }
    if (value instanceof TomlArray array) {
      return new Value.Items(array.toList().stream().map(item -> convert(key, item)).toList());
    }
    if (value instanceof TomlTable) {
      throw new BadInputException(
          key + " is a list of tables. Write its name in single brackets, and give it once.");
    }
    return new Value.Text(value.toString());
  }
}
