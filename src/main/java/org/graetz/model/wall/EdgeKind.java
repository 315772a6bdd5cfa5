package org.graetz.model.wall;

/** What is singular at a step in a wall's condition, at the signed distance d from it. */
public enum EdgeKind {
  /** The fluid's temperature at the wall has a term in d·ln|d|. */
  FLUX_STEP,

  /** The flux goes as 1/d. */
  TEMPERATURE_STEP,

  /** Behind a temperature jump or a convective wall, the flux steps by a finite amount. */
  JUMP_STEP,
  SMOOTHED_BY_SOLID,
  SMOOTHED_BY_JUMP,

  /** Two kinds of condition meet, and the flux goes as a power of |d|. */
  JUNCTION
}
