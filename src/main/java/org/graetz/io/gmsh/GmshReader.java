package org.graetz.io.gmsh;

import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import org.graetz.io.NumberText;
import org.graetz.io.TextFiles;
import org.graetz.model.basic.BadInputException;

/** Reads Gmsh's MSH 2.2, 4.0 and 4.1, as text or binary. */
public final class GmshReader {
  public static final int MOST_MEBIBYTES = 512;

  private enum Version {
    V2,
    V40,
    V41
  }

  /** An entity or a physical group. */
  private record Id(int dimension, int tag) {}

  private final String source;
  private final GmshCursor in;
  private Version version = Version.V41;
  private String format = "";
  private final Map<Id, String> names = new LinkedHashMap<>();
  private final Map<Id, List<Integer>> groupsOfEntity = new HashMap<>();
  private final Map<Long, Integer> nodeOfTag = new HashMap<>();
  private final DoubleStream.Builder[] coordinates = {
    DoubleStream.builder(), DoubleStream.builder(), DoubleStream.builder()
  };
  private final List<GmshFile.Element> lines = new ArrayList<>();

  /** By sorted nodes: MSH 2.2 repeats a cell for each group that it is in. */
  private final Map<List<Integer>, GmshFile.Element> cells = new LinkedHashMap<>();

  private GmshReader(String source, byte[] bytes) {
    this.source = source;
    in =
        new GmshCursor(
            source,
            TextFiles.wideEncoding(bytes).isPresent()
                ? TextFiles.decode(bytes).getBytes(StandardCharsets.UTF_8)
                : bytes);
  }

  /** Reads the file that the key or argument {@code role} named. */
  public static GmshFile read(Path file, String role) {
    return parse(TextFiles.source(role, file), TextFiles.bytes(file, role, MOST_MEBIBYTES));
  }

  public static GmshFile parse(String source, byte[] bytes) {
    // Fluent's files have the same ending, and are lists in round brackets that each start with a
    // number.
    if (new String(bytes, 0, Math.min(bytes.length, 100), StandardCharsets.ISO_8859_1)
        .matches("(?s)\\s*\\(\\d+[ (\"].*")) {
      throw new BadInputException(
          source
              + " is a Fluent mesh, and Graetz reads Gmsh's. Mesh the channel in Gmsh, or leave out mesh.file for the automatic mesh.");
    }
    return new GmshReader(source, bytes).sections();
  }

  private GmshFile sections() {
    for (Optional<String> next = in.nextSection(); next.isPresent(); next = in.nextSection()) {
      String section = next.get();
      if (format.isEmpty() && !section.equals("MeshFormat") && !section.equals("Comments")) {
        break;
      }
      switch (section) {
        case "MeshFormat" -> header();
        case "PhysicalNames" -> physicalNames();
        case "Entities" -> entities(false);
        case "PartitionedEntities" -> entities(true);
        case "Nodes", "ParametricNodes" -> nodes(section.startsWith("Parametric"));
        case "Elements" -> elements();
        default -> {
          in.skipSection();
          continue;
        }
      }
      in.endSection();
    }
    if (format.isEmpty()) {
      throw new BadInputException(
          source
              + " is not a Gmsh mesh: it does not start with $MeshFormat. Save it from Gmsh as MSH 2.2 or 4.1; a .geo file must be meshed first (gmsh -2).");
    }
    if (cells.isEmpty()) {
      throw new BadInputException(
          source
              + " has no triangles or quadrilaterals. It is truncated, or was not meshed with gmsh -2, or its surface is in no physical group.");
    }
    double[][] xyz =
        Stream.of(coordinates).map(axis -> axis.build().toArray()).toArray(double[][]::new);
    return new GmshFile(
        source,
        format,
        xyz,
        lines,
        List.copyOf(cells.values()),
        names.values().stream().distinct().toList());
  }

  private void header() {
    String number = in.word();
    version =
        switch (number) {
          case "2", "2.0", "2.1", "2.2" -> Version.V2;
          case "4", "4.0" -> Version.V40;
          case "4.1" -> Version.V41;
          default ->
              throw in.refusal(
                  "MSH version "
                      + NumberText.quoted(number)
                      + " is not supported. Save the mesh as MSH 2.2 or 4.1.");
        };
    boolean binary = in.integer() == 1;
    int size = in.integer();
    if (binary) {
      in.declareBinary(size);
    }
    format =
        "MSH " + (number.length() == 1 ? number + ".0" : number) + (binary ? ", binary" : ", text");
  }

  private void physicalNames() {
    for (int left = in.count(in.integer()); left > 0; left--) {
      names.put(new Id(in.integer(), in.integer()), in.restOfLine().replaceAll("^\"|\"$", ""));
    }
  }

  /**
   * In a partitioned file the elements belong to pieces of the entities, which have tags of their
   * own.
   */
  private void entities(boolean partitioned) {
    in.startData();
    if (partitioned) {
      in.size();
      integers(2 * in.count(in.size()));
    }
    int[] counts = IntStream.range(0, 4).map(dimension -> in.count(in.size())).toArray();
    for (int dimension = 0; dimension < 4; dimension++) {
      for (int i = 0; i < counts[dimension]; i++) {
        Id entity = new Id(dimension, in.integer());
        int parentDimension = partitioned ? integers(2).get(0) : dimension;
        if (partitioned) {
          integers(in.count(in.size()));
        }
        in.skipReals(dimension == 0 && version == Version.V41 ? 3 : 6);
        List<Integer> groups = integers(in.count(in.size()));
        // The cut between two partitions lists the groups of the surface that it cuts.
        groupsOfEntity.put(entity, parentDimension == dimension ? groups : List.of());
        for (int bounds = dimension > 0 ? in.count(in.size()) : 0; bounds > 0; bounds--) {
          in.integer();
        }
      }
    }
  }

  private List<Integer> integers(int count) {
    return IntStream.range(0, count).mapToObj(i -> in.integer()).toList();
  }

  /** Reads the head of a section in MSH 4, and returns its count of blocks. */
  private int blocks() {
    in.startData();
    int blocks = in.count(in.size());
    in.count(in.size());
    for (int bounds = version == Version.V41 ? 2 : 0; bounds > 0; bounds--) {
      in.size();
    }
    return blocks;
  }

  private Id entityOfBlock() {
    int first = in.integer();
    int second = in.integer();
    Id entity = version == Version.V41 ? new Id(first, second) : new Id(second, first);
    if (entity.dimension() < 0 || entity.dimension() > 3) {
      throw in.refusal(
          "a block has dimension "
              + entity.dimension()
              + ". The file is damaged: save it again from Gmsh.");
    }
    return entity;
  }

  private long tag() {
    return version == Version.V41 ? in.size() : in.integer();
  }

  private void nodes(boolean parametric) {
    if (version == Version.V2) {
      int count = in.count(in.integer());
      in.startData();
      for (int i = 0; i < count; i++) {
        node(tag(), 0);
        int dimension = parametric ? integers(2).get(0) : 0;
        in.skipReals(dimension < 3 ? dimension : 0);
      }
      return;
    }
    for (int block = blocks(); block > 0; block--) {
      int dimension = entityOfBlock().dimension();
      int parameters = in.integer() == 0 ? 0 : dimension;
      int count = in.count(in.size());
      long[] tags =
          LongStream.range(0, version == Version.V41 ? count : 0).map(i -> tag()).toArray();
      for (int i = 0; i < count; i++) {
        node(version == Version.V41 ? tags[i] : tag(), parameters);
      }
    }
  }

  private void node(long tag, int parameters) {
    if (nodeOfTag.putIfAbsent(tag, nodeOfTag.size()) != null) {
      throw in.refusal("node " + tag + " stands twice. Save the file again from Gmsh.");
    }
    for (DoubleStream.Builder axis : coordinates) {
      axis.add(in.real());
    }
    in.skipReals(parameters);
  }

  private void elements() {
    if (version == Version.V2) {
      oldElements();
      return;
    }
    for (int block = blocks(); block > 0; block--) {
      Id entity = entityOfBlock();
      int type = in.integer();
      List<String> groups =
          groupsOfEntity.getOrDefault(entity, List.of()).stream()
              .map(group -> name(entity.dimension(), group))
              .toList();
      for (int left = in.count(in.size()); left > 0; left--) {
        element(tag(), type, groups);
      }
    }
  }

  /**
   * In binary, elements come in runs that share their type and count of tags; in text, each states
   * its own.
   */
  private void oldElements() {
    int left = in.count(in.integer());
    in.startData();
    while (left > 0) {
      List<Integer> head = integers(3);
      int type = head.get(in.isBinary() ? 0 : 1);
      for (int run = in.isBinary() ? in.count(head.get(1)) : 1; run > 0; run--, left--) {
        long tag = in.isBinary() ? in.integer() : head.get(0);
        List<Integer> tags = integers(in.count(head.get(2)));
        int dimension = type == 15 ? 0 : type == 1 || type == 8 ? 1 : 2;
        element(
            tag,
            type,
            tags.isEmpty() || tags.get(0) == 0 ? List.of() : List.of(name(dimension, tags.get(0))));
      }
    }
  }

  private String name(int dimension, int group) {
    return names.computeIfAbsent(
        new Id(dimension, Math.abs(group)),
        id -> List.of("point", "curve", "surface", "volume").get(dimension) + " " + id.tag());
  }

  private void element(long tag, int type, List<String> groups) {
    int[] nodes = new int[nodeCount(tag, type)];
    for (int i = 0; i < nodes.length; i++) {
      long nodeTag = tag();
      Integer node = nodeOfTag.get(nodeTag);
      if (node == null) {
        throw in.refusal(
            "element %s uses node %s, which the file does not have. Save it again from Gmsh."
                .formatted(tag, nodeTag));
      }
      nodes[i] = node;
    }
    if (type == 1 || type == 8) {
      lines.add(new GmshFile.Element(tag, nodes, groups));
    } else if (type != 15) {
      cells.merge(
          Arrays.stream(nodes).sorted().boxed().toList(),
          new GmshFile.Element(tag, nodes, groups),
          (first, again) ->
              new GmshFile.Element(
                  first.tag(),
                  first.nodes(),
                  Stream.concat(first.groups().stream(), groups.stream()).distinct().toList()));
    }
  }

  private int nodeCount(long tag, int type) {
    return switch (type) {
      case 15 -> 1;
      case 1 -> 2;
      case 2, 8 -> 3;
      case 3 -> 4;
      case 9 -> 6;
      case 16 -> 8;
      case 10 -> 9;
      default ->
          throw in.refusal(
              """
              element %s is %s (Gmsh type %s), which is not supported. Make a two-dimensional \
              mesh of order 1 or 2; mesh.order sets the order of the solution."""
                  .formatted(tag, describe(type), type));
    };
  }

  private static String describe(int type) {
    return switch (type) {
      case 26 ->
          "a cubic 4-node line (line4), the edge of a cubic cell such as the 10-node triangle (tri10)";
      case 20, 21 -> "a cubic triangle (tri10)";
      case 36, 39 -> "a cubic quadrilateral (quad16)";
      case 22, 23, 24, 25, 27, 28, 37, 38 -> "of order 4 or more";
      case 4, 11 -> "a tetrahedron";
      case 5, 12, 17 -> "a hexahedron";
      case 6, 7, 13, 14, 18, 19 -> "a prism or a pyramid";
      default -> "of an unknown kind";
    };
  }
}
