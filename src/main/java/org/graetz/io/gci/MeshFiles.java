package org.graetz.io.gci;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.graetz.io.NumberText;
import org.graetz.io.table.GciTable;
import org.graetz.model.basic.BadInputException;
import org.graetz.model.basic.Numbers;
import org.graetz.study.converge.GridConvergence;

/** Makes the studies of gci from one file for each mesh. */
public final class MeshFiles {
  private static final int LEAST_MESHES = 3;

  /** A doubt of this share of the last change can move an observed order by about 0.1. */
  private static final double NOTICEABLE = 0.05;

  private final List<MeshOrder.Sized> meshes;
  private final List<String> warnings;
  private final Map<String, GciTable.Study> studies = new LinkedHashMap<>();

  private MeshFiles(List<MeshOrder.Sized> meshes, List<String> warnings) {
    this.meshes = meshes;
    this.warnings = warnings;
  }

  /**
   * By the name of each quantity.
   *
   * @param cells the count of each file's mesh, as it is typed; may be empty
   */
  public static Map<String, GciTable.Study> read(
      List<Path> paths, GciTable.Picks picks, List<String> cells, List<String> warnings) {
    if (paths.size() < LEAST_MESHES) {
      throw new BadInputException(
          "An order needs three meshes. Give one table of them all, without --cells; or three or more files, one for each mesh.");
    }
    requireDistinct(paths);
    List<Double> counts = counts(cells, paths.size());
    List<String> said = new ArrayList<>();
    List<MeshFile> files = paths.stream().map(path -> MeshFile.read(path, picks, said)).toList();
    Map<String, GciTable.Study> studies =
        new MeshFiles(new MeshOrder(files, picks, said).sorted(counts), said).studies();
    warnings.addAll(said.stream().distinct().toList());
    return studies;
  }

  static void requireDistinct(List<Path> paths) {
    if (paths.stream().map(path -> path.toAbsolutePath().normalize()).distinct().count()
        < paths.size()) {
      throw new BadInputException("A file is named twice. Give each mesh once.");
    }
  }

  static List<Double> counts(List<String> cells, int files) {
    List<Double> counts =
        cells.stream()
            .flatMap(text -> NumberText.parse(text.strip()).stream().boxed())
            .filter(count -> count >= 1 && count == Math.rint(count))
            .toList();
    if (!cells.isEmpty() && (cells.size() != files || counts.size() != files)) {
      throw new BadInputException(
          "--cells %s: give a whole count for each of the %s files, in their order and without thousands separators, such as 150,600,2400."
              .formatted(NumberText.quoted(String.join(",", cells)), files));
    }
    return counts;
  }

  private Map<String, GciTable.Study> studies() {
    inEach(MeshFile::values).forEach((name, results) -> add(name, name, results));
    inEach(MeshFile::lines)
        .forEach(
            (name, lines) ->
                new LineSamples(lines, warnings)
                    .all()
                    .forEach((what, results) -> add(name + " (" + what + ")", name, results)));
    if (studies.isEmpty()) {
      throw new BadInputException(
          "The files have no result in common. Give files of one kind, with the same names and units over their values. They have %s."
              .formatted(
                  meshes.stream()
                      .map(mesh -> mesh.file().listing())
                      .collect(Collectors.joining("; "))));
    }
    return studies;
  }

  /** What all the files have under one name. */
  private <T> Map<String, List<T>> inEach(Function<MeshFile, Map<String, T>> part) {
    Map<String, List<T>> all = new LinkedHashMap<>();
    for (MeshOrder.Sized mesh : meshes) {
      Map<String, T> own = part.apply(mesh.file());
      own.forEach(
          (name, one) ->
              all.computeIfAbsent(
                      spelled(name, own.keySet(), all.keySet()), any -> new ArrayList<>())
                  .add(one));
    }
    List<String> rare =
        all.entrySet().stream()
            .filter(each -> each.getValue().size() < meshes.size())
            .map(Map.Entry::getKey)
            .toList();
    if (!rare.isEmpty()) {
      warnings.add("Left out, as not every file has it: " + NumberText.quoted(rare) + ".");
    }
    rare.forEach(all::remove);
    return all;
  }

  /** As an earlier file has it, unless letter case tells two of this file's names apart. */
  private static String spelled(String name, Set<String> own, Set<String> earlier) {
    return earlier.stream()
        .filter(other -> other.equalsIgnoreCase(name) && !own.contains(other))
        .filter(other -> own.stream().filter(name::equalsIgnoreCase).count() == 1)
        .findFirst()
        .orElse(name);
  }

  private void add(String name, String column, List<MeshFile.Result> results) {
    List<GridConvergence.Sample> samples =
        IntStream.range(0, results.size())
            .mapToObj(i -> new GridConvergence.Sample(meshes.get(i).h(), results.get(i).value()))
            .toList();
    studies.put(name, new GciTable.Study(column, samples));
    int last = results.size() - 1;
    double change = Math.abs(results.get(last).value() - results.get(last - 1).value());
    for (int i = 0; i <= last; i++) {
      MeshFile.Result result = results.get(i);
      if (result.drift() > NOTICEABLE * change) {
        warnings.add(
            "In \"%s\", %s still changes by %s toward the end, and the two finest meshes differ by %s. Until that run has settled, its order and its GCI mean little."
                .formatted(
                    meshes.get(i).file().path(),
                    name,
                    Numbers.rounded(result.drift(), 2),
                    Numbers.rounded(change, 2)));
      }
    }
    double blur = Math.max(results.get(last).blur(), results.get(last - 1).blur());
    if (blur > NOTICEABLE * change) {
      warnings.add(
          "%s is known from the files only to %s, and the two finest meshes differ by %s, so its order is uncertain. Write more digits, or more points along a line."
              .formatted(name, Numbers.rounded(blur, 2), Numbers.rounded(change, 2)));
    }
  }
}
