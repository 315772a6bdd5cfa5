package org.graetz.model.basic;

/**
 * A piece of physics that a case may have. Each analytical method lists the features that it
 * supports, so it refuses a new one until it is taught it. The finite elements take every case that
 * exists.
 */
public enum Feature {
  FLUX_WALL("a flux wall (wall.kind = \"flux\")"),
  TEMPERATURE_WALL("a wall of given temperature (wall.kind or wall.outer)"),
  CONVECTIVE_WALL("a convective wall (wall.kind or wall.outer)"),
  HEAT_LOSS("a flux wall that loses heat (wall.loss)"),
  SOLID_WALL("a solid wall (wall.thickness)"),
  SUBSTRATE("a substrate, or solid regions in a meshed section"),
  TWO_WALLS(
      "two walls that are solved apart ([opposite], an annulus, a whole-gap mesh, or a flow that is not symmetric)"),
  DANCKWERTS_ENDS("channel.ends = \"danckwerts\""),
  OUTFLOW_ENDS("channel.ends = \"outflow\""),
  SECOND_ORDER_JUMP("a second-order temperature jump (flow.slip or gas.b2)"),
  USER_SOURCE("a flow.source"),
  USER_VELOCITY("a flow.velocity"),
  INLET_PROFILE("a flow.inlet_profile"),
  ANNULAR_FLOW("the annulus"),
  DUCT("a rectangle, a trapezoid, a triangle, an ellipse or a meshed section"),
  JUNCTION(
      "a wall whose outer zones (wall.outer) are of another kind than its heated one (wall.kind)"),
  VARYING_PROFILE("a wall.profile that is not uniform"),
  NO_HEATING("a physical case without heating"),
  SLIP("slip and temperature jump (flow.kn > 0)"),
  CREEP("thermal creep (flow.creep)"),
  DISSIPATION("viscous heating (flow.br ≠ 0)"),
  PARABOLIC_FLOW("the parabolic velocity of a tube or of plates"),
  DEVELOPING_FLOW("a flow that develops (flow.inlet = \"uniform\" or flow.local_creep = true)"),
  COMPRESSIBLE("a compressible gas (flow.compressible = true)"),
  VARYING_PROPERTIES("properties that vary with temperature");

  private final String description;

  Feature(String description) {
    this.description = description;
  }

  /** With the case keys that bring it in. */
  public String description() {
    return description;
  }
}
