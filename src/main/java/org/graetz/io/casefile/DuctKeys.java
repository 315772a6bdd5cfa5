package org.graetz.io.casefile;

import java.nio.file.Path;
import java.util.EnumSet;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.stream.Collectors;
import org.graetz.io.NumberText;
import org.graetz.io.Spelling;
import org.graetz.io.TextFiles;
import org.graetz.io.gmsh.GmshReader;
import org.graetz.io.gmsh.SectionImport;
import org.graetz.io.units.Dimension;
import org.graetz.io.units.Measured;
import org.graetz.model.basic.Numbers;
import org.graetz.model.geometry.Duct;
import org.graetz.model.geometry.Outline;
import org.graetz.model.geometry.Shape;
import org.graetz.model.geometry.Substrate;

/**
 * The keys of a duct, as they were read.
 *
 * @param imported present for a section that is given as a mesh
 */
record DuctKeys(Duct duct, Optional<SectionImport> imported) {
  private static final Set<Shape> SHAPES = EnumSet.range(Shape.RECTANGLE, Shape.MESH);

  private static final List<CaseKey> ALONG_A_CHANNEL =
      List.of(
          CaseKey.CHANNEL_HEATED,
          CaseKey.CHANNEL_UPSTREAM,
          CaseKey.CHANNEL_DOWNSTREAM,
          CaseKey.WALL_OUTER,
          CaseKey.MESH_STABILISATION,
          CaseKey.OUTPUT_STATIONS,
          CaseKey.OUTPUT_POINTS,
          CaseKey.PHYSICAL_UPSTREAM,
          CaseKey.PHYSICAL_DOWNSTREAM,
          CaseKey.PHYSICAL_STATIONS);

  /** Whether the keys describe a duct, by its shape or by a physical width. */
  static boolean describeDuct(CaseInput input) {
    return input.has(CaseKey.PHYSICAL_WIDTH)
        || SHAPES.stream()
            .anyMatch(shape -> input.isWord(CaseKey.CHANNEL_SHAPE, Spelling.word(shape)));
  }

  /** Empty for another shape, which must then have none of these keys. */
  static Optional<DuctKeys> read(CaseInput input) {
    Optional<Substrate> substrate =
        SubstrateKeys.read(input, input.choice(CaseKey.CHANNEL_SHAPE, Shape.TUBE));
    return read(input, substrate);
  }

  /** It is known before the lengths of a substrate are. */
  static Outline outline(CaseInput input) {
    return read(input, Optional.empty()).orElseThrow().duct().outline();
  }

  private static Optional<DuctKeys> read(CaseInput input, Optional<Substrate> substrate) {
    Shape shape = input.choice(CaseKey.CHANNEL_SHAPE, Shape.TUBE);
    OptionalDouble aspect =
        number(
            input,
            CaseKey.CHANNEL_ASPECT,
            shape,
            EnumSet.of(Shape.RECTANGLE, Shape.TRAPEZOID, Shape.ELLIPSE),
            "its height over its width, such as 0.5");
    OptionalDouble angle =
        number(
            input,
            CaseKey.CHANNEL_ANGLE,
            shape,
            EnumSet.of(Shape.TRAPEZOID, Shape.TRIANGLE),
            "the angle at its top corners in degrees, such as 54.74 in etched silicon");

    if (!SHAPES.contains(shape)) {
      input.forbid(
          List.of(CaseKey.WALL_INSULATED, CaseKey.WALL_PERIMETER),
          "it belongs to a rectangle, a trapezoid, a triangle, an ellipse or a meshed section. Set channel.shape, or remove it; plates and an annulus have opposite.kind = \"insulated\".");
      return Optional.empty();
    }
    if (input.has(CaseKey.MESH_FILE) != (shape == Shape.MESH)) {
      throw input.refusal(
          CaseKey.MESH_FILE,
          "a section is read from a Gmsh file if, and only if, channel.shape = \"mesh\". Give both, or neither.");
    }
    List<String> asked =
        input.list(CaseKey.WALL_INSULATED).stream().map(side -> side.plain().strip()).toList();
    Duct.Perimeter perimeter = input.choice(CaseKey.WALL_PERIMETER, Duct.Perimeter.ISOTHERMAL);
    if (shape == Shape.MESH) {
      Path file = input.path(CaseKey.MESH_FILE).orElseThrow();
      var section =
          new SectionImport(
              GmshReader.read(file, CaseKey.MESH_FILE.key()), asked, SubstrateKeys.ofMesh(input));
      var duct =
          new Duct(
              shape,
              section.outline(),
              aspect,
              angle,
              section.insulated(),
              perimeter,
              Optional.empty());
      return Optional.of(new DuctKeys(duct, Optional.of(section)));
    }
    Outline outline =
        switch (shape) {
          case RECTANGLE -> Duct.rectangle(aspect.orElseThrow());
          case ELLIPSE -> Duct.ellipse(aspect.orElseThrow());
          case TRIANGLE -> Duct.triangle(angle.orElseThrow());
          default -> Duct.trapezoid(aspect.orElseThrow(), angle.orElseThrow());
        };
    var duct =
        new Duct(
            shape, outline, aspect, angle, insulated(input, shape, asked), perimeter, substrate);
    return Optional.of(new DuctKeys(duct, Optional.empty()));
  }

  /** A key that these shapes need, and no other takes. */
  private static OptionalDouble number(
      CaseInput input, CaseKey key, Shape shape, Set<Shape> needing, String meaning) {
    if (input.has(key) != needing.contains(shape)) {
      throw input.refusal(
          key,
          input.has(key)
              ? "channel.shape is \"%s\", and only these have it: %s. Change the shape, or remove it."
                  .formatted(
                      Spelling.word(shape),
                      needing.stream().map(Spelling::word).collect(Collectors.joining(", ")))
              : "channel.shape = \"" + Spelling.word(shape) + "\" needs " + meaning + ".");
    }
    return input.number(key);
  }

  private static List<String> insulated(CaseInput input, Shape shape, List<String> asked) {
    List<String> sides = Duct.sidesOf(shape);
    List<String> named = asked.stream().map(side -> side.toLowerCase(Locale.ROOT)).toList();
    for (String side : named) {
      if (!sides.contains(side)) {
        throw input.refusal(
            CaseKey.WALL_INSULATED,
            "the %s has no side %s.%s It has %s; write several as a list, such as [\"top\", \"sides\"]."
                .formatted(
                    Spelling.word(shape),
                    NumberText.quoted(side),
                    Spelling.suggestion(side, sides),
                    String.join(", ", sides)));
      }
    }
    if (named.containsAll(sides)) {
      throw input.refusal(
          CaseKey.WALL_INSULATED,
          "that is every side of the "
              + Spelling.word(shape)
              + ", so it takes no heat. Leave at least one out.");
    }
    return sides.stream().filter(named::contains).toList();
  }

  /** Present if the case has keys that belong to the length of a channel. */
  static Optional<String> warningOfIdleKeys(CaseInput given) {
    return ALONG_A_CHANNEL.stream()
        .filter(given::has)
        .map(CaseKey::key)
        .reduce((some, next) -> some + ", " + next)
        .map(keys -> "These keys play no part in the developed state of a duct: " + keys + ".");
  }

  /** The keys with the shape, the aspect or the angle that a physical width and height give. */
  static CaseInput withProportions(CaseInput given) {
    Shape shape =
        given.choice(
            CaseKey.CHANNEL_SHAPE, given.has(CaseKey.MESH_FILE) ? Shape.MESH : Shape.RECTANGLE);
    if (!SHAPES.contains(shape)) {
      throw given.refusal(
          CaseKey.CHANNEL_SHAPE,
          "physical.width belongs to a rectangle, a trapezoid, a triangle, an ellipse or a meshed section. Change one of them.");
    }
    CaseInput input = given.with(CaseKey.CHANNEL_SHAPE, Value.of(shape));
    CaseKey derived = shape == Shape.TRIANGLE ? CaseKey.CHANNEL_ANGLE : CaseKey.CHANNEL_ASPECT;
    if (shape == Shape.MESH || given.has(derived)) {
      given.forbid(
          CaseKey.PHYSICAL_HEIGHT,
          "physical.width and %s fix the height already. Remove one of them."
              .formatted(shape == Shape.MESH ? "the mesh" : derived.key()));
      return input;
    }
    double aspect =
        given.positive(Dimension.LENGTH, CaseKey.PHYSICAL_HEIGHT)
            / given.positive(Dimension.LENGTH, CaseKey.PHYSICAL_WIDTH);
    double apex = Math.tan(Math.toRadians(given.number(CaseKey.CHANNEL_ANGLE).orElse(90))) / 2;
    if (shape == Shape.TRAPEZOID && apex > 0 && aspect >= apex) {
      String height = given.text(CaseKey.PHYSICAL_HEIGHT).orElseThrow();
      Measured typed =
          Measured.parse(TextFiles.plain(height)).orElse(new Measured(aspect, "widths"));
      throw given.refusal(
          CaseKey.PHYSICAL_HEIGHT,
          "no such trapezoid exists: at this channel.angle its sides meet at a height of %s %s. Give less, or set channel.shape = \"triangle\"."
              .formatted(Numbers.rounded(typed.number() * apex / aspect, 5), typed.unit()));
    }
    double value = shape == Shape.TRIANGLE ? Math.toDegrees(Math.atan(2 * aspect)) : aspect;
    return input.with(derived, Double.parseDouble(Numbers.rounded(value, 14)));
  }
}
