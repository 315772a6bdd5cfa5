package org.graetz.io.gci;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.graetz.io.table.GciTable;
import org.graetz.io.table.MeshName;
import org.graetz.model.basic.BadInputException;
import org.graetz.model.basic.Numbers;

/** Gives each file its cell size. Taken the wrong way round, a diverging study would converge. */
record MeshOrder(List<MeshFile> files, GciTable.Picks picks, List<String> warnings) {
  /** How far the counts of two meshes may be from a power of their ratio. */
  private static final double OFF_RATIO = 0.1;

  record Sized(MeshFile file, double h) {}

  /** A number for each file, which differs from file to file and rises with the fineness. */
  private record Evidence(List<Double> counts, String of) {
    List<Integer> order() {
      return IntStream.range(0, counts.size())
          .boxed()
          .sorted(Comparator.comparing(counts::get))
          .toList();
    }

    String listing() {
      return order().stream().map(counts::get).map(Numbers::plain).collect(Collectors.joining(", "))
          + " "
          + of;
    }
  }

  /**
   * From coarse to fine.
   *
   * @param cells as --cells gives them; empty without it
   */
  List<Sized> sorted(List<Double> cells) {
    if (Stream.of(!cells.isEmpty(), picks.ratio().isPresent(), picks.size().isPresent())
            .filter(given -> given)
            .count()
        > 1) {
      throw new BadInputException(
          "--cells, --ratio and --size each give the sizes of the meshes. Give one of them.");
    }
    if (picks.ratio().isPresent()) {
      return byRatio(picks.ratio().getAsDouble());
    }
    if (!cells.isEmpty()) {
      return byCells(distinct(cells, "cells").orElseThrow(this::repeats));
    }
    List<Double> sizes = stated(MeshFile.Fineness::size);
    if (!sizes.isEmpty()) {
      Evidence fineness =
          distinct(sizes.stream().map(h -> -h).toList(), "").orElseThrow(this::repeats);
      return sized(fineness.order(), sizes::get, "by their cell sizes.");
    }
    List<Double> counts = stated(MeshFile.Fineness::cells);
    if (counts.isEmpty()) {
      throw new BadInputException(
          "The files do not say how large their cells are. Give the factor by which each mesh is refined, as in --ratio 2; or their counts, as in --cells 150,600,2400 --dim 2; or a column of cell sizes, as in --size h.");
    }
    return byCells(distinct(counts, counted()).orElseThrow(this::repeats));
  }

  /** A patch of a mesh is counted by its faces. */
  private String counted() {
    return files.get(0).fineness().tallied().equals("faces") ? "faces" : "cells";
  }

  private BadInputException repeats() {
    return new BadInputException(
        "Two of the files have the same cell size or count. Give each mesh once.");
  }

  /** Empty unless every file states it. */
  private List<Double> stated(Function<MeshFile.Fineness, OptionalDouble> part) {
    List<Double> all =
        files.stream().flatMap(file -> part.apply(file.fineness()).stream().boxed()).toList();
    return all.size() == files.size() ? all : List.of();
  }

  private Optional<Evidence> distinct(List<Double> counts, String of) {
    return Optional.of(new Evidence(counts, of))
        .filter(any -> counts.stream().distinct().count() == files.size());
  }

  private Optional<Evidence> inFiles() {
    return distinct(stated(MeshFile.Fineness::cells), counted())
        .or(() -> distinct(stated(MeshFile.Fineness::tally), files.get(0).fineness().tallied()));
  }

  private Optional<Evidence> inNames() {
    return distinct(
        files.stream()
            .flatMap(file -> MeshName.rankIn(file.path().toString()).stream().boxed())
            .toList(),
        "");
  }

  private List<Sized> byCells(Evidence cells) {
    int dimension =
        picks
            .dimension()
            .orElseThrow(
                () ->
                    new BadInputException(
                        "The meshes are given by their cells, so the order depends on their dimension. Add --dim 1, 2 or 3."));
    Optional<Evidence> against = inFiles().filter(other -> !other.order().equals(cells.order()));
    if (against.isPresent()) {
      throw new BadInputException(
          "By their cells the meshes run from coarse to fine as %s, but by the files' %s as %s. Give --cells in the order of the files."
              .formatted(
                  names(cells.order()), against.get().listing(), names(against.get().order())));
    }
    return sized(
        cells.order(),
        i -> Math.pow(cells.counts().get(i), -1.0 / dimension),
        "with %s in %s dimension%s."
            .formatted(cells.listing(), dimension, dimension == 1 ? "" : "s"));
  }

  /** The finest mesh has the size 1. */
  private List<Sized> byRatio(double ratio) {
    Optional<Evidence> counted = inFiles();
    List<Integer> order =
        counted
            .or(this::inNames)
            .map(Evidence::order)
            .orElse(IntStream.range(0, files.size()).boxed().toList());
    String why =
        counted
            .map(evidence -> "They have " + evidence.listing() + ".")
            .or(() -> inNames().map(any -> "Their names say so."))
            .orElse(
                "The files do not tell, so that is the order given. If the finest is first, turn it round.");
    List<Sized> sized =
        sized(
            order,
            i -> Math.pow(ratio, files.size() - 1 - order.indexOf(i)),
            "each refined by %s. %s".formatted(Numbers.plain(ratio), why));
    counted
        .filter(
            evidence ->
                IntStream.rangeClosed(1, 3)
                    .noneMatch(power -> growsBy(evidence, Math.pow(ratio, power))))
        .ifPresent(
            evidence ->
                warnings.add(
                    "The files' %s do not grow as --ratio %s would have them, so the order may be wrong. Check the ratio, or give --cells and --dim."
                        .formatted(evidence.listing(), Numbers.plain(ratio))));
    return sized;
  }

  /** A line has one node more than it has cells. */
  private static boolean growsBy(Evidence evidence, double factor) {
    List<Double> counts = evidence.counts().stream().sorted().toList();
    return IntStream.of(0, 1)
        .anyMatch(
            more ->
                IntStream.range(1, counts.size())
                    .mapToDouble(i -> (counts.get(i) - more) / (counts.get(i - 1) - more))
                    .allMatch(growth -> Math.abs(growth / factor - 1) <= OFF_RATIO));
  }

  private List<Sized> sized(List<Integer> order, Function<Integer, Double> size, String why) {
    warnings.add(
        "From coarse to fine the meshes are taken to be %s, %s".formatted(names(order), why));
    return order.stream().map(i -> new Sized(files.get(i), size.apply(i))).toList();
  }

  private String names(List<Integer> order) {
    return order.stream()
        .map(i -> "\"" + files.get(i).path() + "\"")
        .collect(Collectors.joining(", "));
  }
}
