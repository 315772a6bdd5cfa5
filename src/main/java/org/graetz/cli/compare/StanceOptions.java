package org.graetz.cli.compare;

import java.util.Optional;
import org.graetz.io.frame.SectionSearch;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** How the points of a file lie across a duct, where they do not show it. */
final class StanceOptions {
  @Option(
      names = "--up",
      paramLabel = "AXIS",
      description = "The file's coordinate from a duct's bottom to its top, such as y, or --up=-z.")
  @Nullable String up;

  @Option(
      names = "--centre",
      paramLabel = "A,B",
      description = "Where the centre of a duct lies, in the file's two coordinates across it.")
  @Nullable String centre;

  SectionSearch.Stance stance() {
    return new SectionSearch.Stance(Optional.ofNullable(up), Optional.ofNullable(centre));
  }
}
