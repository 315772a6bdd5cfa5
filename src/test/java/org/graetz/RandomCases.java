package org.graetz;

import java.util.List;
import java.util.SplittableRandom;
import java.util.function.DoubleBinaryOperator;
import org.graetz.model.Case;
import org.graetz.model.basic.Feature;
import org.graetz.model.basic.Numbers;
import org.graetz.model.geometry.Channel;

/** Seeded random cases, as the keys of --set. */
public final class RandomCases {
  private RandomCases() {}

  /** A case that the series solves too. */
  public static String withSeries(SplittableRandom random) {
    DoubleBinaryOperator between = (low, high) -> between(random, low, high);
    double pe = between.applyAsDouble(0.01, 1e6);
    double br =
        random.nextBoolean()
            ? 0
            : (random.nextInt(4) == 0 ? -1 : 1) * between.applyAsDouble(1e-3, 0.2);
    int kind = random.nextInt(10);
    double length =
        kind < 3
            ? Double.parseDouble(Numbers.rounded(2 + 0.25 * pe, 3))
            : between.applyAsDouble(5, 300);
    String keys =
        "channel.shape="
            + (random.nextBoolean() ? "tube" : "plates")
            + " flow.pe="
            + pe
            + " flow.br="
            + br
            + " flow.kn="
            + (random.nextInt(3) == 0 ? 0 : between.applyAsDouble(2e-3, 0.1))
            + " flow.slip="
            + (random.nextInt(5) == 0 ? "deissler" : "first-order")
            + " flow.pressure_work="
            + (random.nextInt(6) == 0)
            + " output.stations=["
            + length * between.applyAsDouble(2e-3, 0.05)
            + ","
            + length * between.applyAsDouble(0.05, 0.6)
            + ","
            + length * between.applyAsDouble(0.6, 0.99)
            + "] ";
    if (kind < 3) {
      return keys + Cases.STEP;
    }
    String upstream =
        (br == 0 || kind == 3) && random.nextBoolean()
            ? "infinite"
            : String.valueOf(between.applyAsDouble(5, 200));
    String profile =
        List.of(
                "wall.profile=uniform",
                "wall.profile=uniform",
                "wall.profile=triangular",
                "wall.n=" + (random.nextInt(9) - 4),
                "wall.formula=1+0.5*sin(5*z)",
                "wall.points=[[0,1],[0.45,1.2],[0.45,0.6],[1,1]]")
            .get(random.nextInt(6));
    return keys
        + "channel.heated="
        + length
        + " channel.upstream="
        + upstream
        + " channel.downstream="
        + between.applyAsDouble(5, 200)
        + " "
        + profile
        + (kind == 3 ? " wall.kind=temperature wall.outer=isothermal" : "");
  }

  /**
   * A case with solids, convective walls, two walls or a given flow, which the series solves too.
   */
  public static String ofAnySection(SplittableRandom random) {
    String shape = pick(random, "tube", "plates", "annulus");
    double ratio = Double.parseDouble(pick(random, "0.01", "0.1", "0.35", "0.6", "0.9", "0.99"));
    boolean inner = random.nextBoolean();
    double bore = shape.equals("annulus") ? 2 * ratio / (1 - ratio) : Double.POSITIVE_INFINITY;
    double length = between(random, 3, 200);
    boolean endless = random.nextInt(4) == 0;
    return "channel.shape="
        + shape
        + (shape.equals("annulus")
            ? " channel.ratio=" + ratio + " wall.side=" + (inner ? "inner" : "outer")
            : "")
        + " flow.pe="
        + between(random, 0.5, 3000)
        + " channel.heated="
        + (random.nextInt(7) == 0
            ? "infinite"
            : length + pick(random, "", "", " wall.profile=triangular", " wall.n=2"))
        + " channel.upstream="
        + (endless ? "infinite" : pick(random, "2", "10"))
        + " channel.downstream="
        + pick(random, "0", "3", "10", "infinite")
        + pick(random, "", "", " channel.ends=danckwerts")
        + pick(random, "", " flow.kn=" + between(random, 0.005, 0.1))
        + wall(random, "wall", inner ? bore : Double.POSITIVE_INFINITY)
        + (shape.equals("tube")
            ? ""
            : wall(random, "opposite", inner ? Double.POSITIVE_INFINITY : bore)
                + " opposite.level="
                + pick(random, "0", "1", "0.5", "-0.3"))
        + (shape.equals("annulus")
            ? ""
            : pick(
                random,
                "",
                "",
                "",
                " flow.velocity=1",
                " flow.velocity=1-abs(r)^1.6",
                " flow.velocity=1-cosh(200*r)/cosh(200)"))
        + pick(
            random,
            "",
            "",
            "",
            endless ? "" : " flow.br=0.05",
            endless ? "" : " flow.source=0.2*v",
            " flow.source=exp(-(x-1-0.3*v)^2)")
        + " output.stations=["
        + 0.04 * length
        + ","
        + 0.37 * length
        + ","
        + 0.9 * length
        + "]";
  }

  /** One of the others, with a station upstream of the heated zone and one behind it. */
  public static String seenFromOutside(SplittableRandom random) {
    String keys = random.nextBoolean() ? withSeries(random) : ofAnySection(random);
    keys += random.nextInt(3) == 0 ? " channel.downstream=infinite" : "";
    Channel channel = Cases.of(keys).channel();
    double behind =
        channel.endlessHeating() || channel.downstream() == 0
            ? 1
            : channel.heated() + between(random, 0.01, 0.9) * Math.min(10, channel.downstream());
    return keys + " output.stations=[" + -between(random, 0.01, 1.5) + "," + behind + "]";
  }

  /** Any section whose main wall takes a flux and loses heat. */
  public static String withLoss(SplittableRandom random) {
    String keys;
    do {
      keys = random.nextInt(3) == 0 ? seenFromOutside(random) : ofAnySection(random);
    } while (!takesLoss(Cases.of(keys)));
    boolean endless = Double.isInfinite(Cases.of(keys).channel().upstream());
    for (String table :
        keys.contains("opposite.kind=flux") && random.nextBoolean()
            ? List.of("wall", "opposite")
            : List.of("wall")) {
      keys +=
          " %s.loss=%s"
              .formatted(
                  table,
                  random.nextBoolean() ? between(random, 1e-3, 30) : between(random, 1e-10, 1e-3));
      keys += endless ? "" : " %s.ambient=%s".formatted(table, pick(random, "0", "0.7", "-2"));
    }
    return keys;
  }

  private static boolean takesLoss(Case problem) {
    return problem.wall().heated().fixesFlux()
        && !problem.has(Feature.JUNCTION)
        && !problem.has(Feature.SECOND_ORDER_JUMP);
  }

  /** One of the others, on a mesh that the user has fixed. */
  public static String onFixedMesh(SplittableRandom random) {
    return (random.nextBoolean() ? withSeries(random) : ofAnySection(random))
        + " mesh.cells=["
        + random.nextInt(40, 200)
        + ","
        + random.nextInt(8, 30)
        + "] mesh.order="
        + pick(random, "1", "2", "2", "3")
        + " mesh.element="
        + pick(random, "quad", "triangle");
  }

  /** A wall that changes its kind at the ends of the heated zone, which no series solves. */
  public static String withJunction(SplittableRandom random) {
    return shortChannel(random, between(random, 1, 2000), pick(random, "0", "0", "0.01", "0.06"))
        + " channel.upstream="
        + pick(random, "2", "10", "infinite")
        + " flow.br=0"
        + pick(
            random,
            " wall.kind=temperature",
            " wall.kind=temperature wall.n=1",
            " wall.outer=isothermal",
            " wall.kind=convective wall.biot=" + between(random, 0.01, 1e4));
  }

  /** Thermal creep, given or driven by the developed gradient. */
  public static String withCreep(SplittableRandom random) {
    return shortChannel(random, between(random, 1, 300), String.valueOf(between(random, 0.01, 0.1)))
        + " flow.br="
        + between(random, 0.01, 0.1)
        + " flow.creep="
        + pick(random, "coupled", "0.1", "-0.2", "0.5");
  }

  public static String withDevelopingFlow(SplittableRandom random) {
    return shortChannel(random, between(random, 0.5, 200), pick(random, "0", "0.02", "0.08"))
        + " flow.inlet=uniform channel.upstream="
        + pick(random, "0", "0", "2")
        + pick(random, "", " wall.kind=temperature wall.outer=isothermal");
  }

  public static String withGas(SplittableRandom random) {
    double kn = between(random, 0.005, 0.12);
    double pe = between(random, 0.01, 0.4) / kn;
    boolean flux = random.nextBoolean();
    String keys =
        shortChannel(random, pe, String.valueOf(kn))
            + " flow.compressible=true channel.upstream="
            + pick(random, "0", "0", "2")
            + " flow.omega="
            + between(random, 0.003, 0.3)
                * (flux ? Math.min(1, pe / 100) : 1)
                * (random.nextInt(4) == 0 ? -0.3 : 1)
            + (flux
                ? ""
                : pick(
                    random,
                    " wall.kind=temperature",
                    " wall.kind=temperature wall.outer=isothermal",
                    " wall.kind=convective wall.biot=3"))
            + pick(random, "", " flow.local_creep=true");
    // A convective wall is refused under a second-order jump.
    return keys + (keys.contains("convective") ? "" : pick(random, "", "", " flow.slip=deissler"));
  }

  public static String ofDuct(SplittableRandom random) {
    double aspect = random.nextInt(4) == 0 ? between(random, 1e-3, 1e3) : between(random, 0.1, 10);
    double steepness = Math.toDegrees(Math.atan(2 * aspect));
    String shape =
        pick(
            random,
            "rectangle channel.aspect=" + aspect,
            "ellipse channel.aspect=" + aspect,
            "triangle channel.angle=" + steepness,
            "trapezoid channel.aspect="
                + aspect
                + " channel.angle="
                + (steepness + (90 - steepness) * between(random, 0.01, 1)));
    String insulated =
        shape.startsWith("ellipse")
            ? ""
            : pick(random, "", "", "top", "sides", shape.startsWith("triangle") ? "" : "bottom");
    return "channel.shape="
        + shape
        + (insulated.isEmpty() ? "" : " wall.insulated=" + insulated)
        + " flow.pe="
        + between(random, 0.1, 1e5)
        + " flow.kn="
        + pick(random, "0", "" + between(random, 1e-4, 0.1))
        + pick(random, "", " wall.perimeter=isoflux", " wall.kind=temperature")
        + pick(random, "", "", " flow.br=" + between(random, 0.01, 1));
  }

  private static String shortChannel(SplittableRandom random, double pe, String kn) {
    double length = between(random, 3, 60);
    return "channel.shape="
        + pick(random, "tube", "plates")
        + " flow.pe="
        + pe
        + " flow.kn="
        + kn
        + " channel.heated="
        + length
        + " channel.downstream="
        + pick(random, "0", "3", "10")
        + " output.stations=["
        + length * between(random, 0.01, 0.1)
        + ","
        + 0.37 * length
        + ","
        + 0.9 * length
        + "]";
  }

  private static String wall(SplittableRandom random, String table, double bore) {
    String condition =
        pick(
            random,
            "#kind=flux",
            "#kind=flux #heating=volume",
            "#kind=temperature #outer=isothermal",
            "#kind=convective #outer=convective #biot=" + between(random, 1e-6, 1e6));
    String solid =
        " #thickness="
            + Math.min(0.8 * bore, between(random, 0.02, 3))
            + " #conductivity="
            + between(random, 0.01, 1e4);
    return (" " + condition + (condition.contains("volume") ? solid : pick(random, "", solid)))
        .replace("#", table + ".");
  }

  private static String pick(SplittableRandom random, String... choices) {
    return choices[random.nextInt(choices.length)];
  }

  /** Evenly in the logarithm, to three digits. */
  private static double between(SplittableRandom random, double low, double high) {
    return Double.parseDouble(Numbers.rounded(low * Math.pow(high / low, random.nextDouble()), 3));
  }
}
