package org.graetz.io;

import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Collection;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * Which files of a folder Graetz wrote, and what they held. On disk it is a hidden file in the
 * format of sha256sum.
 *
 * @param inherited whether the folder also has files of a version that kept no such list
 */
record Ledger(List<Entry> entries, boolean inherited) {
  static final String FILE = ".graetz-files";

  private static final String HEAD =
      "# Graetz wrote these files. Its next run here removes them.\n";
  private static final String INHERITED = "# An earlier version wrote others.\n";

  /** A name has no folder in it, so a damaged list cannot reach beyond its own. */
  private static final Pattern LINE =
      Pattern.compile("(?m)^([0-9a-f]{64})  ([^/\\\\\\p{Cntrl}]+)$");

  private static final Pattern RESULT = Pattern.compile("\\{\\s*\"format\" : 1,\\s*\"version\" : ");

  record Entry(String name, String checksum) {}

  static Ledger of(Path folder) {
    try {
      String text = new String(Files.readAllBytes(folder.resolve(FILE)), StandardCharsets.UTF_8);
      Matcher lines = LINE.matcher(text);
      List<Entry> entries =
          lines.results().map(line -> new Entry(line.group(2), line.group(1))).toList();
      return new Ledger(
          entries, text.contains(INHERITED) || (!text.startsWith(HEAD) && holdsResult(folder)));
    } catch (IOException absent) {
      return new Ledger(List.of(), holdsResult(folder));
    }
  }

  private static boolean holdsResult(Path folder) {
    Path result = folder.resolve("result.json");
    if (!Files.isRegularFile(result)) {
      return false;
    }
    try (InputStream stream = Files.newInputStream(result)) {
      return RESULT.matcher(new String(stream.readNBytes(100), StandardCharsets.UTF_8)).lookingAt();
    } catch (IOException unreadable) {
      return false;
    }
  }

  /** The entries for these files as they now are. */
  static List<Entry> entriesOf(Path folder, Collection<String> names) {
    return names.stream()
        .flatMap(
            name ->
                Checksums.ofFile(folder.resolve(name)).map(sum -> new Entry(name, sum)).stream())
        .toList();
  }

  List<String> names() {
    return entries.stream().map(Entry::name).distinct().toList();
  }

  Ledger with(List<Entry> more) {
    return new Ledger(
        Stream.concat(entries.stream(), more.stream()).distinct().toList(), inherited);
  }

  Ledger without(Collection<String> names) {
    return new Ledger(
        entries.stream().filter(entry -> !names.contains(entry.name())).toList(), inherited);
  }

  /** Whether the file is just as Graetz wrote it. */
  boolean vouchesFor(Path folder, String name) {
    return entriesOf(folder, List.of(name)).stream().anyMatch(entries::contains);
  }

  void writeTo(OutputFolder folder) {
    folder.write(
        FILE,
        entries.stream()
            .map(entry -> entry.checksum() + "  " + entry.name() + "\n")
            .collect(Collectors.joining("", inherited ? HEAD + INHERITED : HEAD, "")));
  }
}
