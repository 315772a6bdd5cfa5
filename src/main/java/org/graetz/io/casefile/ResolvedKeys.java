package org.graetz.io.casefile;

import static org.graetz.io.casefile.CaseKey.CHANNEL_DOWNSTREAM;
import static org.graetz.io.casefile.CaseKey.CHANNEL_HEATED;
import static org.graetz.io.casefile.CaseKey.CHANNEL_SHAPE;
import static org.graetz.io.casefile.CaseKey.CHANNEL_UPSTREAM;
import static org.graetz.io.casefile.CaseKey.FLOW_BASIS;
import static org.graetz.io.casefile.CaseKey.FLOW_BR;
import static org.graetz.io.casefile.CaseKey.FLOW_CREEP;
import static org.graetz.io.casefile.CaseKey.FLOW_FIXED;
import static org.graetz.io.casefile.CaseKey.FLOW_INLET;
import static org.graetz.io.casefile.CaseKey.FLOW_KN;
import static org.graetz.io.casefile.CaseKey.FLOW_LOCAL_CREEP;
import static org.graetz.io.casefile.CaseKey.FLOW_PE;
import static org.graetz.io.casefile.CaseKey.FLOW_PRESSURE_WORK;
import static org.graetz.io.casefile.CaseKey.FLOW_SLIP;
import static org.graetz.io.casefile.CaseKey.GAS_A1;
import static org.graetz.io.casefile.CaseKey.GAS_A2;
import static org.graetz.io.casefile.CaseKey.GAS_B1;
import static org.graetz.io.casefile.CaseKey.GAS_B2;
import static org.graetz.io.casefile.CaseKey.GAS_GAMMA;
import static org.graetz.io.casefile.CaseKey.GAS_PR;
import static org.graetz.io.casefile.CaseKey.GAS_SIGMA_T;
import static org.graetz.io.casefile.CaseKey.GAS_SIGMA_V;
import static org.graetz.io.casefile.CaseKey.MESH_CELLS;
import static org.graetz.io.casefile.CaseKey.MESH_ELEMENT;
import static org.graetz.io.casefile.CaseKey.MESH_FILE;
import static org.graetz.io.casefile.CaseKey.MESH_ORDER;
import static org.graetz.io.casefile.CaseKey.MESH_STABILISATION;
import static org.graetz.io.casefile.CaseKey.OUTPUT_OMEGA;
import static org.graetz.io.casefile.CaseKey.OUTPUT_STATIONS;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import org.graetz.io.Spelling;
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
import org.graetz.model.wall.Wall;
import org.graetz.model.wall.WallCondition;
import org.graetz.model.wall.WallProfile;

/** Turns a case back into its keys. */
final class ResolvedKeys {
  private final Map<CaseKey, Optional<Value>> keys = new TreeMap<>();

  private ResolvedKeys() {
    CaseKey.listed().stream()
        .filter(key -> !key.isPhysical() && !key.key().equals(CaseKey.FLOW_RE.key()))
        .forEach(key -> keys.put(key, Optional.empty()));
  }

  static Map<CaseKey, Optional<Value>> of(Case problem, CaseInput input) {
    ResolvedKeys resolved = new ResolvedKeys();
    resolved.addChannelAndFlow(problem.channel(), problem.flow());
    resolved.addGas(problem.gas(), problem.slipLaw());
    resolved.addWall(WallKeys.MAIN, problem.wall(), input);
    resolved.put(CaseKey.OPPOSITE_KIND, WallKeys.OppositeKind.SAME);
    problem
        .opposite()
        .ifPresent(
            opposite -> {
              resolved.addWall(WallKeys.OPPOSITE, opposite, input);
              resolved.put(CaseKey.OPPOSITE_LEVEL, opposite.level());
            });
    MeshOptions mesh = problem.mesh();
    resolved.put(MESH_ORDER, mesh.orderOrDefault());
    resolved.put(MESH_ELEMENT, mesh.element());
    resolved.put(MESH_STABILISATION, mesh.stabilisation());
    mesh.cells()
        .ifPresent(
            cells ->
                resolved.put(
                    MESH_CELLS,
                    Value.of(List.of((double) cells.along(), (double) cells.across()))));
    mesh.file().ifPresent(file -> resolved.put(MESH_FILE, new Value.Text(file.toString())));
    resolved.put(OUTPUT_STATIONS, Value.of(problem.stations()));
    if (input.has(CaseKey.OUTPUT_POINTS)) {
      resolved.put(
          CaseKey.OUTPUT_POINTS,
          new Value.Items(
              problem.output().points().stream()
                  .map(point -> Value.of(List.of(point.x(), point.r())))
                  .toList()));
    }
    problem.output().omega().ifPresent(omega -> resolved.put(OUTPUT_OMEGA, omega));
    if (problem.duct().isPresent()) {
      DuctKeys.ALONG_A_CHANNEL.forEach(key -> resolved.keys.replace(key, Optional.empty()));
      resolved.keys.put(MESH_ORDER, input.get(MESH_ORDER));
    }
    return resolved.keys;
  }

  private void addChannelAndFlow(Channel channel, Flow flow) {
    put(CHANNEL_SHAPE, channel.geometry().shape());
    put(CHANNEL_HEATED, channel.heated());
    put(CHANNEL_UPSTREAM, channel.upstream());
    put(CHANNEL_DOWNSTREAM, channel.downstream());
    put(CaseKey.CHANNEL_ENDS, channel.ends());
    if (channel.geometry() instanceof Annulus annulus) {
      put(CaseKey.CHANNEL_RATIO, annulus.ratio());
      put(CaseKey.WALL_SIDE, annulus.side());
    } else if (channel.geometry() instanceof Duct duct) {
      duct.aspect().ifPresent(aspect -> put(CaseKey.CHANNEL_ASPECT, aspect));
      duct.angle().ifPresent(angle -> put(CaseKey.CHANNEL_ANGLE, angle));
      put(
          CaseKey.WALL_INSULATED,
          new Value.Items(duct.insulated().stream().<Value>map(Value.Text::new).toList()));
      put(CaseKey.WALL_PERIMETER, duct.perimeter());
    }
    flow.formulas().velocity().ifPresent(text -> put(CaseKey.FLOW_VELOCITY, new Value.Text(text)));
    flow.formulas().source().ifPresent(text -> put(CaseKey.FLOW_SOURCE, new Value.Text(text)));
    flow.formulas()
        .parameters()
        .values()
        .forEach((name, value) -> put(CaseKey.named("parameters." + name), value));
    put(FLOW_PE, flow.pe());
    put(FLOW_KN, flow.kn());
    put(CaseKey.FLOW_COMPRESSIBLE, new Value.Flag(flow.compressibility().isPresent()));
    flow.compressibility()
        .ifPresentOrElse(
            law -> {
              put(CaseKey.FLOW_OMEGA, law.omega());
              put(CaseKey.FLOW_VISCOUS_HEATING, new Value.Flag(law.viscousHeating()));
            },
            () -> put(FLOW_BR, flow.br()));
    put(FLOW_SLIP, flow.slip());
    put(
        FLOW_CREEP,
        flow.creep() instanceof Creep.Given given
            ? new Value.Num(given.velocity())
            : new Value.Text("coupled"));
    put(FLOW_LOCAL_CREEP, new Value.Flag(flow.regime().localCreep()));
    put(FLOW_PRESSURE_WORK, new Value.Flag(flow.pressureWork()));
    put(FLOW_INLET, flow.regime().inlet());
    put(FLOW_BASIS, Conventions.Basis.DIAMETER);
    put(FLOW_FIXED, Conventions.Fixed.MEAN_VELOCITY);
  }

  private void addGas(Gas gas, SlipLaw law) {
    put(GAS_GAMMA, gas.gamma());
    put(GAS_PR, gas.pr());
    put(GAS_SIGMA_V, gas.sigmaV());
    put(GAS_SIGMA_T, gas.sigmaT());
    put(GAS_A1, law.a1());
    put(GAS_A2, law.a2());
    put(GAS_B1, law.b1());
    put(GAS_B2, law.b2());
  }

  private void addWall(WallKeys table, Wall wall, CaseInput input) {
    input.get(table.key("column")).ifPresent(column -> put(table.key("column"), column));
    put(table.key("kind"), new Value.Text(wall.heated().kindWord()));
    put(table.key("outer"), new Value.Text(wall.outer().outerWord()));
    put(
        table.key("profile"),
        wall.profile() instanceof WallProfile.Triangular
            ? ProfileInput.Kind.TRIANGULAR
            : ProfileInput.Kind.UNIFORM);
    if (wall.profile() instanceof WallProfile.Exponential exponential) {
      put(table.key("profile"), ProfileInput.Kind.EXPONENTIAL);
      put(table.key("n"), exponential.n());
    } else if (wall.profile() instanceof WallProfile.Formula formula) {
      put(table.key("profile"), ProfileInput.Kind.FORMULA);
      put(table.key("formula"), new Value.Text(formula.text()));
    } else if (wall.profile() instanceof WallProfile.Table) {
      put(table.key("profile"), ProfileInput.Kind.TABLE);
      // A copy of [wall] has its table from there.
      WallKeys source =
          input.has(table.key("points")) || input.has(table.key("table")) ? table : WallKeys.MAIN;
      keys.put(table.key("points"), input.get(source.key("points")));
      keys.put(table.key("table"), input.get(source.key("table")));
    }
    for (WallCondition condition : List.of(wall.heated(), wall.outer())) {
      if (condition instanceof WallCondition.Convective convective) {
        put(table.key("biot"), convective.biot());
      }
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

  private void put(CaseKey key, Enum<?> choice) {
    put(key, new Value.Text(Spelling.word(choice)));
  }
}
