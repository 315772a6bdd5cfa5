package org.graetz.report.chart;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.graetz.result.Measure;

/** What a paper calls a case key or a quantity: plain Unicode, with a subscript as in θ_w. */
public final class Symbols {
  /** A stretch of text on one baseline. */
  public record Run(String text, boolean subscript) {}

  /** Only a symbol takes a subscript, so that a user's {@code outlet_temp} stays as typed. */
  private static final Pattern SUBSCRIPT =
      Pattern.compile(
          "(?<![\\p{L}\\d_])(?:Δ?\\p{L}|Nu|Po|Bi)_([\\p{L}\\d∞]{1,3}(?:,[\\p{L}\\d]{1,3})?)(?![\\p{L}\\d_])");

  private static final Pattern AT_STATION =
      Pattern.compile("(\\w+)(?:\\(|@| at x ?= ?)([^)]+)\\)?");

  private static final Map<String, String> KNOWN =
      Stream.of(
              "flow.pe=Pe; flow.re=Re; flow.kn=Kn; flow.br=Br; flow.creep=u_c",
              "channel.heated=L/a; channel.upstream=L_u/a; channel.downstream=L_d/a",
              "channel.ratio=r_i/r_o; output.omega=Ω; mesh.order=p",
              "gas.gamma=γ; gas.pr=Pr; gas.sigma_v=σ_v; gas.sigma_t=σ_T",
              "gas.a1=a_1; gas.a2=a_2; gas.b1=b_1; gas.b2=b_2",
              "wall.n=n; wall.biot=Bi; wall.thickness=t/a; wall.conductivity=k_s/k",
              "wall.loss=Bi; wall.ambient=θ_amb; opposite.loss=Bi_opp; opposite.ambient=θ_amb,opp",
              "opposite.n=n_opp; opposite.biot=Bi_opp; opposite.thickness=t_opp/a",
              "opposite.conductivity=k_s,opp/k; opposite.level=F_opp/F",
              "physical.diameter=D; physical.inner_diameter=D_i; physical.heated=L",
              "physical.upstream=L_u; physical.downstream=L_d; physical.pressure=p",
              "physical.inlet_temperature=T_0; physical.velocity=U; physical.mass_flow=ṁ",
              "physical.heat_flux=q_w; physical.wall_temperature=T_w",
              "physical.ambient_temperature=T_∞; physical.wall_thickness=t",
              "physical.wall_conductivity=k_s; physical.wall_h=h_ext",
              "fluid.density=ρ; fluid.viscosity=μ; fluid.conductivity=k",
              "fluid.specific_heat=c_p; fluid.mean_free_path=λ",
              "mean_nu=Nu_m; mean_h=h_m; entrance_length=L_th/a; flow_entrance_length=L_hy/a",
              "peak_temperature=θ_pk; peak_kelvin=T_pk; peak_x=x_pk/a; peak_x_metres=x_pk",
              "end_loss=Q_end/Q; entrance_length_metres=L_th; flow_entrance_length_metres=L_hy",
              "heat_rate=Q; outlet_kelvin=T_b,out; mean_wall_kelvin=T_w,m; thermal_resistance=R_th",
              "whole_pressure_drop_pascal=Δp; pumping_power=P_p",
              "ambient_loss=Q_amb/Q; wall_max=θ_w,max; wall_max_kelvin=T_w,max",
              "theta=θ; bulk=θ_b; wall=θ_w; flux=q_w; outside=θ_ext; nu=Nu",
              "running_mean_nu=Nu_m,x; log_mean_nu=Nu_lm; overall_nu=Nu_ov; apparent_nu=Nu_app",
              "opposite_wall=θ_w,opp; opposite_flux=q_w,opp; opposite_nu=Nu_opp",
              "opposite_outside=θ_ext,opp; x_star=x*; x_metres=x",
              "entropy_thermal=S_th; entropy_viscous=S_v; entropy=S_gen; bejan=Be",
              "centre_velocity=u_0/U; slip_velocity=u_s/U; po=Po; apparent_po=Po_app; viscosity_ratio=μ_b/μ_w",
              "centre_velocity_metres_per_second=u_0; slip_velocity_metres_per_second=u_s",
              "pressure_drop_pascal=Δp; pressure_drop=Δp; pressure=p; mass_flow=ṁ/ṁ_0",
              "channel.aspect=H/W; channel.angle=φ; physical.width=W; physical.height=H",
              "substrate.conductivity=k_s/k; substrate.base=t_b/a; substrate.fin=t_f/a",
              "substrate.cover=t_c/a; substrate.cover_conductivity=k_c/k; physical.channels=N",
              "physical.substrate_conductivity=k_s; physical.base_thickness=t_b",
              "physical.fin_thickness=t_f; physical.cover_thickness=t_c",
              "physical.cover_conductivity=k_c; physical.re=Re; physical.power=Q; physical.outer_diameter=D_o",
              "developed_pressure_gradient=−dp/dx",
              "flow.omega=Ω; physical.inlet_pressure=p_in; physical.outlet_pressure=p_out",
              "pressure_ratio=p/p_out; mach=Ma; kn=Kn; pressure_pascal=p_m; total_pressure_drop=Δp_tot",
              "inlet_pressure_ratio=p_in/p_out; inlet_pressure_pascal=p_in; mass_flow_rate=ṁ",
              "mass_flow_per_depth=ṁ/b; shear_work=W_s; kinetic_energy_gain=ΔE_k",
              "bulk_kelvin=T_b; wall_kelvin=T_w; outside_kelvin=T_ext; heat_flux=q_w; h=h",
              "apparent_h=h_app; opposite_wall_kelvin=T_w,opp; opposite_heat_flux=q_w,opp",
              "opposite_h=h_opp; opposite_outside_kelvin=T_ext,opp",
              "developed_nu=Nu_∞; developed_opposite_nu=Nu_∞,opp; developed_h=h_∞",
              "developed_po=Po; developed_slip_velocity=u_s/U; developed_centre_velocity=u_0/U")
          .flatMap(line -> Stream.of(line.split("; ")))
          .map(pair -> pair.split("=", 2))
          .collect(Collectors.toUnmodifiableMap(pair -> pair[0], pair -> pair[1]));

  private Symbols() {}

  /**
   * Of a case key, a quantity's field, or a field at a station such as {@code nu(5)}. A key without
   * a symbol is put into words, and any other name is left as it is.
   */
  public static String of(String name) {
    Matcher local = AT_STATION.matcher(name);
    if (local.matches() && KNOWN.containsKey(local.group(1))) {
      return of(local.group(1)) + "(" + local.group(2).replace("x=", "x = ") + ")";
    }
    return KNOWN.getOrDefault(
        name,
        name.matches("(wall|opposite|mesh)\\.\\w+")
            ? name.replaceAll("[._]", " ")
            : name.matches("(channel|flow|properties|physical|fluid|output)\\.\\w+")
                ? name.substring(name.indexOf('.') + 1).replace('_', ' ')
                : name.replaceFirst("^parameters\\.", ""));
  }

  public static String of(Measure measure) {
    return KNOWN.getOrDefault(measure.field(), measure.symbol());
  }

  /** As {@link #of(String)}, and with the unit if it names a quantity that has one. */
  public static String withUnit(String name) {
    return of(name)
        + Measure.named(name)
            .map(Measure::unit)
            .filter(unit -> !unit.isEmpty())
            .map(unit -> " (" + unit.replace("m2", "m²") + ")")
            .orElse("");
  }

  /** Cuts a text at its subscripts. */
  public static List<Run> runs(String text) {
    List<Run> runs = new ArrayList<>();
    int done = 0;
    for (Matcher found = SUBSCRIPT.matcher(text); found.find(); done = found.end()) {
      runs.add(new Run(text.substring(done, found.start(1) - 1), false));
      runs.add(new Run(found.group(1), true));
    }
    if (done < text.length()) {
      runs.add(new Run(text.substring(done), false));
    }
    return runs;
  }
}
