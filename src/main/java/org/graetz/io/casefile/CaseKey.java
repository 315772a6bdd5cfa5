package org.graetz.io.casefile;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import org.graetz.io.NumberText;
import org.graetz.io.Spelling;
import org.graetz.model.basic.BadInputException;

/**
 * A key of a case: one of those listed here, parameters.NAME, or the uncertainty.KEY of either.
 *
 * @param rank its place in this list, by which keys are ordered; the others come last
 */
public record CaseKey(int rank, String key) implements Comparable<CaseKey> {
  private static final String PARAMETERS = "parameters.";
  private static final String UNCERTAINTY = "uncertainty.";
  private static final List<CaseKey> LISTED = new ArrayList<>();

  public static final CaseKey CHANNEL_SHAPE = add("channel.shape");
  public static final CaseKey CHANNEL_HEATED = add("channel.heated");
  public static final CaseKey CHANNEL_UPSTREAM = add("channel.upstream");
  public static final CaseKey CHANNEL_DOWNSTREAM = add("channel.downstream");
  public static final CaseKey CHANNEL_RATIO = add("channel.ratio");
  public static final CaseKey CHANNEL_ASPECT = add("channel.aspect");
  public static final CaseKey CHANNEL_ANGLE = add("channel.angle");
  public static final CaseKey CHANNEL_ENDS = add("channel.ends");
  public static final CaseKey FLOW_PE = add("flow.pe");
  public static final CaseKey FLOW_RE = add("flow.re");
  public static final CaseKey FLOW_KN = add("flow.kn");
  public static final CaseKey FLOW_BR = add("flow.br");
  public static final CaseKey FLOW_SLIP = add("flow.slip");
  public static final CaseKey FLOW_CREEP = add("flow.creep");
  public static final CaseKey FLOW_LOCAL_CREEP = add("flow.local_creep");
  public static final CaseKey FLOW_PRESSURE_WORK = add("flow.pressure_work");
  public static final CaseKey FLOW_INLET = add("flow.inlet");
  public static final CaseKey FLOW_INLET_PROFILE = add("flow.inlet_profile");
  public static final CaseKey FLOW_BASIS = add("flow.basis");
  public static final CaseKey FLOW_FIXED = add("flow.fixed");
  public static final CaseKey FLOW_VELOCITY = add("flow.velocity");
  public static final CaseKey FLOW_SOURCE = add("flow.source");
  public static final CaseKey FLOW_COMPRESSIBLE = add("flow.compressible");
  public static final CaseKey FLOW_OMEGA = add("flow.omega");
  public static final CaseKey FLOW_VISCOUS_HEATING = add("flow.viscous_heating");
  public static final CaseKey GAS_GAMMA = add("gas.gamma");
  public static final CaseKey GAS_PR = add("gas.pr");
  public static final CaseKey GAS_SIGMA_V = add("gas.sigma_v");
  public static final CaseKey GAS_SIGMA_T = add("gas.sigma_t");
  public static final CaseKey GAS_A1 = add("gas.a1");
  public static final CaseKey GAS_A2 = add("gas.a2");
  public static final CaseKey GAS_B1 = add("gas.b1");
  public static final CaseKey GAS_B2 = add("gas.b2");
  public static final CaseKey PROPERTIES_DENSITY = add("properties.density");
  public static final CaseKey PROPERTIES_VISCOSITY = add("properties.viscosity");
  public static final CaseKey PROPERTIES_CONDUCTIVITY = add("properties.conductivity");
  public static final CaseKey PROPERTIES_SPECIFIC_HEAT = add("properties.specific_heat");

  public static final CaseKey WALL_KIND = add("wall.kind");
  public static final CaseKey WALL_OUTER = add("wall.outer");
  public static final CaseKey WALL_PROFILE = add("wall.profile");
  public static final CaseKey WALL_N = add("wall.n");
  public static final CaseKey WALL_FORMULA = add("wall.formula");
  public static final CaseKey WALL_POINTS = add("wall.points");
  public static final CaseKey WALL_TABLE = add("wall.table");
  public static final CaseKey WALL_COLUMN = add("wall.column");
  public static final CaseKey WALL_BIOT = add("wall.biot");
  public static final CaseKey WALL_LOSS = add("wall.loss");
  public static final CaseKey WALL_AMBIENT = add("wall.ambient");
  public static final CaseKey WALL_THICKNESS = add("wall.thickness");
  public static final CaseKey WALL_CONDUCTIVITY = add("wall.conductivity");
  public static final CaseKey WALL_HEATING = add("wall.heating");
  public static final CaseKey WALL_SIDE = add("wall.side");
  public static final CaseKey WALL_INSULATED = add("wall.insulated");
  public static final CaseKey WALL_PERIMETER = add("wall.perimeter");
  public static final CaseKey OPPOSITE_KIND = add("opposite.kind");
  public static final CaseKey OPPOSITE_OUTER = add("opposite.outer");
  public static final CaseKey OPPOSITE_PROFILE = add("opposite.profile");
  public static final CaseKey OPPOSITE_N = add("opposite.n");
  public static final CaseKey OPPOSITE_FORMULA = add("opposite.formula");
  public static final CaseKey OPPOSITE_POINTS = add("opposite.points");
  public static final CaseKey OPPOSITE_TABLE = add("opposite.table");
  public static final CaseKey OPPOSITE_COLUMN = add("opposite.column");
  public static final CaseKey OPPOSITE_BIOT = add("opposite.biot");
  public static final CaseKey OPPOSITE_LOSS = add("opposite.loss");
  public static final CaseKey OPPOSITE_AMBIENT = add("opposite.ambient");
  public static final CaseKey OPPOSITE_THICKNESS = add("opposite.thickness");
  public static final CaseKey OPPOSITE_CONDUCTIVITY = add("opposite.conductivity");
  public static final CaseKey OPPOSITE_HEATING = add("opposite.heating");
  public static final CaseKey OPPOSITE_LEVEL = add("opposite.level");
  public static final CaseKey SUBSTRATE_CONDUCTIVITY = add("substrate.conductivity");
  public static final CaseKey SUBSTRATE_BASE = add("substrate.base");
  public static final CaseKey SUBSTRATE_FIN = add("substrate.fin");
  public static final CaseKey SUBSTRATE_COVER = add("substrate.cover");
  public static final CaseKey SUBSTRATE_COVER_CONDUCTIVITY = add("substrate.cover_conductivity");

  public static final CaseKey MESH_ORDER = add("mesh.order");
  public static final CaseKey MESH_ELEMENT = add("mesh.element");
  public static final CaseKey MESH_CELLS = add("mesh.cells");
  public static final CaseKey MESH_FILE = add("mesh.file");
  public static final CaseKey MESH_STABILISATION = add("mesh.stabilisation");
  public static final CaseKey OUTPUT_STATIONS = add("output.stations");
  public static final CaseKey OUTPUT_POINTS = add("output.points");
  public static final CaseKey OUTPUT_OMEGA = add("output.omega");
  public static final CaseKey PHYSICAL_DIAMETER = add("physical.diameter");
  public static final CaseKey PHYSICAL_GAP = add("physical.gap");
  public static final CaseKey PHYSICAL_INNER_DIAMETER = add("physical.inner_diameter");
  public static final CaseKey PHYSICAL_WIDTH = add("physical.width");
  public static final CaseKey PHYSICAL_HEIGHT = add("physical.height");
  public static final CaseKey PHYSICAL_HEATED = add("physical.heated");
  public static final CaseKey PHYSICAL_UPSTREAM = add("physical.upstream");
  public static final CaseKey PHYSICAL_DOWNSTREAM = add("physical.downstream");
  public static final CaseKey PHYSICAL_STATIONS = add("physical.stations");
  public static final CaseKey PHYSICAL_FLUID = add("physical.fluid");
  public static final CaseKey PHYSICAL_PROPERTIES = add("physical.properties");
  public static final CaseKey PHYSICAL_PRESSURE = add("physical.pressure");
  public static final CaseKey PHYSICAL_INLET_PRESSURE = add("physical.inlet_pressure");
  public static final CaseKey PHYSICAL_OUTLET_PRESSURE = add("physical.outlet_pressure");
  public static final CaseKey PHYSICAL_INLET_TEMPERATURE = add("physical.inlet_temperature");
  public static final CaseKey PHYSICAL_VELOCITY = add("physical.velocity");
  public static final CaseKey PHYSICAL_RE = add("physical.re");

  public static final CaseKey PHYSICAL_MASS_FLOW = add("physical.mass_flow");
  public static final CaseKey PHYSICAL_VOLUME_FLOW = add("physical.volume_flow");
  public static final CaseKey PHYSICAL_PRESSURE_GRADIENT = add("physical.pressure_gradient");
  public static final CaseKey PHYSICAL_VISCOUS_HEATING = add("physical.viscous_heating");
  public static final CaseKey PHYSICAL_HEAT_FLUX = add("physical.heat_flux");
  public static final CaseKey PHYSICAL_POWER = add("physical.power");

  public static final CaseKey PHYSICAL_WALL_TEMPERATURE = add("physical.wall_temperature");
  public static final CaseKey PHYSICAL_AMBIENT_TEMPERATURE = add("physical.ambient_temperature");
  public static final CaseKey PHYSICAL_WALL_THICKNESS = add("physical.wall_thickness");
  public static final CaseKey PHYSICAL_OUTER_DIAMETER = add("physical.outer_diameter");

  public static final CaseKey PHYSICAL_WALL_CONDUCTIVITY = add("physical.wall_conductivity");
  public static final CaseKey PHYSICAL_WALL_H = add("physical.wall_h");
  public static final CaseKey PHYSICAL_OPPOSITE_HEAT_FLUX = add("physical.opposite_heat_flux");
  public static final CaseKey PHYSICAL_OPPOSITE_TEMPERATURE = add("physical.opposite_temperature");
  public static final CaseKey PHYSICAL_OPPOSITE_THICKNESS = add("physical.opposite_thickness");
  public static final CaseKey PHYSICAL_OPPOSITE_CONDUCTIVITY =
      add("physical.opposite_conductivity");
  public static final CaseKey PHYSICAL_OPPOSITE_H = add("physical.opposite_h");
  public static final CaseKey PHYSICAL_SUBSTRATE_CONDUCTIVITY =
      add("physical.substrate_conductivity");
  public static final CaseKey PHYSICAL_BASE_THICKNESS = add("physical.base_thickness");
  public static final CaseKey PHYSICAL_FIN_THICKNESS = add("physical.fin_thickness");
  public static final CaseKey PHYSICAL_COVER_THICKNESS = add("physical.cover_thickness");
  public static final CaseKey PHYSICAL_COVER_CONDUCTIVITY = add("physical.cover_conductivity");
  public static final CaseKey PHYSICAL_CHANNELS = add("physical.channels");

  public static final CaseKey FLUID_DENSITY = add("fluid.density");
  public static final CaseKey FLUID_VISCOSITY = add("fluid.viscosity");
  public static final CaseKey FLUID_CONDUCTIVITY = add("fluid.conductivity");
  public static final CaseKey FLUID_SPECIFIC_HEAT = add("fluid.specific_heat");
  public static final CaseKey FLUID_TABLE = add("fluid.table");
  public static final CaseKey FLUID_MEAN_FREE_PATH = add("fluid.mean_free_path");
  public static final CaseKey FLUID_SPEED_OF_SOUND = add("fluid.speed_of_sound");

  private static CaseKey add(String key) {
    CaseKey added = new CaseKey(LISTED.size(), key);
    LISTED.add(added);
    return added;
  }

  /** All but the parameters and the uncertainties. */
  public static List<CaseKey> listed() {
    return List.copyOf(LISTED);
  }

  @Override
  public int compareTo(CaseKey other) {
    return rank != other.rank ? Integer.compare(rank, other.rank) : key.compareTo(other.key);
  }

  public boolean isPath() {
    return List.of(WALL_TABLE, OPPOSITE_TABLE, MESH_FILE, FLUID_TABLE).contains(this);
  }

  public boolean isPhysical() {
    return key.startsWith("physical.") || key.startsWith("fluid.");
  }

  /** The NAME of parameters.NAME. */
  public Optional<String> parameter() {
    return key.startsWith(PARAMETERS)
        ? Optional.of(key.substring(PARAMETERS.length()))
        : Optional.empty();
  }

  /** The key that gives the standard uncertainty of this one. */
  public CaseKey uncertainty() {
    return new CaseKey(Integer.MAX_VALUE, UNCERTAINTY + key);
  }

  /** The KEY of uncertainty.KEY. */
  public Optional<CaseKey> uncertainKey() {
    return key.startsWith(UNCERTAINTY)
        ? find(key.substring(UNCERTAINTY.length()))
        : Optional.empty();
  }

  /**
   * A column of a table of cases that is no key. It is carried into the results, and changes
   * nothing.
   */
  public static CaseKey remark(String name) {
    String plain = name.strip().replaceAll("[^\\p{L}\\d]+", "_").replaceAll("^_|_$", "");
    return new CaseKey(
        Integer.MAX_VALUE, Character.isLetter((plain + "_").charAt(0)) ? plain : "column_" + plain);
  }

  /** Keys have a dot in their names, and remarks do not. */
  public static boolean isRemark(String key) {
    return !key.contains(".");
  }

  /** Whether a name that is no key looks like one. */
  public static boolean isNearMiss(String name) {
    String plain = name.strip().toLowerCase(Locale.ROOT);
    return plain.matches("[a-z]+\\.[a-z_].*")
        || LISTED.stream()
            .anyMatch(
                known ->
                    known.key.endsWith("." + plain)
                        || known.key.equals(plain.replaceFirst("[-_ ]", ".")));
  }

  public static Optional<CaseKey> find(String typed) {
    String plain = typed.strip().toLowerCase(Locale.ROOT).replace('-', '_');
    if (plain.startsWith(UNCERTAINTY) && !plain.startsWith(UNCERTAINTY + UNCERTAINTY)) {
      return find(plain.substring(UNCERTAINTY.length())).map(CaseKey::uncertainty);
    }
    if (plain.startsWith(PARAMETERS)
        && plain.substring(PARAMETERS.length()).matches("\\p{L}[\\p{L}\\d_]{0,40}")) {
      return Optional.of(new CaseKey(Integer.MAX_VALUE, plain));
    }
    return LISTED.stream().filter(known -> known.key.equals(plain)).findFirst();
  }

  public static CaseKey named(String typed) {
    return find(typed).orElseThrow(() -> unknown(typed));
  }

  private static BadInputException unknown(String typed) {
    boolean ofUncertainty = typed.strip().toLowerCase(Locale.ROOT).startsWith(UNCERTAINTY);
    List<String> known =
        LISTED.stream().map(each -> (ofUncertainty ? each.uncertainty() : each).key).toList();
    return new BadInputException(
        "Unknown key %s.%s The keys are listed in docs/case-file.md."
            .formatted(
                NumberText.quoted(typed),
                Spelling.suggestion(typed.toLowerCase(Locale.ROOT), known)));
  }
}
