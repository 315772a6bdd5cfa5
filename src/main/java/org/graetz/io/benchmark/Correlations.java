package org.graetz.io.benchmark;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import org.graetz.io.NumberText;
import org.graetz.io.Spelling;
import org.graetz.io.casefile.Entries;
import org.graetz.io.casefile.TomlFile;
import org.graetz.model.basic.BadInputException;
import org.graetz.model.flow.FlowRegime;
import org.graetz.model.geometry.Duct;
import org.graetz.model.geometry.Shape;
import org.graetz.model.wall.WallCondition;
import org.graetz.result.Measure;
import org.graetz.study.compare.Correlation;

/** Reads the built-in correlations, and a user's file of more. */
public final class Correlations {
  private static final String BUILT_IN = "/benchmarks/correlations.toml";

  /** The words of a form's wall. */
  private enum WallKind {
    FLUX,
    TEMPERATURE
  }

  /** The words of a form's opposite wall. */
  private enum Opposite {
    SAME,
    INSULATED
  }

  private Correlations() {}

  /** The forms of this name. Those of the user's file come first. */
  public static List<Correlation> named(String name, Optional<Path> file) {
    List<Correlation> all = new ArrayList<>();
    file.ifPresent(path -> all.addAll(read(Entries.read(path, "--correlations"))));
    try (InputStream stream =
        Objects.requireNonNull(Correlations.class.getResourceAsStream(BUILT_IN))) {
      List<String> lines =
          new String(stream.readAllBytes(), StandardCharsets.UTF_8).lines().toList();
      all.addAll(read(new Entries(TomlFile.parse(BUILT_IN, lines), BUILT_IN)));
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    List<Correlation> forms =
        all.stream().filter(form -> form.name().equalsIgnoreCase(name.strip())).toList();
    if (forms.isEmpty()) {
      List<String> names = all.stream().map(Correlation::name).distinct().toList();
      throw new BadInputException(
          "--correlation %s is not known.%s There are %s; --correlations FILE adds your own."
              .formatted(
                  NumberText.quoted(name),
                  Spelling.suggestion(name, names),
                  String.join(", ", names)));
    }
    return forms;
  }

  private static List<Correlation> read(Entries top) {
    return top.allowing("correlation").tables("correlation").stream()
        .map(Correlations::form)
        .toList();
  }

  private static Correlation form(Entries entry) {
    entry.allowing(
        "name",
        "shape",
        "wall",
        "inlet",
        "opposite",
        "perimeter",
        "quantity",
        "formula",
        "holds",
        "range",
        "source");
    List<FlowRegime.Inlet> inlets =
        entry.texts("inlet").stream()
            .map(word -> Spelling.choose(entry.place() + " inlet", word, FlowRegime.Inlet.class))
            .toList();
    return new Correlation(
        entry.required("name"),
        Spelling.choose(entry.place() + " shape", entry.required("shape"), Shape.class),
        Spelling.choose(entry.place() + " wall", entry.required("wall"), WallKind.class)
                == WallKind.FLUX
            ? WallCondition.flux()
            : WallCondition.temperature(),
        inlets.isEmpty() ? List.of(FlowRegime.Inlet.DEVELOPED) : inlets,
        entry.choice("opposite", Opposite.SAME) == Opposite.INSULATED,
        entry.choice("perimeter", Duct.Perimeter.ISOTHERMAL),
        Measure.ofStation(entry.place() + " quantity", entry.required("quantity")),
        entry.required("formula"),
        entry.text("holds").map(test -> new Correlation.Range(test, entry.required("range"))),
        entry.text("source").orElse(""));
  }
}
