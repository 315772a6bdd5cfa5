package org.graetz.io.casefile;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.OptionalInt;
import java.util.stream.Stream;
import org.graetz.io.Spelling;
import org.graetz.io.gmsh.ChannelImport;
import org.graetz.io.gmsh.GmshFile;
import org.graetz.io.gmsh.GmshReader;
import org.graetz.io.gmsh.SectionImport;
import org.graetz.io.table.AxialScales;
import org.graetz.model.Case;
import org.graetz.model.MeshOptions;
import org.graetz.model.Output;
import org.graetz.model.basic.Feature;
import org.graetz.model.basic.Numbers;
import org.graetz.model.flow.Conventions;
import org.graetz.model.flow.Creep;
import org.graetz.model.flow.Flow;
import org.graetz.model.flow.FlowFormulas;
import org.graetz.model.flow.FlowRegime;
import org.graetz.model.fluid.FluidLaws;
import org.graetz.model.fluid.Gas;
import org.graetz.model.fluid.PhysicalScales;
import org.graetz.model.fluid.SlipModel;
import org.graetz.model.formula.Expression;
import org.graetz.model.formula.Parameters;
import org.graetz.model.geometry.Annulus;
import org.graetz.model.geometry.Channel;
import org.graetz.model.geometry.Geometry;
import org.graetz.model.geometry.Plates;
import org.graetz.model.geometry.Shape;
import org.graetz.model.geometry.Tube;
import org.graetz.model.property.FormulaLaw;
import org.graetz.model.property.PropertyLaws;
import org.graetz.model.property.RelativeLaw;
import org.graetz.model.wall.Wall;
import org.graetz.model.wall.WallCondition;
import org.graetz.model.wall.WallProfile;

/** Checks the keys of a case against each other, and reads the files that they name. */
public final class CaseLoader {
  private CaseLoader() {}

  /**
   * Nothing is solved. Where pressures drive the flow, or the properties are those of the mean
   * temperature, the case has a first guess at that.
   */
  public static LoadedCase load(CaseInput given) {
    if (!given.isPhysical()) {
      return load(given, Optional.empty());
    }
    LoadedCase loaded = loadPhysical(given, OptionalDouble.empty());
    return loaded.scales().orElseThrow().fluid().laws().taken() == FluidLaws.Taken.SEEKING_MEAN
        ? loaded.map(
            guess ->
                guess.seekingMean(
                    kelvin -> loadPhysical(given, OptionalDouble.of(kelvin)).definition()))
        : loaded;
  }

  private static LoadedCase loadPhysical(CaseInput given, OptionalDouble meanKelvin) {
    return new OwnWords(given)
        .during(() -> load(given, Optional.of(new PhysicalCase(given, meanKelvin))));
  }

  private static LoadedCase load(CaseInput given, Optional<PhysicalCase> physical) {
    List<String> notes = new ArrayList<>(physical.map(PhysicalCase::notes).orElse(List.of()));
    List<String> warnings = new ArrayList<>();
    CaseInput input = physical.map(PhysicalCase::dimensionless).orElse(given);
    notes.addAll(PhysicalWalls.notesOnMaterials(given));
    Optional<DuctKeys> duct = DuctKeys.read(input);
    Channel channel = channel(input, duct);
    Gas gas = gas(input);
    Conventions conventions =
        new Conventions(
            input.choice(CaseKey.FLOW_BASIS, Conventions.Basis.DIAMETER),
            input.choice(CaseKey.FLOW_FIXED, Conventions.Fixed.MEAN_VELOCITY));
    GasKeys.requireConventions(input, conventions);
    WallCondition heated = WallKeys.MAIN.heated(input);
    Flow stated = flow(input);
    Flow converted = conventions.toOurs(stated, channel.geometry(), gas, heated);
    Flow flow = GasKeys.apply(input, converted, gas, heated);
    Optional<PhysicalScales> scales = physical.map(PhysicalCase::scales);
    var context =
        new WallKeys.Context(
            parameters(input), new AxialScales(channel, flow.pe(), scales), notes, warnings);
    Wall wall = WallKeys.MAIN.read(input, 1, context);
    Optional<Wall> opposite = WallKeys.opposite(input, context);
    if (!conventions.areOurs()) {
      Flow shown =
          flow.compressibility().map(law -> stated.compressed(law, gas, heated)).orElse(stated);
      notes.add(conversionNote(conventions, shown, flow));
    }
    notes.addAll(PropertyKeys.notes(given, flow.formulas().laws()));
    OptionalDouble reynolds = input.number(CaseKey.FLOW_RE);
    if (reynolds.isPresent()) {
      notes.add(
          "Pe is flow.re = %s times gas.pr = %s."
              .formatted(Numbers.plain(reynolds.getAsDouble()), Numbers.plain(gas.pr())));
    }
    List<Double> stations = stations(input);
    MeshOptions mesh = mesh(input);
    Output output =
        new Output(stations, GasKeys.omega(input), scales, points(input, duct.isPresent()));
    Case definition = new Case(channel, flow, gas, wall, opposite, mesh, output);
    if (physical.isPresent()) {
      warnings.addAll(physical.get().warnings());
      // A heat sink is seldom longer than its heater, and its peak depends on that.
      PhysicalCase.remarkOnZones(given, definition)
          .ifPresent((definition.has(Feature.SUBSTRATE) ? warnings : notes)::add);
      if (!input.has(CaseKey.WALL_TABLE)) {
        ProfileInput.doubtAboutScale(definition.wallFunction()).ifPresent(warnings::add);
      }
    }
    warnOfIdleParameters(definition, warnings);
    if (given.values().keySet().stream().anyMatch(key -> key.uncertainKey().isPresent())) {
      warnings.add(LoadedCase.IDLE_UNCERTAINTIES);
    }

    Optional<SectionImport> section = duct.flatMap(DuctKeys::imported);
    section.ifPresent(
        read -> {
          notes.add(read.note());
          warnings.addAll(read.warnings());
        });
    if (duct.isEmpty() && mesh.file().isPresent()) {
      GmshFile file = GmshReader.read(mesh.file().get(), CaseKey.MESH_FILE.key());
      definition = new ChannelImport(file, definition, notes, warnings).problem();
    }
    OwnWords words = new OwnWords(given);
    return new LoadedCase(
        definition,
        given,
        notes.stream().map(words::restated).toList(),
        warnings.stream().map(words::restated).toList());
  }

  /** Whether the keys describe a duct. */
  public static boolean isDuct(CaseInput input) {
    return DuctKeys.describeDuct(input);
  }

  static Channel channel(CaseInput input) {
    return channel(input, DuctKeys.read(input));
  }

  private static Channel channel(CaseInput input, Optional<DuctKeys> duct) {
    // A real heat sink has insulated ends.
    boolean isSink = duct.filter(keys -> keys.duct().rim().hasSolid()).isPresent();
    return new Channel(
        geometry(input, duct),
        length(input, CaseKey.CHANNEL_UPSTREAM),
        length(input, CaseKey.CHANNEL_HEATED),
        length(input, CaseKey.CHANNEL_DOWNSTREAM),
        input.choice(CaseKey.CHANNEL_ENDS, isSink ? Channel.Ends.DANCKWERTS : Channel.Ends.FIXED));
  }

  private static Geometry geometry(CaseInput input, Optional<DuctKeys> duct) {
    Shape shape = input.choice(CaseKey.CHANNEL_SHAPE, Shape.TUBE);
    Annulus.Side side = input.choice(CaseKey.WALL_SIDE, Annulus.Side.OUTER);
    if (shape == Shape.ANNULUS) {
      String reason = "an annulus needs its inner radius over its outer, such as 0.5.";
      return new Annulus(input.required(CaseKey.CHANNEL_RATIO, reason), side);
    }
    if (input.has(CaseKey.CHANNEL_RATIO) || side == Annulus.Side.INNER) {
      throw input.refusal(
          input.has(CaseKey.CHANNEL_RATIO) ? CaseKey.CHANNEL_RATIO : CaseKey.WALL_SIDE,
          "only an annulus has that. Set channel.shape = \"annulus\", or remove it.");
    }
    return duct.<Geometry>map(DuctKeys::duct)
        .orElse(shape == Shape.PLATES ? new Plates() : new Tube());
  }

  private static List<Double> stations(CaseInput input) {
    String fix = "give a list of positions, such as [1, 10, 50].";
    return input.list(CaseKey.OUTPUT_STATIONS).stream()
        .map(item -> input.number(CaseKey.OUTPUT_STATIONS, item, fix) + 0.0)
        .toList();
  }

  /** A duct's pairs are refused only along its length, since its developed state ignores them. */
  private static List<Output.Point> points(CaseInput input, boolean ofDuct) {
    CaseKey key = CaseKey.OUTPUT_POINTS;
    String fix =
        ofDuct
            ? "give points [x, y, z] in half hydraulic diameters, such as [[5, 0, 0], [5, 0.2, -0.5]]."
            : "give pairs [x, r] in half-widths, such as [[5, 0], [5, 0.5]].";
    List<Output.Point> points = new ArrayList<>();
    for (Value item : input.list(key)) {
      List<Double> at = item.asList().stream().map(each -> input.number(key, each, fix)).toList();
      if (at.size() < 2 || at.size() > (ofDuct ? 3 : 2)) {
        throw input.refusal(key, fix);
      }
      points.add(new Output.Point(at.get(0), at.subList(1, at.size())));
    }
    return points;
  }

  static Parameters parameters(CaseInput input) {
    Map<String, Double> values = new HashMap<>();
    for (CaseKey key : input.values().keySet()) {
      key.parameter().ifPresent(name -> values.put(name, input.number(key).orElseThrow()));
    }
    return new Parameters(values);
  }

  private static void warnOfIdleParameters(Case problem, List<String> warnings) {
    FlowFormulas formulas = problem.flow().formulas();
    if (formulas.parameters().values().isEmpty()) {
      return;
    }
    List<Expression> all = new ArrayList<>();
    formulas.parsedVelocity().ifPresent(all::add);
    formulas.parsedSource().ifPresent(all::add);
    formulas.parsedInletProfile().ifPresent(all::add);
    Stream.concat(
            problem.laws().byProperty().values().stream().map(RelativeLaw::stated),
            problem.output().scales().stream()
                .flatMap(scales -> scales.fluid().laws().byProperty().values().stream()))
        .forEach(
            law -> {
              if (law instanceof FormulaLaw given) {
                all.add(given.formula());
              }
            });
    for (Wall wall : problem.statedWalls()) {
      if (wall.profile() instanceof WallProfile.Formula formula) {
        all.add(formula.parsed());
      }
    }
    for (String name : formulas.parameters().values().keySet()) {
      if (all.stream().noneMatch(formula -> formula.uses(name))) {
        warnings.add(LoadedCase.idleParameter(name));
      }
    }
  }

  /** What a key is when it is not given, if that does not depend on other keys. */
  public static Optional<Value> defaultOf(CaseKey key) {
    boolean derived =
        List.of(
                CaseKey.FLOW_PE,
                CaseKey.GAS_A1,
                CaseKey.GAS_A2,
                CaseKey.GAS_B1,
                CaseKey.GAS_B2,
                CaseKey.OUTPUT_STATIONS)
            .contains(key);
    return derived ? Optional.empty() : ResolvedKeys.usual(key);
  }

  private static double length(CaseInput input, CaseKey key) {
    String fix =
        "give a length in half-widths, or \"infinite\". Lengths with units go under [physical].";
    return input.isInfinite(key) ? Double.POSITIVE_INFINITY : input.number(key, fix).orElse(100);
  }

  static Flow flow(CaseInput input) {
    Creep creep =
        input.isWord(CaseKey.FLOW_CREEP, "coupled")
            ? new Creep.Coupled()
            : new Creep.Given(
                input
                    .number(CaseKey.FLOW_CREEP, "give u_c/U as a number, or \"coupled\".")
                    .orElse(0));
    PropertyLaws laws = PropertyKeys.read(input, parameters(input));
    return new Flow(
        peclet(input),
        input.number(CaseKey.FLOW_KN).orElse(0),
        input.number(CaseKey.FLOW_BR).orElse(0),
        input.choice(CaseKey.FLOW_SLIP, SlipModel.FIRST_ORDER),
        creep,
        input.flag(CaseKey.FLOW_PRESSURE_WORK),
        new FlowFormulas(
            input.text(CaseKey.FLOW_VELOCITY),
            unlessZero(input, CaseKey.FLOW_SOURCE),
            unlessZero(input, CaseKey.FLOW_INLET_PROFILE),
            laws,
            parameters(input)),
        FlowRegime.incompressible(
            input.choice(CaseKey.FLOW_INLET, FlowRegime.Inlet.DEVELOPED),
            input.flag(CaseKey.FLOW_LOCAL_CREEP),
            laws.vary()));
  }

  private static Optional<String> unlessZero(CaseInput input, CaseKey formula) {
    return input.text(formula).filter(text -> !text.strip().equals("0"));
  }

  private static double peclet(CaseInput input) {
    OptionalDouble reynolds = input.number(CaseKey.FLOW_RE);
    if (reynolds.isEmpty()) {
      return input.required(
          CaseKey.FLOW_PE,
          "give the Péclet number in the case file, or as --set flow.pe=100; or give flow.re.");
    }
    if (input.has(CaseKey.FLOW_PE) || !(reynolds.getAsDouble() > 0)) {
      throw input.refusal(
          CaseKey.FLOW_RE,
          "give either a positive Reynolds number, which sets Pe = Re·Pr, or flow.pe, and not both.");
    }
    // Twelve digits give 70 for 100 times 0.7.
    return Double.parseDouble(Numbers.rounded(reynolds.getAsDouble() * gas(input).pr(), 12));
  }

  static Gas gas(CaseInput input) {
    Gas usual = Gas.DEFAULT;
    return new Gas(
        input.number(CaseKey.GAS_GAMMA).orElse(usual.gamma()),
        input.number(CaseKey.GAS_PR).orElse(usual.pr()),
        input.number(CaseKey.GAS_SIGMA_V).orElse(usual.sigmaV()),
        input.number(CaseKey.GAS_SIGMA_T).orElse(usual.sigmaT()),
        input.number(CaseKey.GAS_A1),
        input.number(CaseKey.GAS_A2),
        input.number(CaseKey.GAS_B1),
        input.number(CaseKey.GAS_B2));
  }

  private static MeshOptions mesh(CaseInput input) {
    OptionalInt order =
        input.get(CaseKey.MESH_ORDER).stream()
            .mapToInt(
                value -> input.whole(CaseKey.MESH_ORDER, value, "give a whole number from 1 to 8."))
            .findFirst();
    String fix = "give two whole numbers [along, across], such as [300, 20].";
    List<Integer> counts =
        input.isWord(CaseKey.MESH_CELLS, "automatic", "auto")
            ? List.of()
            : input.list(CaseKey.MESH_CELLS).stream()
                .map(item -> input.whole(CaseKey.MESH_CELLS, item, fix))
                .toList();
    if (!counts.isEmpty() && counts.size() != 2) {
      throw input.refusal(CaseKey.MESH_CELLS, fix);
    }
    Optional<MeshOptions.Cells> cells =
        counts.isEmpty()
            ? Optional.empty()
            : Optional.of(new MeshOptions.Cells(counts.get(0), counts.get(1)));
    return new MeshOptions(
        order,
        input.choice(CaseKey.MESH_ELEMENT, MeshOptions.Element.QUAD),
        cells,
        input.path(CaseKey.MESH_FILE),
        input.choice(CaseKey.MESH_STABILISATION, MeshOptions.Stabilisation.AUTO),
        Optional.empty());
  }

  private static String conversionNote(Conventions conventions, Flow given, Flow converted) {
    return "Given on the %s at fixed %s: %s. Converted to the width 2a and the mean velocity: %s."
        .formatted(
            Spelling.word(conventions.basis()).replace('-', ' '),
            Spelling.word(conventions.fixed()).replace('-', ' '),
            given.describe(8),
            converted.describe(8));
  }
}
