package org.graetz.io.casefile;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.graetz.model.Case;
import org.graetz.model.MeshOptions;
import org.graetz.model.flow.Conventions;
import org.graetz.model.flow.Creep;
import org.graetz.model.flow.Flow;
import org.graetz.model.fluid.Gas;
import org.graetz.model.fluid.SlipLaw;
import org.graetz.model.geometry.Annulus;
import org.graetz.model.geometry.Channel;
import org.graetz.model.geometry.Duct;
import org.graetz.model.geometry.Outline;
import org.graetz.model.geometry.SolidRegions;
import org.graetz.model.geometry.Substrate;
import org.graetz.model.wall.Wall;
import org.graetz.model.wall.WallCondition;
import org.graetz.model.wall.WallProfile;

/** Turns a case back into its keys. */
final class ResolvedKeys {
  private final Map<CaseKey, Optional<Value>> keys = new TreeMap<>();

  private ResolvedKeys() {
    CaseKey.listed().stream()
        .filter(key -> !key.isPhysical() && !key.equals(CaseKey.FLOW_RE))
        .forEach(key -> keys.put(key, Optional.empty()));
  }

  static Map<CaseKey, Optional<Value>> of(Case problem, CaseInput input) {
    ResolvedKeys resolved = new ResolvedKeys();
    resolved.addChannelAndFlow(problem.channel(), problem.flow());
    resolved.addGas(problem.gas(), problem.slipLaw());
    resolved.addWall(WallKeys.MAIN, problem.wall(), input);
    resolved.put(CaseKey.OPPOSITE_KIND, WallKeys.OppositeKind.SAME);
    if (problem.opposite().isPresent()) {
      resolved.addWall(WallKeys.OPPOSITE, problem.opposite().get(), input);
      resolved.put(CaseKey.OPPOSITE_LEVEL, problem.opposite().get().level());
    }
    resolved.addMesh(problem.mesh());
    resolved.addOutput(problem, input);
    if (problem.duct().isPresent()) {

      resolved.keys.put(CaseKey.MESH_ORDER, input.get(CaseKey.MESH_ORDER));
    }
    return resolved.keys;
  }

  /** The value of a key in a case that gives nothing but its Pe. */
  static Optional<Value> usual(CaseKey key) {
    return of(Case.of(Flow.of(1, 0, 0)), CaseInput.EMPTY).getOrDefault(key, Optional.empty());
  }

  private void addMesh(MeshOptions mesh) {
    put(CaseKey.MESH_ORDER, mesh.orderOrDefault());
    put(CaseKey.MESH_ELEMENT, mesh.element());
    put(CaseKey.MESH_STABILISATION, mesh.stabilisation());
    mesh.cells().ifPresent(cells -> put(CaseKey.MESH_CELLS, pair(cells.along(), cells.across())));
    mesh.file().ifPresent(file -> put(CaseKey.MESH_FILE, file.toString()));
  }

  private void addOutput(Case problem, CaseInput input) {
    put(CaseKey.OUTPUT_STATIONS, Value.of(problem.stations()));
    if (input.has(CaseKey.OUTPUT_POINTS)) {
      List<Value> points =
          problem.output().points().stream()
              .map(at -> Value.of(Stream.concat(Stream.of(at.x()), at.across().stream()).toList()))
              .toList();
      put(CaseKey.OUTPUT_POINTS, new Value.Items(points));
    }
    problem.output().omega().ifPresent(omega -> put(CaseKey.OUTPUT_OMEGA, omega));
  }

  private static Value pair(double first, double second) {
    return Value.of(List.of(first, second));
  }

  private void addChannelAndFlow(Channel channel, Flow flow) {
    put(CaseKey.CHANNEL_SHAPE, channel.geometry().shape());
    put(CaseKey.CHANNEL_HEATED, channel.heated());
    put(CaseKey.CHANNEL_UPSTREAM, channel.upstream());
    put(CaseKey.CHANNEL_DOWNSTREAM, channel.downstream());
    put(CaseKey.CHANNEL_ENDS, channel.ends());
    if (channel.geometry() instanceof Annulus annulus) {
      put(CaseKey.CHANNEL_RATIO, annulus.ratio());
      put(CaseKey.WALL_SIDE, annulus.side());
    } else if (channel.geometry() instanceof Duct duct) {
      duct.aspect().ifPresent(aspect -> put(CaseKey.CHANNEL_ASPECT, aspect));
      duct.angle().ifPresent(angle -> put(CaseKey.CHANNEL_ANGLE, angle));
      if (duct.outline() instanceof Outline.Meshed meshed) {
        meshed.solids().ifPresent(this::addSolids);
      }
      duct.substrate()
          .ifPresentOrElse(
              this::addSubstrate,
              () -> {
                put(CaseKey.WALL_INSULATED, Value.ofTexts(duct.insulated()));
                put(CaseKey.WALL_PERIMETER, duct.perimeter());
              });
    }
    flow.formulas().velocity().ifPresent(text -> put(CaseKey.FLOW_VELOCITY, text));
    flow.formulas().inletProfile().ifPresent(text -> put(CaseKey.FLOW_INLET_PROFILE, text));
    flow.formulas().source().ifPresent(text -> put(CaseKey.FLOW_SOURCE, text));
    flow.formulas()
        .parameters()
        .values()
        .forEach((name, value) -> put(CaseKey.named("parameters." + name), value));
    flow.formulas()
        .laws()
        .byProperty()
        .forEach((property, law) -> put(PropertyKeys.key(property), PropertyKeys.value(law)));
    put(CaseKey.FLOW_PE, flow.pe());
    put(CaseKey.FLOW_KN, flow.kn());
    put(CaseKey.FLOW_COMPRESSIBLE, flow.compressibility().isPresent());
    flow.compressibility()
        .ifPresentOrElse(
            law -> {
              put(CaseKey.FLOW_OMEGA, law.omega());
              put(CaseKey.FLOW_VISCOUS_HEATING, law.viscousHeating());
            },
            () -> put(CaseKey.FLOW_BR, flow.br()));
    put(CaseKey.FLOW_SLIP, flow.slip());
    put(
        CaseKey.FLOW_CREEP,
        flow.creep() instanceof Creep.Given given
            ? new Value.Num(given.velocity())
            : new Value.Text("coupled"));
    put(CaseKey.FLOW_LOCAL_CREEP, flow.regime().localCreep());
    put(CaseKey.FLOW_PRESSURE_WORK, flow.pressureWork());
    put(CaseKey.FLOW_INLET, flow.regime().inlet());
    put(CaseKey.FLOW_BASIS, Conventions.Basis.DIAMETER);
    put(CaseKey.FLOW_FIXED, Conventions.Fixed.MEAN_VELOCITY);
  }

  private void addSubstrate(Substrate substrate) {
    put(CaseKey.SUBSTRATE_CONDUCTIVITY, substrate.conductivity());
    put(CaseKey.SUBSTRATE_BASE, substrate.base());
    put(CaseKey.SUBSTRATE_FIN, substrate.fin());
    put(CaseKey.SUBSTRATE_COVER, substrate.cover());
    put(CaseKey.SUBSTRATE_COVER_CONDUCTIVITY, substrate.coverConductivity());
  }

  private void addSolids(SolidRegions solids) {
    put(CaseKey.SUBSTRATE_CONDUCTIVITY, solids.conductivity());
    solids.cover().ifPresent(cover -> put(CaseKey.SUBSTRATE_COVER_CONDUCTIVITY, cover));
  }

  private void addGas(Gas gas, SlipLaw law) {
    put(CaseKey.GAS_GAMMA, gas.gamma());
    put(CaseKey.GAS_PR, gas.pr());
    put(CaseKey.GAS_SIGMA_V, gas.sigmaV());
    put(CaseKey.GAS_SIGMA_T, gas.sigmaT());
    put(CaseKey.GAS_A1, law.a1());
    put(CaseKey.GAS_A2, law.a2());
    put(CaseKey.GAS_B1, law.b1());
    put(CaseKey.GAS_B2, law.b2());
  }

  private void addWall(WallKeys table, Wall wall, CaseInput input) {
    input.get(table.key("column")).ifPresent(column -> put(table.key("column"), column));
    put(table.key("kind"), wall.heated().kindWord());
    put(table.key("outer"), wall.outer().outerWord());
    put(table.key("profile"), ProfileInput.Kind.UNIFORM);
    if (wall.profile() instanceof WallProfile.Triangular) {
      put(table.key("profile"), ProfileInput.Kind.TRIANGULAR);
    } else if (wall.profile() instanceof WallProfile.Exponential exponential) {
      put(table.key("profile"), ProfileInput.Kind.EXPONENTIAL);
      put(table.key("n"), exponential.n());
    } else if (wall.profile() instanceof WallProfile.Formula formula) {
      put(table.key("profile"), ProfileInput.Kind.FORMULA);
      put(table.key("formula"), formula.text());
    } else if (wall.profile() instanceof WallProfile.Table) {
      put(table.key("profile"), ProfileInput.Kind.TABLE);
      // A copy of [wall] has its table from there.
      WallKeys source =
          input.hasAny(table.key("points"), table.key("table")) ? table : WallKeys.MAIN;
      keys.put(table.key("points"), input.get(source.key("points")));
      keys.put(table.key("table"), input.get(source.key("table")));
    }
    for (WallCondition condition : List.of(wall.heated(), wall.outer())) {
      if (condition instanceof WallCondition.Convective convective) {
        put(table.key("biot"), convective.biot());
      }
    }
    if (wall.heated() instanceof WallCondition.LossyFlux lossy) {
      put(table.key("loss"), lossy.biot());
      put(table.key("ambient"), lossy.ambient());
    } else if (wall.heated().givesHeat()) {
      put(table.key("loss"), 0);
    }
    wall.solid()
        .ifPresent(
            solid -> {
              put(table.key("thickness"), solid.thickness());
              put(table.key("conductivity"), solid.conductivity());
              put(table.key("heating"), solid.heating());
            });
  }

  private void put(CaseKey key, Value value) {
    keys.put(key, Optional.of(value));
  }

  private void put(CaseKey key, double value) {
    put(key, Double.isInfinite(value) ? new Value.Text("infinite") : new Value.Num(value));
  }

  private void put(CaseKey key, String text) {
    put(key, new Value.Text(text));
  }

  private void put(CaseKey key, boolean flag) {
    put(key, new Value.Flag(flag));
  }

  private void put(CaseKey key, Enum<?> choice) {
    put(key, Value.of(choice));
  }
}
